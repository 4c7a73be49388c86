// A circuit with one neighbour: the three-way handshake (RFC 5303), and flooding that is acknowledged.
import type { Timer } from '../../router/protocol.ts';
import { Deadline } from '../deadline.ts';
import { Flooding, type FloodingLink, type FloodingTimer } from '../link-state/flooding.ts';
import { Circuit, type Adjacency, type IsisContext } from './circuit.ts';
import {
  compareInstances,
  shareArea,
  type AdjacencyState,
  type Hello,
  type Level,
  type Lsp,
  type LspHeader,
  type PointToPointHello,
  type UpdateMessage,
} from './messages.ts';
import { timerKey, type CircuitTimer } from './timers.ts';

/** minimumLSPTransmissionInterval. */
const RETRANSMIT_SECONDS = 5;

export class PointToPointCircuit extends Circuit {
  private adjacency: Adjacency | undefined;
  /** By level, while the adjacency is up. */
  private floodings: Partial<Record<Level, Flooding<Lsp, LspHeader>>> = {};

  get adjacencies(): Adjacency[] {
    return this.adjacency ? [this.adjacency] : [];
  }

  neighborKey(level: Level): number | undefined {
    return this.adjacency && this.floodings[level] && this.owner.ids.keyOf(this.adjacency.system);
  }

  flood(level: Level, lsp: Lsp, from?: number): void {
    if (from === this.adjacency?.port) this.floodings[level]?.withdraw(lsp.key);
    else this.floodings[level]?.offer(lsp);
  }

  drop(port: number, reason: string): void {
    const { adjacency } = this;
    if (adjacency?.port !== port) return;
    this.adjacency = undefined;
    if (this.enter(adjacency, 'Down', reason)) this.changed(adjacency);
  }

  protected sendHellos(periodic: boolean): void {
    const { adjacency, plan } = this;
    this.send({
      type: 'hello',
      levels: plan.levels,
      state: adjacency?.state ?? 'Down',
      neighbor: adjacency?.system.id,
      ...this.helloFields(periodic),
    });
  }

  protected receiveHello(port: number, hello: Hello): void {
    const fault = this.faultOf(hello);
    if (fault) return this.reject(port, undefined, fault);
    if (hello.type !== 'hello') return;
    const { system } = this.owner.plan;
    // On a segment, this is a third router, or a hello that is meant for one.
    if (this.adjacency && this.adjacency.port !== port) return;
    if (hello.neighbor !== undefined && hello.neighbor !== system.id) return;

    const common = this.plan.levels.filter((level) => hello.levels.includes(level));
    const levels = common.filter((level) => level === 2 || shareArea(system, hello.source));
    if (levels.length === 0) {
      const reason = common.length > 0 ? 'their areas differ' : 'they have no level in common';
      this.drop(port, reason);
      return this.reject(port, undefined, reason);
    }
    this.shakeHands(port, hello, levels);
  }

  protected receiveUpdate(port: number, message: UpdateMessage): void {
    const { level } = message;
    const flooding = this.floodings[level];
    if (!flooding || port !== this.adjacency?.port) return;
    const { lsps } = this.owner.databases[level];
    if (message.type === 'lsp') {
      const { lsp } = message;
      const held = lsps[lsp.key];
      const order = compareInstances(lsp, held);
      if (order === 0) return flooding.duplicate(lsp);
      if (held && order < 0) return flooding.offer(held);
      flooding.acknowledge(lsp);
      if (held || !lsp.purged) this.owner.accept(level, lsp, port);
      return;
    }
    // The neighbour sends whatever it has that is newer, since it has our CSNP.
    for (const header of message.headers) {
      if (compareInstances(header, lsps[header.key]) >= 0) flooding.withdraw(header.key);
    }
    if (message.type === 'csnp') for (const lsp of this.newerThan(message)) flooding.offer(lsp);
  }

  protected otherTimerFired(kind: CircuitTimer, port: number, level: Level): void {
    const { adjacency } = this;
    if (kind !== 'hold') this.floodings[level]?.timerFired(kind as FloodingTimer);
    else if (adjacency?.hold.passed()) this.drop(port, this.silenceOf(adjacency));
  }

  private shakeHands(port: number, hello: PointToPointHello, levels: readonly Level[]): void {
    const { context } = this.owner;
    const { source: system } = hello;
    const known = this.adjacency;
    if (known && (known.system.id !== system.id || known.levels.join() !== levels.join())) {
      this.drop(port, 'the neighbour was reconfigured');
    }
    const before = this.adjacency?.state ?? 'Down';
    const state = nextState(before, hello.state);
    if (state === 'Down') return this.sendHellos(false);
    const adjacency = (this.adjacency ??= {
      port,
      system,
      levels,
      hold: new Deadline(context, 'hold' satisfies CircuitTimer, timerKey(port)),
      state: 'Down',
      changedAt: context.now,
      holdSeconds: hello.holdSeconds,
    });
    this.keepAlive(adjacency, hello);
    const changed = this.enter(adjacency, state, 'the neighbour has started afresh');
    // Answering at once spares both ends a hello interval.
    const stalled = hello.periodic && hello.state !== 'Up';
    if (state !== before || hello.state === 'Down' || stalled) this.sendHellos(false);
    if (changed) this.changed(adjacency);
  }

  /** Section 7.3.17. Each LSP is sent unless the neighbour's CSNP shows that it has it. */
  private changed({ port, state, levels }: Adjacency): void {
    for (const flooding of Object.values(this.floodings)) flooding.stop();
    this.floodings = {};
    for (const level of state === 'Up' ? levels : []) {
      const link = new LevelLink(this, this.owner.context, level);
      const flooding = (this.floodings[level] = new Flooding<Lsp, LspHeader>(link));
      for (const lsp of this.owner.databases[level].all) if (!lsp.purged) flooding.expect(lsp);
      this.sendCsnps(level, false);
    }
    this.owner.adjacencyChanged(port);
  }
}

/** RFC 5303, section 3.3. */
function nextState(own: AdjacencyState, received: AdjacencyState): AdjacencyState {
  if (received === 'Down') return 'Initializing';
  return received === 'Up' && own === 'Down' ? 'Down' : 'Up';
}

/** The way to the neighbour, for one level's flooding. */
class LevelLink implements FloodingLink<Lsp, LspHeader> {
  readonly context: IsisContext;

  private readonly circuit: Circuit;
  private readonly level: Level;

  constructor(circuit: Circuit, context: IsisContext, level: Level) {
    this.circuit = circuit;
    this.context = context;
    this.level = level;
  }

  get retransmitSeconds(): number {
    return RETRANSMIT_SECONDS + 2 * this.context.ports[this.circuit.id].delaySeconds;
  }

  after(seconds: number, kind: FloodingTimer): Timer {
    return this.circuit.after(seconds, kind, this.level);
  }

  sendUpdates(lsps: readonly Lsp[], retransmission: boolean): void {
    const { circuit, level } = this;
    for (const lsp of lsps) circuit.send({ type: 'lsp', level, lsp, retransmission });
  }

  sendAcknowledgements(lsps: readonly Lsp[]): void {
    this.circuit.sendPsnps(this.level, lsps, 'acknowledge');
  }

  sameInstance(a: LspHeader, b: Lsp): boolean {
    return compareInstances(a, b) === 0;
  }
}
