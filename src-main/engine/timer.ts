import type { Timer } from '../router/protocol.ts';

/** A protocol's timer. Its entry in the clock's queue names the router, the protocol and the key. */
export class QueuedTimer implements Timer {
  readonly kind: string;
  cancelled = false;

  constructor(kind: string) {
    this.kind = kind;
  }

  cancel(): void {
    this.cancelled = true;
  }
}
