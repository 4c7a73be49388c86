import type { RunInputs } from '../../analysis/recording.ts';
import { CancelledError } from '../../wire/errors.ts';
import type { Context, Service } from '../context.ts';
import { unlessCancelled, type HostedRun } from './hosted-run.ts';
import { LiveRuns } from './live-runs.ts';
import type { ReplayQuery, RunInspection } from './replayer.ts';
import type { RunFigures } from './stored-runs.ts';

/** The page has the processor to itself for this long, to draw a run that it has opened. */
const PREPARE_AFTER_MS = 300;

/** Looks into runs, and branches from them, at any moment. Both start from the nearest snapshot. */
export class Replays implements Service {
  private readonly context: Context;
  private readonly live: LiveRuns;
  private queue: Promise<unknown> = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;

  constructor(context: Context) {
    this.context = context;
    this.live = context.service(LiveRuns);
  }

  /** Has a stored run's snapshots taken in the background. */
  prepare(id: string): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      try {
        this.live.hosted(id);
      } catch {
        // It has been deleted since, or is damaged, which whoever asks about it will be told.
      }
    }, PREPARE_AFTER_MS).unref();
  }

  /** With no `at`, a live run is seen as it is now, and a stored one at its end. */
  async inspect(
    id: string,
    at: number | undefined,
    query: ReplayQuery,
    signal: AbortSignal,
  ): Promise<RunInspection> {
    const { live } = this;
    const now = live.latest(id)?.current.at;
    if (now !== undefined && (at ?? now) >= now) {
      return { ...(await live.use(id, (run) => run.call('inspect', query))), faithful: true };
    }
    const { result } = this.context.library.runs.summary<RunFigures>(id);
    const time = at ?? result?.recordedSeconds ?? 0;
    await this.reach(id, time, signal);
    const answer = this.queue.then(() => {
      // While the user scrubs, most questions are withdrawn before their turn comes.
      if (signal.aborted) throw new CancelledError();
      return live.hosted(id).replayer.call('inspect', time, query);
    });
    this.queue = answer.catch(() => {});
    return answer;
  }

  /** A run of `inputs`, which repeat those of the run `id` up to `at`. */
  async branch(id: string, inputs: RunInputs, at: number, signal: AbortSignal): Promise<HostedRun> {
    await this.reach(id, at, signal);
    return this.live.hosted(id).branch(inputs, at);
  }

  close(): void {
    clearTimeout(this.timer);
  }

  /** Waits until a stored run has been simulated as far as `time`. Other questions may overtake. */
  private reach(id: string, time: number, signal: AbortSignal): Promise<void> {
    if (signal.aborted) throw new CancelledError();
    return unlessCancelled(this.live.hosted(id).replayer.call('prepare', time), signal);
  }
}
