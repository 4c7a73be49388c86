import { linkOf, type Dir } from '../../graph/direction.ts';
import type { Overseer, World } from '../../router/protocol.ts';
import { MAX_OSPF_METRIC, metricWarning } from '../../wording/ospf-metric.ts';
import { count } from '../../wording/phrases.ts';

/** Tells the log of metrics that no real router would take, at the start and as they are set. */
export class MetricWatch implements Overseer {
  private readonly world: World;
  /** By direction: the metric when last looked at. */
  private readonly seen: Float64Array;

  constructor(world: World) {
    this.world = world;
    this.seen = new Float64Array(world.state.metric.length);
    world.at(0, 'start');
  }

  timerFired(): void {
    this.networkChanged();
  }

  networkChanged(): void {
    const { world, seen } = this;
    const { network, metric } = world.state;
    const dirs: Dir[] = [];
    for (let dir = 0; dir < metric.length; dir++) {
      if (metric[dir] > MAX_OSPF_METRIC && metric[dir] !== seen[dir]) dirs.push(dir);
    }
    seen.set(metric);
    if (dirs.length === 0) return;
    const others = new Set(dirs.map((dir) => linkOf(dir))).size - 1;
    const more = others > 0 ? ` The same goes for ${count(others, 'other link')}.` : '';
    world.log(`${network.linkName(linkOf(dirs[0]))}: ${metricWarning(metric[dirs[0]])}${more}`);
  }
}
