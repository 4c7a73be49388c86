import { forwardDir, linkOf, type Dir } from '../graph/direction.ts';
import type { Network } from '../graph/network.ts';
import type { Clock } from './clock.ts';
import type { Traffic } from './traffic.ts';

/** One control message, as an observer sees it. */
export interface Transmission {
  dir: Dir;
  message: unknown;
  bytes: number;
  sentAt: number;
  arrivesAt: number;
}

export interface ChannelObserver {
  sent(transmission: Transmission): void;
  /** Whatever is in flight on the link is lost. */
  closed(link: number, now: number): void;
}

/** Carries control messages: in order, with the link's delay, and only while it is open. */
export class Channels {
  messagesSent = 0;
  bytesSent = 0;
  messagesDelivered = 0;
  observer: ChannelObserver | undefined;

  private readonly network: Network;
  private readonly clock: Clock;
  private readonly traffic: Traffic;
  private readonly lastArrivalAt: Float64Array;
  /** By link: what hands a message over. Closing the link disarms it for those in flight. */
  private readonly carriers: (
    { deliver(dir: Dir, message: unknown): void; open: boolean } | undefined
  )[];
  private readonly receive: (dir: Dir, message: unknown) => void;

  constructor(
    network: Network,
    clock: Clock,
    traffic: Traffic,
    receive: (dir: Dir, message: unknown) => void,
  ) {
    this.network = network;
    this.clock = clock;
    this.traffic = traffic;
    this.receive = receive;
    this.lastArrivalAt = new Float64Array(network.dirCount).fill(-Infinity);
    this.carriers = Array.from({ length: network.linkCount }, () => undefined);
  }

  open(link: number): void {
    const carrier = {
      open: true,
      deliver: (dir: Dir, message: unknown): void => {
        if (!carrier.open) return;
        this.messagesDelivered++;
        this.receive(dir, message);
      },
    };
    this.carriers[link] = carrier;
  }

  close(link: number): void {
    const carrier = this.carriers[link];
    if (!carrier) return;
    carrier.open = false;
    this.carriers[link] = undefined;
    this.observer?.closed(link, this.clock.now);
    this.lastArrivalAt.fill(-Infinity, forwardDir(link), forwardDir(link) + 2);
  }

  send(dir: Dir, message: unknown, bytes: number): void {
    const carrier = this.carriers[linkOf(dir)];
    if (!carrier) return;
    this.messagesSent++;
    this.bytesSent += bytes;
    const sentAt = this.clock.now;
    const seconds = this.traffic.sendControl(dir, 8 * bytes) + this.network.delaySeconds[dir];
    const arrivesAt = Math.max(this.lastArrivalAt[dir], sentAt + seconds);
    this.lastArrivalAt[dir] = arrivesAt;
    this.clock.schedule(arrivesAt, carrier.deliver, dir, message);
    this.observer?.sent({ dir, message, bytes, sentAt, arrivesAt });
  }
}
