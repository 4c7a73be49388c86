// Reliable flooding to one neighbour (RFC 2328, sections 13.3 to 13.7; ISO 10589, section 7.3.15).
import type { Timer } from '../../router/protocol.ts';

export type FloodingTimer = 'pacing' | 'retransmission' | 'acknowledgement';

/** An LSA or an LSP. */
export interface Advertisement {
  /** The same for all its instances. */
  readonly key: number;
}

/** The way to the neighbour, and what each protocol does in its own way. */
export interface FloodingLink<Lsa, Header = Lsa> {
  readonly context: { readonly now: number };
  readonly retransmitSeconds: number;
  /** The timer is to be handed to `timerFired`. */
  after(seconds: number, kind: FloodingTimer): Timer;
  /** These two send as many packets as the list needs, and none for an empty one. */
  sendUpdates(lsas: readonly Lsa[], retransmission: boolean): void;
  sendAcknowledgements(lsas: readonly Lsa[]): void;
  sameInstance(a: Header, b: Lsa): boolean;
}

/** The time to pass an LSA on, and the least between two bursts of updates on one interface. */
const PROCESSING_SECONDS = 0.001;
export const PACING_SECONDS = 0.033;
const ACKNOWLEDGEMENT_DELAY_SECONDS = 0.5;

/** Lasts as long as one attempt at an adjacency. */
export class Flooding<Lsa extends Header, Header extends Advertisement = Lsa> {
  private readonly link: FloodingLink<Lsa, Header>;
  /** By key: what waits for the pacing timer, and what was sent, oldest first. */
  private readonly queued = new Map<number, Lsa>();
  private readonly retransmissionList = new Map<number, { lsa: Lsa; sentAt: number }>();
  private delayedAcks: Lsa[] = [];
  private lastBurstAt = -Infinity;
  /** What was sent by this time is overdue when the retransmission timer fires. */
  private overdueIfSentBy = -Infinity;
  private pacingTimer: Timer | undefined;
  private retransmitTimer: Timer | undefined;
  private acknowledgeTimer: Timer | undefined;

  constructor(link: FloodingLink<Lsa, Header>) {
    this.link = link;
  }

  /** The length of the retransmission list. */
  get outstanding(): number {
    return this.queued.size + this.retransmissionList.size;
  }

  holds(key: number): boolean {
    return this.queued.has(key) || this.retransmissionList.has(key);
  }

  /** Sends an LSA, again and again until it is acknowledged. */
  offer(lsa: Lsa): void {
    const { context } = this.link;
    this.retransmissionList.delete(lsa.key);
    this.queued.set(lsa.key, lsa);
    this.pacingTimer ??= this.link.after(
      Math.max(PROCESSING_SECONDS, this.lastBurstAt + PACING_SECONDS - context.now),
      'pacing',
    );
  }

  /** Another router is to send it this LSA. We do so only if the neighbour does not acknowledge it. */
  expect(lsa: Lsa): void {
    this.withdraw(lsa.key);
    this.awaitAcknowledgement([lsa]);
  }

  withdraw(key: number): void {
    this.queued.delete(key);
    this.retransmissionList.delete(key);
  }

  /** The neighbour has this instance. True if we had sent it and were waiting to hear so. */
  acknowledged(lsa: Header): boolean {
    const sent = this.retransmissionList.get(lsa.key);
    if (!sent || !this.link.sameInstance(lsa, sent.lsa)) return false;
    return this.retransmissionList.delete(lsa.key);
  }

  /** The neighbour sent what we hold. If our copy crossed it, each acknowledges the other. */
  duplicate(lsa: Lsa): void {
    if (this.acknowledged(lsa)) return;
    this.queued.delete(lsa.key);
    this.acknowledge(lsa);
  }

  acknowledge(lsa: Lsa): void {
    this.delayedAcks.push(lsa);
    this.acknowledgeTimer ??= this.link.after(ACKNOWLEDGEMENT_DELAY_SECONDS, 'acknowledgement');
  }

  timerFired(kind: FloodingTimer): void {
    if (kind === 'pacing') this.sendQueued();
    else if (kind === 'retransmission') this.retransmit();
    else this.sendDelayedAcks();
  }

  stop(): void {
    this.pacingTimer?.cancel();
    this.retransmitTimer?.cancel();
    this.acknowledgeTimer?.cancel();
  }

  private sendDelayedAcks(): void {
    this.link.sendAcknowledgements(this.delayedAcks);
    this.delayedAcks = [];
    this.acknowledgeTimer = undefined;
  }

  /** Sends what waits for the pacing timer. */
  sendQueued(): void {
    this.pacingTimer?.cancel();
    this.pacingTimer = undefined;
    if (this.queued.size === 0) return;
    this.lastBurstAt = this.link.context.now;
    const lsas = [...this.queued.values()];
    this.link.sendUpdates(lsas, false);
    this.awaitAcknowledgement(lsas);
    this.queued.clear();
  }

  private awaitAcknowledgement(all: readonly Lsa[]): void {
    const { link, retransmissionList } = this;
    const { context } = link;
    for (const lsa of all) retransmissionList.set(lsa.key, { lsa, sentAt: context.now });
    if (this.retransmitTimer) return;
    const [oldest] = retransmissionList.values();
    if (!oldest) return;
    const seconds = Math.max(0, oldest.sentAt + link.retransmitSeconds - context.now);
    this.overdueIfSentBy = oldest.sentAt;
    this.retransmitTimer = link.after(seconds, 'retransmission');
  }

  private retransmit(): void {
    const overdue = [...this.retransmissionList.values()]
      .filter(({ sentAt }) => sentAt <= this.overdueIfSentBy)
      .map(({ lsa }) => lsa);
    for (const { key } of overdue) this.retransmissionList.delete(key);
    this.retransmitTimer = undefined;
    this.link.sendUpdates(overdue, true);
    this.awaitAcknowledgement(overdue);
  }
}
