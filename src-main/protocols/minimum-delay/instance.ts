import type { RouterContext } from '../../router/protocol.ts';
import { sizeInBytes, type Message, type Verdict } from './messages.ts';
import { LinkMeter } from './link-meter.ts';
import type { MinimumDelaySettings } from './settings.ts';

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
  /** The unit of a first-derivative step, which is the same at every router. */
  readonly referenceBps: number;
  initiator: RoundInitiator | undefined;

  constructor(
    context: MinimumDelayContext,
    referenceBps: number,
  ) {
    this.context = context;
    this.settings = context.settings;
    this.referenceBps = referenceBps;
    this.meter = new LinkMeter(context);
  }

  send(port: number, message: Message): void {
    if (this.context.ports[port].up) this.context.send(port, message, sizeInBytes(message));
  }
}
