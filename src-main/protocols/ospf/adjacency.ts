// A point-to-point interface and the neighbour on it (RFC 2328, sections 9.5 and 10.1 to 10.5).
import { formatTime } from '../../model/units.ts';
import type { Port, Timer } from '../../router/protocol.ts';
import { FlapPenalty } from './dampening.ts';
import { DatabaseExchange, type ExchangeListener, type ExchangeState } from './exchange.ts';
import type { Flooding } from '../link-state/flooding.ts';
import { OspfInterface, type OspfContext } from './interface.ts';
import type { Database, DatabaseDescription, Hello, Lsa } from './messages.ts';
import type { OspfSettings } from './settings.ts';
import type { AdjacencyTimer } from './timers.ts';

/** What an adjacency needs of its router. */
export interface AdjacencyOwner {
  readonly context: OspfContext;
  readonly database: Database;
  nameOf(node: number): string;
  /** It has become full, or has ceased to be. */
  adjacencyChanged(adjacency: Adjacency): void;
}

/** The first timer on which a neighbour's hello and the interface disagree. */
export interface Mismatch {
  readonly timer: 'hello' | 'dead';
  readonly ownSeconds: number;
  readonly neighborSeconds: number;
}

export class Adjacency implements ExchangeListener {
  readonly port: Port;
  readonly penalty: FlapPenalty;
  /** Present from ExStart on. */
  exchange: DatabaseExchange | undefined;
  /** When the neighbour will be declared dead; undefined while none has been heard. */
  deadAt: number | undefined;
  /** When it last became full, or ceased to be. */
  changedAt: number;
  /** Whether the router believes that the line works. Without fast detection it may be wrong. */
  lineUp: boolean;

  private readonly owner: AdjacencyOwner;
  private readonly link: OspfInterface;
  /** The neighbour's last hello, if it was ignored, and whether the log has been told why. */
  private ignored: { hello: Hello; explained: boolean } | undefined;
  private deadTimer: Timer | undefined;
  /** What `deadAt` was when that timer was set. */
  private deadTimerAt = -Infinity;
  /** The dead interval that gave `deadAt`. */
  private deadSeconds = 0;
  private reuseTimer: Timer | undefined;

  constructor(owner: AdjacencyOwner, port: Port) {
    this.owner = owner;
    this.port = port;
    this.link = new OspfInterface(owner.context, port);
    this.penalty = new FlapPenalty(this.settings.dampeningHalfLife);
    this.lineUp = port.up;
    this.changedAt = owner.context.now;
  }

  get settings(): OspfSettings {
    return this.link.settings;
  }

  get state(): 'Down' | 'Init' | ExchangeState {
    return this.exchange?.state ?? (this.deadAt === undefined ? 'Down' : 'Init');
  }

  get full(): boolean {
    return this.exchange?.state === 'Full';
  }

  /** LSAs pass from Exchange on. */
  get flooding(): Flooding<Lsa> | undefined {
    return this.exchange?.state === 'ExStart' ? undefined : this.exchange?.flooding;
  }

  get suppressed(): boolean {
    return this.reuseTimer !== undefined;
  }

  /** Why the neighbour's hellos are being ignored, if they are. */
  get mismatch(): Mismatch | undefined {
    return this.ignored && this.compareTimers(this.ignored.hello);
  }

  sendHello(): void {
    if (!this.lineUp || this.suppressed) return;
    const { helloInterval, deadInterval } = this.settings;
    const listsReceiver = this.deadAt !== undefined;
    this.link.send({
      type: 'hello',
      helloInterval,
      deadInterval,
      listsReceiver,
      keepAlive: this.full,
    });
  }

  receiveHello(hello: Hello): void {
    if (!this.lineUp) return;
    this.notice(true);
    if (this.suppressed) return;
    const mismatch = this.compareTimers(hello);
    if (mismatch) return this.ignore(hello, mismatch);
    this.ignored = undefined;
    const wasDown = this.deadAt === undefined;
    this.restartDeadTimer();
    if (!hello.listsReceiver && this.exchange) {
      if (this.full) {
        this.log((us, them) => `${us} reset its adjacency with ${them}, whose hello omits it.`);
      }
      this.endExchange();
    }
    // Answering at once spares both ends a hello interval.
    if (wasDown || !hello.listsReceiver) this.sendHello();
    if (hello.listsReceiver && !this.exchange) this.beginExchange();
  }

  receiveDescription(packet: DatabaseDescription): void {
    if (this.deadAt === undefined || this.exchange?.receive(packet)) return;
    this.endExchange();
    this.beginExchange().receive(packet);
  }

  lineRestored(): void {
    if (this.lineUp) return;
    this.lineUp = true;
    this.sendHello();
  }

  /** Shutting an interface is no flap. */
  lineLost(): void {
    if (!this.lineUp) return;
    this.lineUp = false;
    this.ignored = undefined;
    if (!this.port.up) this.notice(false);
    this.forgetNeighbor();
    if (!this.port.disabled) this.flapped();
  }

  /**
   * On one interface the running dead timer stands, as in FRR. A change that reaches many links at
   * once gives each neighbour a whole new dead interval in which to be heard with the new timers.
   */
  timersChanged(restart: boolean): void {
    if (this.ignored) this.ignored.explained = false;
    if (!restart) return;
    this.deadTimer?.cancel();
    this.deadTimer = undefined;
    if (this.deadAt !== undefined) this.restartDeadTimer();
  }

  /** Suppresses or frees the interface. One that is working is left alone until it next fails. */
  reviewDampening(): void {
    const seconds = this.penalty.reuseAt - this.owner.context.now;
    if (!this.settings.dampening || seconds <= 0) return this.reuse();
    if (this.deadAt !== undefined) return;
    if (!this.suppressed) {
      this.log(
        (us, them) =>
          `${us} suppressed its flapping link to ${them} for at least ${formatTime(seconds)}.`,
      );
    }
    this.reuseTimer?.cancel();
    this.reuseTimer = this.link.after(seconds, 'reuse');
  }

  timerFired(kind: AdjacencyTimer): void {
    if (kind === 'inactivity') this.checkInactivity();
    else if (kind === 'reuse') this.reuse();
    else if (kind === 'exchange') this.exchange?.transmit();
    else this.exchange?.flooding.timerFired(kind);
  }

  loadingDone(): void {
    if (this.owner.context.node > this.port.neighbor) {
      this.log((us, them) => `${us} and ${them} exchanged databases: their adjacency is full.`);
    }
    this.changed();
  }

  /** Section 10.5. */
  private compareTimers({ helloInterval, deadInterval }: Hello): Mismatch | undefined {
    const { settings } = this;
    if (helloInterval !== settings.helloInterval) {
      return { timer: 'hello', ownSeconds: settings.helloInterval, neighborSeconds: helloInterval };
    }
    if (deadInterval === settings.deadInterval) return undefined;
    return { timer: 'dead', ownSeconds: settings.deadInterval, neighborSeconds: deadInterval };
  }

  /** One such hello may just have crossed a change at both ends. A second shows that it is meant. */
  private ignore(hello: Hello, { timer, ownSeconds, neighborSeconds }: Mismatch): void {
    const { ignored } = this;
    if (
      ignored?.hello.helloInterval !== hello.helloInterval ||
      ignored.hello.deadInterval !== hello.deadInterval
    ) {
      this.ignored = { hello, explained: false };
      return this.log((us, them) => `${us} ignored a hello from ${them}: their timers differ.`);
    }
    // Nothing that is said before time 0 reaches the log.
    if (ignored.explained || this.owner.context.now < 0) return;
    ignored.explained = true;
    this.log(
      (us, them) =>
        `${us} can have no adjacency with ${them}: the ${timer} interval is ${ownSeconds} s at ${us} and ${neighborSeconds} s at ${them}.`,
    );
  }

  private reuse(): void {
    if (!this.reuseTimer) return;
    this.reuseTimer.cancel();
    this.reuseTimer = undefined;
    this.log((us, them) => `${us} no longer suppresses its link to ${them}.`);
    this.sendHello();
  }

  private flapped(): void {
    this.penalty.flap(this.owner.context.now);
    this.reviewDampening();
  }

  private restartDeadTimer(): void {
    this.deadSeconds = this.settings.deadInterval;
    this.deadAt = this.owner.context.now + this.deadSeconds;
    if (this.deadTimer && this.deadAt >= this.deadTimerAt) return;
    this.deadTimer?.cancel();
    this.setDeadTimer(this.deadAt);
  }

  private setDeadTimer(at: number): void {
    this.deadTimerAt = at;
    this.deadTimer = this.link.after(Math.max(0, at - this.owner.context.now), 'inactivity');
  }

  /** One timer serves many hellos: when it fires, it looks whether the deadline has moved. */
  private checkInactivity(): void {
    const { deadAt, settings } = this;
    if (deadAt !== undefined && deadAt > this.deadTimerAt) return this.setDeadTimer(deadAt);
    const silence = formatTime(this.deadSeconds);
    this.log((us, them) => `${us} declared ${them} dead after ${silence} without a hello.`);
    if (!settings.fastDetection) this.notice(false);
    this.forgetNeighbor();
    this.flapped();
  }

  private forgetNeighbor(): void {
    this.deadTimer?.cancel();
    this.deadTimer = this.deadAt = undefined;
    this.endExchange();
  }

  private beginExchange(): DatabaseExchange {
    return (this.exchange = new DatabaseExchange(this.link, this.owner.database, this));
  }

  private endExchange(): void {
    const { full } = this;
    this.exchange?.stop();
    this.exchange = undefined;
    if (full) this.changed();
  }

  private changed(): void {
    this.changedAt = this.owner.context.now;
    this.owner.adjacencyChanged(this);
  }

  private notice(up: boolean): void {
    this.owner.context.noticeLink(this.port.index, up);
  }

  private log(sentence: (us: string, them: string) => string): void {
    const { owner, port } = this;
    const { context } = owner;
    context.log(sentence(owner.nameOf(context.node), owner.nameOf(port.neighbor)), port.index);
  }
}
