import { Choice, type Hashing } from '../equipment/hashing.ts';
import type { Lanes } from '../equipment/lanes.ts';
import { MAX_MEMBERS } from '../../model/equipment.ts';
import type { ClassGraph, DemandRates, Entrance } from './class-graph.ts';
import {
  edgesByVertex,
  FlowGraph,
  type Front,
  type LinkEffects,
  type Outcome,
} from './flow-graph.ts';
import type { Forwarding } from './forwarding.ts';

type Enter = (demand: number, vertex: number, weight: number) => void;

/** The fate of one level of priority, in bit/s. */
export type LevelOutcome = Omit<Outcome, 'lost'>;

/**
 * A class's traffic lane by lane. Each level of priority has a copy of the class's graph, in which
 * traffic splits evenly. A hashed flow has a chain of vertices instead, which it shares with the
 * flows that go the same way from there on.
 */
export class LaneGraph extends FlowGraph {
  override lane: number[] = [];
  /** By vertex: the one of the class's graph that it stands for. */
  readonly origin: number[] = [];
  /** As of the last `propagate`. */
  readonly byLevel: LevelOutcome[];

  private readonly tables: ClassGraph;
  private readonly lanes: Lanes;
  private readonly forwarding: Forwarding;
  /** By sink. */
  private sinkLevels: number[] = [];

  constructor(tables: ClassGraph, lanes: Lanes, forwarding: Forwarding) {
    super(forwarding.hopLimit);
    this.tables = tables;
    this.lanes = lanes;
    this.forwarding = forwarding;
    this.byLevel = lanes.priorities.map(() => ({ offered: 0, delivered: 0, delayBits: 0 }));
  }

  /** Follows the class's graph, which has been laid out and fed. */
  follow({ offeredBps, admittedBps }: DemandRates): void {
    const { sourceBps, byLevel, lanes } = this;
    for (const level of byLevel) level.offered = 0;
    this.policedBps = this.tables.policedBps;
    this.layOut((demand, vertex, weight) => {
      sourceBps[vertex] += weight * admittedBps[demand];
      byLevel[lanes.levelOf[demand]].offered += weight * offeredBps[demand];
    });
  }

  /** By demand. */
  entrances(): Map<number, Entrance[]> {
    const entrances = new Map<number, Entrance[]>();
    new LaneGraph(this.tables, this.lanes, this.forwarding).layOut((demand, vertex, weight) => {
      const known = entrances.get(demand) ?? entrances.set(demand, []).get(demand);
      known?.push({ vertex, weight });
    });
    return entrances;
  }

  /** The routers at which traffic ends for want of a route, given the rate through each vertex. */
  blackHoles(vertexBps: ArrayLike<number>): number[] {
    const folded = new Float64Array(this.tables.sourceBps.length);
    this.fold(vertexBps, folded);
    return this.tables.blackHoles(folded);
  }

  /** Sums a figure by vertex into the first vertices of the class's graph. */
  fold(byVertex: ArrayLike<number>, folded: Float64Array): void {
    const { origin } = this;
    folded.fill(0);
    for (let vertex = 0; vertex < origin.length; vertex++) {
      if (origin[vertex] < folded.length) folded[origin[vertex]] += byVertex[vertex];
    }
  }

  override propagate(links: LinkEffects, outcome: Outcome, edgeBps: Float64Array): Float64Array {
    for (const level of this.byLevel) level.delivered = level.delayBits = 0;
    return super.propagate(links, outcome, edgeBps);
  }

  protected override collect(front: Front, outcome: Outcome): void {
    super.collect(front, outcome);
    this.sinks.forEach((vertex, at) => {
      const level = this.byLevel[this.sinkLevels[at]];
      level.delivered += front.bps[vertex];
      level.delayBits += front.delayBits[vertex];
    });
  }

  private layOut(enter: Enter): void {
    const { tables, lanes } = this;
    for (const list of [this.from, this.to, this.dir, this.lane, this.share]) list.length = 0;
    for (const list of [this.sourceBps, this.origin, this.sinks, this.deadEnds]) list.length = 0;
    this.sinkLevels = [];
    const byLevel = Map.groupBy(tables.entrances(), ([demand]) => lanes.levelOf[demand]);
    // With no demands, it still shows the ways of the tables.
    if (byLevel.size === 0) byLevel.set(0, []);
    for (const [level, demands] of byLevel) {
      const start = this.addVertices(level);
      const { hashing } = lanes;
      if (hashing) this.addFlows(hashing, level, start, demands, enter);
      for (const [demand, entrances] of demands) {
        const share = hashing?.flows[demand].evenShare ?? 1;
        for (const { vertex, weight } of entrances) enter(demand, start + vertex, share * weight);
      }
      tables.dir.forEach((dir, edge) => {
        const wires = lanes.wiresOf[dir];
        for (const wire of wires) {
          const [from, to] = [start + tables.from[edge], start + tables.to[edge]];
          this.addEdge(from, to, level, wire, tables.share[edge] / wires.length);
        }
      });
    }
    this.cyclic = tables.cyclic;
  }

  /** Copies the vertices of the class's graph, and returns the first. */
  private addVertices(level: number): number {
    const { sourceBps, sinks, deadEnds } = this.tables;
    const start = this.origin.length;
    for (let vertex = 0; vertex < sourceBps.length; vertex++) this.addVertex(vertex);
    for (const vertex of deadEnds) this.deadEnds.push(start + vertex);
    for (const vertex of sinks) {
      this.sinks.push(start + vertex);
      this.sinkLevels.push(level);
    }
    return start;
  }

  private addVertex(origin: number): number {
    this.sourceBps.push(0);
    return this.origin.push(origin) - 1;
  }

  private addEdge(from: number, to: number, level: number, wire: number, share: number): void {
    this.setEdge(this.from.length, from, to, this.lanes.dirOf[wire], share);
    this.lane.push(this.lanes.laneOf(level, wire));
  }

  private addFlows(
    hashing: Hashing,
    level: number,
    start: number,
    demands: readonly [number, Entrance[]][],
    enter: Enter,
  ): void {
    const { tables, lanes } = this;
    const { tail, demandFrom } = this.forwarding.network;
    const edgesFrom = edgesByVertex(tables);
    /** The chains' hops, each after the one that it leads to. */
    const hops: { from: number; to: number; wire: number }[] = [];
    const known = new Map<number, number>();
    const addHop = (edge: number, wire: number, to: number): number => {
      const from = this.addVertex(tables.from[edge]);
      hops.push({ from, to, wire });
      return from;
    };

    /** Returns the vertex at which a flow's chain starts. */
    const chainOf = (key: number, entrance: number): number => {
      const edges: number[] = [];
      let [vertex, loopsFrom] = [entrance, -1];
      while (edgesFrom[vertex].length > 0 && loopsFrom < 0) {
        const options = edgesFrom[vertex];
        const node = tail[tables.dir[options[0]]];
        const edge = tables.edgeAt(options, hashing.mark(key, node, Choice.nextHop));
        edges.push(edge);
        vertex = tables.to[edge];
        if (tables.cyclic) loopsFrom = edges.findIndex((each) => tables.from[each] === vertex);
      }
      // A loop's last hop leads to a vertex that is yet to be added.
      let next = loopsFrom < 0 ? start + vertex : this.origin.length + edges.length - 1 - loopsFrom;
      for (const edge of edges.reverse()) {
        const wire = lanes.wireFor(tables.dir[edge], key);
        const hop = (next * tables.dir.length + edge) * MAX_MEMBERS + (wire % MAX_MEMBERS);
        if (loopsFrom >= 0) next = addHop(edge, wire, next);
        else if (known.has(hop)) next = known.get(hop) ?? next;
        else known.set(hop, (next = addHop(edge, wire, next)));
      }
      return next;
    };

    for (const [demand, entrances] of demands) {
      const { large, equalCount, equalShare } = hashing.flows[demand];
      const activity = entrances.reduce((sum, { weight }) => sum + weight, 0);
      if (activity === 0) continue;
      const used = entrances.filter(({ weight }) => weight > 0);
      for (let flow = 0; flow < large.length + equalCount; flow++) {
        const key = hashing.keyOf(demand, flow);
        let mark = activity * hashing.mark(key, demandFrom[demand], Choice.entrance);
        const { vertex } = used.find(({ weight }) => (mark -= weight) < 0) ?? used[0];
        enter(demand, chainOf(key, vertex), activity * (large.at(flow) ?? equalShare));
      }
    }
    for (const { from, to, wire } of hops.reverse()) this.addEdge(from, to, level, wire, 1);
  }
}
