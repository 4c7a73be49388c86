// What is written on a link.
import { backwardDir, bothDirs, forwardDir, type Dir } from '../../src-main/graph/direction.ts';
import { formatNumber, formatPercent, formatRate, formatTime } from '../../src-main/model/units.ts';
import type { Geometry } from './geometry.ts';
import { loadTone } from './load-scale.ts';
import type { Scene } from './scene.ts';
import { bundleMembers } from './status.ts';

const MIN_DETAIL = 0.6;
/** On screen, the shortest link that has room for one tag, and for two. */
const ROOM_FOR_ONE_PX = 62;
const ROOM_FOR_TWO_PX = 104;
/** With more loads than this in view, only the high ones are written. */
const MAX_LOADS = 40;
const HIGH_UTILIZATION = 0.5;

export interface LinkTag {
  dir: Dir;
  /** In the middle of the link, on one direction's half, or by the router that it leaves. */
  place: 'middle' | 'half' | 'end';
  text: string;
  /** What to write where `text` has no room. */
  brief?: string;
  ink: 'text' | 'muted' | 'warn' | 'bad' | 'path';
}

/** One tag if both directions agree, and otherwise one at each end. */
function twoWay(
  link: number,
  values: ArrayLike<number>,
  format: (value: number) => string,
): LinkTag[] {
  const dirs = bothDirs(link);
  if (values[dirs[0]] === values[dirs[1]]) {
    return [{ dir: dirs[0], place: 'middle', text: format(values[dirs[0]]), ink: 'muted' }];
  }
  return dirs.map((dir) => ({ dir, place: 'end', text: format(values[dir]), ink: 'text' }));
}

function loadTags({ condition, utilization, linkLabels }: Scene, link: number): LinkTag[] {
  if (!utilization || condition.downCauses[link]) return [];
  const carrying = bothDirs(link).filter((dir) => utilization[dir] > 0);
  return carrying.map((dir) => {
    const share = utilization[dir];
    const tone = loadTone(share);
    const text =
      linkLabels === 'load' ? formatRate(share * condition.capacityBps[dir]) : formatPercent(share);
    return { dir, place: 'half', text, ink: tone === 'bad' || tone === 'warn' ? tone : 'muted' };
  });
}

function linkTags(scene: Scene, link: number): LinkTag[] {
  const { network, condition, linkLabels, paths } = scene;
  if (paths) {
    return bothDirs(link).flatMap((dir) => {
      const split = paths.splits?.get(dir);
      return split ? { dir, place: 'half', text: formatPercent(split), ink: 'path' } : [];
    });
  }
  if (linkLabels === 'none' || scene.layers?.exits) return [];
  const overloads = loadTags(scene, link).filter(({ ink }) => ink === 'bad');
  if (linkLabels === 'metric')
    return [...overloads, ...twoWay(link, condition.metric, formatMetric)];
  const oneSided = twoWay(link, condition.metric, formatMetric)
    .filter((tag) => tag.place === 'end')
    .map((tag) => ({ ...tag, text: `metric ${tag.text}`, brief: tag.text }));
  const members = condition.downCauses[link] ? undefined : bundleMembers(network, condition, link);
  if (linkLabels === 'capacity') {
    const format = (bps: number): string =>
      members ? `${members.up} × ${formatRate(bps / members.up)}` : formatRate(bps);
    return [...overloads, ...twoWay(link, condition.capacityBps, format), ...oneSided];
  }
  if (linkLabels === 'delay')
    return [...overloads, ...twoWay(link, network.delaySeconds, formatTime), ...oneSided];
  // A bundle that has lost members says so in its status.
  const whole: LinkTag[] =
    members && members.up === members.size
      ? [{ dir: forwardDir(link), place: 'middle', text: `×${members.size}`, ink: 'text' }]
      : [];
  return [...oneSided, ...loadTags(scene, link), ...whole];
}

/** The tags that there is room for on the given links, those that matter most first. */
export function chooseTags(scene: Scene, geometry: Geometry, links: number[]): LinkTag[] {
  const load = (dir: Dir): number => scene.utilization?.[dir] ?? 0;
  const urgent = ({ ink }: LinkTag): boolean => ink === 'bad' || ink === 'path';
  const tags = links.flatMap((link) => {
    const roomPx = geometry.detail < MIN_DETAIL ? 0 : geometry.length(forwardDir(link));
    const busier = forwardDir(link) + Number(load(backwardDir(link)) > load(forwardDir(link)));
    if (roomPx < ROOM_FOR_ONE_PX && load(busier) <= 1 && !scene.paths) return [];
    return linkTags(scene, link).flatMap((tag): LinkTag[] => {
      if (roomPx >= ROOM_FOR_TWO_PX || urgent(tag)) return [tag];
      if (roomPx < ROOM_FOR_ONE_PX) return [];
      if (tag.place !== 'half') return [tag];
      return tag.dir === busier ? [{ ...tag, place: 'middle' }] : [];
    });
  });
  const showsLoad = scene.linkLabels === 'utilization' || scene.linkLabels === 'load';
  const ofLoad = (tag: LinkTag): boolean => showsLoad && tag.place !== 'end' && !urgent(tag);
  const crowded = tags.filter(ofLoad).length > MAX_LOADS;
  const rank = (tag: LinkTag): number =>
    load(tag.dir) + (urgent(tag) ? 2 : Number(tag.place === 'end'));
  return tags
    .filter((tag) => !(crowded && ofLoad(tag) && load(tag.dir) < HIGH_UTILIZATION))
    .sort((a, b) => rank(b) - rank(a));
}

export function formatMetric(metric: number): string {
  return Number.isInteger(metric) ? String(metric) : formatNumber(metric);
}
