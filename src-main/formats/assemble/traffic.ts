// A draft's demands between known routers, or traffic for a network that comes without any.
import { generateTraffic, scaleToUtilization } from '../../generators/traffic.ts';
import type { Scenario, ScenarioDemand } from '../../model/scenario.ts';
import { formatPercent } from '../../model/units.ts';
import type { DraftDemand, Placed, Warn } from '../draft.ts';
import { uniqueNames } from '../names.ts';
import { count, some } from '../wording.ts';
import type { RouterLookup } from './routers.ts';

const PEAK_UTILIZATION = 0.5;
/** Every pair of a large network would be more demands than anyone wants by default. */
const MAX_SENDERS = 100;

export function resolveDemands(
  demands: readonly DraftDemand[],
  routers: RouterLookup,
  warn: Warn,
): (ScenarioDemand & Placed)[] {
  const spellings = new Set<string>();
  for (const { from, to } of demands) {
    if (typeof from === 'string' && typeof to === 'string') spellings.add(from).add(to);
  }
  routers.expect(spellings, warn);
  const resolved = demands.map((demand) => ({
    ...demand,
    from: routers.needSource(demand.from, demand.place),
    to: routers.needDestination(demand.to, demand.place),
  }));
  const loops = resolved.filter(({ from, to }) => from === to).map(({ place }) => place);
  if (loops.length > 0)
    warn(`Dropped ${count(loops.length, 'demand')} from a router to itself: ${some(loops)}.`);
  const kept = resolved.filter(({ from, to }) => from !== to);

  const named = kept.filter((demand) => demand.id !== undefined);
  const ids = uniqueNames(named.map((demand) => demand.id ?? ''));
  if (named.some((demand, at) => demand.id !== ids[at]))
    warn('Added a number to repeated demand ids.');
  named.forEach((demand, at) => (demand.id = ids[at]));
  return kept;
}

/**
 * A gravity model in which a router's size is its fastest link. Equal links give equal demands.
 * `ends` are the routers that take part, if not all do.
 */
export function defaultTraffic(
  scenario: Scenario,
  warn: Warn,
  ends?: ReadonlySet<string>,
): ScenarioDemand[] {
  const sizes = new Map<string, { fastestBps: number; totalBps: number }>();
  for (const { from, to, capacity } of scenario.links) {
    for (const id of [from, to].filter((end) => ends?.has(end) ?? true)) {
      const { fastestBps = 0, totalBps = 0 } = sizes.get(id) ?? {};
      sizes.set(id, { fastestBps: Math.max(fastestBps, capacity), totalBps: totalBps + capacity });
    }
  }
  const ranked = [...sizes].sort(([, a], [, b]) => b.totalBps - a.totalBps);
  const senders = new Set(ranked.slice(0, MAX_SENDERS).map(([id]) => id));
  const among = scenario.nodes.map((node) => node.id).filter((id) => senders.has(id));
  const options = { pattern: { kind: 'uniform' }, peakUtilization: 1, seed: 1, among } as const;
  const largestBps = Math.max(...[...sizes.values()].map((size) => size.fastestBps));
  const sizeOf = (id: string): number => (sizes.get(id)?.fastestBps ?? 0) / largestBps;
  const demands = generateTraffic(scenario, options).map((demand) => ({
    ...demand,
    rate: largestBps * sizeOf(demand.from) * sizeOf(demand.to),
  }));
  if (demands.length === 0) return [];
  const who =
    sizes.size > MAX_SENDERS
      ? `the ${MAX_SENDERS} best connected routers`
      : ends
        ? count(sizes.size, 'router')
        : 'all routers';
  warn(
    `No traffic is given: generated ${count(demands.length, 'demand')} between ${who}, in ` +
      `proportion to their link speeds, that load the busiest link to ${formatPercent(PEAK_UTILIZATION)}.`,
  );
  return scaleToUtilization({ ...scenario, demands }, PEAK_UTILIZATION);
}
