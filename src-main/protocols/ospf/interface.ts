import type { Port, RouterContext, Timer } from '../../router/protocol.ts';
import { packetBytes, type OspfMessage } from './messages.ts';
import type { OspfSettings } from './settings.ts';
import type { AdjacencyTimer } from './timers.ts';

export type OspfContext = RouterContext<OspfMessage, OspfSettings>;

/** What the parts of one adjacency share: its port, its settings and its timers. */
export class OspfInterface {
  readonly context: OspfContext;
  readonly port: Port;
  /** RxmtInterval: 5 s, and more on a link whose round trip comes near that. */
  readonly retransmitSeconds: number;

  constructor(context: OspfContext, port: Port) {
    this.context = context;
    this.port = port;
    this.retransmitSeconds = Math.max(5, 4 * port.delaySeconds);
  }

  get settings(): OspfSettings {
    return this.context.settingsOn(this.port.index);
  }

  send(message: OspfMessage): void {
    this.context.send(this.port.index, message, packetBytes(message));
  }

  after(seconds: number, kind: AdjacencyTimer): Timer {
    return this.context.after(seconds, kind, this.port.index);
  }
}
