// What traffic that is imported by itself does to a scenario.
import type { Traffic } from '../../src-main/formats/import-traffic.ts';
import { isAddressOrPrefix } from '../../src-main/model/destinations.ts';
import { InputError, quote } from '../../src-main/model/errors.ts';
import type { Scenario, ScenarioDemand } from '../../src-main/model/scenario.ts';
import { sitesOf } from '../../src-main/model/sites.ts';
import { formatRate } from '../../src-main/model/units.ts';
import { count } from '../../src-main/wording/phrases.ts';
import { endsChecker, mergeTraffic, pairOf, replaceDemands } from '../editing/edits/demands.ts';
import { idsOf } from '../editing/edits/records.ts';

const withRate = (demands: readonly ScenarioDemand[]): ScenarioDemand[] =>
  demands.filter(({ rate }) => rate > 0);

export function addTraffic(scenario: Scenario, traffic: Traffic, replace: boolean): Scenario {
  const [routers, sites] = [idsOf(scenario.nodes), sitesOf(scenario)];
  const gone = traffic.demands
    .flatMap(({ from, to }) => (isAddressOrPrefix(to) ? [from] : [from, to]))
    .find((id) => !routers.has(id) && !sites.has(id));
  if (gone !== undefined) throw new InputError('', `The router ${quote(gone)} is no longer there.`);
  return replace
    ? replaceDemands(scenario, withRate(traffic.demands).map(endsChecker(scenario)))
    : mergeTraffic(scenario, traffic);
}

function inAll(demands: readonly ScenarioDemand[]): string {
  const totalBps = demands.reduce((sum, { rate }) => sum + rate, 0);
  return `${count(demands.length, 'demand')} of ${formatRate(totalBps)} in all`;
}

/** What was read, and what it would delete, for the user to see beforehand. */
export function describeTraffic(traffic: Traffic, before: Scenario, after: Scenario): string {
  const remaining = new Set(after.demands.map(pairOf));
  const losses = [
    [before.demands.filter((demand) => !remaining.has(pairOf(demand))).length, 'other demand'],
    [before.events.length - after.events.length, 'incident'],
  ] as const;
  const lost = losses.flatMap(([number, noun]) => (number > 0 ? count(number, noun) : []));
  const read = `${traffic.matrix ? 'A matrix' : 'A list'}: ${inAll(withRate(traffic.demands))}.`;
  return lost.length > 0 ? `${read} ${lost.join(' and ')} will be deleted.` : read;
}
