// As much of TCP as BGP can tell: a handshake, delivery in order, and retransmission with back-off.
import type { IpHeader, Timer } from '../../router/protocol.ts';
import { messageBytes, NO_MESSAGES, wireBytes, type Message, type Segment } from './messages.ts';
import { MAX_TTL, type BgpContext } from './speaker.ts';
import type { BgpTimer } from './timers.ts';

/** One segment is in flight at a time, so this is the window. The other figures are Linux's. */
const MAX_SEGMENT_BYTES = 65535;
const FIRST_TIMEOUT_SECONDS = 1;
const MIN_TIMEOUT_SECONDS = 0.2;
const MAX_TIMEOUT_SECONDS = 120;
const MAX_RETRIES = { handshake: 6, data: 15 };

export interface Endpoints {
  readonly id: number;
  readonly header: IpHeader;
  readonly key: string | undefined;
  /** True at the end that opened it. */
  readonly outgoing: boolean;
}

export class Transport {
  readonly ends: Endpoints;
  /** True once the handshake is over. */
  connected = false;

  protected readonly context: BgpContext;
  private readonly queue: Message[] = [];
  private inFlight: Segment | undefined;
  private inFlightBytes = 0;
  private sent = 0;
  private received = 0;
  private sentAt = 0;
  private retries = 0;
  private timeoutSeconds = FIRST_TIMEOUT_SECONDS;
  private timer: Timer | undefined;

  /** Starts the handshake, or answers it. */
  constructor(context: BgpContext, ends: Endpoints) {
    this.context = context;
    this.ends = ends;
    this.launch(ends.outgoing ? 'SYN' : 'SYN-ACK', NO_MESSAGES, 0);
  }

  /** True while the other end has yet to acknowledge an UPDATE. */
  get owesUpdates(): boolean {
    const isUpdate = ({ type }: Message): boolean => type === 'update';
    return this.queue.some(isUpdate) || (this.inFlight?.messages.some(isUpdate) ?? false);
  }

  get idle(): boolean {
    return !this.inFlight;
  }

  write(messages: readonly Message[]): void {
    for (const message of messages) this.queue.push(message);
    this.sendQueued();
  }

  /** Gives the messages in it that are new. */
  read(segment: Segment): readonly Message[] {
    const { flag, sequence, messages } = segment;
    if (flag === 'FIN') return messages;
    if (flag === 'ACK') {
      this.acknowledged(sequence);
      return NO_MESSAGES;
    }
    if (flag === 'SYN') {
      if (!this.connected && this.inFlight) this.transmit(this.inFlight, 0);
      return NO_MESSAGES;
    }
    this.transmit(this.segment('ACK', sequence, NO_MESSAGES), 0);
    // Whatever else the other end sends shows that it has had this end's part of the handshake.
    this.acknowledged(0);
    if (sequence !== this.received + 1) return NO_MESSAGES;
    this.received = sequence;
    return messages;
  }

  /** False if it has tried for long enough. */
  retransmit(): boolean {
    const limit = this.connected ? MAX_RETRIES.data : MAX_RETRIES.handshake;
    if (++this.retries > limit) return false;
    this.sendInFlight();
    return true;
  }

  /** A last message is sent once. If it is lost, the other end's next segment draws a reset. */
  close(last?: Message): void {
    this.timer?.cancel();
    if (last) this.transmit(this.segment('FIN', this.sent, [last]), messageBytes(last));
  }

  protected get timerKey(): number {
    return 2 * this.ends.header.destination + Number(this.ends.outgoing);
  }

  private acknowledged(sequence: number): void {
    if (this.inFlight?.sequence !== sequence) return;
    // Karn's rule: a segment that was sent twice does not tell how long a round trip takes.
    const seconds =
      this.retries === 0 ? 2 * (this.context.now - this.sentAt) : 2 * this.timeoutSeconds;
    this.timeoutSeconds = Math.min(Math.max(seconds, MIN_TIMEOUT_SECONDS), MAX_TIMEOUT_SECONDS);
    this.timer?.cancel();
    this.inFlight = undefined;
    this.connected = true;
    this.sendQueued();
  }

  private sendQueued(): void {
    const { queue } = this;
    if (this.inFlight || queue.length === 0) return;
    let [count, bytes] = [0, 0];
    while (count < queue.length && bytes < MAX_SEGMENT_BYTES) bytes += messageBytes(queue[count++]);
    this.launch('data', queue.splice(0, count), bytes);
  }

  private launch(flag: Segment['flag'], messages: readonly Message[], bytes: number): void {
    this.inFlight = this.segment(flag, this.sent++, messages);
    this.inFlightBytes = bytes;
    this.sentAt = this.context.now;
    this.retries = 0;
    this.sendInFlight();
  }

  private sendInFlight(): void {
    if (!this.inFlight) return;
    const { context, inFlightBytes } = this;
    this.transmit(this.inFlight, inFlightBytes);
    // TCP would be paced by its acknowledgements, and would not take a slow link for a loss.
    const slowestBps = context.ports.reduce((a, port) => Math.min(a, port.capacityBps), Infinity);
    const seconds = (this.timeoutSeconds + (16 * inFlightBytes) / slowestBps) * 2 ** this.retries;
    const kind: BgpTimer = 'retransmit';
    this.timer = context.after(Math.min(seconds, MAX_TIMEOUT_SECONDS), kind, this.timerKey);
  }

  private segment(flag: Segment['flag'], sequence: number, messages: readonly Message[]): Segment {
    return Object.freeze({
      connection: this.ends.id,
      flag,
      sequence,
      messages,
      key: this.ends.key,
    });
  }

  private transmit(segment: Segment, payloadBytes: number): void {
    this.context.sendTo(this.ends.header, segment, wireBytes(payloadBytes));
  }
}

/** Answers a segment that belongs to no connection. A signed one is answered only by whoever has its key. */
export function refuse(context: BgpContext, header: IpHeader, segment: Segment): void {
  if (segment.flag === 'RST' || segment.flag === 'FIN') return;
  context.sendTo(
    { source: header.destination, destination: header.source, ttl: MAX_TTL },
    Object.freeze({ ...segment, flag: 'RST', messages: NO_MESSAGES }),
    wireBytes(0),
  );
}
