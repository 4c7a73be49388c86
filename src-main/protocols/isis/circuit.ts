// What the two kinds of circuit share: hellos, the checks on them, and lists of the database.
import type { Network } from '../../graph/network.ts';
import { formatTime } from '../../model/units.ts';
import type { RouterContext, Timer } from '../../router/protocol.ts';
import type { Deadline } from '../deadline.ts';
import { inPackets } from '../link-state/packets.ts';
import type { Database } from './database.ts';
import type { LspIds } from './lsp-ids.ts';
import {
  compareInstances,
  packetBytes,
  SNP_ENTRY_BYTES,
  SNP_ROOM_BYTES,
  type AdjacencyState,
  type Csnp,
  type Hello,
  type IsisMessage,
  type Level,
  type Lsp,
  type LspHeader,
  type Psnp,
  type System,
  type UpdateMessage,
} from './messages.ts';
import type { CircuitPlan, Plan } from './plan.ts';
import type { IsisSettings } from './settings.ts';
import { timerKey, type CircuitTimer } from './timers.ts';

export type IsisContext = RouterContext<IsisMessage, IsisSettings>;

/** Section 10.1: a periodic timer is cut by up to a quarter. */
export const MIN_JITTER = 0.75;

export const STOPPED = 'IS-IS was reconfigured';

/** What a circuit needs of its router. */
export interface CircuitOwner {
  readonly context: IsisContext;
  readonly network: Network;
  readonly ids: LspIds;
  readonly plan: Plan;
  readonly databases: Readonly<Record<Level, Database>>;
  /** An adjacency has come up or gone down, or with no port, a LAN has another pseudonode. */
  adjacencyChanged(port?: number): void;
  /** An instance has arrived that is newer than the database's. */
  accept(level: Level, lsp: Lsp, port: number): void;
}

export interface Adjacency {
  readonly port: number;
  readonly system: System;
  readonly levels: readonly Level[];
  readonly hold: Deadline;
  state: AdjacencyState;
  changedAt: number;
  holdSeconds: number;
}

export abstract class Circuit {
  /** It may be replaced by one of the same kind and levels. */
  plan: CircuitPlan;
  /** By `timerKey`: why a neighbour's hellos are rejected, and whether the log has been told. */
  readonly rejected = new Map<number, { port: number; reason: string; logged: boolean }>();

  protected readonly owner: CircuitOwner;
  private helloTimer: Timer | undefined;

  constructor(owner: CircuitOwner, plan: CircuitPlan) {
    this.owner = owner;
    this.plan = plan;
  }

  abstract get adjacencies(): Adjacency[];
  /** The key of what it leads to at a level: the neighbour, or the LAN's pseudonode. */
  abstract neighborKey(level: Level): number | undefined;
  abstract flood(level: Level, lsp: Lsp, from?: number): void;
  /** Takes the neighbour on a port for dead. */
  abstract drop(port: number, reason: string): void;
  protected abstract sendHellos(periodic: boolean): void;
  protected abstract receiveHello(port: number, hello: Hello): void;
  protected abstract receiveUpdate(port: number, message: UpdateMessage): void;
  protected abstract otherTimerFired(kind: CircuitTimer, port: number, level: Level): void;

  get id(): number {
    return this.plan.ports[0];
  }

  get settings(): IsisSettings {
    return this.owner.context.settingsOn(this.id);
  }

  /** True while an adjacency is up whose hellos no longer keep it so. */
  get busy(): boolean {
    return [...this.rejected].some(([key, { port }]) =>
      this.adjacencies.some(
        (each) => each.state === 'Up' && each.port === port && this.keyOf(each) === key,
      ),
    );
  }

  upAt(level: Level): Adjacency[] {
    return this.adjacencies.filter(({ state, levels }) => state === 'Up' && levels.includes(level));
  }

  /** Sends its hellos now, and from then on at every interval. */
  restartHellos(periodic = false): void {
    this.sendHellos(periodic);
    const jitter = this.owner.context.random.between(MIN_JITTER, 1);
    this.helloTimer?.cancel();
    this.helloTimer = this.after(jitter * this.settings.helloInterval, 'hello');
  }

  /** Its last hellos name no neighbour, so that none has to wait for its hold time. */
  stop(): void {
    for (const port of this.plan.ports) this.drop(port, STOPPED);
    this.sendHellos(false);
    this.helloTimer?.cancel();
  }

  signalLost(port: number): void {
    this.drop(port, 'the interface went down');
    for (const [key, each] of this.rejected) if (each.port === port) this.rejected.delete(key);
  }

  receive(port: number, message: IsisMessage): void {
    if (message.type === 'hello' || message.type === 'lan-hello') this.receiveHello(port, message);
    else this.receiveUpdate(port, message);
  }

  timerFired(kind: CircuitTimer, port: number, level: Level): void {
    if (kind === 'hello') this.restartHellos(true);
    else this.otherTimerFired(kind, port, level);
  }

  after(seconds: number, kind: CircuitTimer, level?: Level): Timer {
    return this.owner.context.after(seconds, kind, timerKey(this.id, level));
  }

  /** To every router on the circuit. */
  send(message: IsisMessage): void {
    const { context } = this.owner;
    const bytes = packetBytes(Object.freeze(message));
    for (const port of this.plan.ports) {
      if (context.ports[port].up) context.send(port, message, bytes);
    }
  }

  sendPsnps(level: Level, all: readonly LspHeader[], purpose: Psnp['purpose']): void {
    for (const headers of inSnps(all)) this.send({ type: 'psnp', level, headers, purpose });
  }

  protected sendCsnps(level: Level, periodic: boolean): void {
    const lists = inSnps(this.owner.databases[level].all);
    for (const [index, headers] of (lists.length > 0 ? lists : [[]]).entries()) {
      const range = [
        index > 0 ? headers[0].key : 0,
        lists[index + 1]?.[0].key ?? Infinity,
      ] as const;
      this.send({ type: 'csnp', level, range, headers, periodic });
    }
  }

  /** Section 7.3.15.2: the LSPs that the sender of a CSNP lacks, or has an older instance of. */
  protected newerThan({ level, range, headers }: Csnp): Lsp[] {
    const listed = new Map(headers.map((header) => [header.key, header]));
    return this.owner.databases[level].lsps.slice(...range).filter((lsp): lsp is Lsp => {
      if (!lsp) return false;
      const header = listed.get(lsp.key);
      return header ? compareInstances(lsp, header) > 0 : !lsp.purged;
    });
  }

  protected helloFields(
    periodic: boolean,
  ): Pick<Hello, 'source' | 'holdSeconds' | 'key' | 'periodic'> {
    const { helloInterval, helloMultiplier } = this.settings;
    const holdSeconds = helloInterval * helloMultiplier;
    return { source: this.owner.plan.system, holdSeconds, key: this.plan.key, periodic };
  }

  /** What is wrong with a hello on any circuit. A router with no key does not look at the sender's. */
  protected faultOf({ type, key, source }: Hello): string | undefined {
    const { plan, owner } = this;
    if ((type === 'lan-hello') !== (plan.kind === 'broadcast')) {
      return 'one end is point-to-point and the other broadcast';
    }
    if (plan.key !== undefined && key !== plan.key) return 'authentication failed';
    return source.id === owner.plan.system.id ? 'both have the same system id' : undefined;
  }

  protected reject(port: number, level: Level | undefined, reason: string): void {
    const key = timerKey(port, level);
    const known = this.rejected.get(key);
    if (known?.reason === reason && known.logged) return;
    // Nothing that is said before time 0 reaches the log.
    this.rejected.set(key, { port, reason, logged: this.owner.context.now >= 0 });
    const hellos = level ? `level ${level} hellos` : 'hellos';
    this.log(port, (us, them) => `${us} rejects the IS-IS ${hellos} of ${them}: ${reason}.`);
  }

  /** A hello has been accepted. */
  protected keepAlive(adjacency: Adjacency, { holdSeconds }: Hello): void {
    adjacency.holdSeconds = holdSeconds;
    adjacency.hold.setIn(holdSeconds);
    if (this.rejected.size > 0) this.rejected.delete(this.keyOf(adjacency));
  }

  protected silenceOf({ holdSeconds }: Adjacency): string {
    return `no hello for ${formatTime(holdSeconds)}`;
  }

  /** True if it has come up, or has ceased to be. */
  protected enter(adjacency: Adjacency, state: AdjacencyState, reason: string): boolean {
    const changed = (adjacency.state === 'Up') !== (state === 'Up');
    adjacency.state = state;
    if (state === 'Down') adjacency.hold.clear();
    if (!changed) return false;
    const { context } = this.owner;
    const { port, levels } = adjacency;
    const name = `IS-IS level ${levels.join(' and ')} adjacency`;
    adjacency.changedAt = context.now;
    if (state !== 'Up') {
      this.log(port, (us, them) => `${us} lost its ${name} with ${them}: ${reason}.`);
    } else if (context.node > context.ports[port].neighbor) {
      this.log(port, (us, them) => `The ${name} of ${us} and ${them} is up.`);
    }
    return true;
  }

  protected log(port: number, sentence: (us: string, them: string) => string): void {
    const { context, network } = this.owner;
    if (context.now < 0) return;
    const them = network.nodeName(context.ports[port].neighbor);
    context.log(sentence(network.nodeName(context.node), them), port);
  }

  private keyOf({ port, levels }: Adjacency): number {
    return timerKey(port, this.plan.kind === 'broadcast' ? levels[0] : undefined);
  }
}

function inSnps(headers: readonly LspHeader[]): LspHeader[][] {
  return inPackets(headers, SNP_ROOM_BYTES, () => SNP_ENTRY_BYTES);
}
