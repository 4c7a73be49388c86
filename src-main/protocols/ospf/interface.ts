import type { Port, RouterContext } from '../../router/protocol.ts';
import { packetBytes, type OspfMessage } from './messages.ts';

/** What the parts of one adjacency share: its port, and a clock. */
export class OspfInterface {
  readonly context: RouterContext<OspfMessage>;
  readonly port: Port;
  /** RxmtInterval: 5 s, and more on a link whose round trip comes near that. */
  readonly retransmitSeconds: number;

  constructor(context: RouterContext<OspfMessage>, port: Port) {
    this.context = context;
    this.port = port;
    this.retransmitSeconds = Math.max(5, 4 * port.delaySeconds);
  }

  send(message: OspfMessage): void {
    this.context.send(this.port.index, message, packetBytes(message));
  }
}
