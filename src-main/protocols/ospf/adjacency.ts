// One of a router's ports, and the neighbour on it (RFC 2328, sections 9.5 and 10.1 to 10.5).
import { formatTime } from '../../model/units.ts';
import type { Port } from '../../router/protocol.ts';
import { Deadline } from '../deadline.ts';
import type { Flooding } from '../link-state/flooding.ts';
import { NeighborChannel, type ChannelOwner } from './channel.ts';
import { Dampening } from './dampening.ts';
import { DatabaseExchange, type ExchangeListener, type ExchangeState } from './exchange.ts';
import { HelloFilter } from './hello-filter.ts';
import type { Neighbor, OspfInterface } from './interface.ts';
import type { Lsa } from './lsa.ts';
import type { DatabaseDescription, Hello, HelloSender } from './messages.ts';
import { concernsAllPackets, type Mismatch } from './mismatch.ts';
import type { OspfSettings } from './settings.ts';
import type { AdjacencyTimer } from './timers.ts';

/** What an adjacency needs of its router. */
export interface AdjacencyOwner extends ChannelOwner {
  /** It has become full or usable, or has ceased to be. */
  adjacencyChanged(adjacency: Adjacency): void;
  lineChanged(adjacency: Adjacency): void;
}

export class Adjacency implements Neighbor, ExchangeListener {
  readonly port: Port;
  readonly dampening: Dampening;
  /** Undefined where OSPF does not run. */
  interface: OspfInterface | undefined;
  hello: Hello | undefined;
  /** True while the neighbour's hellos list this router. */
  twoWay = false;
  /** Present from ExStart on. */
  exchange: DatabaseExchange | undefined;
  /** When it last became full or usable, or ceased to be. */
  changedAt: number;
  /** Whether the router believes that the line works. Without fast detection it may be wrong. */
  lineUp: boolean;

  private readonly owner: AdjacencyOwner;
  private readonly channel: NeighborChannel;
  private readonly filter: HelloFilter;
  private readonly dead: Deadline;
  /** The dead interval that it was last given. */
  private deadSeconds = 0;
  private lastSent: Hello | undefined;

  constructor(owner: AdjacencyOwner, port: Port) {
    this.owner = owner;
    this.port = port;
    this.channel = new NeighborChannel(owner, port);
    this.dead = new Deadline(owner.context, 'inactivity', port.index);
    this.dampening = new Dampening(this.channel);
    this.filter = new HelloFilter(this.channel);
    this.lineUp = port.up;
    this.changedAt = owner.context.now;
  }

  get settings(): OspfSettings {
    return this.channel.settings;
  }

  get state(): 'Down' | 'Init' | '2-Way' | ExchangeState {
    if (!this.hello) return 'Down';
    return this.exchange?.state ?? (this.twoWay ? '2-Way' : 'Init');
  }

  get full(): boolean {
    return this.exchange?.state === 'Full';
  }

  /** True if traffic may be sent to it. On a segment that needs no adjacency. */
  get usable(): boolean {
    return this.interface?.plan.broadcast ? this.twoWay : this.full;
  }

  /** True if hellos are sent here. */
  get speaks(): boolean {
    return this.interface?.plan.passive === false;
  }

  get ignoresSignal(): boolean {
    return this.speaks && !this.settings.fastDetection;
  }

  /** When the neighbour will be declared dead; undefined while none has been heard. */
  get deadAt(): number | undefined {
    return this.dead.at;
  }

  /** LSAs pass from Exchange on. */
  get flooding(): Flooding<Lsa> | undefined {
    return this.exchange?.state === 'ExStart' ? undefined : this.exchange?.flooding;
  }

  /** Why the neighbour's hellos are being ignored, if they are. */
  get mismatch(): Mismatch | undefined {
    return this.interface && this.filter.mismatch(this.interface.plan);
  }

  get dropsPackets(): boolean {
    const { mismatch } = this;
    return mismatch !== undefined && concernsAllPackets(mismatch);
  }

  /** True while it is on its way up or down. Some misconfigurations hold it short of Full for good. */
  get busy(): boolean {
    const { hello, exchange } = this;
    if (!hello) return false;
    if (this.mismatch) return true;
    if (this.full) return false;
    if (!hello.sender.address) return true;
    return exchange ? !exchange.stuck : this.interface?.state === 'Waiting';
  }

  /** A neighbour belongs to one interface, and is forgotten with it. */
  attachTo(own: OspfInterface | undefined): void {
    if (own === this.interface) return;
    this.filter.forget();
    this.forgetNeighbor();
    this.interface = own;
  }

  /** Tells the neighbour at once if a commit has changed what hellos say. */
  planChanged(): void {
    if (!this.port.up) this.signalLost();
    this.filter.explainAgain();
    const said = JSON.stringify(this.lastSent?.sender);
    if (!this.hello || said !== JSON.stringify(this.interface?.plan.sender)) this.sendHello();
  }

  sendHello(): void {
    const own = this.interface;
    if (!own || own.plan.passive || !this.lineUp || this.dampening.suppressed) return;
    const { helloInterval, deadInterval } = this.settings;
    this.lastSent = {
      type: 'hello',
      sender: own.plan.sender,
      helloInterval,
      deadInterval,
      designated: own.designated,
      backup: own.backup,
      listsReceiver: this.hello !== undefined,
      keepAlive: this.exchange ? this.full : this.twoWay && own.state === 'DROther',
    };
    this.channel.send(this.lastSent);
  }

  receiveHello(hello: Hello): void {
    if (!this.lineUp || !this.interface || !this.speaks) return;
    this.notice(true);
    if (this.dampening.suppressed || !this.filter.accepts(this.interface.plan, hello)) return;
    if (this.hello && this.hello.sender.routerId !== hello.sender.routerId) this.forgetNeighbor();
    const before = this.hello;
    this.hello = hello;
    this.restartDeadTimer();
    if (!hello.listsReceiver && this.twoWay) {
      if (this.full) {
        this.channel.log(
          (us, them) => `${us} reset its adjacency with ${them}, whose hello omits it.`,
        );
      }
      this.setTwoWay(false);
    }
    // Answering at once spares both ends a hello interval.
    if (!before || !hello.listsReceiver) this.sendHello();
    if (hello.listsReceiver && !this.twoWay) this.setTwoWay(true);
    else if (before && bearsOnElection(before, hello)) this.interface?.neighborChanged();
    this.review();
  }

  receiveDescription(packet: DatabaseDescription): void {
    if (!this.hello || this.exchange?.receive(packet)) return;
    this.endExchange();
    if (!this.twoWay) this.setTwoWay(true);
    this.review();
    this.exchange?.receive(packet);
  }

  /** Section 10.7. A request for what it does not hold shows that the two are out of step (BadLSReq). */
  receiveRequest(headers: readonly Lsa[]): void {
    const { flooding, exchange } = this;
    for (const header of flooding ? headers : []) {
      const lsa = exchange?.area.held(header);
      if (!lsa) {
        this.endExchange();
        return this.review();
      }
      flooding?.offer(lsa);
    }
  }

  review(): void {
    const { interface: own, hello } = this;
    if (!own || !hello || !this.twoWay || !own.wantsAdjacency(hello)) return this.endExchange();
    // The router with the higher id leads.
    this.exchange ??= new DatabaseExchange(
      this.channel,
      own.area,
      this.outranks(hello.sender),
      this,
    );
  }

  lineRestored(): void {
    if (this.lineUp) return;
    this.lineUp = true;
    this.owner.lineChanged(this);
    this.sendHello();
  }

  /** Without fast detection a neighbour outlives the signal, and so does the subnet that it is on. */
  signalLost(): void {
    const heard = this.hello !== undefined || !this.interface?.plan.own;
    if (!this.ignoresSignal || !heard) this.lineLost();
  }

  /** Shutting an interface is no flap. */
  lineLost(): void {
    if (!this.lineUp) return;
    this.lineUp = false;
    this.filter.forget();
    if (!this.port.up) this.notice(false);
    this.owner.lineChanged(this);
    this.forgetNeighbor();
    if (!this.port.disabled && this.speaks) this.flapped();
  }

  /** The event KillNbr. */
  kill(): void {
    if (!this.hello) return;
    if (!this.port.up && this.interface?.plan.own) return this.lineLost();
    this.forgetNeighbor();
    this.flapped();
  }

  /**
   * On one interface the running dead timer stands, as in FRR. A change that reaches many links at
   * once gives each neighbour a whole new dead interval in which to be heard with the new timers.
   */
  timersChanged(restart: boolean): void {
    this.filter.explainAgain();
    if (!restart || !this.hello) return;
    this.dead.clear();
    this.restartDeadTimer();
  }

  /** After a change to the settings. An interface that is working is left alone until it next fails. */
  reviewDampening(): void {
    if (this.dampening.review(this.hello !== undefined)) this.sendHello();
  }

  timerFired(kind: AdjacencyTimer): void {
    if (kind === 'inactivity') this.checkInactivity();
    else if (kind === 'reuse') {
      this.dampening.reuse();
      this.sendHello();
    } else if (kind === 'exchange') this.exchange?.transmit();
    else this.exchange?.flooding.timerFired(kind);
  }

  loadingDone(): void {
    if (this.hello && this.outranks(this.hello.sender)) {
      this.channel.log(
        (us, them) => `${us} and ${them} exchanged databases: their adjacency is full.`,
      );
    }
    this.changed();
  }

  private outranks({ routerId }: HelloSender): boolean {
    return (this.interface?.plan.sender.routerId ?? 0) > routerId;
  }

  private flapped(): void {
    this.dampening.penalty.flap(this.owner.context.now);
    this.reviewDampening();
  }

  private restartDeadTimer(): void {
    this.deadSeconds = this.settings.deadInterval;
    this.dead.setIn(this.deadSeconds);
  }

  private checkInactivity(): void {
    if (!this.dead.passed()) return;
    const silence = formatTime(this.deadSeconds);
    this.channel.log((us, them) => `${us} declared ${them} dead after ${silence} without a hello.`);
    if (!this.settings.fastDetection) this.notice(false);
    this.kill();
  }

  private forgetNeighbor(): void {
    this.dead.clear();
    this.hello = undefined;
    if (this.twoWay) this.setTwoWay(false);
  }

  private setTwoWay(twoWay: boolean): void {
    this.twoWay = twoWay;
    if (!twoWay) this.endExchange();
    if (!this.interface?.plan.broadcast) return;
    this.changed();
    this.interface.neighborChanged();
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
}

function bearsOnElection(a: Hello, b: Hello): boolean {
  return (
    a.designated !== b.designated ||
    a.backup !== b.backup ||
    a.sender.priority !== b.sender.priority
  );
}
