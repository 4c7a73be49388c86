// Copying part of a network, and adding a copied or generated part to one.
import { isConfigured } from '../../../src-main/model/config/enabled.ts';
import { isAddressOrPrefix } from '../../../src-main/model/destinations.ts';
import { withNeededVersion } from '../../../src-main/model/scenario-version.ts';
import {
  nodeName,
  type Scenario,
  type ScenarioDemand,
  type ScenarioNode,
} from '../../../src-main/model/scenario.ts';
import { sitesOf } from '../../../src-main/model/sites.ts';
import { joinNetwork } from '../design/join.ts';
import { dropLostDestinations, keepAddressing } from './addressing.ts';
import { addDemands, hasTwoEnds, receiverIn } from './demands.ts';
import { freeLinkId } from './links.ts';
import { pasteConfigs } from './paste-config.ts';
import { Renumbering } from './renumbering.ts';
import { freeName, idsOf, patched } from './records.ts';
import { isSameName, TakenNames, type Place } from './routers.ts';
import type { Selection } from './selection.ts';

export interface Fragment extends Pick<Scenario, 'nodes' | 'links' | 'demands'> {
  /** The scenario that gives its interface names and addresses their meaning, if it can have any. */
  origin?: Scenario;
}

/** The sites of several routers that are copied with all of them. Each copy is a site of its own. */
function wholeSites(origin: Scenario | undefined, nodes: readonly ScenarioNode[]): string[] {
  const all = sitesOf(origin ?? { nodes: [] });
  return [...sitesOf({ nodes: [...nodes] })].flatMap(([site, { length }]) =>
    length > 1 && length === all.get(site)?.length ? site : [],
  );
}

/**
 * The selected routers with the links and demands among them. A selected link comes too, and if
 * its ends do not, it is pasted between the routers that have their ids.
 */
export function copyFragment(scenario: Scenario, selection: Selection): Fragment {
  const nodes = selection.nodes.map((index) => scenario.nodes[index]);
  const [ids, receiver] = [idsOf(nodes), receiverIn(scenario)];
  for (const site of wholeSites(scenario, nodes)) ids.add(site);
  const among = <T extends { from: string; to: string }>(
    items: T[],
    chosen: readonly number[],
  ): T[] => {
    const selected = new Set(chosen);
    return items.filter(
      ({ from, to }, index) => selected.has(index) || (ids.has(from) && ids.has(receiver(to))),
    );
  };
  return {
    nodes,
    links: among(scenario.links, selection.links),
    demands: among(scenario.demands, selection.demands),
    ...(scenario.version > 1 && { origin: scenario }),
  };
}

/** Appends a fragment, renaming whatever would clash. `placeOf` says where each router goes. */
export function pasteFragment(
  scenario: Scenario,
  fragment: Fragment,
  placeOf: (node: ScenarioNode) => Place,
): Scenario {
  const names = new TakenNames(scenario.nodes);
  const newIds = new Map(scenario.nodes.map(({ id }) => [id, id]));
  const addresses = new Set(scenario.demands.flatMap(({ to }) => (newIds.has(to) ? [] : to)));
  const known = sitesOf(scenario);
  for (const site of known.keys()) newIds.set(site, site);
  const whole = wholeSites(fragment.origin, fragment.nodes);
  for (const site of sitesOf(fragment).keys()) {
    if (whole.includes(site) || !known.has(site)) newIds.set(site, names.claim(site, ' '));
  }
  const nodes = fragment.nodes.map((node) => {
    const id = names.claim(addresses.has(node.id) ? `${node.id}-2` : node.id, '-');
    newIds.set(node.id, id);
    const ownName = node.label && !isSameName(node.label, node.id);
    // A name that only spells the id differently goes with the id.
    const spelling = id === node.id ? node.label : undefined;
    const label = ownName ? names.claim(nodeName(node), ' ') : spelling;
    return patched<ScenarioNode>(
      { id },
      { label, ...placeOf(node), site: node.site && newIds.get(node.site), role: node.role },
    );
  });
  const rejoined = <T extends { from: string; to: string }>(item: T): T[] => {
    const [from, to] = [newIds.get(item.from), newIds.get(item.to)];
    return from === undefined || to === undefined || from === to ? [] : [{ ...item, from, to }];
  };

  const linkIds = idsOf(scenario.links);
  const newLinkIds = new Map<string, string>();
  const links = fragment.links
    .flatMap(rejoined)
    .filter(({ from, to }) => !known.has(from) && !known.has(to))
    .map((link) => {
      const id = freeLinkId(link.from, link.to, linkIds);
      linkIds.add(id);
      newLinkIds.set(link.id, id);
      return patched(link, {
        id,
        fromInterface: undefined,
        toInterface: undefined,
        segment: undefined,
      });
    });
  let pasted = keepAddressing(scenario, {
    ...scenario,
    nodes: [...scenario.nodes, ...nodes],
    links: [...scenario.links, ...links],
  });

  let rejoinDemand = rejoined<ScenarioDemand>;
  const { origin } = fragment;
  if (origin) {
    const ids = {
      router: (id: string) => newIds.get(id),
      link: (id: string) => newLinkIds.get(id),
    };
    const routers = fragment.nodes.map(({ id }) => id);
    pasted = pasteConfigs({ origin, routers, ids, target: scenario, pasted });
    const [renumbering, oldRouters] = [new Renumbering(origin, pasted, ids), idsOf(origin.nodes)];
    rejoinDemand = (demand) => {
      if (oldRouters.has(demand.to) || !isAddressOrPrefix(demand.to)) return rejoined(demand);
      const [from, to] = [newIds.get(demand.from), renumbering.destination(demand.to)];
      return from === undefined || to === undefined ? [] : [{ ...demand, from, to }];
    };
  }
  pasted = joinPasted(scenario, pasted, fragment);
  const demandNames = new Set(scenario.demands.flatMap(({ id }) => id ?? []));
  const demands = fragment.demands.flatMap(rejoinDemand).map((demand) => {
    if (demand.id === undefined) return demand;
    const id = freeName(demand.id, demandNames);
    demandNames.add(id);
    return { ...demand, id };
  });
  const withTraffic = dropLostDestinations(scenario, { ...pasted, demands, events: [] });
  return withNeededVersion(addDemands(pasted, withTraffic.demands.filter(hasTwoEnds(pasted))));
}

/** If only one of the two was configured, the other's routers and links take up its protocols. */
function joinPasted(target: Scenario, pasted: Scenario, { origin }: Fragment): Scenario {
  const [routers, links] = [[...pasted.nodes.keys()], [...pasted.links.keys()]];
  if (!isConfigured(target)) {
    const [old, oldLinks] = [
      routers.slice(0, target.nodes.length),
      links.slice(0, target.links.length),
    ];
    return joinNetwork(pasted, { routers: old, links: oldLinks });
  }
  const added = routers.slice(target.nodes.length);
  const keepOwn = origin && isConfigured(origin);
  const copies = idsOf(keepOwn ? pasted.nodes.slice(target.nodes.length) : []);
  return joinNetwork(pasted, {
    routers: added.filter((node) => !keepOwn || pasted.nodes[node].config?.bgp),
    links: links
      .slice(target.links.length)
      .filter((link) => !copies.has(pasted.links[link].from) || !copies.has(pasted.links[link].to)),
  });
}
