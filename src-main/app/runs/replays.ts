import type { RunInputs } from '../../analysis/recording.ts';
import type { ConsoleEntry } from '../../operator/console/console.ts';
import type { RecordedRoute } from '../../operator/rewind/route-journal.ts';
import { CancelledError } from '../../wire/errors.ts';
import type { Context, Service } from '../context.ts';
import { unlessCancelled, type HostedRun, type Remote } from './hosted-run.ts';
import { LiveRuns } from './live-runs.ts';
import type { Replayer, ReplayQuery, RunInspection } from './replayer.ts';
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
    if (this.isPresent(id, at)) {
      return { ...(await this.live.use(id, (run) => run.call('inspect', query))), faithful: true };
    }
    return this.inPast(id, at, signal, (replayer, time) => replayer.call('inspect', time, query));
  }

  /** The same for a console line, which can act only at a live run's present. */
  async command(
    id: string,
    at: number | undefined,
    line: string,
    signal: AbortSignal,
  ): Promise<ConsoleEntry> {
    if (this.isPresent(id, at)) return this.live.use(id, (run) => run.call('command', line));
    return this.inPast(id, at, signal, (replayer, time) => replayer.call('command', time, line));
  }

  /** A router's next hops at a moment. It does not wait its turn behind looks that take long. */
  async routes(
    id: string,
    at: number,
    router: number,
    signal: AbortSignal,
  ): Promise<RecordedRoute[] | null> {
    await this.reach(id, at, signal);
    return this.live.hosted(id).replayer.call('routes', at, router);
  }

  /** A run of `inputs`, which repeat those of the run `id` up to `at`. */
  async branch(id: string, inputs: RunInputs, at: number, signal: AbortSignal): Promise<HostedRun> {
    await this.reach(id, at, signal);
    return this.live.hosted(id).branch(inputs, at);
  }

  close(): void {
    clearTimeout(this.timer);
  }

  private isPresent(id: string, at: number | undefined): boolean {
    const now = this.live.latest(id)?.current.at;
    return now !== undefined && (at ?? now) >= now;
  }

  private async inPast<T>(
    id: string,
    at: number | undefined,
    signal: AbortSignal,
    ask: (replayer: Remote<Replayer>, time: number) => Promise<T>,
  ): Promise<T> {
    const { result } = this.context.library.runs.summary<RunFigures>(id);
    const time = at ?? result?.recordedSeconds ?? 0;
    await this.reach(id, time, signal);
    const answer = this.queue.then(async () => {
      const { replayer } = this.live.hosted(id);
      // While the user scrubs, most questions are withdrawn before they are answered.
      while (!signal.aborted) if (await replayer.call('seek', time)) return ask(replayer, time);
      throw new CancelledError();
    });
    this.queue = answer.catch(() => {});
    return answer;
  }

  /** Waits until a stored run has been simulated as far as `time`. Other questions may overtake. */
  private reach(id: string, time: number, signal: AbortSignal): Promise<void> {
    if (signal.aborted) throw new CancelledError();
    return unlessCancelled(this.live.hosted(id).replayer.call('prepare', time), signal);
  }
}
