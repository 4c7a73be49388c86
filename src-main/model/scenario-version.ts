// A scenario has the oldest version that can say it, so that older releases go on reading it.
import { isAddressOrPrefix } from './destinations.ts';
import { VERSION_2_EVENTS } from './events.ts';
import type { Scenario } from './scenario.ts';
import type { Path } from './schema-check.ts';

/** The first place that uses what version 2 added. */
export function firstUseOfVersion2(scenario: Scenario): Path | undefined {
  const { nodes, links, demands, events } = scenario;
  const routers = new Set(nodes.map(({ id }) => id));
  const find = <T>(list: string, items: T[], field: string, uses: (item: T) => unknown): Path[] => {
    const index = items.findIndex(uses);
    return index < 0 ? [] : [[list, index, field]];
  };
  return [
    ...(scenario.configured === undefined ? [] : [['configured']]),
    ...(scenario.hashing === undefined ? [] : [['hashing']]),
    ...find('nodes', nodes, 'site', ({ site }) => site),
    ...find('nodes', nodes, 'role', ({ role }) => role),
    ...find('links', links, 'segment', ({ segment }) => segment),
    ...find('links', links, 'bundle', ({ bundle }) => bundle),
    ...find('links', links, 'bufferTime', ({ bufferTime }) => bufferTime),
    ...find('links', links, 'autoMetric', ({ autoMetric }) => autoMetric !== undefined),
    ...find('links', links, 'reverse', ({ reverse }) => reverse?.autoMetric !== undefined),
    ...find('demands', demands, 'flows', ({ flows }) => flows),
    ...find('links', links, 'signal', ({ signal }) => signal !== undefined),
    ...find('nodes', nodes, 'config', ({ config }) => config),
    ...find('links', links, 'fromInterface', ({ fromInterface }) => fromInterface),
    ...find('links', links, 'toInterface', ({ toInterface }) => toInterface),
    ...find('demands', demands, 'to', ({ to }) => !routers.has(to) && isAddressOrPrefix(to)),
    ...find('events', events, 'type', ({ type }) => VERSION_2_EVENTS.includes(type)),
  ].at(0);
}

/** The scenario, raised to version 2 if it has come to need that. */
export function withNeededVersion(scenario: Scenario): Scenario {
  return scenario.version === 1 && firstUseOfVersion2(scenario)
    ? { ...scenario, version: 2 }
    : scenario;
}
