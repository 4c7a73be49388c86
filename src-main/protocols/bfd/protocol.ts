import type { Network } from '../../graph/network.ts';
import type { MessageView } from '../../router/labelled.ts';
import type { Protocol, RouterContext, Setup } from '../../router/protocol.ts';
import { slowestLinkSeconds } from '../warm-up.ts';
import { describePacket } from './describe.ts';
import type { ControlPacket } from './messages.ts';
import { BfdRouter } from './router.ts';

/** Down, Init, Up with a poll, and its answer. */
const HANDSHAKE_TRIPS = 4;

export class BfdProtocol implements Protocol<ControlPacket> {
  readonly warmUpSeconds: number;
  readonly adaptive = false;

  private readonly network: Network;

  constructor({ network }: Setup) {
    this.network = network;
    this.warmUpSeconds = Math.ceil(1 + HANDSHAKE_TRIPS * slowestLinkSeconds(network));
  }

  createRouter(context: RouterContext<ControlPacket>): BfdRouter {
    return new BfdRouter(context, this.network);
  }

  describe(packet: ControlPacket): MessageView {
    return describePacket(packet);
  }
}
