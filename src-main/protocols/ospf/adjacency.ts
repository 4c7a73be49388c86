// A point-to-point interface and the neighbour on it (RFC 2328, sections 9.5 and 10.1 to 10.5).
import type { Port, RouterContext, Timer } from '../../router/protocol.ts';
import { formatTime } from '../../model/units.ts';
import { OspfInterface } from './interface.ts';
import { FlapPenalty } from './dampening.ts';
import { DatabaseExchange, type ExchangeState } from './exchange.ts';
import { Flooding } from './flooding.ts';
import type { Database, DatabaseDescription, Hello, OspfMessage } from './messages.ts';
import type { OspfSettings } from './settings.ts';

/** What an adjacency needs of its router. */
export interface AdjacencyOwner {
  readonly context: RouterContext<OspfMessage>;
  readonly settings: OspfSettings;
  readonly database: Database;
  nameOf(node: number): string;
  /** It has become full, or has ceased to be. */
  adjacencyChanged(adjacency: Adjacency): void;
}

export class Adjacency {
  readonly port: Port;
  readonly penalty: FlapPenalty;
  /** Present from ExStart on. */
  session: { exchange: DatabaseExchange; flooding: Flooding } | undefined;
  /** When the neighbour will be declared dead; undefined while none has been heard. */
  deadAt: number | undefined;
  /** When it last became full, or ceased to be. */
  changedAt: number;
  /** Whether the router believes that the line works. Without fast detection it may be wrong. */
  lineUp: boolean;

  private readonly owner: AdjacencyOwner;
  private readonly link: OspfInterface;
  private deadTimer: Timer | undefined;
  private reuseTimer: Timer | undefined;

  constructor(owner: AdjacencyOwner, port: Port) {
    this.owner = owner;
    this.port = port;
    this.link = new OspfInterface(owner.context, port);
    this.penalty = new FlapPenalty(owner.settings.dampeningHalfLife);
    this.lineUp = port.up;
    this.changedAt = owner.context.now;
  }

  get state(): 'Down' | 'Init' | ExchangeState {
    return this.session?.exchange.state ?? (this.deadAt === undefined ? 'Down' : 'Init');
  }

  get full(): boolean {
    return this.session?.exchange.state === 'Full';
  }

  /** LSAs pass from Exchange on. */
  get flooding(): Flooding | undefined {
    return this.session?.exchange.state === 'ExStart' ? undefined : this.session?.flooding;
  }

  get suppressed(): boolean {
    return this.reuseTimer !== undefined;
  }

  sendHello(): void {
    if (!this.lineUp || this.suppressed) return;
    const { helloInterval, deadInterval } = this.owner.settings;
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
    const { helloInterval, deadInterval } = this.owner.settings;
    if (!this.lineUp) return;
    this.notice(true);
    if (this.suppressed) return;
    if (hello.helloInterval !== helloInterval || hello.deadInterval !== deadInterval) {
      return this.log((us, them) => `${us} ignored a hello from ${them}: their timers differ.`);
    }
    const wasDown = this.deadAt === undefined;
    this.restartDeadTimer();
    if (!hello.listsReceiver && this.session) {
      if (this.full) {
        this.log((us, them) => `${us} reset its adjacency with ${them}, whose hello omits it.`);
      }
      this.endSession();
    }
    // Answering at once spares both ends a hello interval.
    if (wasDown || !hello.listsReceiver) this.sendHello();
    if (hello.listsReceiver && !this.session) this.beginSession();
  }

  receiveDescription(packet: DatabaseDescription): void {
    if (this.deadAt === undefined || this.session?.exchange.receive(packet)) return;
    this.endSession();
    this.beginSession().receive(packet);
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
    if (!this.port.up) this.notice(false);
    this.forgetNeighbor();
    if (!this.port.disabled) this.flapped();
  }

  /** The neighbour gets a whole new dead interval in which to be heard with the new timers. */
  timersChanged(): void {
    this.deadTimer?.cancel();
    this.deadTimer = undefined;
    if (this.deadAt !== undefined) this.restartDeadTimer();
  }

  /** Suppresses or frees the interface. One that is working is left alone until it next fails. */
  reviewDampening(): void {
    const { context, settings } = this.owner;
    const seconds = this.penalty.reuseAt - context.now;
    if (!settings.dampening || seconds <= 0) return this.reuse();
    if (this.deadAt !== undefined) return;
    if (!this.suppressed) {
      this.log(
        (us, them) =>
          `${us} suppressed its flapping link to ${them} for at least ${formatTime(seconds)}.`,
      );
    }
    this.reuseTimer?.cancel();
    this.reuseTimer = context.after(seconds, () => this.reuse());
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
    this.deadAt = this.owner.context.now + this.owner.settings.deadInterval;
    if (!this.deadTimer) this.watch(this.deadAt);
  }

  /** One timer serves many hellos: when it fires, it looks whether the deadline has moved. */
  private watch(deadAt: number): void {
    const { context, settings } = this.owner;
    this.deadTimer = context.after(Math.max(0, deadAt - context.now), () => {
      if (this.deadAt !== undefined && this.deadAt > deadAt) return this.watch(this.deadAt);
      const silence = formatTime(settings.deadInterval);
      this.log((us, them) => `${us} declared ${them} dead after ${silence} without a hello.`);
      if (!settings.fastDetection) this.notice(false);
      this.forgetNeighbor();
      this.flapped();
    });
  }

  private forgetNeighbor(): void {
    this.deadTimer?.cancel();
    this.deadTimer = this.deadAt = undefined;
    this.endSession();
  }

  private beginSession(): DatabaseExchange {
    const exchange = new DatabaseExchange(this.link, this.owner.database, () => {
      if (this.owner.context.node > this.port.neighbor) {
        this.log((us, them) => `${us} and ${them} exchanged databases: their adjacency is full.`);
      }
      this.changed();
    });
    this.session = { exchange, flooding: new Flooding(this.link) };
    return exchange;
  }

  private endSession(): void {
    const { full, session } = this;
    session?.exchange.stop();
    session?.flooding.stop();
    this.session = undefined;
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
