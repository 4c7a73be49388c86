// The forms in which a protocol offers a route.
import type { Dir } from '../graph/direction.ts';

/** The split for packets that still have sideways hops to spend. Both arrays are by port. */
export interface Detour {
  weights: ArrayLike<number>;
  /** Non-zero where taking the port spends one. */
  spends: ArrayLike<number>;
}

interface PinnedPath {
  readonly dirs: readonly Dir[];
  /** The traffic on this path, as a multiple of the demand's rate. */
  readonly weight: number;
}

/** The weights need not add up to 1: a demand made of circuits is above or below its mean. */
export interface PinnedRoute {
  readonly paths: readonly PinnedPath[];
  /** The traffic that has no path. */
  readonly unrouted: number;
  /** True if traffic that was already flowing has been moved, as after a failure. */
  readonly rerouted?: boolean;
}

export const UNROUTED: PinnedRoute = Object.freeze({ paths: [], unrouted: 1 });
