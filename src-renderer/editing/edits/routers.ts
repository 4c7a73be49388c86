import { InputError, quote } from '../../../src-main/model/errors.ts';
import { nodeName, type Scenario, type ScenarioNode } from '../../../src-main/model/scenario.ts';
import { joinNetwork } from '../design/join.ts';
import { keepAddressing } from './addressing.ts';
import { reviseCommits } from './configs.ts';
import { reviseDemands } from './demands.ts';
import { repointed } from './incidents.ts';
import { freeName, idsOf, patched, revise } from './records.ts';
import { keepSiteTraffic } from './sites.ts';

/** Where a router is: on the drawing or on the globe. */
export type Place = Pick<ScenarioNode, 'x' | 'y' | 'lat' | 'lon'>;

/** Names that differ only in letter case or spacing are one name to a reader, and at a console. */
function nameKey(name: string): string {
  return name.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');
}

export function isSameName(a: string, b: string): boolean {
  return nameKey(a) === nameKey(b);
}

/** The ids and names that routers and sites have, however they are spelled. */
export class TakenNames {
  private readonly keys: Set<string>;

  constructor(nodes: readonly ScenarioNode[]) {
    this.keys = new Set(
      nodes.flatMap((node) => [node.id, nodeName(node), node.site ?? node.id].map(nameKey)),
    );
  }

  has(name: string): boolean {
    return this.keys.has(nameKey(name));
  }

  /** Takes `wanted`, or the next name after it that is free. */
  claim(wanted: string, joint?: string): string {
    const name = freeName(wanted, this, joint);
    this.keys.add(nameKey(name));
    return name;
  }
}

function checkNameIsFree({ nodes }: Scenario, id: string, name: string): void {
  const namesake = nodes.find((node) => node.id !== id && isSameName(nodeName(node), name));
  if (namesake)
    throw new InputError('', `Another router is already called ${quote(nodeName(namesake))}.`);
}

/** Appends a router, named with the first free number. */
export function addRouter(scenario: Scenario, place: Place): Scenario {
  const id = new TakenNames(scenario.nodes).claim('R1');
  const drawn = keepAddressing(scenario, {
    ...scenario,
    nodes: [...scenario.nodes, { id, ...place }],
  });
  return joinNetwork(drawn, { routers: [scenario.nodes.length] });
}

export function placeRouters(scenario: Scenario, places: ReadonlyMap<string, Place>): Scenario {
  const nodes = revise(scenario.nodes, (node) => {
    const place = places.get(node.id);
    return place ? patched<ScenarioNode>(node, place) : node;
  });
  return { ...scenario, nodes };
}

/** Sets the name shown on the map. With no name, a router shows its id. */
export function nameRouter(scenario: Scenario, id: string, name: string): Scenario {
  checkNameIsFree(scenario, id, name || id);
  const label = name === '' || name === id ? undefined : name;
  const nodes = revise(scenario.nodes, (node) =>
    node.id === id && node.label !== label ? patched(node, { label }) : node,
  );
  return { ...scenario, nodes };
}

/** Changes a router's id wherever links, demands and incidents use it. */
export function changeRouterId(scenario: Scenario, from: string, to: string): Scenario {
  if (from === to) return scenario;
  if (idsOf(scenario.nodes).has(to)) {
    throw new InputError('', `Another router already has the id ${quote(to)}.`);
  }
  if (scenario.nodes.some(({ site }) => site === to))
    throw new InputError('', `A site is already called ${quote(to)}.`);
  if (scenario.demands.some((demand) => demand.to === to))
    throw new InputError('', `Some traffic goes to the address ${to}, so it cannot be an id.`);
  // A router with no name of its own shows its id.
  if (scenario.nodes.some(({ id, label }) => id === from && !label))
    checkNameIsFree(scenario, from, to);
  const ends = ['from', 'to'];
  const events = reviseCommits(scenario.events, (change) => [
    repointed(change, ['node'], from, to),
  ]);
  const next = reviseDemands({ ...scenario, events }, (demand) =>
    repointed(demand, ends, from, to),
  );
  return keepSiteTraffic(scenario, {
    ...next,
    nodes: revise(next.nodes, (node) => repointed(node, ['id'], from, to)),
    links: revise(next.links, (link) => repointed(link, ends, from, to)),
    events: revise(next.events, (event) => repointed(event, ['node', ...ends], from, to)),
  });
}
