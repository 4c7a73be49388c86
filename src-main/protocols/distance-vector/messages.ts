// The one message: upd(dis) of Cobb and Gouda, section 6.

export interface Update {
  /** By destination. */
  readonly distances: Int32Array;
  readonly cause: 'period' | 'change' | 'new link';
  /** The destinations for which the sender has news since its last update. */
  readonly news: readonly number[];
  /** Only under congestion awareness. */
  readonly congested: boolean | undefined;
}

/** As RIP version 2 would carry it: IP, UDP and RIP headers for each 25 routes of 20 bytes. */
export function updateBytes(routes: number): number {
  return 32 * Math.ceil(routes / 25) + 20 * routes;
}
