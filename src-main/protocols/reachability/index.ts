// A strategy that takes a configured IGP's place only finds ways to routers. This runs beside it, and
// tells each router which prefixes lie behind which others, and how far those are by the links' metrics.
import type { Network } from '../../graph/network.ts';
import type { MessageView } from '../../router/labelled.ts';
import type { Protocol, ProtocolDefinition, RouterContext, Setup } from '../../router/protocol.ts';
import { OSPF_PREFERENCE } from '../preference.ts';
import { crossingSeconds } from '../warm-up.ts';
import { describeAdvertisement } from './describe.ts';
import type { Advertisement } from './messages.ts';
import { ReachabilityRouter } from './router.ts';

/** What an advertisement is allowed at each hop, and routers for making one and acting on the last. */
const PER_HOP_SECONDS = 0.05;
const ACTING_SECONDS = 1;

class ReachabilityProtocol implements Protocol<Advertisement> {
  readonly warmUpSeconds: number;
  readonly adaptive = false;

  private readonly network: Network;

  constructor({ network }: Setup) {
    this.network = network;
    this.warmUpSeconds = crossingSeconds(network, PER_HOP_SECONDS) + ACTING_SECONDS;
  }

  createRouter(context: RouterContext<Advertisement>): ReachabilityRouter {
    return new ReachabilityRouter(context, this.network);
  }

  describe(advertisement: Advertisement): MessageView {
    return describeAdvertisement(advertisement, this.network);
  }
}

/** The protocol as it runs beside one strategy: wherever that is not the IGP of the configurations. */
export function reachabilityBeside({ section }: ProtocolDefinition): ProtocolDefinition {
  return {
    id: 'reachability',
    name: 'Prefix flooding',
    preference: OSPF_PREFERENCE,
    parameters: [],
    runsIn: ({ domains }) => domains.configured && !domains.hasOnly(section),
    create: (setup) => new ReachabilityProtocol(setup),
  };
}
