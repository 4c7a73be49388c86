// An element in words: for the card under the pointer, and for a screen reader.
import { backwardDir, bothDirs, forwardDir, linkOf } from '../../src-main/graph/direction.ts';
import type { Network } from '../../src-main/graph/network.ts';
import { formatPercent, formatRate, formatTime } from '../../src-main/model/units.ts';
import { networkOf } from './layers/neighbours.ts';
import { formatMetric } from './link-tags.ts';
import type { Scene } from './scene.ts';
import { siteStatus, foldableSites } from './sites.ts';
import { bundleMembers, linkStatus, routerStatus, type Status } from './status.ts';
import type { MapItem } from './types.ts';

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

const MAX_ROUTERS_LISTED = 8;

function describeSite(scene: Scene, name: string): Description | undefined {
  const { network, condition, utilization } = scene;
  const site = foldableSites(network).find((each) => each.name === name);
  if (!site) return undefined;
  const facts = site.routers
    .slice(0, MAX_ROUTERS_LISTED)
    .map((node): [string, string] => [network.nodeName(node), routerStatus(condition, node).label]);
  const more = site.routers.length - facts.length;
  if (more > 0) facts.push(['More routers', String(more)]);
  return { title: name, status: siteStatus(network, condition, utilization, site), facts };
}

function routerFacts({ network, condition, layers }: Scene, node: number): Description['facts'] {
  const dirs = network.dirsFrom(node);
  const up = dirs.filter((dir) => !condition.downCauses[linkOf(dir)]).length;
  const areas = layers?.areas?.filter(({ routers }) => routers.includes(node));
  const sessions = layers?.sessions?.filter(({ from, to }) => from === node || to === node) ?? [];
  const down = sessions.filter((session) => session.down).length;
  const facts: Description['facts'] = [
    ['Site', network.scenario.nodes[node].site ?? ''],
    ['Network', networkOf(network, condition, node)],
    ['Areas', areas?.map(({ name }) => name).join('; ') ?? ''],
    ['Links up', `${up} of ${dirs.length}`],
    ['BGP sessions', `${sessions.length || ''}${down > 0 ? `, ${down} down` : ''}`],
  ];
  return facts.filter(([, value]) => value !== '');
}

export function describe(scene: Scene, { kind, id }: MapItem): Description | undefined {
  const { network, condition, utilization } = scene;
  if (kind === 'site') return describeSite(scene, id);
  const index = (kind === 'node' ? network.nodeIndex : network.linkIndex).get(id);
  if (index === undefined) return undefined;
  if (kind === 'node') {
    const facts = routerFacts(scene, index);
    return { title: network.nodeName(index), status: routerStatus(condition, index), facts };
  }
  const loads = bothDirs(index).flatMap((dir): Description['facts'] => {
    if (!utilization || condition.downCauses[index]) return [];
    const rate = formatRate(utilization[dir] * condition.capacityBps[dir]);
    return [
      [`To ${network.nodeName(network.head[dir])}`, `${rate} · ${formatPercent(utilization[dir])}`],
    ];
  });
  const members = condition.downCauses[index]
    ? undefined
    : bundleMembers(network, condition, index);
  const bundle: Description['facts'] = members
    ? [['Members up', `${members.up} of ${members.size}`]]
    : [];
  return {
    title: network.linkName(index),
    status: linkStatus(network, condition, index),
    facts: [
      ...loads,
      ['Capacity', bothWays(condition.capacityBps, index, formatRate)],
      ...bundle,
      ['Delay', bothWays(network.delaySeconds, index, formatTime)],
      ['Metric', metricByEnd(network, condition.metric, index)],
    ],
  };
}

export function spoken({ title, status, facts }: Description): string {
  return [title, status.label, ...facts.map((fact) => fact.join(' '))].join('. ');
}
