// Reliable flooding to one neighbour (RFC 2328, sections 13.3 to 13.7).
import type { Timer } from '../../router/protocol.ts';
import type { Channel } from './channel.ts';
import { compareInstances, inPackets, lsaBytes, type Lsa } from './messages.ts';

/** The time to pass an LSA on, and the least between two bursts of updates on one interface. */
const PROCESSING_SECONDS = 0.001;
export const PACING_SECONDS = 0.033;
const ACKNOWLEDGEMENT_DELAY_SECONDS = 0.5;

/** Lasts as long as one attempt at an adjacency. */
export class Flooding {
  private readonly channel: Channel;
  /** By origin: what waits for the pacing timer, and what was sent, oldest first. */
  private readonly queued = new Map<number, Lsa>();
  private readonly unacknowledged = new Map<number, { lsa: Lsa; sentAt: number }>();
  private owed: Lsa[] = [];
  private lastBurstAt = -Infinity;
  private pacingTimer: Timer | undefined;
  private retransmitTimer: Timer | undefined;
  private acknowledgeTimer: Timer | undefined;

  constructor(channel: Channel) {
    this.channel = channel;
  }

  /** The length of the retransmission list. */
  get outstanding(): number {
    return this.queued.size + this.unacknowledged.size;
  }

  holds(origin: number): boolean {
    return this.queued.has(origin) || this.unacknowledged.has(origin);
  }

  /** Sends an LSA, again and again until it is acknowledged. */
  offer(lsa: Lsa): void {
    const { context } = this.channel;
    this.unacknowledged.delete(lsa.origin);
    this.queued.set(lsa.origin, lsa);
    this.pacingTimer ??= context.after(
      Math.max(PROCESSING_SECONDS, this.lastBurstAt + PACING_SECONDS - context.now),
      () => this.sendQueued(),
    );
  }

  withdraw(origin: number): void {
    this.queued.delete(origin);
    this.unacknowledged.delete(origin);
  }

  /** The neighbour has this instance. True if we had sent it and were waiting to hear so. */
  acknowledged(lsa: Lsa): boolean {
    const sent = this.unacknowledged.get(lsa.origin);
    return compareInstances(lsa, sent?.lsa) === 0 && this.unacknowledged.delete(lsa.origin);
  }

  /** The neighbour sent what we hold. If our copy crossed it, each acknowledges the other. */
  duplicate(lsa: Lsa): void {
    if (this.acknowledged(lsa)) return;
    this.queued.delete(lsa.origin);
    this.acknowledge(lsa);
  }

  acknowledge(lsa: Lsa): void {
    this.owed.push(lsa);
    this.acknowledgeTimer ??= this.channel.context.after(ACKNOWLEDGEMENT_DELAY_SECONDS, () => {
      for (const lsas of inPackets(this.owed)) this.channel.send({ type: 'acknowledgement', lsas });
      this.owed = [];
      this.acknowledgeTimer = undefined;
    });
  }

  stop(): void {
    this.pacingTimer?.cancel();
    this.retransmitTimer?.cancel();
    this.acknowledgeTimer?.cancel();
  }

  private sendQueued(): void {
    this.pacingTimer = undefined;
    if (this.queued.size === 0) return;
    this.lastBurstAt = this.channel.context.now;
    this.transmit([...this.queued.values()], false);
    this.queued.clear();
  }

  private transmit(all: readonly Lsa[], retransmission: boolean): void {
    const { channel, unacknowledged } = this;
    const { context } = channel;
    for (const lsas of inPackets(all, lsaBytes)) {
      channel.send({ type: 'update', lsas, retransmission });
    }
    for (const lsa of all) unacknowledged.set(lsa.origin, { lsa, sentAt: context.now });
    if (this.retransmitTimer) return;
    const [oldest] = unacknowledged.values();
    if (!oldest) return;
    const seconds = Math.max(0, oldest.sentAt + channel.retransmitSeconds - context.now);
    this.retransmitTimer = context.after(seconds, () => this.retransmit(oldest.sentAt));
  }

  private retransmit(sentBy: number): void {
    const overdue = [...this.unacknowledged.values()]
      .filter(({ sentAt }) => sentAt <= sentBy)
      .map(({ lsa }) => lsa);
    for (const { origin } of overdue) this.unacknowledged.delete(origin);
    this.retransmitTimer = undefined;
    this.transmit(overdue, true);
  }
}
