// The runs being played, seen from the main thread: starts them, saves them as they go, ends them.
import type { RunInputs } from '../../analysis/recording.ts';
import { InputError } from '../../model/errors.ts';
import type { Context, Service } from '../context.ts';
import { unlessCancelled, type HostedRun, type Remote } from './hosted-run.ts';
import type { LiveRun, LiveUpdate } from './live-run.ts';
import { freeRunName } from './run-names.ts';
import { RunWriter } from './run-writer.ts';
import { StoppedRuns } from './stopped-runs.ts';
import {
  additionOf,
  createRun,
  type ListedRun,
  type OpenedRun,
  type RunLabelling,
} from './stored-runs.ts';

const SAVE_EVERY_MS = 3000;
/** A page that is closed or reloaded does not end its runs, so the oldest make room. */
const MAX_LIVE_RUNS = 4;
/** A run that is left sooner than this, with nothing done and nothing written on it, is not kept. */
const MIN_KEPT_SECONDS = 60;
/** How long a closing run may take to hand over its last moments. */
const STOP_TIMEOUT_MS = 2000;

interface Entry {
  run: HostedRun;
  givenName: string;
  savedMs: number;
  latest: LiveUpdate;
}

export class LiveRuns implements Service {
  private readonly context: Context;
  private readonly entries = new Map<string, Entry>();
  private readonly writer: RunWriter;
  private readonly stopped: StoppedRuns;

  constructor(context: Context) {
    this.context = context;
    this.stopped = context.service(StoppedRuns);
    // A run is claimed for as long as this process has anything to add to it.
    this.writer = new RunWriter(context, (id) => {
      if (!this.entries.has(id)) context.library.claims.release(id);
    });
  }

  /** The run starts paused. Its first update, which holds all up to `startAt`, is given back. */
  async start(
    run: HostedRun,
    inputs: RunInputs,
    startAt: number,
    labelling: RunLabelling,
    signal: AbortSignal,
  ): Promise<{ id: string; update: LiveUpdate }> {
    const { library } = this.context;
    let id = '';
    run.listeners = {
      onEvent: (update) => this.receive(id, update),
      onDeath: (error) => this.fail(id, error),
    };
    this.stopped.pause();
    try {
      const update = await unlessCancelled(run.live.call('begin', startAt), signal);
      const first = additionOf(update.added, update.addedActions);
      const name = library.sql.transaction(() => {
        const free = freeRunName(library, labelling.name);
        id = createRun(library, inputs, { ...labelling, name: free }, first);
        library.claims.hold(id, free);
        return free;
      });
      this.entries.set(id, {
        run,
        givenName: name,
        savedMs: performance.now(),
        latest: update,
      });
      this.context.emit('runs.changed', { id });
      const [oldest] = this.entries.keys();
      if (this.entries.size > MAX_LIVE_RUNS)
        await this.stop(oldest, 'It made room for a newer run.');
      return { id, update };
    } catch (error) {
      await run.close();
      throw error;
    }
  }

  /** The latest update of a run, if it is live. */
  latest(id: string): LiveUpdate | undefined {
    return this.entries.get(id)?.latest;
  }

  /** A run where its snapshots are, whether it is live or stored. */
  hosted(id: string): HostedRun {
    return this.entries.get(id)?.run ?? this.stopped.open(id);
  }

  /** Works on a live run. A fault inside the simulation ends that run, and keeps what it recorded. */
  async use<T>(id: string, work: (run: Remote<LiveRun>) => Promise<T>): Promise<T> {
    const entry = this.entries.get(id);
    if (!entry) throw new InputError('', 'This run has stopped. Branch from it to go on.');
    try {
      return await work(entry.run.live);
    } catch (error) {
      if (!(error instanceof InputError) && error instanceof Error) this.fail(id, error);
      throw error;
    }
  }

  /** Puts all that a run has recorded into the library. */
  save(id: string): void {
    this.writer.write(id);
  }

  /** Any run, with all that it has recorded, even where the library has refused some of that. */
  open(id: string): OpenedRun {
    return this.writer.open(id);
  }

  /** Why the end of a run is not in the library, if it was refused. */
  refusalOf(id: string): string | undefined {
    return this.writer.refusalOf(id);
  }

  /** Ends a run where it stands. Gives false if it was too slight to keep. */
  async stop(id: string, reason?: string): Promise<boolean> {
    const entry = this.entries.get(id);
    if (!entry) return true;
    const timeout = new Promise((resolve) => setTimeout(resolve, STOP_TIMEOUT_MS).unref());
    const lastUpdate = entry.run.live.call('stop').then(
      () => true,
      () => false,
    );
    const orderly = await Promise.race([lastUpdate, timeout]);
    if (!this.entries.has(id)) return true;
    this.entries.delete(id);
    this.writer.setStatus(id, 'finished');
    const saved = this.writer.tryWrite(id);
    let adopted = false;
    try {
      const { runs, sql } = this.context.library;
      if (!saved) return true;
      if (this.worthKeeping(runs.summary(id), entry)) {
        adopted = orderly === true;
        if (adopted) this.stopped.adopt(id, entry.run);
        return true;
      }
      sql.transaction(() => {
        runs.bin(id);
        runs.purge(id);
      });
      return false;
    } finally {
      if (!adopted) await entry.run.close();
      this.context.emit('live.stopped', { id, reason });
      this.context.emit('runs.changed', { id });
    }
  }

  /** Ends a run that has been deleted, and lets go of what it had yet to store. */
  async abandon(id: string): Promise<void> {
    const entry = this.entries.get(id);
    this.entries.delete(id);
    this.writer.forget(id);
    if (!entry) return this.stopped.drop(id);
    await entry.run.close();
    this.context.emit('live.stopped', { id });
  }

  unsavedWork(): string[] {
    return this.writer.unsavedWork();
  }

  async close(): Promise<void> {
    try {
      await Promise.all([...this.entries.keys()].map((id) => this.stop(id)));
    } finally {
      this.writer.close();
    }
  }

  private worthKeeping(run: ListedRun, { latest, givenName }: Entry): boolean {
    return (
      latest.finished ||
      latest.current.at >= MIN_KEPT_SECONDS ||
      run.result?.incidents !== 0 ||
      run.name !== givenName ||
      run.notes !== '' ||
      run.bookmarks.length > 0 ||
      run.binnedMs !== null ||
      run.parentId !== null ||
      this.context.library.runs.list().some(({ parentId }) => parentId === run.id)
    );
  }

  private receive(id: string, update: LiveUpdate): void {
    const entry = this.entries.get(id);
    if (!entry) return;
    const ended = update.finished && !entry.latest.finished;
    const paused = !update.playing && entry.latest.playing;
    entry.latest = update;
    this.writer.add(id, update.added, update.addedActions);
    if (update.finished) this.writer.setStatus(id, 'finished');
    const due =
      performance.now() - entry.savedMs >= SAVE_EVERY_MS || update.addedActions.length > 0;
    this.context.emit('live.update', { id, ...update });
    if (!(due || ended || paused)) return;
    entry.savedMs = performance.now();
    if (this.writer.tryWrite(id) && ended) this.context.emit('runs.changed', { id });
  }

  private fail(id: string, error: Error): void {
    const entry = this.entries.get(id);
    if (!entry) return;
    const { library, emit, log } = this.context;
    let reason = error.message;
    this.entries.delete(id);
    this.writer.setStatus(id, 'interrupted');
    try {
      this.save(id);
      const { seed } = library.runs.get<{ seed: number }, unknown, unknown>(id).inputs;
      reason += ` The run, with seed ${seed}, is kept up to its last frame.`;
    } catch (saving) {
      reason += ` ${(saving as Error).message}`;
    }
    log(`Run ${id} failed: ${error.stack}`);
    void entry.run.close();
    emit('live.stopped', { id, reason, failed: true });
    emit('runs.changed', { id });
  }
}
