// Copying part of a network, and adding a copied or generated part to one.
import { withNeededVersion } from '../../../src-main/model/scenario-version.ts';
import {
  nodeName,
  type Scenario,
  type ScenarioDemand,
  type ScenarioNode,
} from '../../../src-main/model/scenario.ts';
import { keepAddressing } from './addressing.ts';
import { addDemands, receiverIn } from './demands.ts';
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

/**
 * The selected routers with the links and demands among them. A selected link comes too, and if
 * its ends do not, it is pasted between the routers that have their ids.
 */
export function copyFragment(scenario: Scenario, selection: Selection): Fragment {
  const nodes = selection.nodes.map((index) => scenario.nodes[index]);
  const [ids, receiver] = [idsOf(nodes), receiverIn(scenario)];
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
  const nodes = fragment.nodes.map((node) => {
    const id = names.claim(addresses.has(node.id) ? `${node.id}-2` : node.id, '-');
    newIds.set(node.id, id);
    const ownName = node.label && !isSameName(node.label, node.id);
    // A name that only spells the id differently goes with the id.
    const spelling = id === node.id ? node.label : undefined;
    const label = ownName ? names.claim(nodeName(node), ' ') : spelling;
    return patched<ScenarioNode>({ id }, { label, ...placeOf(node) });
  });
  const rejoined = <T extends { from: string; to: string }>(item: T): T[] => {
    const [from, to] = [newIds.get(item.from), newIds.get(item.to)];
    return from === undefined || to === undefined || from === to ? [] : [{ ...item, from, to }];
  };

  const linkIds = idsOf(scenario.links);
  const newLinkIds = new Map<string, string>();
  const links = fragment.links.flatMap(rejoined).map((link) => {
    const id = freeLinkId(link.from, link.to, linkIds);
    linkIds.add(id);
    newLinkIds.set(link.id, id);
    return patched(link, { id, fromInterface: undefined, toInterface: undefined });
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
      if (oldRouters.has(demand.to)) return rejoined(demand);
      const [from, to] = [newIds.get(demand.from), renumbering.destination(demand.to)];
      return from === undefined || to === undefined ? [] : [{ ...demand, from, to }];
    };
  }
  const demandNames = new Set(scenario.demands.flatMap(({ id }) => id ?? []));
  const demands = fragment.demands.flatMap(rejoinDemand).map((demand) => {
    if (demand.id === undefined) return demand;
    const id = freeName(demand.id, demandNames);
    demandNames.add(id);
    return { ...demand, id };
  });
  return withNeededVersion(addDemands(pasted, demands));
}
