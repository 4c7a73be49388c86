import type { Dir } from '../../graph/direction.ts';
import { byCause, type ByCause } from '../../model/loss.ts';

/** What each lane does to the traffic that is routed onto it. A direction is good as a lane: see `Lanes`. */
export interface LinkEffects {
  up: Uint8Array;
  passFraction: Float64Array;
  lossFraction: Float64Array;
  hopSeconds: Float64Array;
}

/** The fate of some traffic, in bit/s. */
export interface Outcome {
  offered: number;
  delivered: number;
  lost: ByCause;
  /** The delivered rate times its mean delay. */
  delayBits: number;
}

export function emptyOutcome(): Outcome {
  return { offered: 0, delivered: 0, lost: byCause(() => 0), delayBits: 0 };
}

/** Traffic that is on its way, by vertex. */
export interface Front {
  bps: Float64Array;
  /** The rate times the mean delay so far. */
  delayBits: Float64Array;
}

interface Reach {
  vertices: number[];
  edges: number[];
  /** The sinks and dead ends among those vertices. */
  ends: number[];
}

/** By then, nearly all the traffic that is not in a loop has arrived. */
const DRAINED_AFTER_HOPS = 24;

/**
 * The ways by which traffic moves toward one class of addresses. A vertex is a place where traffic is
 * treated alike: a router, a router with so many sideways hops left, or a step of a pinned path.
 */
export class FlowGraph {
  /** By edge. Unless the graph is cyclic, an edge comes after all those into its vertex. */
  from: number[] = [];
  to: number[] = [];
  dir: number[] = [];
  /** Where on its direction it waits. Unless priorities or hashing tell lanes apart, that is all one. */
  lane: number[] = this.dir;
  share: number[] = [];
  cyclic = false;

  /** By vertex: the admitted traffic that starts there. */
  sourceBps: number[] = [];
  policedBps = 0;
  /** The vertices at which traffic is delivered. */
  sinks: number[] = [];
  /** The vertices that have no route. */
  deadEnds: number[] = [];
  /** By vertex, in a cyclic graph: the rate last sent through, times its mean delay so far. */
  throughDelayBits = new Float64Array(0);

  private readonly hopLimit: number;

  constructor(hopLimit: number) {
    this.hopLimit = hopLimit;
  }

  /** Sets an edge, in place of the one that had its number. */
  setEdge(edge: number, from: number, to: number, dir: Dir, share: number): void {
    this.from[edge] = from;
    this.to[edge] = to;
    this.dir[edge] = dir;
    this.share[edge] = share;
  }

  keepEdges(count: number): void {
    if (count === this.from.length) return;
    this.from.length = this.to.length = this.dir.length = this.share.length = count;
  }

  /** Of the edges that leave one vertex, that in whose share a number between 0 and 1 falls. */
  edgeAt(edges: readonly number[], mark: number): number {
    let left = mark;
    for (const edge of edges) if ((left -= this.share[edge]) < 0) return edge;
    return edges.findLast((edge) => this.share[edge] > 0) ?? edges[0];
  }

  /** Like `propagate`, for when only the rates matter. */
  spread(links: LinkEffects, edgeBps: Float64Array): Float64Array {
    if (this.cyclic) return this.propagate(links, emptyOutcome(), edgeBps);
    const { from, to, share, sourceBps, lane: lanes } = this;
    const { up, passFraction, lossFraction } = links;
    const throughBps = scratch(sourceBps.length).bps;
    for (let vertex = 0; vertex < sourceBps.length; vertex++) {
      throughBps[vertex] = sourceBps[vertex];
    }
    for (let edge = 0; edge < from.length; edge++) {
      const lane = lanes[edge];
      const bps = throughBps[from[edge]] * share[edge] * up[lane];
      edgeBps[edge] = bps;
      throughBps[to[edge]] += bps * (passFraction[lane] * (1 - lossFraction[lane]));
    }
    return throughBps;
  }

  /**
   * Sends the traffic through. Fills in its fate and the rate onto each edge, and returns the rate
   * through each vertex in an array that the next call reuses.
   */
  propagate(links: LinkEffects, outcome: Outcome, edgeBps: Float64Array): Float64Array {
    const { sourceBps } = this;
    const { lost } = outcome;
    const vertices = sourceBps.length;
    const front = scratch(vertices);
    front.delayBits.fill(0, 0, vertices);
    outcome.offered = lost.policed = this.policedBps;
    for (let vertex = 0; vertex < vertices; vertex++) {
      outcome.offered += front.bps[vertex] = sourceBps[vertex];
    }
    outcome.delivered = outcome.delayBits = 0;
    lost.noRoute = lost.deadLink = lost.loop = lost.overflow = lost.linkLoss = 0;
    edgeBps.fill(0, 0, this.from.length);
    if (this.cyclic) return this.circulate(front, links, outcome, edgeBps);
    this.cross(front, front, links, lost, edgeBps);
    this.collect(front, outcome);
    return front.bps;
  }

  /** In a cyclic graph traffic moves a hop at a time, until its hop limit runs out. */
  private circulate(
    start: Front,
    links: LinkEffects,
    outcome: Outcome,
    edgeBps: Float64Array,
  ): Float64Array {
    const vertices = this.sourceBps.length;
    const throughBps = new Float64Array(vertices);
    const throughDelayBits = (this.throughDelayBits = new Float64Array(vertices));
    let [front, next] = [start, newFront(vertices)];
    let live: Reach = { vertices: [], edges: [], ends: [] };
    for (let hops = 0; ; hops++) {
      // Soon only the loop itself has traffic, so the rest need not be visited at every hop.
      if (hops === 0 || hops === DRAINED_AFTER_HOPS) {
        live = this.reachOf(front);
        next.bps.fill(0, 0, vertices);
        next.delayBits.fill(0, 0, vertices);
      }
      for (const vertex of live.vertices) {
        throughBps[vertex] += front.bps[vertex];
        throughDelayBits[vertex] += front.delayBits[vertex];
      }
      if (live.ends.length > 0) this.collect(front, outcome);
      for (const vertex of live.ends) front.bps[vertex] = 0;
      let movingBps = 0;
      for (const vertex of live.vertices) movingBps += front.bps[vertex];
      if (movingBps === 0 || hops === this.hopLimit) {
        outcome.lost.loop = movingBps;
        return throughBps;
      }
      for (const vertex of live.vertices) next.bps[vertex] = next.delayBits[vertex] = 0;
      this.cross(front, next, links, outcome.lost, edgeBps, live.edges);
      const crossed = front;
      front = next;
      next = crossed;
    }
  }

  /** All that the traffic of a front can come to, in rising order. */
  private reachOf({ bps }: Front): Reach {
    const { from, to } = this;
    const count = this.sourceBps.length;
    // Each vertex's edges are a chain: its first, and from each edge the next. 0 ends it.
    const chain = new Array<number>(count + from.length).fill(0);
    for (let edge = 0; edge < from.length; edge++) {
      chain[count + edge] = chain[from[edge]];
      chain[from[edge]] = count + edge;
    }
    const [seen, edges] = [new Set<number>(), [] as number[]];
    for (let vertex = 0; vertex < count; vertex++) if (bps[vertex] !== 0) seen.add(vertex);
    for (const vertex of seen) {
      for (let link = chain[vertex]; link > 0; link = chain[link]) {
        edges.push(link - count);
        seen.add(to[link - count]);
      }
    }
    const rising = (a: number, b: number): number => a - b;
    const ends = [...this.sinks, ...this.deadEnds].filter((vertex) => seen.has(vertex));
    return { vertices: [...seen].sort(rising), edges: edges.sort(rising), ends };
  }

  private cross(
    front: Front,
    next: Front,
    { up, passFraction, lossFraction, hopSeconds }: LinkEffects,
    lost: ByCause,
    edgeBps: Float64Array,
    edges?: readonly number[],
  ): void {
    const { from, to, share } = this;
    let deadLink = 0;
    let overflow = 0;
    let linkLoss = 0;
    for (let at = 0, count = (edges ?? from).length; at < count; at++) {
      const edge = edges ? edges[at] : at;
      const bps = front.bps[from[edge]] * share[edge];
      if (bps === 0) continue;
      const lane = this.lane[edge];
      if (!up[lane]) {
        deadLink += bps;
        continue;
      }
      edgeBps[edge] += bps;
      const sentBps = bps * passFraction[lane];
      const arrivingBps = sentBps * (1 - lossFraction[lane]);
      overflow += bps - sentBps;
      linkLoss += sentBps - arrivingBps;
      const secondsSoFar = front.delayBits[from[edge]] / front.bps[from[edge]];
      next.bps[to[edge]] += arrivingBps;
      next.delayBits[to[edge]] += arrivingBps * (secondsSoFar + hopSeconds[lane]);
    }
    lost.deadLink += deadLink;
    lost.overflow += overflow;
    lost.linkLoss += linkLoss;
  }

  protected collect(front: Front, outcome: Outcome): void {
    for (const vertex of this.sinks) {
      outcome.delivered += front.bps[vertex];
      outcome.delayBits += front.delayBits[vertex];
    }
    for (const vertex of this.deadEnds) outcome.lost.noRoute += front.bps[vertex];
  }
}

/** By vertex: the edges that leave it. */
export function edgesByVertex(graph: FlowGraph): number[][] {
  const edges = graph.sourceBps.map((): number[] => []);
  graph.from.forEach((vertex, edge) => edges[vertex].push(edge));
  return edges;
}

function newFront(vertices: number): Front {
  return { bps: new Float64Array(vertices), delayBits: new Float64Array(vertices) };
}

let shared = newFront(0);

function scratch(vertices: number): Front {
  if (shared.bps.length < vertices) shared = newFront(2 * vertices);
  return shared;
}
