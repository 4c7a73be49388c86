// An element in words: for the card under the pointer, and for a screen reader.
import { backwardDir, bothDirs, forwardDir, linkOf } from '../../src-main/graph/direction.ts';
import type { Network } from '../../src-main/graph/network.ts';
import { formatPercent, formatRate, formatTime } from '../../src-main/model/units.ts';
import { formatMetric } from './link-tags.ts';
import type { Scene } from './scene.ts';
import { linkStatus, routerStatus, type Status } from './status.ts';
import type { MapElement } from './types.ts';

export interface Description {
  title: string;
  status: Status;
  facts: [name: string, value: string][];
}

/** A link's value, or both of them where its directions differ. */
export function bothWays(
  values: ArrayLike<number>,
  link: number,
  format: (value: number) => string,
): string {
  const [there, back] = [values[forwardDir(link)], values[backwardDir(link)]];
  return there === back ? format(there) : `${format(there)} / ${format(back)}`;
}

/** A link's metric. Where its ends differ, each is given with its router. */
export function metricByEnd(network: Network, metric: ArrayLike<number>, link: number): string {
  const dirs = bothDirs(link);
  if (metric[dirs[0]] === metric[dirs[1]]) return formatMetric(metric[dirs[0]]);
  return dirs
    .map((dir) => `${formatMetric(metric[dir])} at ${network.nodeName(network.tail[dir])}`)
    .join(', ');
}

export function describe(scene: Scene, { kind, id }: MapElement): Description | undefined {
  const { network, condition, utilization } = scene;
  const index = (kind === 'node' ? network.nodeIndex : network.linkIndex).get(id);
  if (index === undefined) return undefined;
  if (kind === 'node') {
    const dirs = network.dirsFrom(index);
    const up = dirs.filter((dir) => !condition.downCauses[linkOf(dir)]).length;
    const facts: Description['facts'] = [['Links up', `${up} of ${dirs.length}`]];
    return { title: network.nodeName(index), status: routerStatus(condition, index), facts };
  }
  const loads = bothDirs(index).flatMap((dir): Description['facts'] => {
    if (!utilization || condition.downCauses[index]) return [];
    const rate = formatRate(utilization[dir] * condition.capacityBps[dir]);
    return [
      [`To ${network.nodeName(network.head[dir])}`, `${rate} · ${formatPercent(utilization[dir])}`],
    ];
  });
  return {
    title: network.linkName(index),
    status: linkStatus(network, condition, index),
    facts: [
      ...loads,
      ['Capacity', bothWays(condition.capacityBps, index, formatRate)],
      ['Delay', bothWays(network.delaySeconds, index, formatTime)],
      ['Metric', metricByEnd(network, condition.metric, index)],
    ],
  };
}

export function spoken({ title, status, facts }: Description): string {
  return [title, status.label, ...facts.map((fact) => fact.join(' '))].join('. ');
}
