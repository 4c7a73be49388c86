// Edits to the traffic. Most demands have no id of their own, only one made from their ends and
// their order, so every change here also re-points the incidents that name a demand.
import type { Traffic } from '../../../src-main/formats/import-traffic.ts';
import { AddressPlan } from '../../../src-main/model/address-plan.ts';
import { destinationOf } from '../../../src-main/model/destinations.ts';
import { InputError, quote } from '../../../src-main/model/errors.ts';
import type { NetworkEvent } from '../../../src-main/model/events.ts';
import { demandIds, type Scenario, type ScenarioDemand } from '../../../src-main/model/scenario.ts';
import { sitesOf } from '../../../src-main/model/sites.ts';
import { reviseCommits, type Change } from './configs.ts';
import { freeName, idsOf, patched, revise } from './records.ts';

/** The total rate from one router to another, or to an address. */
export type Flow = Pick<ScenarioDemand, 'from' | 'to' | 'rate'>;

function namedDemand(event: NetworkEvent): string | undefined {
  return 'demand' in event ? event.demand : undefined;
}

function setsPolicers(event: NetworkEvent): boolean {
  return event.type === 'configure' && !!event.changes?.some(({ config }) => config.policers);
}

/** `newIndex` says where each old demand went, or -1. Incidents on a demand that is gone go too. */
function withDemands(
  scenario: Scenario,
  demands: ScenarioDemand[],
  newIndex: (oldIndex: number) => number,
): Scenario {
  if (!scenario.events.some((event) => namedDemand(event) ?? setsPolicers(event)))
    return { ...scenario, demands };
  const [oldIds, newIds] = [demandIds(scenario.demands), demandIds(demands)];
  const sites = sitesOf(scenario);
  /** Where the demand with this id went. A part of a site's demand stays while that keeps its ends. */
  const follow = (id: string): { id: string; from?: string } | undefined => {
    const whole = oldIds.indexOf(id);
    const old = whole >= 0 ? whole : oldIds.findIndex((each) => id.startsWith(`${each}@`));
    const index = old < 0 ? -1 : newIndex(old);
    if (index < 0) return undefined;
    if (whole >= 0) return { id: newIds[index], from: demands[index].from };
    if (pairOf(demands[index]) !== pairOf(scenario.demands[old])) return undefined;
    return { id: newIds[index] + id.slice(oldIds[old].length) };
  };
  const events = revise(scenario.events, (event) => {
    const id = namedDemand(event);
    if (id === undefined) return event;
    const demand = follow(id)?.id;
    if (demand === id) return event;
    return demand === undefined ? undefined : { ...event, demand };
  });
  // A policer is on the router at which its demand starts.
  const withPolicers = ({ node, config }: Change): Change[] => {
    const policers = Object.entries(config.policers ?? {}).flatMap(([id, rate]) => {
      const now = follow(id);
      const router = now?.from ?? node;
      return now && !sites.has(router) ? { router, entry: [now.id, rate] } : [];
    });
    return [...new Set([node, ...policers.map(({ router }) => router)])].map((router) => {
      const own = policers.filter((each) => each.router === router).map(({ entry }) => entry);
      const changes = { policers: own.length > 0 ? Object.fromEntries(own) : undefined };
      return { node: router, config: patched(router === node ? config : {}, changes) };
    });
  };
  return { ...scenario, demands, events: reviseCommits(events, withPolicers) };
}

/** Changes each demand, or drops it where `change` gives `undefined`, and appends `added`. */
export function reviseDemands(
  scenario: Scenario,
  change: (demand: ScenarioDemand, index: number) => ScenarioDemand | undefined,
  added: readonly ScenarioDemand[] = [],
): Scenario {
  const newIndex = new Int32Array(scenario.demands.length);
  let kept = 0;
  const demands = revise(scenario.demands, (demand, index) => {
    const result = change(demand, index);
    newIndex[index] = result ? kept++ : -1;
    return result;
  });
  if (demands === scenario.demands && added.length === 0) return scenario;
  return withDemands(scenario, demands.concat(added), (index) => newIndex[index]);
}

/** Gives the id of the router at which traffic to an address or a prefix ends. A router or a site is its own. */
export function receiverIn(scenario: Scenario): (to: string) => string {
  const routers = new Set([...idsOf(scenario.nodes), ...sitesOf(scenario).keys()]);
  let plan: AddressPlan | undefined;
  return (to) =>
    routers.has(to)
      ? to
      : scenario.nodes[destinationOf((plan ??= new AddressPlan(scenario)), to).owner].id;
}

/** Gives a function that says whether a demand has two different routers to run between. */
export function hasTwoEnds(scenario: Scenario): (demand: ScenarioDemand) => boolean {
  const [routers, sites] = [idsOf(scenario.nodes), sitesOf(scenario)];
  let plan: AddressPlan | undefined;
  return ({ from, to }) => {
    if (from === to) return false;
    const origins = sites.get(from) ?? [from];
    if (routers.has(to) || sites.has(to))
      return (sites.get(to) ?? [to]).some((end) => origins.some((origin) => origin !== end));
    const { owner, behindStatic } = destinationOf((plan ??= new AddressPlan(scenario)), to);
    return behindStatic ?? origins.some((origin) => origin !== scenario.nodes[owner].id);
  };
}

/** Gives a function that passes a demand on, unless it could not be part of the scenario. */
export function endsChecker(scenario: Scenario): (demand: ScenarioDemand) => ScenarioDemand {
  const isSound = hasTwoEnds(scenario);
  return (demand) => {
    const { from, to } = demand;
    if (from === to) throw new InputError('', 'Choose two different routers.');
    if (!isSound(demand))
      throw new InputError('', `${to} is on the router where the demand starts.`);
    return demand;
  };
}

export function addDemands(scenario: Scenario, added: readonly ScenarioDemand[]): Scenario {
  return reviseDemands(scenario, (demand) => demand, added.map(endsChecker(scenario)));
}

export function editDemands(
  scenario: Scenario,
  indices: Iterable<number>,
  changes: (demand: ScenarioDemand) => Partial<Omit<ScenarioDemand, 'id'>>,
): Scenario {
  const [chosen, checkEnds] = [new Set(indices), endsChecker(scenario)];
  return reviseDemands(scenario, (demand, index) =>
    chosen.has(index) ? checkEnds(patched(demand, changes(demand))) : demand,
  );
}

export function nameDemand(scenario: Scenario, index: number, id: string | undefined): Scenario {
  if (id !== undefined && scenario.demands.some((each, at) => at !== index && each.id === id)) {
    throw new InputError('', `Another demand is already called ${quote(id)}.`);
  }
  return reviseDemands(scenario, (demand, at) => (at === index ? patched(demand, { id }) : demand));
}

/** Where an incident on `old` passes to: the demand with its ends, and its id if there is one. */
function successorOf(old: ScenarioDemand, demands: readonly ScenarioDemand[]): number {
  const hasEnds = ({ from, to }: ScenarioDemand): boolean => from === old.from && to === old.to;
  const namesake = demands.findIndex((demand) => hasEnds(demand) && demand.id === old.id);
  return namesake >= 0 ? namesake : demands.findIndex(hasEnds);
}

/** New traffic in place of the old. An incident on one demand passes to the one with its ends. */
export function replaceDemands(scenario: Scenario, demands: ScenarioDemand[]): Scenario {
  return withDemands(scenario, demands, (index) => successorOf(scenario.demands[index], demands));
}

export const pairOf = ({ from, to }: Pick<Flow, 'from' | 'to'>): string =>
  JSON.stringify([from, to]);

/**
 * Sets the pairs of routers that `traffic` covers, and leaves the others. Where it gives only rates,
 * a pair's demands keep their names, priorities and circuits.
 */
export function mergeTraffic(scenario: Scenario, { demands, matrix }: Traffic): Scenario {
  const given = Map.groupBy(demands, pairOf);
  const isDetailed = ({ id, priority, circuits, flows }: ScenarioDemand): boolean =>
    (id ?? priority ?? circuits ?? flows) !== undefined;
  const detailed = new Set(demands.filter(isDetailed).map(pairOf));
  const [senders, receivers] = [new Set(matrix?.senders), new Set(matrix?.receivers)];
  const emptied = scenario.demands.filter(({ from, to }) => senders.has(from) && receivers.has(to));
  const totals = [...given].flatMap(([pair, all]) =>
    detailed.has(pair) ? [] : { ...all[0], rate: all.reduce((sum, { rate }) => sum + rate, 0) },
  );
  const next = setFlows(scenario, [...emptied.map((each) => ({ ...each, rate: 0 })), ...totals]);
  if (detailed.size === 0) return next;

  const kept = next.demands.filter((demand) => !detailed.has(pairOf(demand)));
  const ids = new Set(kept.flatMap(({ id }) => id ?? []));
  const added = demands
    .filter((demand) => detailed.has(pairOf(demand)) && demand.rate > 0)
    .map((demand) => {
      if (demand.id === undefined) return demand;
      const id = freeName(demand.id, ids);
      ids.add(id);
      return { ...demand, id };
    });
  const all = [...kept, ...added.map(endsChecker(scenario))];
  return withDemands(next, all, (index) => {
    const old = next.demands[index];
    return all.includes(old) ? all.indexOf(old) : successorOf(old, all);
  });
}

/**
 * Sets cells of the traffic matrix. Several demands between one pair keep their proportions, and a
 * rate of zero removes them.
 */
export function setFlows(scenario: Scenario, flows: readonly Flow[]): Scenario {
  type Cell = Flow & { oldRate: number; count: number };
  const rows = new Map<string, Map<string, Cell>>();
  for (const flow of flows) {
    const row = rows.get(flow.from) ?? new Map<string, Cell>();
    rows.set(flow.from, row.set(flow.to, { ...flow, oldRate: 0, count: 0 }));
  }
  for (const { from, to, rate } of scenario.demands) {
    const cell = rows.get(from)?.get(to);
    if (!cell) continue;
    cell.oldRate += rate;
    cell.count++;
  }
  const added = [...rows.values()]
    .flatMap((row) => [...row.values()])
    .filter((cell) => cell.count === 0 && cell.rate > 0)
    .map(({ from, to, rate }) => ({ from, to, rate }))
    .map(endsChecker(scenario));
  return reviseDemands(
    scenario,
    (demand) => {
      const cell = rows.get(demand.from)?.get(demand.to);
      if (!cell || cell.rate === cell.oldRate) return demand;
      if (cell.rate === 0) return undefined;
      const share = cell.oldRate > 0 ? demand.rate / cell.oldRate : 1 / cell.count;
      return { ...demand, rate: cell.rate * share };
    },
    added,
  );
}

export function multiplyDemands(
  scenario: Scenario,
  indices: Iterable<number>,
  factor: number,
): Scenario {
  return editDemands(scenario, indices, ({ rate }) => ({
    rate: Number((rate * factor).toPrecision(12)),
  }));
}
