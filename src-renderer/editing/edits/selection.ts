import type { Scenario } from '../../../src-main/model/scenario.ts';
import { count } from '../../../src-main/wording/phrases.ts';
import { Design, redesigned } from '../design/design.ts';
import { replaceLostReflectors } from '../design/ibgp.ts';
import { keepAddressing } from './addressing.ts';
import { allConfigs, staticRouteCount } from './configs.ts';
import { reviseDemands } from './demands.ts';
import { dropOrphanedIncidents } from './incidents.ts';
import { LISTS, NOUNS, type ListName } from './limits.ts';
import { revise } from './records.ts';
import { withWholeSegments } from './segments.ts';
import { keepSiteTraffic } from './sites.ts';

/** What is selected, by index in each of the scenario's lists, in the order of choosing. */
export type Selection = Readonly<Record<ListName, readonly number[]>>;

export const NOTHING: Selection = { nodes: [], links: [], demands: [], events: [] };

export function only(parts: Partial<Selection>): Selection {
  return { ...NOTHING, ...parts };
}

export function isEmpty(selection: Selection): boolean {
  return LISTS.every((list) => selection[list].length === 0);
}

export function toggled(selection: Selection, list: ListName, index: number): Selection {
  const others = selection[list].filter((each) => each !== index);
  return {
    ...selection,
    [list]: others.length < selection[list].length ? others : [...others, index],
  };
}

export function indicesOf(items: readonly unknown[], start = 0): number[] {
  return [...items.keys()].slice(start);
}

/** What an edit appended to the given lists. */
export function appended(before: Scenario, after: Scenario, lists: readonly ListName[]): Selection {
  return only(
    Object.fromEntries(lists.map((list) => [list, indicesOf(after[list], before[list].length)])),
  );
}

/** "2 routers, 3 links and 1 incident". */
export function inWords(sizeOf: (list: ListName) => number, staticRoutes = 0): string {
  const parts = LISTS.filter((list) => sizeOf(list) > 0).map((list) =>
    count(sizeOf(list), NOUNS[list]),
  );
  if (staticRoutes > 0) parts.push(count(staticRoutes, 'static route'));
  return new Intl.ListFormat('en-GB').format(parts);
}

/** What an edit removed, in words. Empty if nothing. */
export function describeLosses(before: Scenario, after: Scenario): string {
  const [had, has] = [before, after].map((each) => staticRouteCount(allConfigs(each)));
  return inWords((list) => before[list].length - after[list].length, had - has);
}

/** Deletes what is selected, and every link, demand, incident, route and session that depended on it. */
export function deleteSelection(scenario: Scenario, selection: Selection): Scenario {
  const routers = new Set(selection.nodes.map((index) => scenario.nodes[index].id));
  const survivors = <T extends object>(
    list: ListName,
  ): ((item: T, index: number) => T | undefined) => {
    const chosen = new Set(selection[list]);
    return (item, index) =>
      chosen.has(index) ||
      routers.has(Reflect.get(item, 'from') as string) ||
      routers.has(Reflect.get(item, 'to') as string)
        ? undefined
        : item;
  };
  const rest = {
    ...scenario,
    nodes: revise(scenario.nodes, survivors('nodes')),
    links: withWholeSegments(scenario.links, revise(scenario.links, survivors('links'))),
    events: revise(scenario.events, survivors('events')),
  };
  const edited = dropOrphanedIncidents(reviseDemands(rest, survivors('demands')));
  const kept = keepSiteTraffic(scenario, keepAddressing(scenario, edited));
  if (!selection.nodes.some((node) => scenario.nodes[node].config?.bgp)) return kept;
  return redesigned(kept, (design) => replaceLostReflectors(new Design(scenario), design));
}
