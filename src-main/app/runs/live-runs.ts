// The runs being played, seen from the main thread: starts them, saves them as they go, ends them.
import type { RunStatus } from '../../../db/runs.ts';
import { joinRecordings, type Recording, type RunInputs } from '../../analysis/recording.ts';
import { InputError, quote } from '../../model/errors.ts';
import type { NetworkEvent } from '../../model/events.ts';
import { CancelledError } from '../../wire/errors.ts';
import type { Context, Service } from '../context.ts';
import type { Actor } from '../jobs/jobs.ts';
import type { LiveRun, LiveUpdate } from './live-run.ts';
import { additionOf, createRun, type ListedRun, type RunLabelling } from './stored-runs.ts';

const SAVE_EVERY_MS = 3000;
/** A page that is closed or reloaded does not end its runs, so the oldest make room. */
const MOST_LIVE_RUNS = 4;
/** A run that is left sooner than this, with nothing done and nothing written on it, is not kept. */
const SHORTEST_KEPT_SECONDS = 60;
/** How long a closing run may take to hand over its last moments. */
const LAST_WORDS_MS = 2000;

interface Session {
  actor: Actor<LiveRun>;
  givenName: string;
  unsaved: Recording[];
  unsavedActions: NetworkEvent[];
  savedMs: number;
  latest: LiveUpdate;
}

export class LiveRuns implements Service {
  private readonly context: Context;
  private readonly sessions = new Map<string, Session>();

  constructor(context: Context) {
    this.context = context;
  }

  /** The run starts paused. Its first update, which holds all up to `startAt`, is given back. */
  async start(
    inputs: RunInputs,
    startAt: number,
    labelling: RunLabelling,
    signal: AbortSignal,
  ): Promise<{ id: string; update: LiveUpdate }> {
    const { jobs, library } = this.context;
    let id = '';
    const actor = await jobs.spawn('liveRun', inputs, {
      onEvent: (update) => this.receive(id, update),
      onDeath: (error) => this.fail(id, error),
    });
    const cancel = (): void => void actor.stop();
    signal.addEventListener('abort', cancel);
    try {
      if (signal.aborted) throw new CancelledError();
      const update = await actor.call('begin', startAt);
      id = createRun(library, inputs, labelling, additionOf(update.added, update.addedActions));
      this.sessions.set(id, {
        actor,
        givenName: labelling.name,
        unsaved: [],
        unsavedActions: [],
        savedMs: performance.now(),
        latest: update,
      });
      this.context.emit('runs.changed', { id });
      const [oldest] = this.sessions.keys();
      if (this.sessions.size > MOST_LIVE_RUNS)
        await this.stop(oldest, 'It made room for a newer run.');
      return { id, update };
    } catch (error) {
      await actor.stop();
      throw error;
    } finally {
      signal.removeEventListener('abort', cancel);
    }
  }

  /** The latest update of a run, if it is live. */
  latest(id: string): LiveUpdate | undefined {
    return this.sessions.get(id)?.latest;
  }

  /** Works on a live run. A fault inside the simulation ends that run, and keeps what it recorded. */
  async use<T>(id: string, work: (actor: Actor<LiveRun>) => Promise<T>): Promise<T> {
    const session = this.sessions.get(id);
    if (!session) throw new InputError('', 'This run has stopped. Branch from it to go on.');
    try {
      return await work(session.actor);
    } catch (error) {
      if (!(error instanceof InputError) && error instanceof Error) this.fail(id, error);
      throw error;
    }
  }

  /** Puts all that a run has recorded into the library. Does nothing unless it is live. */
  save(id: string, status?: RunStatus): void {
    const session = this.sessions.get(id);
    if (!session || (session.unsaved.length === 0 && !status)) return;
    const addition = additionOf(joinRecordings(session.unsaved), session.unsavedActions);
    session.savedMs = performance.now();
    this.context.library.runs.append(id, {
      ...addition,
      status: status ?? (session.latest.finished ? 'finished' : undefined),
    });
    session.unsaved = [];
    session.unsavedActions = [];
  }

  /** Ends a run where it stands. Gives false if it was too slight to keep. */
  async stop(id: string, reason?: string): Promise<boolean> {
    const session = this.sessions.get(id);
    if (!session) return true;
    const patience = new Promise((resolve) => setTimeout(resolve, LAST_WORDS_MS).unref());
    await Promise.race([
      session.actor.call('control', { playing: false }).catch(() => {}),
      patience,
    ]);
    if (!this.sessions.has(id)) return true;
    try {
      this.save(id, 'finished');
    } finally {
      this.sessions.delete(id);
      await session.actor.stop();
    }
    const { runs } = this.context.library;
    const kept = this.worthKeeping(runs.summary(id), session);
    if (!kept) {
      runs.bin(id);
      runs.purge(id);
    }
    this.context.emit('live.stopped', { id, reason });
    this.context.emit('runs.changed', { id });
    return kept;
  }

  unsavedWork(): string[] {
    return [...this.sessions].flatMap(([id, { givenName }]) => {
      try {
        this.save(id);
        return [];
      } catch (error) {
        return `The end of the run ${quote(givenName)} is not saved. ${(error as Error).message}`;
      }
    });
  }

  async close(): Promise<void> {
    await Promise.all([...this.sessions.keys()].map((id) => this.stop(id)));
  }

  private worthKeeping(run: ListedRun, { latest, givenName }: Session): boolean {
    return (
      latest.finished ||
      latest.current.at >= SHORTEST_KEPT_SECONDS ||
      run.result?.incidents !== 0 ||
      run.name !== givenName ||
      run.notes !== '' ||
      run.bookmarks.length > 0 ||
      run.parentId !== null ||
      this.context.library.runs.list().some(({ parentId }) => parentId === run.id)
    );
  }

  private receive(id: string, update: LiveUpdate): void {
    const session = this.sessions.get(id);
    if (!session) return;
    const ended = update.finished && !session.latest.finished;
    const paused = !update.playing && session.latest.playing;
    session.latest = update;
    session.unsaved.push(update.added);
    session.unsavedActions.push(...update.addedActions);
    const due =
      performance.now() - session.savedMs >= SAVE_EVERY_MS || update.addedActions.length > 0;
    this.context.emit('live.update', { id, ...update });
    if (!(due || ended || paused)) return;
    try {
      this.save(id);
      if (ended) this.context.emit('runs.changed', { id });
    } catch (error) {
      // What could not be saved is still held, and the next save tries it again.
      this.context.emit('live.unsaved', { id, reason: (error as Error).message });
    }
  }

  private fail(id: string, error: Error): void {
    const session = this.sessions.get(id);
    if (!session) return;
    const { library, emit, log } = this.context;
    let reason = error.message;
    try {
      this.save(id, 'interrupted');
      const { seed } = library.runs.get<{ seed: number }, unknown, unknown>(id).inputs;
      reason += ` The run, with seed ${seed}, is kept up to its last frame.`;
    } catch (saving) {
      reason += ` ${(saving as Error).message}`;
    }
    log(`Run ${id} failed: ${error.stack}`);
    this.sessions.delete(id);
    void session.actor.stop();
    emit('live.stopped', { id, reason, failed: true });
    emit('runs.changed', { id });
  }
}
