// The IGP adjacencies that the configurations will keep from coming up.
import { bothDirs } from '../../../../src-main/graph/direction.ts';
import type { Network } from '../../../../src-main/graph/network.ts';
import type { RouterInterface } from '../../../../src-main/model/address-plan.ts';
import { ospfAreaOf, runsIsis, type Igp } from '../../../../src-main/model/config/enabled.ts';
import type { WrittenConfig } from '../../../../src-main/model/router-config.ts';
import { formatTime } from '../../../../src-main/model/units.ts';
import type { StrategyInfo } from '../../../../src-main/router/protocol.ts';
import { count, some } from '../../../../src-main/wording/phrases.ts';
import { Design } from '../../../editing/design/design.ts';
import { IGP_NAMES, IGPS, igpsOf } from '../../../editing/design/igp.ts';
import { entryOf, type InterfaceEntry } from '../../../editing/edits/configs.ts';
import { indicesOf, only } from '../../../editing/edits/selection.ts';
import { settingsInForce } from '../config/settings.ts';
import { firstFew, groupsOf, problemsAt, type Problem } from './problem.ts';

/** One end of a link, as an IGP sees it. */
interface End {
  router: string;
  config: WrittenConfig;
  entry: InterfaceEntry;
  /** The OSPF area that it is in, if any. */
  area: number | undefined;
  runs: Record<Igp, boolean>;
  networkType: string;
  timer(key: string): string;
}

function endOf(network: Network, own: RouterInterface, ospf: StrategyInfo | undefined): End {
  const { scenario, domains } = network;
  const { config = {} } = scenario.nodes[own.node];
  const area = ospfAreaOf(config, own, domains.leadsOut(own));
  const timers = ospf && settingsInForce(scenario, ospf, config, own.name);
  return {
    router: network.nodeName(own.node),
    config,
    entry: entryOf(config, own.name) ?? {},
    area,
    runs: { ospf: area !== undefined, isis: runsIsis(config, own, domains.leadsOut(own)) },
    networkType:
      scenario.links[own.link ?? 0].segment === undefined ? 'point-to-point' : 'broadcast',
    timer: (key) => formatTime(Number(timers?.[key] ?? 0)),
  };
}

function differing(ends: End[], what: string, read: (end: End) => unknown): string | undefined {
  const [a, b] = ends.map((end) => String(read(end) ?? 'none'));
  return a === b ? undefined : `${what} is ${a} on ${ends[0].router} and ${b} on ${ends[1].router}`;
}

function ospfFault(ends: End[]): string | undefined {
  const key = ({ entry }: End): string | undefined => {
    const { type, keyId, key: label } = entry.ospf?.authentication ?? {};
    return type && [type, type === 'md5' && keyId, label && `“${label}”`].filter(Boolean).join(' ');
  };
  return (
    differing(ends, 'the area', ({ area }) => area) ??
    differing(
      ends,
      'the area’s type',
      ({ config, area = 0 }) => config.ospf?.areas?.[area]?.type ?? 'normal',
    ) ??
    differing(ends, 'the hello interval', (end) => end.timer('helloInterval')) ??
    differing(ends, 'the dead interval', (end) => end.timer('deadInterval')) ??
    differing(ends, 'the key', key) ??
    differing(ends, 'the network type', (end) => end.entry.ospf?.network ?? end.networkType)
  );
}

function isisFault(ends: End[]): string | undefined {
  const hasLevel = (level: string): boolean =>
    ends.every(({ config, entry }) =>
      [config.isis?.level, entry.isis?.level].every((each = 'level-1-2') =>
        [level, 'level-1-2'].includes(each),
      ),
    );
  const [ours, theirs] = ends.map(({ config: { isis } }) => [
    isis?.area,
    ...(isis?.otherAreas ?? []),
  ]);
  const areas =
    !ours.some((area) => theirs.includes(area)) &&
    differing(ends, 'the area', ({ config }) => config.isis?.area);
  if (!hasLevel('level-2') && !hasLevel('level-1')) return 'its ends have no level in common';
  if (!hasLevel('level-2') && areas) return `it has only level 1, and ${areas}`;
  return (
    differing(ends, 'the key', ({ entry }) => entry.isis?.key) ??
    differing(ends, 'the network type', (end) => end.entry.isis?.network ?? end.networkType)
  );
}

/** True if the adjacency forms, false if none is meant to, and otherwise why it does not. */
function outcome(ends: End[], igp: Igp): string | boolean {
  const active = ends.filter(({ runs, entry }) => runs[igp] && !entry[igp]?.passive);
  if (active.length === 0) return false;
  const idle = ends.find((end) => !active.includes(end));
  if (idle)
    return `${idle.router} ${idle.runs[igp] ? 'is passive there' : 'does not run it there'}`;
  return (igp === 'ospf' ? ospfFault : isisFault)(ends) ?? true;
}

/** For each router, one that stands for all to which the links lead. */
function components({ nodeCount, tail }: Network, links: readonly number[]): number[] {
  const parent = Array.from({ length: nodeCount }, (_, node) => node);
  const root = (node: number): number =>
    parent[node] === node ? node : (parent[node] = root(parent[node]));
  for (const [a, b] of links.map(bothDirs)) parent[root(tail[a])] = root(tail[b]);
  return parent.map((_, node) => root(node));
}

export function adjacencyProblems(
  network: Network,
  strategies: readonly StrategyInfo[],
): Problem[] {
  const ospf = strategies.find(({ id }) => id === 'ospf');
  const links = indicesOf(network.scenario.links).map((link) => {
    const ends = bothDirs(link).map((dir) => endOf(network, network.addresses.linkEnds[dir], ospf));
    return { link, ends, ospf: outcome(ends, 'ospf'), isis: outcome(ends, 'isis') };
  });
  const mismatches = links.flatMap((each) =>
    IGPS.flatMap((igp): Problem | [] => {
      // A LAN may well have a router that takes no part.
      const isBystander =
        network.scenario.links[each.link].segment && each.ends.some(({ runs }) => !runs[igp]);
      if (typeof each[igp] !== 'string' || isBystander) return [];
      return {
        severity: 'warning',
        message: `${IGP_NAMES[igp]} will not come up on ${network.linkName(each.link)}: ${each[igp]}.`,
        advice: 'Make the two ends agree, unless this is the fault to be found.',
        selection: only({ links: [each.link] }),
      };
    }),
  );
  const oneSided = links.filter(
    ({ ends: [a, b] }) => !a.entry.bfd?.enabled !== !b.entry.bfd?.enabled,
  );
  const formed = links
    .filter((each) => IGPS.some((igp) => each[igp] === true))
    .map(({ link }) => link);
  const inAreas = links.flatMap(({ link, ends, ospf: up }) =>
    up === true ? { link, area: ends[0].area ?? 0 } : [],
  );
  return [
    ...firstFew(mismatches, 'links', (size) => `${size} more adjacencies will not come up.`),
    ...problemsAt(
      'links',
      oneSided.map(({ link }) => link),
      {
        one: (link) => `BFD is on at only one end of ${network.linkName(link)}.`,
        many: `BFD is on at only one end of ${count(oneSided.length, 'link')}.`,
        advice: 'Its session needs both.',
      },
    ),
    ...partitions(network, formed),
    ...strandedAreas(network, inAreas),
  ];
}

/** Routers of ours that have links to the rest, and still no routes to them. */
function partitions(network: Network, formed: readonly number[]): Problem[] {
  const design = new Design(network.scenario);
  const ours = design.ours.filter((node) => network.dirsFrom(node).length > 0);
  // A router with static routes and no protocol is meant to do without.
  const inIgp = ours.filter(
    (node) => igpsOf(design, node).length > 0 || !design.read(node).staticRoutes,
  );
  const wired = components(network, indicesOf(network.scenario.links));
  const routed = components(network, formed);
  const apart = groupsOf(inIgp, (node) => wired[node]).flatMap((part) =>
    groupsOf(part, (node) => routed[node])
      .sort((a, b) => b.length - a.length)
      .slice(1)
      .flat(),
  );
  if (apart.length === 0) return [];
  return [
    {
      severity: 'warning',
      message: `No IGP joins ${some(apart.map((node) => network.nodeName(node)))} to the rest of our network.`,
      advice:
        'Run OSPF or IS-IS on all our routers, and link them without a neighbouring network between.',
      selection: only({ nodes: apart }),
    },
  ];
}

function strandedAreas(network: Network, links: { link: number; area: number }[]): Problem[] {
  const byArea = Map.groupBy(links, ({ area }) => area);
  const inBackbone = (node: number): boolean => {
    const { config = {} } = network.scenario.nodes[node];
    return network.addresses.byNode[node].some(
      (own) => ospfAreaOf(config, own, network.domains.leadsOut(own)) === 0,
    );
  };
  const routersOf = (link: number): number[] => bothDirs(link).map((dir) => network.tail[dir]);
  const whole = components(
    network,
    links.map(({ link }) => link),
  );
  return [...byArea].flatMap(([area, members]): Problem[] => {
    const own = members.map(({ link }) => link);
    const part = components(network, own);
    const parts = groupsOf(own, (link) => part[routersOf(link)[0]]).sort(
      (a, b) => b.length - a.length,
    );
    const domainOf = ([link]: number[]): number => whole[routersOf(link)[0]];
    const faulty = parts.filter((each, at) =>
      area === 0
        ? parts.slice(0, at).some((other) => domainOf(other) === domainOf(each))
        : !each.flatMap(routersOf).some(inBackbone) &&
          links.some((other) => other.area !== area && domainOf([other.link]) === domainOf(each)),
    );
    return faulty.map((each) => ({
      severity: 'warning',
      message:
        area === 0
          ? `The backbone is in pieces: area 0 does not join ${network.linkName(each[0])} to the rest of it.`
          : `Area ${area} does not touch the backbone at ${network.linkName(each[0])}.`,
      advice: 'Routes between areas go only through area 0.',
      selection: only({ links: each }),
    }));
  });
}
