// Work on other threads: tasks share a pool with one thread a core, and each actor has its own.
import { availableParallelism } from 'node:os';
import { CancelledError } from '../../wire/errors.ts';
import type { CallOptions } from '../../wire/messages.ts';
import { runsFromSource } from '../paths.ts';
import type { actors, tasks } from './registry.ts';
import type { Registry } from './serve-thread.ts';
import { Thread, type WorkerDiedError } from './thread.ts';

const WORKER_SCRIPT = new URL(runsFromSource ? 'worker.ts' : 'worker.js', import.meta.url);

/** An idle thread holds on to the memory of its last task, so it is not kept for long. */
const IDLE_MS = 30_000;

interface AppRegistry {
  tasks: typeof tasks;
  actors: typeof actors;
}

type Loaded<L> = L extends () => Promise<infer F> ? F : never;
type InputOf<L> = Loaded<L> extends (input: infer I, notify: never) => unknown ? I : never;
type OutputOf<L> = Loaded<L> extends (input: never, notify: never) => infer O ? Awaited<O> : never;
type EventOf<L> =
  Loaded<L> extends (input: never, emit: (event: infer E) => void) => unknown ? E : never;

type ArgumentsOf<F> = F extends (...args: infer A) => unknown ? A : never;
type ResultOf<F> = F extends (...args: never[]) => infer R ? Awaited<R> : never;

/** An object of type `T` on a thread of its own. Its methods start in the order of the calls. */
export interface Actor<T> {
  call<K extends keyof T & string>(method: K, ...args: ArgumentsOf<T[K]>): Promise<ResultOf<T[K]>>;
  /** Ends the thread at once. No event follows, and calls under way fail as cancelled. */
  stop(): Promise<void>;
}

export interface ActorListeners<E> {
  onEvent?: (event: E) => void;
  /** Comes after every event that the actor had sent. */
  onDeath?: (error: WorkerDiedError) => void;
}

export class Jobs<R extends Registry = AppRegistry> {
  /** How many tasks run at once. */
  readonly size: number;
  private readonly script: URL;
  private readonly threads = new Set<Thread>();
  private readonly idle = new Map<Thread, NodeJS.Timeout>();
  private readonly queue = new Set<() => void>();
  private running = 0;
  private closed = false;

  constructor(script = WORKER_SCRIPT, size = availableParallelism()) {
    this.script = script;
    this.size = size;
  }

  /** Runs a task when a thread is free. An aborted `signal` makes it fail with `CancelledError`. */
  async run<N extends keyof R['tasks'] & string>(
    name: N,
    input: InputOf<R['tasks'][N]>,
    { signal, onProgress }: CallOptions = {},
  ): Promise<OutputOf<R['tasks'][N]>> {
    await this.acquireSlot(signal);
    let thread: Thread | undefined;
    const cancel = (): void => void thread?.stop();
    signal?.addEventListener('abort', cancel);
    try {
      if (signal?.aborted) throw new CancelledError();
      thread = this.takeThread();
      const output = await thread.ask({ kind: 'task', name, input }, onProgress);
      return output as OutputOf<R['tasks'][N]>;
    } finally {
      signal?.removeEventListener('abort', cancel);
      if (thread) this.release(thread);
      this.releaseSlot();
    }
  }

  /** Has an idle thread load an actor's code, so that the actor starts sooner when it is wanted. */
  prepare(name: keyof R['actors'] & string): void {
    const thread = this.startThread();
    // Whatever goes wrong here goes wrong again in `spawn`, which has someone to tell.
    thread.ask({ kind: 'load', name }).catch(() => {});
    this.release(thread);
  }

  /** Starts an actor. It fails with whatever the actor's factory throws. */
  async spawn<N extends keyof R['actors'] & string>(
    name: N,
    input: InputOf<R['actors'][N]>,
    listeners: ActorListeners<EventOf<R['actors'][N]>> = {},
  ): Promise<Actor<OutputOf<R['actors'][N]>>> {
    const thread = this.takeThread();
    thread.onEvent = listeners.onEvent as Thread['onEvent'];
    try {
      await thread.ask({ kind: 'actor', name, input });
    } catch (error) {
      await this.retire(thread);
      throw error;
    }
    thread.onDeath = (error) => {
      this.threads.delete(thread);
      listeners.onDeath?.(error);
    };
    return {
      call: (method, ...args) => thread.ask({ kind: 'method', name: method, args }) as never,
      stop: () => this.retire(thread),
    };
  }

  /** Cancels everything, and ends every thread. */
  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.threads].map((thread) => this.retire(thread)));
  }

  private acquireSlot(signal?: AbortSignal): Promise<void> {
    if (signal?.aborted) return Promise.reject(new CancelledError());
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.queue.delete(start);
        reject(new CancelledError());
      };
      const start = (): void => {
        signal?.removeEventListener('abort', leave);
        this.queue.delete(start);
        this.running++;
        resolve();
      };
      if (this.running < this.size) return start();
      this.queue.add(start);
      signal?.addEventListener('abort', leave);
    });
  }

  private releaseSlot(): void {
    this.running--;
    this.queue.values().next().value?.();
  }

  private startThread(): Thread {
    if (this.closed) throw new CancelledError();
    const thread = new Thread(this.script);
    this.threads.add(thread);
    return thread;
  }

  private takeThread(): Thread {
    const thread = [...this.idle.keys()].findLast((each) => each.alive) ?? this.startThread();
    this.wake(thread);
    return thread;
  }

  private wake(thread: Thread): void {
    clearTimeout(this.idle.get(thread));
    this.idle.delete(thread);
    thread.setIdle(false);
  }

  private release(thread: Thread): void {
    if (!thread.alive) return void this.retire(thread);
    thread.setIdle(true);
    this.idle.set(thread, setTimeout(() => void this.retire(thread), IDLE_MS).unref());
  }

  private async retire(thread: Thread): Promise<void> {
    this.wake(thread);
    await thread.stop();
    this.threads.delete(thread);
  }
}
