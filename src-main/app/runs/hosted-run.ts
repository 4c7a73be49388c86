// A run on a `RunHost`'s thread, seen from the main thread.
import type { RunInputs } from '../../analysis/recording.ts';
import { CancelledError } from '../../wire/errors.ts';
import type { Actor, ActorListeners, Jobs } from '../jobs/jobs.ts';
import type { LiveRun, LiveUpdate } from './live-run.ts';
import type { Replayer } from './replayer.ts';
import type { RunHost, RunParts } from './run-host.ts';

export type Remote<T> = Pick<Actor<T>, 'call'>;

interface HostThread {
  actor: Promise<Actor<RunHost>>;
  runs: Map<number, HostedRun>;
  nextKey: number;
}

export class HostedRun {
  readonly live: Remote<LiveRun> = this.remote('live');
  readonly replayer: Remote<Replayer> = this.remote('replayer');
  listeners: ActorListeners<LiveUpdate> = {};

  private readonly thread: HostThread;
  private readonly key: number;
  /** Every call waits for this, and fails with it if the run cannot be set up. */
  private readonly opened: Promise<Actor<RunHost>>;

  /** On a new thread. */
  static start(jobs: Jobs, inputs: RunInputs): HostedRun {
    const runs = new Map<number, HostedRun>();
    const actor = jobs.spawn('runHost', undefined, {
      onEvent: ({ key, update }) => runs.get(key)?.listeners.onEvent?.(update),
      onDeath: (error) => [...runs.values()].forEach((run) => run.listeners.onDeath?.(error)),
    });
    return new HostedRun({ actor, runs, nextKey: 0 }, inputs);
  }

  private constructor(thread: HostThread, inputs: RunInputs, parent?: { key: number; at: number }) {
    this.thread = thread;
    this.key = thread.nextKey++;
    thread.runs.set(this.key, this);
    this.opened = thread.actor.then(async (actor) => {
      await actor.call('open', this.key, inputs, parent);
      return actor;
    });
    this.opened.catch(() => {});
  }

  /** On this run's thread. */
  branch(inputs: RunInputs, at: number): HostedRun {
    return new HostedRun(this.thread, inputs, { key: this.key, at });
  }

  /** No event follows. The last run to close ends the thread, even in the middle of its work. */
  async close(): Promise<void> {
    const { runs, actor } = this.thread;
    if (!runs.delete(this.key)) return;
    const host = await actor.catch(() => undefined);
    if (runs.size === 0) await host?.stop();
    else host?.call('close', this.key).catch(() => {});
  }

  private remote<Part extends keyof RunParts>(part: Part): Remote<RunParts[Part]> {
    return {
      call: (method, ...args) =>
        this.opened.then((host) => host.call('call', this.key, part, method, args)) as never,
    };
  }
}

/** Settles as `work` does, or fails as cancelled as soon as the caller withdraws. */
export function unlessCancelled<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const cancel = (): void => reject(new CancelledError());
    if (signal.aborted) cancel();
    signal.addEventListener('abort', cancel);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', cancel));
  });
}
