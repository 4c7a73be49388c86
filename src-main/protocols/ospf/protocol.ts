import type { Network } from '../../graph/network.ts';
import type { MessageView } from '../../router/labelled.ts';
import type { Overseer, Protocol, Setup, World } from '../../router/protocol.ts';
import { crossingSeconds, longestWarmUp, slowestLinkSeconds } from '../warm-up.ts';
import { describeMessage } from './describe.ts';
import { PACING_SECONDS } from '../link-state/flooding.ts';
import type { OspfContext } from './interface.ts';
import { HEADERS_PER_PACKET, type OspfMessage } from './messages.ts';
import { MetricWatch } from './metric-watch.ts';
import { LSA_BACK_OFF, OspfRouter } from './router.ts';
import type { OspfSettings } from './settings.ts';

export class OspfProtocol implements Protocol<OspfMessage, OspfSettings> {
  readonly warmUpSeconds: number;
  readonly adaptive = false;

  private readonly network: Network;

  constructor(setup: Setup) {
    this.network = setup.network;
    this.warmUpSeconds = longestWarmUp(setup, warmUpSeconds);
  }

  createRouter(context: OspfContext): OspfRouter {
    return new OspfRouter(context, this.network);
  }

  describe(message: OspfMessage): MessageView {
    return describeMessage(message, this.network);
  }

  oversee(world: World): Overseer {
    return new MetricWatch(world);
  }
}

/** Time to form adjacencies, flood and route, and then for both back-offs to be reset. */
export function warmUpSeconds(network: Network, settings: OspfSettings): number {
  const roundTrips = 6 + Math.ceil(network.nodeCount / HEADERS_PER_PACKET);
  return Math.ceil(
    2 * roundTrips * slowestLinkSeconds(network) +
      3 * LSA_BACK_OFF.maxHoldSeconds +
      crossingSeconds(network, PACING_SECONDS) +
      2 * (settings.spfDelay + settings.spfMaxHold + settings.fibUpdateTime),
  );
}
