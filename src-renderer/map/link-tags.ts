// What is written on a link.
import { formatNumber, formatPercent, formatRate, formatTime } from '../../src-main/model/units.ts';
import { loadTone } from './load-scale.ts';
import type { Scene } from './scene.ts';

export interface LinkTag {
  dir: number;
  /** In the middle of the link, on one direction's half, or by the router that it leaves. */
  place: 'middle' | 'half' | 'end';
  text: string;
  ink: 'text' | 'muted' | 'warn' | 'bad' | 'path';
}

/** One tag if both directions agree, and otherwise one at each end. */
function twoWay(
  link: number,
  values: ArrayLike<number>,
  format: (value: number) => string,
): LinkTag[] {
  const dirs = [2 * link, 2 * link + 1];
  if (values[dirs[0]] === values[dirs[1]]) {
    return [{ dir: dirs[0], place: 'middle', text: format(values[dirs[0]]), ink: 'muted' }];
  }
  return dirs.map((dir) => ({ dir, place: 'end', text: format(values[dir]), ink: 'text' }));
}

function loadTags({ condition, utilization, linkLabels }: Scene, link: number): LinkTag[] {
  if (!utilization || condition.holds[link]) return [];
  return [2 * link, 2 * link + 1].map((dir) => {
    const share = utilization[dir] ?? 0;
    const tone = loadTone(share);
    const text =
      linkLabels === 'load' ? formatRate(share * condition.capacityBps[dir]) : formatPercent(share);
    return { dir, place: 'half', text, ink: tone === 'bad' || tone === 'warn' ? tone : 'muted' };
  });
}

export function linkTags(scene: Scene, link: number): LinkTag[] {
  const { network, condition, linkLabels, paths } = scene;
  if (paths) {
    return [2 * link, 2 * link + 1].flatMap((dir) => {
      const split = paths.splits?.get(dir);
      return split ? { dir, place: 'half', text: formatPercent(split), ink: 'path' } : [];
    });
  }
  if (linkLabels === 'none') return [];
  if (linkLabels === 'metric') return twoWay(link, condition.metric, formatMetric);
  const oneSided = twoWay(
    link,
    condition.metric,
    (metric) => `metric ${formatMetric(metric)}`,
  ).filter((tag) => tag.place === 'end');
  if (linkLabels === 'capacity')
    return [...twoWay(link, condition.capacityBps, formatRate), ...oneSided];
  if (linkLabels === 'delay')
    return [...twoWay(link, network.delaySeconds, formatTime), ...oneSided];
  return [...oneSided, ...loadTags(scene, link)];
}

export function formatMetric(metric: number): string {
  return Number.isInteger(metric) ? String(metric) : formatNumber(metric);
}
