// The few runs that are not live and still have their snapshots: the last to be played or opened.
import type { Context, Service } from '../context.ts';
import { HostedRun } from './hosted-run.ts';
import { readInputs, type RunFigures } from './stored-runs.ts';

const MAX_KEPT = 2;

interface Kept {
  run: HostedRun;
  /** How many actions the library had when the run was last given its recording. */
  actions?: number;
}

export class StoppedRuns implements Service {
  private readonly context: Context;
  /** The one used last comes last. */
  private readonly kept = new Map<string, Kept>();
  private preparing: HostedRun | undefined;

  constructor(context: Context) {
    this.context = context;
  }

  /** Takes over a run that has just stopped being live. */
  adopt(id: string, run: HostedRun): void {
    this.keep(id, { run });
  }

  /** A stored run. It is simulated to its end in the background, until another is asked for. */
  open(id: string): HostedRun {
    const { library, jobs } = this.context;
    const end = library.runs.summary<RunFigures>(id).result?.recordedSeconds ?? 0;
    const actions = library.runs.actionCount(id);
    // Another process may still be playing it.
    if ((this.kept.get(id)?.actions ?? actions) !== actions) void this.drop(id);
    const known = this.kept.get(id);
    let run = known?.run;
    if (!run || known?.actions === undefined) {
      const [inputs, chunks] = [readInputs(library, id), library.runs.chunks(id)];
      run ??= HostedRun.start(jobs, inputs);
      this.tell(id, run, run.replayer.call('follow', inputs.actions, chunks));
    }
    this.keep(id, { run, actions });
    if (this.preparing !== run) {
      this.pause();
      this.preparing = run;
      this.tell(id, run, run.replayer.call('prepare', end));
    }
    return run;
  }

  /** Stops the work in the background, so that a run that is being played has the processor. */
  pause(): void {
    this.preparing?.replayer.call('pause').catch(() => {});
    this.preparing = undefined;
  }

  async drop(id: string): Promise<void> {
    const run = this.kept.get(id)?.run;
    this.kept.delete(id);
    await run?.close();
  }

  async close(): Promise<void> {
    await Promise.all([...this.kept.keys()].map((id) => this.drop(id)));
  }

  private keep(id: string, kept: Kept): void {
    this.kept.delete(id);
    this.kept.set(id, kept);
    kept.run.listeners = { onDeath: () => void this.drop(id) };
    const [oldest] = this.kept.keys();
    if (this.kept.size > MAX_KEPT) void this.drop(oldest);
  }

  /** For a call that nobody awaits. If it fails, the next question starts afresh and hears why. */
  private tell(id: string, run: HostedRun, call: Promise<unknown>): void {
    call.catch(() => {
      if (this.kept.get(id)?.run === run) void this.drop(id);
    });
  }
}
