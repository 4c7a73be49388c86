// Traffic for a network that has none: who sends to whom, and how hard that loads the links.
import { ecmpLoads } from '../graph/ecmp.ts';
import { InputError } from '../model/errors.ts';
import { maxUtilization } from '../graph/link-cost.ts';
import { NetworkState } from '../graph/network-state.ts';
import { Network } from '../graph/network.ts';
import { Random } from '../model/random.ts';
import { LIMITS, type Scenario, type ScenarioDemand } from '../model/scenario.ts';

export type TrafficPattern =
  /** The same rate between every pair. */
  | { kind: 'uniform' }
  /** In proportion to the product of the two routers' sizes: their capacity, varied by the seed. */
  | { kind: 'gravity' }
  /** `share` of all traffic goes to or comes from `router`, and the rest is uniform. */
  | { kind: 'hot-spot'; router: string; share: number; direction: 'to' | 'from' };

export interface TrafficOptions {
  pattern: TrafficPattern;
  /** The utilization of the busiest link under shortest-path routing, with nothing failed. */
  peakUtilization: number;
  seed: number;
  /** The routers that send and receive; all of them if left out. */
  among?: readonly string[];
}

/** The busiest direction's utilization under settled ECMP, before any incident. */
export function peakUtilization(scenario: Scenario): number {
  const state = new NetworkState(new Network(scenario));
  return maxUtilization(state, ecmpLoads(state));
}

/** Every rate times `factor`, to four significant digits so that it reads well in a table. */
function scaleDemands(demands: readonly ScenarioDemand[], factor: number): ScenarioDemand[] {
  return demands.map((demand) => ({ ...demand, rate: fourDigits(demand.rate * factor) }));
}

function fourDigits(value: number): number {
  return Number(value.toPrecision(4));
}

/** The scenario's demands, all scaled alike so that the busiest link is at `target`. */
export function scaleToUtilization(scenario: Scenario, target: number): ScenarioDemand[] {
  const peak = peakUtilization(scenario);
  if (peak === 0) throw new InputError('', 'No traffic crosses a link, so there is none to scale.');
  return scaleDemands(scenario.demands, target / peak);
}

/** One demand for each ordered pair of routers that a path joins. None if there is no such pair. */
export function generateTraffic(scenario: Scenario, options: TrafficOptions): ScenarioDemand[] {
  const network = new Network({ ...scenario, demands: [] });
  const state = new NetworkState(network);
  const pairs = joinedPairs(state, options);
  if (pairs.length === 0) return [];
  const weigh = weigher(state, pairs, options);
  const demands = pairs.map(([from, to]) => ({
    from: scenario.nodes[from].id,
    to: scenario.nodes[to].id,
    rate: weigh(from, to),
  }));
  const sending = demands.filter((demand) => demand.rate > 0);
  return scaleToUtilization({ ...scenario, demands: sending }, options.peakUtilization);
}

type Pair = [from: number, to: number];

function joinedPairs(state: NetworkState, { among, pattern, seed }: TrafficOptions): Pair[] {
  const { network } = state;
  const part = state.components();
  const ids = among && pattern.kind === 'hot-spot' ? [...among, pattern.router] : among;
  const ends = ids ? [...new Set(ids)].map((id) => network.node(id)) : [...part.keys()];
  // Past a thousand routers, every pair would be more than a scenario may hold: take a sample.
  const possible = ends.length * (ends.length - 1);
  const kept = possible > LIMITS.demands ? (0.9 * LIMITS.demands) / possible : 1;
  const random = new Random(seed, 'traffic pairs');
  const pairs: Pair[] = [];
  for (const from of ends) {
    for (const to of ends) {
      if (from !== to && part[from] === part[to] && random.next() < kept) pairs.push([from, to]);
    }
  }
  return pairs;
}

function weigher(
  { network, capacityBps }: NetworkState,
  pairs: readonly Pair[],
  { pattern, seed }: TrafficOptions,
): (from: number, to: number) => number {
  if (pattern.kind === 'uniform') return () => 1;
  if (pattern.kind === 'gravity') {
    const random = new Random(seed, 'gravity');
    const size = network.scenario.nodes.map(
      (_, node) =>
        network.dirsFrom(node).reduce((sum, dir) => sum + capacityBps[dir], 0) *
        2 ** random.between(-1, 1),
    );
    return (from, to) => size[from] * size[to];
  }
  const spot = network.node(pattern.router);
  const isHot = (from: number, to: number): boolean =>
    (pattern.direction === 'to' ? to : from) === spot;
  const hotCount = pairs.filter(([from, to]) => isHot(from, to)).length;
  if (hotCount === 0) {
    throw new InputError('', `No path joins ${network.nodeName(spot)} to another router.`);
  }
  return (from, to) =>
    isHot(from, to) ? pattern.share / hotCount : (1 - pattern.share) / (pairs.length - hotCount);
}
