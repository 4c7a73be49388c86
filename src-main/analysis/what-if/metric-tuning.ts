// The search for metrics, on a network that one flat shortest-path protocol routes.
import { linkOf } from '../../graph/direction.ts';
import { ecmpLoads, routingMetrics } from '../../graph/ecmp.ts';
import { maxUtilization } from '../../graph/link-cost.ts';
import type { NetworkState } from '../../graph/network-state.ts';
import { metricsSetBy } from '../../model/link-values.ts';
import { singleFailures, type SingleFailureSet } from './failures.ts';
import { MetricSearch } from './metric-search.ts';
import { geometric, OBJECTIVES, type ObjectiveName } from './objectives.ts';
import { NOISE, outcomeOf, type Outcome } from './outcome.ts';
import type { MetricChange } from './tuning.ts';

/** The work of a search, in `SettledRouting`'s steps. A path is a direction and a destination. */
const WORK = { perPath: 7e4, perChange: 1.5e7, least: 3e6, most: 9e7 };
/** A descent cools in this many stages, while the relaxed objective nears the exact one. */
const STAGES = 50;
/** The last walk, which goes only downhill, as a share of the work of the descents. */
const POLISH_SHARE = 1 / 8;

export const MAX_EFFORT = 100;

export interface TuneOptions {
  /** The moment of the scenario whose links and traffic are tuned for. */
  at?: number;
  /** By default, the cost. */
  objective?: ObjectiveName;
  seed?: number;
  /** The most interfaces to change, or with `bothEnds` the most links. */
  maxChanges?: number;
  /** Gives both ends of a changed link the same metric. */
  bothEnds?: boolean;
  /** The single failures to take into account. */
  failures?: readonly SingleFailureSet[];
  /** Multiplies the work. */
  effort?: number;
  /** Called with the share of the work that is done, and what the best metrics so far achieve. */
  onProgress?: (fraction: number, best: Outcome) => void;
}

/** Not those that are down or drained, nor those whose metric an event has already overridden. */
export function tunableDirections(state: NetworkState, at: number): Uint8Array {
  const { network } = state;
  const routed = routingMetrics(state);
  const tunable = Uint8Array.from(routed, (metric, dir) => Number(metric === state.metric[dir]));
  for (const event of network.scenario.events) {
    if (event.at > at) continue;
    for (const change of metricsSetBy(network.scenario, event))
      for (const dir of network.dirsOf(change)) tunable[dir] = 0;
  }
  return tunable;
}

export function search(
  state: NetworkState,
  tunable: Uint8Array,
  options: TuneOptions & { objective: ObjectiveName },
): Float64Array {
  const { maxChanges = Infinity, bothEnds = false, effort = 1, onProgress } = options;
  const seed = options.seed ?? state.network.scenario.seed;
  const failures = singleFailures(state, options.failures ?? []);
  const objective = OBJECTIVES[options.objective];
  const { schedules } = objective;
  const maxPeak =
    options.objective === 'peak' && failures.length === 0
      ? maxUtilization(state, ecmpLoads(state)) * (1 + NOISE)
      : Infinity;
  const walker = new MetricSearch(state, {
    seed,
    objective,
    maxPeak,
    tunable,
    maxChanges,
    bothEnds,
    failures,
  });
  const { routing } = walker;
  const unroutable = state.unroutableBps();
  const report = (done: number): void =>
    onProgress?.(done, outcomeOf(state, walker.best.loadBps, unroutable));

  const reviewWork = routing.work;
  const wanted = WORK.perPath * tunable.length * routing.trees.length;
  const granted = Math.max(WORK.least, Math.min(wanted, WORK.perChange * maxChanges, WORK.most));
  const work = effort * granted * (failures.length > 0 ? 2 : 1);
  // Few changes are a small space, full of local minima. A large network needs all the work at once.
  const isSmall = maxChanges <= 10 || wanted <= 3 * granted;
  const repeats = maxChanges <= 10 ? 4 : wanted <= 3 * work ? 3 : 1;
  const descents = repeats * (isSmall ? schedules.length : 1);
  // Each stage has two reviews, which must leave most of the work to the moves.
  const stages = Math.max(3, Math.min(STAGES, Math.floor(work / descents / (6 * reviewWork))));

  for (let descent = 0; descent < descents; descent++) {
    const { temperature, relaxed } = schedules[descent % schedules.length];
    walker.goTo(walker.original);
    for (let stage = 0; stage < stages; stage++) {
      const along = stage / (stages - 1);
      walker.walk(
        work / descents / stages,
        geometric(temperature.first, temperature.last, along),
        relaxed(along),
      );
      report((descent * stages + stage + 1) / (descents * stages) / (1 + POLISH_SHARE));
    }
  }
  walker.polish(POLISH_SHARE * work);
  report(1);
  return walker.best.metric;
}

export function metricChanges(
  state: NetworkState,
  tunable: Uint8Array,
  metric: Float64Array,
): MetricChange[] {
  const { tail, head, scenario } = state.network;
  return [...state.metric].flatMap((was, dir) => {
    if (!tunable[dir] || metric[dir] === was) return [];
    const [from, to] = [scenario.nodes[tail[dir]].id, scenario.nodes[head[dir]].id];
    return { link: scenario.links[linkOf(dir)].id, from, to, was, metric: metric[dir] };
  });
}
