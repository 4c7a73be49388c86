import type { Port, RouterContext, Timer } from '../../router/protocol.ts';
import { inPackets } from '../link-state/packets.ts';
import { compareInstances, LSA_HEADER_BYTES, lsaBytes, type Lsa } from './lsa.ts';
import { LIST_BYTES, packetBytes, type OspfMessage } from './messages.ts';
import type { OspfSettings } from './settings.ts';
import type { AdjacencyTimer } from './timers.ts';

export const RETRANSMIT_SECONDS = 5;

export type OspfContext = RouterContext<OspfMessage, OspfSettings>;

export interface ChannelOwner {
  readonly context: OspfContext;
  nameOf(node: number): string;
}

/** What the parts of one adjacency share: its port, its settings, its timers and its log. */
export class NeighborChannel {
  readonly context: OspfContext;
  readonly port: Port;
  /** RxmtInterval: 5 s, and more on a link whose round trip comes near that. */
  readonly retransmitSeconds: number;

  private readonly owner: ChannelOwner;

  constructor(owner: ChannelOwner, port: Port) {
    this.owner = owner;
    this.context = owner.context;
    this.port = port;
    this.retransmitSeconds = Math.max(RETRANSMIT_SECONDS, 4 * port.delaySeconds);
  }

  get settings(): OspfSettings {
    return this.context.settingsOn(this.port.index);
  }

  send(message: OspfMessage): void {
    this.context.send(this.port.index, message, packetBytes(message));
  }

  sendUpdates(all: readonly Lsa[], retransmission: boolean): void {
    for (const lsas of inPackets(all, LIST_BYTES, lsaBytes)) {
      this.send({ type: 'update', lsas, retransmission });
    }
  }

  sendAcknowledgements(all: readonly Lsa[]): void {
    for (const lsas of inPackets(all, LIST_BYTES, () => LSA_HEADER_BYTES)) {
      this.send({ type: 'acknowledgement', lsas });
    }
  }

  sendRequests(all: Iterable<Lsa>): void {
    for (const headers of inPackets(all, LIST_BYTES, () => LSA_HEADER_BYTES)) {
      this.send({ type: 'request', headers });
    }
  }

  sameInstance(a: Lsa, b: Lsa): boolean {
    return compareInstances(a, b) === 0;
  }

  log(sentence: (us: string, them: string) => string): void {
    const { owner, port, context } = this;
    context.log(sentence(owner.nameOf(context.node), owner.nameOf(port.neighbor)), port.index);
  }

  after(seconds: number, kind: AdjacencyTimer): Timer {
    return this.context.after(seconds, kind, this.port.index);
  }
}
