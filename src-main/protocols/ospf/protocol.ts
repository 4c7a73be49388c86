import type { Network } from '../../graph/network.ts';
import type { MessageView } from '../../router/labelled.ts';
import type { Overseer, Protocol, Setup, World } from '../../router/protocol.ts';
import { crossingSeconds, longestWarmUp, slowestLinkSeconds } from '../warm-up.ts';
import { describeMessage } from './describe.ts';
import { PACING_SECONDS } from '../link-state/flooding.ts';
import { RETRANSMIT_SECONDS, type OspfContext } from './channel.ts';
import { HEADERS_PER_PACKET, type OspfMessage } from './messages.ts';
import { MetricWatch } from './metric-watch.ts';
import { LSA_BACK_OFF } from './origination.ts';
import { OspfRouter } from './router.ts';
import type { OspfSettings } from './settings.ts';
import { VertexIndex } from './vertex-index.ts';

export class OspfProtocol implements Protocol<OspfMessage, OspfSettings> {
  readonly warmUpSeconds: number;
  readonly adaptive = false;

  private readonly network: Network;
  private readonly index: VertexIndex;

  constructor(setup: Setup) {
    this.network = setup.network;
    this.index = new VertexIndex(setup.network, setup.configured);
    this.warmUpSeconds = longestWarmUp(
      setup,
      setup.configured ? configuredWarmUpSeconds : warmUpSeconds,
    );
  }

  createRouter(context: OspfContext): OspfRouter {
    return new OspfRouter(context, this.network, this.index);
  }

  describe(message: OspfMessage): MessageView {
    return describeMessage(message, this.index);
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

/** The same where routers wait for an election, and each border that a route crosses takes another SPF run. */
function configuredWarmUpSeconds(network: Network, settings: OspfSettings): number {
  const configs = network.scenario.nodes.flatMap(({ config }) => config ?? []);
  const interfaces = configs.flatMap((config) => Object.values(config.interfaces ?? {}));
  const areas = new Set([...configs, ...interfaces].flatMap(({ ospf }) => ospf?.area ?? []));
  const byAddress = interfaces.some(({ ospf }) => ospf?.addresses);
  const elects = interfaces.some(({ ospf }) => ospf?.network === 'broadcast');
  const redistributes = configs.some(({ ospf }) => ospf?.redistribute ?? ospf?.defaultRoute);
  const stages = (areas.size > 1 || byAddress ? 3 : 0) + Number(redistributes);
  const stageSeconds =
    crossingSeconds(network, PACING_SECONDS) +
    settings.spfDelay +
    Math.max(settings.spfMaxHold, LSA_BACK_OFF.maxHoldSeconds);
  return Math.ceil(
    warmUpSeconds(network, settings) +
      (elects ? settings.deadInterval + 2 * RETRANSMIT_SECONDS : 0) +
      stages * stageSeconds,
  );
}
