import { bothDirs, linkOf, type Dir } from '../graph/direction.ts';
import type { Network } from '../graph/network.ts';
import type { Clock, Recipient } from './clock.ts';
import { Datagram } from './datagrams.ts';
import type { Traffic } from './traffic.ts';

/** One control message, as an observer sees it. */
export interface Transmission {
  /** Its place in `Simulation.protocols`. */
  protocol: number;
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

export interface Receiver {
  receive(protocol: number, dir: Dir, message: unknown): void;
}

/** A link, from when it comes up until it goes down. What is in flight then is lost with it. */
class Connection implements Recipient<unknown> {
  open = true;
  private readonly channels: Channels;

  constructor(channels: Channels) {
    this.channels = channels;
  }

  due(channel: number, message: unknown): void {
    if (this.open) this.channels.deliver(channel, message);
  }
}

/** Carries control messages: in order, with the link's delay, and only while it is open. */
export class Channels {
  messagesSent = 0;
  bytesSent = 0;
  messagesDelivered = 0;

  private readonly network: Network;
  private readonly clock: Clock;
  private readonly traffic: Traffic;
  /** Two for each direction: the second is for addressed messages, which the others may pass. */
  private readonly lastArrivalAt: Float64Array;
  /** By link; undefined while it is closed. */
  private readonly connections: (Connection | undefined)[];
  private readonly receiver: Receiver;
  private readonly observer: { messages?: ChannelObserver };

  constructor(
    network: Network,
    clock: Clock,
    traffic: Traffic,
    receiver: Receiver,
    observer: { messages?: ChannelObserver },
  ) {
    this.network = network;
    this.clock = clock;
    this.traffic = traffic;
    this.receiver = receiver;
    this.observer = observer;
    this.lastArrivalAt = new Float64Array(2 * network.dirCount).fill(-Infinity);
    this.connections = Array.from({ length: network.linkCount }, () => undefined);
  }

  open(link: number): void {
    this.connections[link] = new Connection(this);
  }

  /** A channel is one protocol's use of one direction. */
  deliver(channel: number, message: unknown): void {
    const { dirCount } = this.network;
    const protocol = (channel / dirCount) | 0;
    this.messagesDelivered++;
    this.receiver.receive(protocol, channel - protocol * dirCount, message);
  }

  close(link: number): void {
    const connection = this.connections[link];
    if (!connection) return;
    connection.open = false;
    this.connections[link] = undefined;
    this.observer.messages?.closed(link, this.clock.now);
    for (const dir of bothDirs(link)) this.lastArrivalAt.fill(-Infinity, 2 * dir, 2 * dir + 2);
  }

  send(protocol: number, dir: Dir, message: unknown, bytes: number): void {
    const connection = this.connections[linkOf(dir)];
    if (!connection) return;
    this.messagesSent++;
    this.bytesSent += bytes;
    const sentAt = this.clock.now;
    const addressed = message instanceof Datagram;
    const seconds =
      this.traffic.sendControl(dir, 8 * bytes, addressed) + this.network.delaySeconds[dir];
    const order = 2 * dir + Number(addressed);
    const arrivesAt = Math.max(this.lastArrivalAt[order], sentAt + seconds);
    this.lastArrivalAt[order] = arrivesAt;
    this.clock.schedule(arrivesAt, connection, protocol * this.network.dirCount + dir, message);
    this.observer.messages?.sent({
      protocol,
      dir,
      message: addressed ? message.message : message,
      bytes,
      sentAt,
      arrivesAt,
    });
  }
}
