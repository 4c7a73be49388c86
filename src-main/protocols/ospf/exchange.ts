// Bringing two databases into step: ExStart to Full (RFC 2328, sections 10.6 to 10.9).
import type { Timer } from '../../router/protocol.ts';
import { Flooding } from '../link-state/flooding.ts';
import type { NeighborChannel } from './channel.ts';
import type { Area } from './database.ts';
import { compareInstances, type Lsa } from './lsa.ts';
import { HEADERS_PER_PACKET, type DatabaseDescription } from './messages.ts';

export type ExchangeState = 'ExStart' | 'Exchange' | 'Loading' | 'Full';

export interface ExchangeListener {
  /** The event LoadingDone: the adjacency has become full. */
  loadingDone(): void;
}

/** One attempt. After a mismatch the adjacency starts another. */
export class DatabaseExchange {
  state: ExchangeState = 'ExStart';
  /** By key: the instances that the neighbour has and we lack. */
  readonly requestList = new Map<number, Lsa>();
  readonly area: Area;
  readonly flooding: Flooding<Lsa>;

  private readonly channel: NeighborChannel;
  private readonly listener: ExchangeListener;
  /** The master leads, and the other answers each of its packets. */
  private readonly master: boolean;
  private readonly startedAt: number;
  private summaryList: Lsa[] = [];
  private lastSent: DatabaseDescription;
  private lastReceived: DatabaseDescription | undefined;
  private timer: Timer | undefined;

  constructor(channel: NeighborChannel, area: Area, master: boolean, listener: ExchangeListener) {
    const { context } = channel;
    this.channel = channel;
    this.area = area;
    this.listener = listener;
    this.flooding = new Flooding<Lsa>(channel);
    this.master = master;
    this.startedAt = context.now;
    this.lastSent = {
      type: 'description',
      initial: true,
      more: true,
      master: true,
      sequence: context.random.below(2 ** 31),
      headers: [],
    };
    this.transmit();
  }

  /** True if the neighbour has had time to end its wait and answer, and has not. */
  get stuck(): boolean {
    const { context, settings, retransmitSeconds } = this.channel;
    const waited = context.now - this.startedAt;
    return this.state === 'ExStart' && waited > settings.deadInterval + 2 * retransmitSeconds;
  }

  /** False if the packet shows that the two ends are out of step (SeqNumberMismatch). */
  receive(packet: DatabaseDescription): boolean {
    const last = this.lastReceived;
    if (packet.sequence === last?.sequence && packet.initial === last.initial) {
      if (!this.master) this.channel.send(this.lastSent);
      return true;
    }
    const expected = this.lastSent.sequence + (this.master ? 0 : 1);
    const inTurn = !packet.initial && packet.sequence === expected;
    if (this.state === 'ExStart') {
      if (!(this.master ? inTurn : packet.initial)) return true;
      this.state = 'Exchange';
      this.summaryList = this.area.all();
    } else if (this.state !== 'Exchange' || !inTurn) return false;
    this.accept(packet);
    return true;
  }

  /** We now hold this instance. Positive if the neighbour may still lack it. */
  obtained(lsa: Lsa): number {
    if (this.requestList.size === 0) return 1;
    const order = compareInstances(lsa, this.requestList.get(lsa.key));
    if (order >= 0 && this.requestList.delete(lsa.key)) this.finishIfLoaded();
    return order;
  }

  /** Sends what awaits an answer, and sets the timer that has it sent again. */
  transmit(): void {
    const { channel } = this;
    if (this.state === 'Loading') channel.sendRequests(this.requestList.values());
    else channel.send(this.lastSent);
    this.timer = channel.after(channel.retransmitSeconds, 'exchange');
  }

  stop(): void {
    this.timer?.cancel();
    this.flooding.stop();
  }

  private accept(packet: DatabaseDescription): void {
    this.timer?.cancel();
    this.lastReceived = packet;
    for (const header of packet.headers) {
      if (compareInstances(header, this.area.held(header)) > 0) {
        this.requestList.set(header.key, header);
      }
    }
    if (!this.master) this.channel.send(this.describeNext(packet.sequence));
    if (!packet.more && !this.lastSent.more) return this.load();
    if (!this.master) return;
    this.describeNext(packet.sequence + 1);
    this.transmit();
  }

  private describeNext(sequence: number): DatabaseDescription {
    const { master, summaryList } = this;
    const headers = summaryList.splice(0, HEADERS_PER_PACKET);
    const more = summaryList.length > 0;
    this.lastSent = { type: 'description', initial: false, more, master, sequence, headers };
    return this.lastSent;
  }

  private load(): void {
    this.state = 'Loading';
    if (this.requestList.size === 0) return this.finishIfLoaded();
    this.transmit();
  }

  private finishIfLoaded(): void {
    if (this.state !== 'Loading' || this.requestList.size > 0) return;
    this.timer?.cancel();
    this.state = 'Full';
    this.listener.loadingDone();
  }
}
