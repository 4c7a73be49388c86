import type { Network } from '../../graph/network.ts';
import type { MessageView } from '../../router/labelled.ts';
import type { Protocol, Setup } from '../../router/protocol.ts';
import { PACING_SECONDS } from '../link-state/flooding.ts';
import { crossingSeconds, longestWarmUp, slowestLinkSeconds } from '../warm-up.ts';
import type { IsisContext } from './circuit.ts';
import { describeMessage } from './describe.ts';
import { FIRST_CSNP_SECONDS } from './lan.ts';
import { LspIds } from './lsp-ids.ts';
import type { IsisMessage } from './messages.ts';
import { LSP_BACK_OFF } from './origination.ts';
import { IsisRouter, type IsisSetup } from './router.ts';
import type { IsisSettings } from './settings.ts';

/** The handshake, the election, a CSNP, a request and the answer. */
const ADJACENCY_TRIPS = 8;

export class IsisProtocol implements Protocol<IsisMessage, IsisSettings>, IsisSetup {
  readonly warmUpSeconds: number;
  readonly adaptive = false;
  readonly network: Network;
  readonly ids: LspIds;
  readonly configured: boolean;

  constructor(setup: Setup) {
    const { network, configured } = setup;
    this.network = network;
    this.ids = new LspIds(network);
    this.configured = configured;
    const idle = configured && !network.domains.igps.includes('isis');
    const hasLevels = network.scenario.nodes.some(
      ({ config }) => configured && config?.isis && config.isis.level !== 'level-2',
    );
    // A route may go from level 1 into level 2, and from there into another area's level 1.
    const stages = hasLevels ? 3 : 1;
    this.warmUpSeconds = idle
      ? 0
      : longestWarmUp(setup, (_, each: IsisSettings) => warmUpSeconds(network, each, stages));
  }

  createRouter(context: IsisContext): IsisRouter {
    return new IsisRouter(context, this);
  }

  describe(message: IsisMessage): MessageView {
    return describeMessage(message, this.ids);
  }
}

/** Time to form adjacencies, to flood and route at each stage, and then for both back-offs to be reset. */
function warmUpSeconds(network: Network, settings: IsisSettings, stages: number): number {
  const { spfDelay, spfMaxHold, fibUpdateTime } = settings;
  const holdSeconds = LSP_BACK_OFF.maxHoldSeconds + spfDelay + spfMaxHold + fibUpdateTime;
  return Math.ceil(
    ADJACENCY_TRIPS * slowestLinkSeconds(network) +
      FIRST_CSNP_SECONDS +
      stages * crossingSeconds(network, PACING_SECONDS) +
      (stages + 2) * holdSeconds,
  );
}
