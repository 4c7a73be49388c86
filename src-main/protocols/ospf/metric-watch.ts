import { linkOf, type Dir } from '../../graph/direction.ts';
import type { Overseer, World } from '../../router/protocol.ts';
import { MAX_OSPF_METRIC, metricWarning } from '../../wording/ospf-metric.ts';
import { count } from '../../wording/phrases.ts';

/** Tells the log of metrics that no real router would take, at the start and as they are set. */
export function watchMetrics({ state, clock, log }: World): Overseer {
  const { network, metric } = state;
  const seen = new Float64Array(metric.length);
  const networkChanged = (): void => {
    const dirs: Dir[] = [];
    for (let dir = 0; dir < metric.length; dir++) {
      if (metric[dir] > MAX_OSPF_METRIC && metric[dir] !== seen[dir]) dirs.push(dir);
    }
    seen.set(metric);
    if (dirs.length === 0) return;
    const others = new Set(dirs.map((dir) => linkOf(dir))).size - 1;
    const more = others > 0 ? ` The same goes for ${count(others, 'other link')}.` : '';
    log(`${network.linkName(linkOf(dirs[0]))}: ${metricWarning(metric[dirs[0]])}${more}`);
  };
  clock.at(0, networkChanged);
  return { networkChanged };
}
