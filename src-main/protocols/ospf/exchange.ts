// Bringing two databases into step: ExStart to Full (RFC 2328, sections 10.6 to 10.9).
import type { Timer } from '../../router/protocol.ts';
import { Flooding } from '../link-state/flooding.ts';
import type { OspfInterface } from './interface.ts';
import {
  compareInstances,
  HEADERS_PER_PACKET,
  type Lsa,
  type Database,
  type DatabaseDescription,
  type LsaHeader,
} from './messages.ts';

export type ExchangeState = 'ExStart' | 'Exchange' | 'Loading' | 'Full';

export interface ExchangeListener {
  /** The event LoadingDone: the adjacency has become full. */
  loadingDone(): void;
}

/** One attempt. After a mismatch the adjacency starts another. */
export class DatabaseExchange {
  state: ExchangeState = 'ExStart';
  /** By origin: the instances that the neighbour has and we lack. */
  readonly requestList = new Map<number, LsaHeader>();
  readonly flooding: Flooding<Lsa>;

  private readonly link: OspfInterface;
  private readonly database: Database;
  private readonly listener: ExchangeListener;
  /** The router with the higher id leads, and the other answers each of its packets. */
  private readonly master: boolean;
  private summaryList: LsaHeader[] = [];
  private lastSent: DatabaseDescription;
  private lastReceived: DatabaseDescription | undefined;
  private timer: Timer | undefined;

  constructor(link: OspfInterface, database: Database, listener: ExchangeListener) {
    const { context, port } = link;
    this.link = link;
    this.database = database;
    this.listener = listener;
    this.flooding = new Flooding<Lsa>(link);
    this.master = context.node > port.neighbor;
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

  /** False if the packet shows that the two ends are out of step (SeqNumberMismatch). */
  receive(packet: DatabaseDescription): boolean {
    const last = this.lastReceived;
    if (packet.sequence === last?.sequence && packet.initial === last.initial) {
      if (!this.master) this.link.send(this.lastSent);
      return true;
    }
    const expected = this.lastSent.sequence + (this.master ? 0 : 1);
    const inTurn = !packet.initial && packet.sequence === expected;
    if (this.state === 'ExStart') {
      if (!(this.master ? inTurn : packet.initial)) return true;
      this.state = 'Exchange';
      this.summaryList = this.database.filter((lsa) => lsa !== undefined);
    } else if (this.state !== 'Exchange' || !inTurn) return false;
    this.accept(packet);
    return true;
  }

  /** We now hold this instance. Positive if the neighbour may still lack it. */
  obtained(lsa: LsaHeader): number {
    if (this.requestList.size === 0) return 1;
    const order = compareInstances(lsa, this.requestList.get(lsa.origin));
    if (order >= 0 && this.requestList.delete(lsa.origin)) this.finishIfLoaded();
    return order;
  }

  /** Sends what awaits an answer, and sets the timer that has it sent again. */
  transmit(): void {
    const { link } = this;
    if (this.state === 'Loading') link.sendRequests(this.requestList.values());
    else link.send(this.lastSent);
    this.timer = link.after(link.retransmitSeconds, 'exchange');
  }

  stop(): void {
    this.timer?.cancel();
    this.flooding.stop();
  }

  private accept(packet: DatabaseDescription): void {
    this.timer?.cancel();
    this.lastReceived = packet;
    for (const header of packet.headers) {
      if (compareInstances(header, this.database[header.origin]) > 0) {
        this.requestList.set(header.origin, header);
      }
    }
    if (!this.master) this.link.send(this.describeNext(packet.sequence));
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
