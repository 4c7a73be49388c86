import type { RouteView } from '../../analysis/inspect/router.ts';
import { NextHops } from '../../engine/forwarding/next-hops.ts';
import type { Simulation } from '../../engine/simulation.ts';

export type RecordedRoute = Pick<RouteView, 'destination' | 'nextHops'> & { protocol?: 'static' };

// The words of an entry. After these come a port and its share, for each next hop.
const EARLIER = 0;
const MOMENT = 1;
const IS_STATIC = 2;
const HOP_COUNT = 3;
const HOPS = 4;

const FIRST_WORDS = 4096;

/**
 * Every change of next hops between two routers. On a large network under an adaptive strategy,
 * snapshots are too large to keep close together, and this gives the routes of any moment at once.
 */
export class RouteJournal {
  private readonly simulation: Simulation;
  private readonly nextHops: NextHops;
  private readonly maxWords: number;
  /** Of the run that this one is a branch of, for the time before it began. */
  private readonly parent: RouteJournal | undefined;
  private readonly moments: number[] = [];
  /** By `node * nodeCount + destination`: where its latest entry is, or 0. */
  private readonly latest: Int32Array;
  private readonly weights: Float64Array;
  private words = new Int32Array(FIRST_WORDS);
  private shares = new Float32Array(this.words.buffer);
  private size = 1;
  private fullAt = Infinity;

  constructor(simulation: Simulation, budgetBytes: number, parent?: RouteJournal) {
    const { network, forwarding, state } = simulation;
    this.simulation = simulation;
    this.nextHops = new NextHops(forwarding, state.demands);
    this.maxWords = Math.floor(budgetBytes / Int32Array.BYTES_PER_ELEMENT);
    this.parent = parent;
    this.latest = new Int32Array(network.nodeCount ** 2);
    this.weights = new Float64Array(network.linkCount);
    this.record(this.latest.keys());
  }

  /** Takes down these pairs' next hops as they are now, where they differ from before. */
  record(pairs: Iterable<number>): void {
    const { now, network, forwarding } = this.simulation;
    const { nodeCount, outStart } = network;
    if (this.fullAt < Infinity) return;
    if (this.moments.at(-1) !== now) this.moments.push(now);
    for (const pair of pairs) {
      const node = Math.floor(pair / nodeCount);
      const ports = outStart[node + 1] - outStart[node];
      if (!this.makeRoom(HOPS + 2 * ports)) {
        this.fullAt = now;
        return;
      }
      const destination = pair % nodeCount;
      const total = this.nextHops.read(node, destination, this.weights);
      this.append(pair, ports, total, forwarding.isStatic(node, destination));
    }
  }

  /** Undefined from the moment at which the journal ran out of room. */
  routesAt(time: number, node: number): RecordedRoute[] | undefined {
    const { words, shares, moments } = this;
    const { network } = this.simulation;
    if (time < moments[0]) return this.parent?.routesAt(time, node);
    if (time >= this.fullAt) return undefined;
    const dirs = network.dirsFrom(node);
    return network.scenario.nodes.flatMap((_, destination): RecordedRoute | [] => {
      let entry = this.latest[node * network.nodeCount + destination];
      while (moments[words[entry + MOMENT]] > time) entry = words[entry + EARLIER];
      const nextHops = Array.from({ length: words[entry + HOP_COUNT] }, (_, hop) => {
        const at = entry + HOPS + 2 * hop;
        return { dir: dirs[words[at]], share: shares[at + 1] };
      });
      if (words[entry + IS_STATIC]) return { destination, nextHops, protocol: 'static' };
      const listed = nextHops.length > 0 || this.nextHops.expected(node, destination);
      return listed && destination !== node ? { destination, nextHops } : [];
    });
  }

  private append(pair: number, ports: number, total: number, isStatic: boolean): void {
    const { words, shares, weights, size: entry } = this;
    let end = entry + HOPS;
    for (let port = 0; port < ports; port++) {
      if (weights[port] === 0) continue;
      words[end++] = port;
      shares[end++] = weights[port] / total;
    }
    const earlier = (words[entry + EARLIER] = this.latest[pair]);
    words[entry + MOMENT] = this.moments.length - 1;
    words[entry + IS_STATIC] = Number(isStatic);
    words[entry + HOP_COUNT] = (end - entry - HOPS) / 2;
    let same = earlier > 0;
    for (let word = IS_STATIC; same && entry + word < end; word++) {
      same = words[entry + word] === words[earlier + word];
    }
    if (same) return;
    this.latest[pair] = entry;
    this.size = end;
  }

  private makeRoom(wanted: number): boolean {
    const { words, size, maxWords } = this;
    // A moment takes two words of the budget.
    if (size + wanted + 2 * this.moments.length > maxWords) return false;
    if (size + wanted <= words.length) return true;
    (this.words = new Int32Array(Math.min(maxWords, 2 * (size + wanted)))).set(words);
    this.shares = new Float32Array(this.words.buffer);
    return true;
  }
}
