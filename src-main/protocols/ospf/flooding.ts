// Reliable flooding to one neighbour (RFC 2328, sections 13.3 to 13.7).
import type { Timer } from '../../router/protocol.ts';
import type { OspfInterface } from './interface.ts';
import { compareInstances, inPackets, lsaBytes, type Lsa } from './messages.ts';
import type { FloodingTimer } from './timers.ts';

/** The time to pass an LSA on, and the least between two bursts of updates on one interface. */
const PROCESSING_SECONDS = 0.001;
export const PACING_SECONDS = 0.033;
const ACKNOWLEDGEMENT_DELAY_SECONDS = 0.5;

/** Lasts as long as one attempt at an adjacency. */
export class Flooding {
  private readonly link: OspfInterface;
  /** By origin: what waits for the pacing timer, and what was sent, oldest first. */
  private readonly queued = new Map<number, Lsa>();
  private readonly retransmissionList = new Map<number, { lsa: Lsa; sentAt: number }>();
  private delayedAcks: Lsa[] = [];
  private lastBurstAt = -Infinity;
  /** What was sent by this time is overdue when the retransmission timer fires. */
  private overdueIfSentBy = -Infinity;
  private pacingTimer: Timer | undefined;
  private retransmitTimer: Timer | undefined;
  private acknowledgeTimer: Timer | undefined;

  constructor(link: OspfInterface) {
    this.link = link;
  }

  /** The length of the retransmission list. */
  get outstanding(): number {
    return this.queued.size + this.retransmissionList.size;
  }

  holds(origin: number): boolean {
    return this.queued.has(origin) || this.retransmissionList.has(origin);
  }

  /** Sends an LSA, again and again until it is acknowledged. */
  offer(lsa: Lsa): void {
    const { context } = this.link;
    this.retransmissionList.delete(lsa.origin);
    this.queued.set(lsa.origin, lsa);
    this.pacingTimer ??= this.link.after(
      Math.max(PROCESSING_SECONDS, this.lastBurstAt + PACING_SECONDS - context.now),
      'pacing',
    );
  }

  withdraw(origin: number): void {
    this.queued.delete(origin);
    this.retransmissionList.delete(origin);
  }

  /** The neighbour has this instance. True if we had sent it and were waiting to hear so. */
  acknowledged(lsa: Lsa): boolean {
    const sent = this.retransmissionList.get(lsa.origin);
    return compareInstances(lsa, sent?.lsa) === 0 && this.retransmissionList.delete(lsa.origin);
  }

  /** The neighbour sent what we hold. If our copy crossed it, each acknowledges the other. */
  duplicate(lsa: Lsa): void {
    if (this.acknowledged(lsa)) return;
    this.queued.delete(lsa.origin);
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
    for (const lsas of inPackets(this.delayedAcks))
      this.link.send({ type: 'acknowledgement', lsas });
    this.delayedAcks = [];
    this.acknowledgeTimer = undefined;
  }

  private sendQueued(): void {
    this.pacingTimer = undefined;
    if (this.queued.size === 0) return;
    this.lastBurstAt = this.link.context.now;
    this.transmit([...this.queued.values()], false);
    this.queued.clear();
  }

  private transmit(all: readonly Lsa[], retransmission: boolean): void {
    const { link, retransmissionList } = this;
    const { context } = link;
    for (const lsas of inPackets(all, lsaBytes)) {
      link.send({ type: 'update', lsas, retransmission });
    }
    for (const lsa of all) retransmissionList.set(lsa.origin, { lsa, sentAt: context.now });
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
    for (const { origin } of overdue) this.retransmissionList.delete(origin);
    this.retransmitTimer = undefined;
    this.transmit(overdue, true);
  }
}
