// Edits to the traffic. Most demands have no id of their own, only one made from their ends and
// their order, so every change here also re-points the incidents that name a demand.
import type { Traffic } from '../../../src-main/formats/import-traffic.ts';
import { InputError, quote } from '../../../src-main/model/errors.ts';
import type { NetworkEvent } from '../../../src-main/model/events.ts';
import { demandIds, type Scenario, type ScenarioDemand } from '../../../src-main/model/scenario.ts';
import { freeName, patched, revise } from './records.ts';

/** The total rate from one router to another. */
export type Flow = Pick<ScenarioDemand, 'from' | 'to' | 'rate'>;

function namedDemand(event: NetworkEvent): string | undefined {
  return 'demand' in event ? event.demand : undefined;
}

/** `newIndex` says where each old demand went, or -1. Incidents on a demand that is gone go too. */
function withDemands(
  scenario: Scenario,
  demands: ScenarioDemand[],
  newIndex: (oldIndex: number) => number,
): Scenario {
  if (!scenario.events.some(namedDemand)) return { ...scenario, demands };
  const [oldIds, newIds] = [demandIds(scenario.demands), demandIds(demands)];
  const events = revise(scenario.events, (event) => {
    const id = namedDemand(event);
    if (id === undefined) return event;
    const demand: string | undefined = newIds[newIndex(oldIds.indexOf(id))];
    if (demand === id) return event;
    return demand === undefined ? undefined : { ...event, demand };
  });
  return { ...scenario, demands, events };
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

function checkEnds(demand: ScenarioDemand): ScenarioDemand {
  if (demand.from === demand.to) throw new InputError('', 'Choose two different routers.');
  return demand;
}

export function addDemands(scenario: Scenario, added: readonly ScenarioDemand[]): Scenario {
  return reviseDemands(scenario, (demand) => demand, added.map(checkEnds));
}

export function editDemands(
  scenario: Scenario,
  indices: Iterable<number>,
  changes: (demand: ScenarioDemand) => Partial<Omit<ScenarioDemand, 'id'>>,
): Scenario {
  const chosen = new Set(indices);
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
  const isDetailed = ({ id, priority, circuits }: ScenarioDemand): boolean =>
    (id ?? priority ?? circuits) !== undefined;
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
  const all = [...kept, ...added];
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
    .map(({ from, to, rate }) => checkEnds({ from, to, rate }));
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
