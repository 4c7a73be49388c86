// Calls that have been sent to another thread or process, and await their replies.
import { unpackError } from './errors.ts';
import type { Reply, CallOptions } from './messages.ts';

interface PendingCall {
  resolve: (result: unknown) => void;
  reject: (error: Error) => void;
  onProgress: CallOptions['onProgress'];
}

export class PendingCalls {
  private readonly waiting = new Map<number, PendingCall>();
  private lastId = 0;

  /** Has `send` dispatch a call under a fresh id, and gives the reply to it. */
  add(send: (id: number) => void, onProgress?: PendingCall['onProgress']): Promise<unknown> {
    const id = ++this.lastId;
    return new Promise((resolve, reject) => {
      this.waiting.set(id, { resolve, reject, onProgress });
      send(id);
    }).finally(() => this.waiting.delete(id));
  }

  receive(reply: Reply): void {
    const call = this.waiting.get(reply.id);
    if (reply.kind === 'progress') call?.onProgress?.(reply.progress);
    else if (reply.kind === 'result') call?.resolve(reply.result);
    else call?.reject(unpackError(reply.error));
  }

  fail(id: number, error: Error): void {
    this.waiting.get(id)?.reject(error);
  }

  failAll(error: Error): void {
    for (const call of this.waiting.values()) call.reject(error);
  }
}
