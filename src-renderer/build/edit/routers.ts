import { InputError, quote } from '../../../src-main/model/errors.ts';
import { nodeName, type Scenario, type ScenarioNode } from '../../../src-main/model/scenario.ts';
import { reviseDemands } from './demands.ts';
import { repointed } from './incidents.ts';
import { freeName, idsOf, patched, revise } from './records.ts';

/** Where a router is: on the drawing or on the globe. */
export type Place = Pick<ScenarioNode, 'x' | 'y' | 'lat' | 'lon'>;

export function routerNames(scenario: Scenario): Set<string> {
  return new Set(scenario.nodes.flatMap((node) => [node.id, nodeName(node)]));
}

/** Appends a router, named with the first free number. */
export function addRouter(scenario: Scenario, place: Place): Scenario {
  const id = freeName('R1', routerNames(scenario));
  return { ...scenario, nodes: [...scenario.nodes, { id, ...place }] };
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
  if (scenario.nodes.some((node) => node.id !== id && nodeName(node) === (name || id))) {
    throw new InputError('', `Another router is already called ${quote(name || id)}.`);
  }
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
  const ends = ['from', 'to'];
  const next = reviseDemands(scenario, (demand) => repointed(demand, ends, from, to));
  return {
    ...next,
    nodes: revise(next.nodes, (node) => repointed(node, ['id'], from, to)),
    links: revise(next.links, (link) => repointed(link, ends, from, to)),
    events: revise(next.events, (event) => repointed(event, ['node', ...ends], from, to)),
  };
}
