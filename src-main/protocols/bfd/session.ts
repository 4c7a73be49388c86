// One end of a session in asynchronous mode (RFC 5880, section 6.8).
import { BFD_DEFAULTS, type BfdConfig } from '../../model/config/bfd.ts';
import type { Port, RouterContext, Timer } from '../../router/protocol.ts';
import { Deadline } from '../deadline.ts';
import {
  PACKET_BYTES,
  sameIntervals,
  type ControlPacket,
  type Diagnostic,
  type Intervals,
  type SessionState,
} from './messages.ts';
import type { SessionTimer } from './timers.ts';

/** Section 6.8.3: a session that is not up sends no faster than this. */
const SLOW_SECONDS = 1;

export interface SessionOwner {
  readonly context: RouterContext<ControlPacket>;
  stateChanged(session: BfdSession, before: SessionState): void;
}

export class BfdSession {
  readonly port: Port;
  readonly discriminator: number;
  state: SessionState = 'Down';
  diagnostic: Diagnostic = 'none';
  changedAt: number;
  /** The neighbour's last packet, for as long as the detection time. */
  remote: ControlPacket | undefined;

  private readonly owner: SessionOwner;
  private readonly detection: Deadline;
  private config: BfdConfig;
  private advertised: Intervals;
  /** During a poll sequence: the intervals from before it, which the neighbour may still go by. */
  private polling: Intervals | undefined;
  private polledAt = -Infinity;
  /** Until then, answers to the last poll may still be on their way. */
  private nextPollAt = -Infinity;
  /** What it sends periodically, until any of that changes. */
  private packet: ControlPacket | undefined;
  private transmitTimer: Timer | undefined;
  private sentAt = -Infinity;

  constructor(owner: SessionOwner, port: Port, config: BfdConfig) {
    const { context } = owner;
    this.owner = owner;
    this.port = port;
    this.config = config;
    this.discriminator = 1 + context.random.below(2 ** 30);
    this.detection = new Deadline(context, 'detection' satisfies SessionTimer, port.index);
    this.advertised = this.wanted();
    this.changedAt = context.now;
  }

  get multiplier(): number {
    return this.config.multiplier ?? BFD_DEFAULTS.multiplier;
  }

  /** Section 6.8.7, before jitter. */
  get transmitSeconds(): number {
    const desired = Math.min(this.advertised.desiredMinTx, this.polling?.desiredMinTx ?? Infinity);
    return Math.max(desired, this.remote?.requiredMinRx ?? 0);
  }

  /** Section 6.8.4. */
  get detectionSeconds(): number | undefined {
    const { remote } = this;
    const required = Math.max(this.advertised.requiredMinRx, this.polling?.requiredMinRx ?? 0);
    return remote && remote.multiplier * Math.max(required, remote.desiredMinTx);
  }

  /** A new multiplier needs no poll. New intervals wait for the neighbour's next packet. */
  configure(config: BfdConfig): void {
    this.config = config;
    this.packet = undefined;
    if (this.state !== 'Up') this.advertised = this.wanted();
  }

  /** Section 6.8.6. */
  receive(packet: ControlPacket): void {
    const { state, remote, transmitSeconds } = this;
    const addressed = packet.yourDiscriminator
      ? packet.yourDiscriminator === this.discriminator
      : packet.state === 'Down' || packet.state === 'AdminDown';
    if (!addressed || state === 'AdminDown') return;
    this.remote = packet;
    if (packet.myDiscriminator !== remote?.myDiscriminator) this.packet = undefined;
    if (packet.final && this.polling) this.endPoll();

    const next = nextState(state, packet.state);
    if (next === 'Down' && state !== 'Down') this.enter(next, 'neighbour signalled session down');
    else if (next !== state) this.enter(next, next === 'Up' ? 'none' : this.diagnostic);
    else if (state === 'Up' && !packet.final && this.mayPoll) this.beginPoll();

    if (packet.poll) this.send({ ...this.periodicPacket(), poll: false, final: true });
    if (this.transmitSeconds < transmitSeconds) this.scheduleTransmit();
    this.detection.setIn(this.detectionSeconds ?? 0);
  }

  transmit(): void {
    this.sentAt = this.owner.context.now;
    this.send(this.periodicPacket());
    this.scheduleTransmit();
  }

  detectionTimerFired(): void {
    if (this.detection.passed()) this.lose('detection time expired');
  }

  lose(diagnostic: Diagnostic): void {
    this.detection.clear();
    this.remote = this.packet = undefined;
    if (this.state === 'Init' || this.state === 'Up') this.enter('Down', diagnostic);
  }

  /** Section 6.8.16. */
  disable(): void {
    this.detection.clear();
    this.enter('AdminDown', 'administratively down');
  }

  stop(): void {
    this.transmitTimer?.cancel();
  }

  private get mayPoll(): boolean {
    return !this.polling && this.owner.context.now >= this.nextPollAt;
  }

  private wanted(): Intervals {
    const {
      transmitInterval = BFD_DEFAULTS.transmitInterval,
      receiveInterval = BFD_DEFAULTS.receiveInterval,
    } = this.config;
    return {
      desiredMinTx: Math.max(transmitInterval, this.state === 'Up' ? 0 : SLOW_SECONDS),
      requiredMinRx: receiveInterval,
    };
  }

  private beginPoll(): void {
    const wanted = this.wanted();
    if (sameIntervals(wanted, this.advertised)) return;
    this.polling = this.advertised;
    this.polledAt = this.owner.context.now;
    this.advertised = wanted;
    this.packet = undefined;
  }

  /** Section 6.8.3: the next poll waits for a round trip, and this one took at least that. */
  private endPoll(): void {
    const { now } = this.owner.context;
    this.polling = this.packet = undefined;
    this.nextPollAt = now + (now - this.polledAt);
  }

  private enter(state: SessionState, diagnostic: Diagnostic): void {
    const before = this.state;
    this.state = state;
    this.diagnostic = diagnostic;
    this.changedAt = this.owner.context.now;
    this.polling = this.packet = undefined;
    if (state === 'Up') this.beginPoll();
    else this.advertised = this.wanted();
    this.transmit();
    this.owner.stateChanged(this, before);
  }

  private periodicPacket(): ControlPacket {
    return (this.packet ??= Object.freeze({
      state: this.state,
      diagnostic: this.diagnostic,
      poll: this.polling !== undefined,
      final: false,
      multiplier: this.multiplier,
      myDiscriminator: this.discriminator,
      yourDiscriminator: this.remote?.myDiscriminator ?? 0,
      ...this.advertised,
    }));
  }

  private send(packet: ControlPacket): void {
    if (this.port.up) this.owner.context.send(this.port.index, packet, PACKET_BYTES);
  }

  /** Each interval is cut by up to a quarter, and by at least a tenth if one late packet is fatal. */
  private scheduleTransmit(): void {
    const { context } = this.owner;
    this.stop();
    if (!this.port.up) return;
    const jitter = context.random.between(0.75, this.multiplier === 1 ? 0.9 : 1);
    const seconds = Math.max(0, this.sentAt + jitter * this.transmitSeconds - context.now);
    this.transmitTimer = context.after(seconds, 'transmit' satisfies SessionTimer, this.port.index);
  }
}

/** Section 6.2. */
function nextState(own: SessionState, remote: SessionState): SessionState {
  if (remote === 'AdminDown') return 'Down';
  if (remote === 'Down') return own === 'Up' ? 'Down' : 'Init';
  return remote === 'Init' || own !== 'Down' ? 'Up' : 'Down';
}
