// One worker thread, seen from the main thread.
import { Worker } from 'node:worker_threads';
import { CancelledError } from '../../wire/errors.ts';
import type { CallOptions } from '../../wire/messages.ts';
import { PendingCalls } from '../../wire/pending-calls.ts';
import type { ThreadRequest, ThreadMessage } from './serve-thread.ts';

/** A worker ended unasked: it ran out of memory, or threw where nothing could catch it. */
export class WorkerDiedError extends Error {
  override readonly name = 'WorkerDiedError';

  constructor(cause: Error) {
    const noMemory = 'code' in cause && cause.code === 'ERR_WORKER_OUT_OF_MEMORY';
    const why = noMemory ? 'it ran out of memory.' : cause.message;
    super(`The calculation stopped unexpectedly: ${why}`, { cause });
  }
}

export class Thread {
  onEvent: ((event: unknown) => void) | undefined;
  onDeath: ((error: WorkerDiedError) => void) | undefined;
  private readonly worker: Worker;
  private readonly pending = new PendingCalls();
  private ending: Error | undefined;

  constructor(script: URL) {
    // The parent's flags are not inherited, since some of them make no sense for a file.
    this.worker = new Worker(script, { execArgv: [] });
    this.worker.on('message', (message: ThreadMessage) => {
      if (message.kind !== 'event') this.pending.receive(message);
      else if (!this.ending) this.onEvent?.(message.event);
    });
    // Its last messages are delivered between `error` and `exit`, so the death waits for `exit`.
    let thrown: Error | undefined;
    this.worker.on('error', (error) => {
      thrown = error instanceof Error ? error : new Error(String(error));
    });
    this.worker.on('exit', (code) => {
      if (this.ending) return;
      const death = new WorkerDiedError(thrown ?? new Error(`its thread exited with ${code}.`));
      this.ending = death;
      this.pending.failAll(death);
      this.onDeath?.(death);
    });
  }

  get alive(): boolean {
    return this.ending === undefined;
  }

  ask(request: ThreadRequest, onProgress?: CallOptions['onProgress']): Promise<unknown> {
    if (this.ending) return Promise.reject(this.ending);
    return this.pending.add((id) => this.worker.postMessage({ id, request }), onProgress);
  }

  /** An idle thread does not keep the process from exiting. */
  setIdle(idle: boolean): void {
    if (idle) this.worker.unref();
    else this.worker.ref();
  }

  /** Ends the thread, even in the middle of a loop. Calls under way fail as cancelled. */
  async stop(): Promise<void> {
    this.ending ??= new CancelledError();
    this.pending.failAll(this.ending);
    await this.worker.terminate();
  }
}
