import type { RouterContext } from '../../router/protocol.ts';
import { sizeInBytes, type Message, type Report, type Verdict } from './messages.ts';
import { LinkMeter } from './link-meter.ts';
import type { MinimumDelaySettings } from './settings.ts';
import { Splits } from './splits.ts';

export type MinimumDelayContext = RouterContext<Message, MinimumDelaySettings>;

/** Where the router is itself the destination, requests and rounds end here. */
export interface RoundInitiator {
  requested(above: number): void;
  completed(verdict: Verdict): void;
}

/** What all the parts of one router share. */
export class Instance {
  readonly context: MinimumDelayContext;
  readonly settings: MinimumDelaySettings;
  readonly meter: LinkMeter;
  readonly splits: Splits;
  /**
   * MDTAB: each neighbour's latest report, and the verdict that came with it, by destination and
   * then port. One table serves all routes, since each object is work for a snapshot.
   */
  readonly reports: (Report | undefined)[];
  readonly verdicts: Uint8Array;
  /** The unit of a first-derivative step, which is the same at every router. */
  readonly referenceBps: number;
  initiator: RoundInitiator | undefined;

  constructor(context: MinimumDelayContext, referenceBps: number) {
    this.context = context;
    this.settings = context.settings;
    this.referenceBps = referenceBps;
    this.meter = new LinkMeter(context);
    this.splits = new Splits(context.ports.length);
    this.verdicts = new Uint8Array(context.nodeCount * context.ports.length);
    this.reports = new Array<Report | undefined>(this.verdicts.length).fill(undefined);
  }

  send(port: number, message: Message): void {
    if (this.context.ports[port].up) this.context.send(port, message, sizeInBytes(message));
  }
}
