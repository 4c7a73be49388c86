// The finite state machine for one neighbour (RFC 4271, section 8).
import type { IpHeader, Timer } from '../../router/protocol.ts';
import { Connection } from './connection.ts';
import {
  KEEPALIVE,
  type BgpError,
  type Message,
  type Open,
  type Segment,
  type Update,
} from './messages.ts';
import { wayToNeighbor } from './next-hops.ts';
import type { BgpContext, Neighbor, Speaker } from './speaker.ts';
import { IDLE_SECONDS, type BgpTimer, type ConnectionTimer } from './timers.ts';
import { refuse } from './transport.ts';

export interface SessionListener {
  readonly speaker: Speaker;
  established(neighbor: Neighbor, connection: Connection): void;
  updated(address: number, update: Update): void;
  lost(address: number): void;
  /** Logs a sentence that has the neighbour as its subject. */
  tell(neighbor: Neighbor, predicate: string): void;
}

const STATES = ['Established', 'OpenConfirm', 'OpenSent', 'Connect'] as const;

export class Session {
  neighbor: Neighbor;
  /** Why it last failed, unless it has been established since. */
  problem: string | undefined;
  /** When it last came up or went down. */
  changedAt: number | undefined;
  /** True while it is kept down for having sent too many prefixes. */
  overLimit = false;

  private readonly context: BgpContext;
  private readonly listener: SessionListener;
  /** At most one that each end has opened. */
  private connections: Connection[] = [];
  private resting = false;
  private failures = 0;
  /** As it was when last looked at. */
  private reachable = false;
  private timer: Timer | undefined;

  constructor(context: BgpContext, listener: SessionListener, neighbor: Neighbor) {
    this.context = context;
    this.listener = listener;
    this.neighbor = neighbor;
  }

  get established(): Connection | undefined {
    return this.connections.find(({ state }) => state === 'Established');
  }

  get state(): string {
    const reached = STATES.find((each) => this.connections.some(({ state }) => state === each));
    return reached ?? (this.resting || this.stopped ? 'Idle' : 'Active');
  }

  /** A neighbour that keeps on failing has no news to wait for. */
  get busy(): boolean {
    return this.connections.some((each) =>
      each.state === 'Established' ? each.owesUpdates : each.opening && this.failures === 0,
    );
  }

  private get stopped(): boolean {
    return this.overLimit || Boolean(this.neighbor.shutdown);
  }

  /** A route to the neighbour that has just appeared is tried at once. */
  checkReachability(): void {
    const was = this.reachable;
    this.reachable = 'source' in wayToNeighbor(this.context.table, this.neighbor);
    if (this.reachable && !was) this.connect();
  }

  connect(): void {
    const { context, neighbor } = this;
    if (this.stopped || this.connections.some(({ connected }) => connected)) return;
    this.resting = false;
    const way = wayToNeighbor(context.table, neighbor);
    this.reachable = 'source' in way;
    if (neighbor.passive || !('source' in way)) return;
    this.open(context.random.below(2 ** 30), way.source, true);
    this.connectIn(neighbor.connectRetry);
  }

  receive(header: IpHeader, segment: Segment): void {
    if (segment.key !== this.neighbor.key) {
      if (segment.flag === 'SYN') this.report('its key is not the same as ours');
      return;
    }
    const connection = this.connections.find(({ ends }) => ends.id === segment.connection);
    if (!connection) return this.accept(header, segment);
    if (segment.flag === 'RST') {
      return this.close(
        connection,
        `it ${connection.connected ? 'reset' : 'refused'} the connection`,
      );
    }
    const messages = connection.read(segment);
    if (connection.state === 'Connect' && connection.connected) {
      const { config, routerId } = this.listener.speaker;
      const { holdTime: holdSeconds, localAs } = this.neighbor;
      connection.sendOpen({ type: 'open', as: localAs?.as ?? config.as, routerId, holdSeconds });
    }
    if (messages.length > 0) connection.heard();
    for (const message of messages) {
      if (this.connections.includes(connection)) this.take(connection, message);
    }
  }

  connectTimerFired(): void {
    this.overLimit = false;
    this.connect();
  }

  timerFired(kind: ConnectionTimer, outgoing: boolean): void {
    const connection = this.connections.find(({ ends }) => ends.outgoing === outgoing);
    if (!connection) return;
    if (kind === 'keepalive') connection.keepAlive();
    else if (kind === 'retransmit') {
      if (!connection.retransmit()) this.close(connection, 'it does not answer');
    } else if (connection.hold.passed()) this.notify(connection, 'hold timer expired');
  }

  /** Ends every connection, and starts again unless it is stopped. */
  reset(error: BgpError): void {
    this.failures = 0;
    for (const connection of this.connections) this.notify(connection, error);
    this.rest();
  }

  /** The same with no word to the neighbour, which cannot be reached. */
  drop(problem: string): void {
    for (const connection of this.connections) this.close(connection, problem);
  }

  exceedLimit(): void {
    this.overLimit = true;
    this.reset('maximum number of prefixes reached');
    const seconds = this.neighbor.maximumPrefix?.restartAfter;
    if (seconds !== undefined) this.connectIn(seconds);
  }

  end(error: BgpError): void {
    this.reset(error);
    this.timer?.cancel();
  }

  private accept(header: IpHeader, segment: Segment): void {
    const { established } = this;
    if (segment.flag === 'SYN' && !this.stopped && !established) {
      return this.open(segment.connection, header.destination, false);
    }
    refuse(this.context, header, segment);
    // With no keepalives, nothing else would show that the neighbour has restarted.
    if (established?.keepaliveSeconds === 0 && established.idle) established.write([KEEPALIVE]);
  }

  /** It takes the place of any that the same end opened before. */
  private open(id: number, source: number, outgoing: boolean): void {
    const { address: destination, ttl, key } = this.neighbor;
    const earlier = this.connections.find(({ ends }) => ends.outgoing === outgoing);
    earlier?.close();
    const ends = Object.freeze({ id, header: { source, destination, ttl }, key, outgoing });
    const others = this.connections.filter((each) => each !== earlier);
    this.connections = [...others, new Connection(this.context, ends)];
  }

  private take(connection: Connection, message: Message): void {
    switch (message.type) {
      case 'open':
        return this.takeOpen(connection, message);
      case 'keepalive':
        if (connection.state === 'OpenConfirm') this.establish(connection);
        return;
      case 'update':
        return this.listener.updated(this.neighbor.address, message);
      case 'notification':
        return this.close(connection, `it sent a notification (${message.error})`, message.error);
    }
  }

  private takeOpen(connection: Connection, open: Open): void {
    const { routerId, config } = this.listener.speaker;
    const { remoteAs, localAs = config, kind } = this.neighbor;
    if (open.as !== remoteAs) {
      return this.notify(connection, 'bad peer AS', `it is in AS ${open.as}, not ${remoteAs}`);
    }
    if (open.routerId === routerId && kind !== 'external') {
      return this.notify(connection, 'bad BGP identifier', 'it has the same router id as we do');
    }
    const other = this.connections.find((each) => each !== connection && each.connected);
    if (other) {
      // The connection that the higher id opened is kept (section 6.8, and RFC 6286 for equal ids).
      const keepOutgoing = (routerId - open.routerId || localAs.as - open.as) > 0;
      const loser = connection.ends.outgoing === keepOutgoing ? other : connection;
      this.notify(loser, 'connection collision');
      if (loser === connection) return;
    }
    connection.acceptOpen(open, this.neighbor);
  }

  private establish(connection: Connection): void {
    for (const other of this.connections) {
      if (other !== connection) this.notify(other, 'connection collision');
    }
    connection.state = 'Established';
    this.timer?.cancel();
    this.problem = undefined;
    this.resting = false;
    this.failures = 0;
    this.changedAt = this.context.now;
    this.listener.tell(this.neighbor, 'is up');
    this.listener.established(this.neighbor, connection);
  }

  private notify(connection: Connection, error: BgpError, problem: string = error): void {
    const last: Message = Object.freeze({ type: 'notification', error });
    this.close(connection, problem, error, last);
  }

  private close(connection: Connection, problem: string, error?: BgpError, last?: Message): void {
    connection.close(last);
    this.connections = this.connections.filter((each) => each !== connection);
    if (connection.state === 'Established') {
      this.problem = problem;
      this.changedAt = this.context.now;
      this.listener.tell(this.neighbor, `is down: ${problem}`);
      this.listener.lost(this.neighbor.address);
    } else if (!connection.connected) this.problem ??= problem;
    else if (error === 'bad peer AS' || error === 'bad BGP identifier') {
      // What this end has found for itself says more than the neighbour's notification.
      if (last || this.failures === 0) this.report(problem);
      this.failures++;
    }
    if (this.connections.length > 0) return;
    if (connection.connected) this.rest();
    else this.connectIn(this.neighbor.connectRetry);
  }

  private report(problem: string): void {
    if (this.problem !== problem) this.listener.tell(this.neighbor, `cannot connect: ${problem}`);
    this.problem = problem;
  }

  private rest(): void {
    this.resting = true;
    this.timer?.cancel();
    const seconds = Math.min(IDLE_SECONDS * 2 ** this.failures, this.neighbor.connectRetry);
    if (!this.stopped) this.connectIn(seconds * this.context.random.between(0.75, 1));
  }

  private connectIn(seconds: number): void {
    this.timer?.cancel();
    this.timer = this.context.after(seconds, 'connect' satisfies BgpTimer, this.neighbor.address);
  }
}
