import { CancelledError } from '../../wire/errors.ts';
import type { Context, Service } from '../context.ts';
import type { Actor } from '../jobs/jobs.ts';
import { LiveRuns } from './live-runs.ts';
import type { Replayer, ReplayQuery, RunInspection } from './replayer.ts';
import { readInputs } from './stored-runs.ts';

/** Inspects runs at any moment. One thread re-simulates the run that was last asked about. */
export class Replays implements Service {
  private readonly context: Context;
  private current: { id: string; actions: number; actor: Promise<Actor<Replayer>> } | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(context: Context) {
    this.context = context;
  }

  /** With no `at`, a live run is seen as it is now, and a stored one at its end. */
  async inspect(
    id: string,
    at: number | undefined,
    query: ReplayQuery,
    signal: AbortSignal,
  ): Promise<RunInspection> {
    const live = this.context.service(LiveRuns);
    const now = live.latest(id)?.current.at;
    if (now !== undefined && (at ?? now) >= now) {
      return { ...(await live.use(id, (actor) => actor.call('inspect', query))), faithful: true };
    }
    const end =
      this.context.library.runs.summary<{ recordedSeconds: number }>(id).result?.recordedSeconds ??
      0;
    const answer = this.queue.then(async () => {
      // While the user scrubs, most questions are withdrawn before their turn comes.
      if (signal.aborted) throw new CancelledError();
      const actor = await this.replayerOf(id, now !== undefined);
      return actor.call('inspect', at ?? end, query);
    });
    this.queue = answer.catch(() => {});
    return answer;
  }

  async close(): Promise<void> {
    const actor = this.current?.actor;
    this.current = undefined;
    await actor?.then(
      (each) => each.stop(),
      () => {},
    );
  }

  private async replayerOf(id: string, live: boolean): Promise<Actor<Replayer>> {
    const { library, jobs } = this.context;
    const actions = library.runs.actionCount(id);
    if (this.current?.id !== id || this.current.actions !== actions) {
      await this.close();
      const input = {
        inputs: readInputs(library, id),
        chunks: live ? [] : library.runs.chunks(id),
      };
      const onDeath = (): void => void this.close();
      this.current = { id, actions, actor: jobs.spawn('replayer', input, { onDeath }) };
    }
    return this.current.actor;
  }
}
