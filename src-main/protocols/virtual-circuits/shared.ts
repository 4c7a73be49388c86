import type { Network } from '../../graph/network.ts';
import type { RouterContext } from '../../router/protocol.ts';
import type { Arrivals } from './arrivals.ts';
import type { Report } from './messages.ts';
import type { CircuitSettings } from './settings.ts';
import type { Topology } from './topology.ts';
import type { WarmUp } from './warm-up.ts';

export type CircuitContext = RouterContext<Report, CircuitSettings>;

/** What the routers of a run have in common. They use `network` for names and sizes. */
export interface Shared {
  readonly network: Network;
  readonly arrivals: Arrivals;
  readonly topology: Topology;
  readonly warmUp: WarmUp;
}
