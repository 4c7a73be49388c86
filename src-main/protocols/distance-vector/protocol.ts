import type { Network } from '../../graph/network.ts';
import type { MessageView } from '../../router/labelled.ts';
import type { Protocol, Router, RouterContext, Setup } from '../../router/protocol.ts';
import { crossingSeconds, longestWarmUp, slowestLinkSeconds } from '../warm-up.ts';
import { describeUpdate } from './describe.ts';
import type { Update } from './messages.ts';
import { SinglePathRouter } from './router.ts';
import type { VectorSettings } from './settings.ts';

export class VectorProtocol implements Protocol<Update, VectorSettings> {
  readonly warmUpSeconds: number;

  protected readonly network: Network;

  constructor(setup: Setup) {
    this.network = setup.network;
    this.warmUpSeconds = longestWarmUp(setup, warmUpSeconds);
  }

  get adaptive(): boolean {
    return false;
  }

  createRouter(context: RouterContext<Update, VectorSettings>): Router<Update> {
    return new SinglePathRouter(context, this.network);
  }

  describe(update: Update): MessageView {
    return describeUpdate(update, this.network);
  }
}

/** Time for distances to cross the network, and for neighbours to hear the last of them. */
function warmUpSeconds(network: Network, settings: VectorSettings): number {
  const { updatePeriod, triggeredUpdates, triggerSpacing } = settings;
  const perHopSeconds = triggeredUpdates ? Math.min(triggerSpacing, updatePeriod) : updatePeriod;
  return Math.ceil(
    crossingSeconds(network, perHopSeconds) + slowestLinkSeconds(network) + 3 * perHopSeconds,
  );
}
