// The sites of a network, each of which the map can fold into one mark.
import { bothDirs, isForward, linkOf } from '../../src-main/graph/direction.ts';
import type { Network } from '../../src-main/graph/network.ts';
import { formatPercent } from '../../src-main/model/units.ts';
import { count, shortened } from '../../src-main/wording/phrases.ts';
import { linkStatus, routerStatus, UP, type Status } from './status.ts';
import type { MapCondition, MapSelection, Point } from './types.ts';

const MAX_NAME = 20;

export interface Site {
  name: string;
  /** Two or more. */
  routers: readonly number[];
  /** Those that have both ends in it. */
  links: readonly number[];
}

export interface PlacedSite extends Site {
  /** Where the name of an open site stands, in model units. A folded site has none. */
  handle?: Point;
}

export function handleText({ name }: Site): string {
  return `${shortened(name, MAX_NAME)}  −`;
}

/** In pixels: about the size of an open site's name, which is what the pointer folds it by. */
export function handleSize(site: Site): { width: number; height: number } {
  return { width: 6 * handleText(site).length + 12, height: 18 };
}

/** A neighbouring network stays outside its site, and a site that is the whole network is none. */
export function foldableSites(network: Network): Site[] {
  const { nodes } = network.scenario;
  const siteOf = (node: number): string | undefined =>
    nodes[node].role ? undefined : nodes[node].site;
  return Array.from(Map.groupBy(nodes.keys(), siteOf)).flatMap(([name, routers]) => {
    if (name === undefined || routers.length < 2 || routers.length === nodes.length) return [];
    const links = routers
      .flatMap((node) => Array.from(network.dirsFrom(node)))
      .filter((dir) => isForward(dir) && siteOf(network.head[dir]) === name)
      .map(linkOf);
    return { name, routers, links };
  });
}

/** The names of the sites that would hide some of a selection if they were folded. */
export function sitesHolding(
  network: Network,
  sites: readonly Site[],
  selection: MapSelection,
): string[] {
  const nodes = new Set(selection.nodes.map((id) => network.nodeIndex.get(id)));
  const links = new Set(selection.links.map((id) => network.linkIndex.get(id)));
  return sites
    .filter(
      (site) =>
        site.routers.some((node) => nodes.has(node)) || site.links.some((link) => links.has(link)),
    )
    .map(({ name }) => name);
}

/** The worst of all that folding a site hides. */
export function siteStatus(
  network: Network,
  condition: MapCondition,
  utilization: ArrayLike<number> | undefined,
  site: Site,
): Status {
  const routers = site.routers.map((node) => routerStatus(condition, node));
  const links = site.links.map((link) => linkStatus(network, condition, link));
  const some = (
    all: Status[],
    kind: Status['kind'],
    noun: string,
    state: string,
  ): Status | false => {
    const such = all.filter((each) => each.kind === kind);
    return such.length > 0 && { ...such[0], label: `${count(such.length, noun)} ${state}` };
  };
  const peak = site.links
    .flatMap((link) => (condition.downCauses[link] ? [] : bothDirs(link)))
    .reduce((most, dir) => Math.max(most, utilization?.[dir] ?? 0), 0);
  return (
    some(routers, 'failed', 'router', 'down') ||
    some(links, 'failed', 'link', 'down') ||
    (peak > 1 && { kind: 'degraded', label: `${formatPercent(peak)} inside`, tone: 'bad' }) ||
    some(links, 'degraded', 'link', 'degraded') ||
    some(routers, 'drained', 'router', 'drained') ||
    some(links, 'drained', 'link', 'drained') ||
    some(links, 'off', 'link', 'off') ||
    UP
  );
}
