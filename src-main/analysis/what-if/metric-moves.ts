import { reverseOf, type Dir } from '../../graph/direction.ts';
import { maxUtilization } from '../../graph/link-cost.ts';
import { MAX_OSPF_METRIC } from '../../wording/ospf-metric.ts';
import type { Random } from '../../model/random.ts';
import { isNextHop } from './distance-repair.ts';
import type { Objective } from './objectives.ts';
import type { SettledRouting, Tree } from './settled-routing.ts';

/** A new metric for one direction. */
export interface Move {
  dir: Dir;
  metric: number;
}

const MOVE_PROBABILITY = {
  /** To rescale any metric, whatever its load. */
  blind: 0.25,
  /** To go one router further along a path. */
  further: 0.45,
  /** To move all of the traffic, where a tie would move half. */
  pastTie: 0.4,
  /** To make the other way cheaper, and not the present one dearer. */
  lower: 0.5,
  /** To consider a neighbour that now sends the traffic here. */
  turnBack: 0.3,
};

/**
 * Proposes changes of metric. As in Fortz and Thorup ("Increasing Internet capacity using local
 * search"), a move either changes a metric blindly, or makes two ways out of a router tie so that
 * traffic splits. It goes just as far as it must, so metrics may run to ten or to ten thousand.
 */
export class MetricMoves {
  private readonly routing: SettledRouting;
  private readonly random: Random;
  private readonly congestion: Objective['congestion'];
  /** The least sensible change: 1, or less where the metrics have decimals. */
  private readonly step: number;
  private readonly sums: Float64Array;

  constructor(routing: SettledRouting, random: Random, { congestion }: Objective) {
    const { metric } = routing.state;
    const divides = (step: number): boolean =>
      metric.every((each) => Number.isInteger(rounded(each / step)));
    this.routing = routing;
    this.random = random;
    this.congestion = congestion;
    this.step = [1, 0.1, 0.01].find(divides) ?? 0.001;
    this.sums = new Float64Array(metric.length + routing.trees.length);
  }

  /** A move for the routing as it stands, unless the draw leads nowhere. */
  propose(): Move | undefined {
    const { random, step } = this;
    if (random.next() > MOVE_PROBABILITY.blind) return this.relieve();
    const dir = random.below(this.routing.metric.length);
    const steps = Math.ceil((this.routing.metric[dir] / step) * random.next() ** 2);
    return this.shift(dir, step * (random.next() < 0.5 ? steps : -Math.ceil(steps / 2)));
  }

  /** Sends traffic around a congested direction, or around one whose congestion has risen since `earlierBps`. */
  relieve(earlierBps?: Float64Array): Move | undefined {
    const { loadBps, trees, state } = this.routing;
    this.routing.work += 10 + loadBps.length / 4;
    const peak = maxUtilization(state, loadBps);
    const costly = this.draw(loadBps.length, (dir) => {
      const fromBps = earlierBps ? earlierBps[dir] : 0;
      const capacityBps = state.capacityBps[dir];
      return loadBps[dir] > fromBps
        ? this.congestion(loadBps[dir], capacityBps, peak) -
            this.congestion(fromBps, capacityBps, peak)
        : 0;
    });
    if (costly < 0) return undefined;
    const index = this.draw(trees.length, (each) => trees[each].flowBps[costly]);
    return index < 0 ? undefined : this.divert(trees[index], this.pathInto(trees[index], costly));
  }

  /** `dir`, and then a few directions that feed it. */
  private pathInto({ flowBps }: Tree, dir: Dir): number[] {
    const { tail, outStart, outDirs } = this.routing.state.network;
    const path = [dir];
    while (this.random.next() < MOVE_PROBABILITY.further) {
      const node = tail[path[path.length - 1]];
      const first = outStart[node];
      const port = this.draw(
        outStart[node + 1] - first,
        (each) => flowBps[reverseOf(outDirs[first + each])],
      );
      if (port < 0) break;
      path.push(reverseOf(outDirs[first + port]));
    }
    return path;
  }

  /** Gives the router at the far end of `path` another way, most likely one that is nearly as short. */
  private divert({ distance, flowBps }: Tree, path: number[]): Move | undefined {
    const { random, step } = this;
    const { metric, state } = this.routing;
    const { tail, head, outStart, outDirs } = state.network;
    const taken = path[path.length - 1];
    const node = tail[taken];
    const slackOf = (dir: Dir): number => distance[head[dir]] + metric[dir] - distance[node];
    const port = this.draw(outStart[node + 1] - outStart[node], (each) => {
      const dir = outDirs[outStart[node] + each];
      if (
        dir === taken ||
        (flowBps[reverseOf(dir)] > 0 && random.next() > MOVE_PROBABILITY.turnBack)
      )
        return 0;
      return 1 / (slackOf(dir) + metric[taken] / 2) ** 2;
    });
    if (port < 0) return undefined;
    const other = outDirs[outStart[node] + port];
    const slack = rounded(slackOf(other));
    const change = slack === 0 || random.next() < MOVE_PROBABILITY.pastTie ? slack + step : slack;
    const lowered =
      random.next() < MOVE_PROBABILITY.lower && this.shift(this.along(distance, other), -change);
    return lowered || this.shift(random.pick(path), change);
  }

  /** `dir`, or a direction on the shortest path that goes on from it. */
  private along(distance: Float64Array, dir: Dir): number {
    const { metric, state } = this.routing;
    const { head, outStart, outDirs } = state.network;
    if (this.random.next() > MOVE_PROBABILITY.further) return dir;
    const node = head[dir];
    const port = this.draw(outStart[node + 1] - outStart[node], (each) => {
      const next = outDirs[outStart[node] + each];
      return Number(isNextHop(distance[node], metric[next], distance[head[next]]));
    });
    return port < 0 ? dir : this.along(distance, outDirs[outStart[node] + port]);
  }

  /** Nothing if the metric would leave OSPF's range. One that is above it can only come into it. */
  shift(dir: Dir, change: number): Move | undefined {
    const wanted = rounded(this.routing.metric[dir] + change);
    const metric = change < 0 ? Math.min(wanted, MAX_OSPF_METRIC) : wanted;
    return metric >= this.step && metric <= MAX_OSPF_METRIC ? { dir, metric } : undefined;
  }

  /** An index, with chances in proportion to the weights; -1 if none has any. */
  private draw(count: number, weightOf: (index: number) => number): number {
    const { sums } = this;
    let total = 0;
    for (let index = 0; index < count; index++) sums[index] = total += weightOf(index);
    const drawn = total * this.random.next();
    for (let index = 0; index < count; index++) if (sums[index] > drawn) return index;
    return -1;
  }
}

function rounded(metric: number): number {
  return Math.round(metric * 1e9) / 1e9;
}
