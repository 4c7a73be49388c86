import type { RouterContext } from '../../router/protocol.ts';
import { sizeInBytes, type Message, type Verdict } from './messages.ts';
import { LinkMeter } from './link-meter.ts';

/** The parameters, typed. They are the live values, so read them when they are needed. */
export interface MinimumDelaySettings {
  readonly stepRule: 'adaptive' | 'fixed';
  readonly step: number;
  readonly order: 'one-at-a-time' | 'all-at-once';
  readonly interval: number;
  readonly turnTime: number;
  readonly tolerance: number;
  readonly bound?: 'upper' | 'averaged';
}

/** Where the router is itself the destination, requests and rounds end here. */
export interface RoundInitiator {
  requested(above: number): void;
  completed(verdict: Verdict): void;
}

/** What all the parts of one router share. */
export class Instance {
  readonly context: RouterContext<Message>;
  readonly settings: MinimumDelaySettings;
  readonly meter: LinkMeter;
  /** The unit of a first-derivative step, which is the same at every router. */
  readonly referenceBps: number;
  initiator: RoundInitiator | undefined;

  constructor(
    context: RouterContext<Message>,
    settings: MinimumDelaySettings,
    referenceBps: number,
  ) {
    this.context = context;
    this.settings = settings;
    this.referenceBps = referenceBps;
    this.meter = new LinkMeter(context);
  }

  send(port: number, message: Message): void {
    if (this.context.ports[port].up) this.context.send(port, message, sizeInBytes(message));
  }
}
