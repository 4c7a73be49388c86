// A demand that starts or ends at a site is shared among the site's routers.
import type { AddressPlan } from './address-plan.ts';
import { destinationOf } from './destinations.ts';
import { demandIds, type Scenario, type ScenarioDemand } from './scenario.ts';

/** By site: the ids of its routers. */
export function sitesOf({ nodes }: Pick<Scenario, 'nodes'>): Map<string, string[]> {
  const sites = new Map<string, string[]>();
  for (const { id, site } of nodes) {
    if (site !== undefined) sites.set(site, [...(sites.get(site) ?? []), id]);
  }
  return sites;
}

/** A demand of a site, as one part for each pair of routers that could carry it. */
export interface SharedDemand {
  /** Its id in the scenario. */
  readonly id: string;
  /** Places in `RouterDemands.demands`. The first is its own place in the scenario. */
  readonly parts: readonly number[];
}

export interface RouterDemands {
  /** The scenario's, in their places, and then any further parts. A part has an even share of the rate. */
  readonly demands: readonly ScenarioDemand[];
  readonly shared: readonly SharedDemand[];
}

/** The plan of addresses is asked for only if it is needed. */
export function routerDemands(
  scenario: Scenario,
  planned: { addresses: AddressPlan },
): RouterDemands {
  const sites = sitesOf(scenario);
  const atSite = ({ from, to }: ScenarioDemand): boolean => sites.has(from) || sites.has(to);
  if (sites.size === 0 || !scenario.demands.some(atSite)) {
    return { demands: scenario.demands, shared: [] };
  }
  const routers = new Set(scenario.nodes.map(({ id }) => id));
  const ownerOf = (to: string): string | undefined => {
    if (routers.has(to)) return to;
    const { owner, behindStatic } = destinationOf(planned.addresses, to);
    return behindStatic ? undefined : scenario.nodes[owner].id;
  };
  const ids = demandIds(scenario.demands);
  const demands = scenario.demands.map((demand, index) => ({ ...demand, id: ids[index] }));
  const taken = new Set(ids);
  const shared = scenario.demands.flatMap((demand, index): SharedDemand | [] => {
    if (!atSite(demand)) return [];
    const ends = (name: string): string[] => sites.get(name) ?? [name];
    const pairs = ends(demand.from).flatMap((from) =>
      ends(demand.to)
        .filter((to) => from !== ownerOf(to))
        .map((to) => ({ from, to })),
    );
    const parts = pairs.map(({ from, to }, at) => {
      let id = `${ids[index]}@${from}>${to}`;
      while (taken.has(id)) id += "'";
      taken.add(id);
      const place = at === 0 ? index : demands.length;
      demands[place] = { ...partOf(demand, pairs.length), id, from, to };
      return place;
    });
    return { id: ids[index], parts };
  });
  return { demands, shared };
}

function partOf(demand: ScenarioDemand, parts: number): ScenarioDemand {
  const count = demand.circuits?.count;
  return {
    ...demand,
    rate: demand.rate / parts,
    ...(count !== undefined && { circuits: { ...demand.circuits, count: count / parts } }),
  };
}
