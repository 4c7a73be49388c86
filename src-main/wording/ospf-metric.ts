// The range of an OSPF metric. A scenario may exceed it, as IS-IS does, but not without a word.
import type { NetworkEvent } from '../model/events.ts';
import { metricsSetBy, reverseValue } from '../model/link-values.ts';
import type { Scenario } from '../model/scenario.ts';
import { count, some } from './phrases.ts';

/** The field has 16 bits (RFC 2328, section A.4.2). */
export const MAX_OSPF_METRIC = 0xffff;

export const METRIC_CAVEAT = 'It is simulated as given, but a real OSPF router would refuse it.';

/** For a metric that is being set; undefined if OSPF can carry it. */
export function metricWarning(metric: number): string | undefined {
  if (metric <= MAX_OSPF_METRIC) return undefined;
  return `Metric ${metric.toLocaleString('en-US')} is above OSPF's maximum of 65,535. ${METRIC_CAVEAT}`;
}

/** The ids of the links to which an event gives too large a metric. */
export function oversizedBy(scenario: Scenario, event: NetworkEvent): string[] {
  return metricsSetBy(scenario, event).flatMap(({ link, metric }) =>
    metric > MAX_OSPF_METRIC ? link : [],
  );
}

/** The indices of the links that are built with too large a metric, at either end. */
export function oversizedMetricLinks({ links }: Scenario): number[] {
  return links.flatMap((link, index) =>
    Math.max(link.metric, reverseValue(link, 'metric')) > MAX_OSPF_METRIC ? index : [],
  );
}

/** For a scenario that is used with OSPF, its events included; undefined if all is in range. */
export function scenarioMetricWarning(scenario: Scenario): string | undefined {
  const ids = new Set(oversizedMetricLinks(scenario).map((index) => scenario.links[index].id));
  for (const event of scenario.events) {
    for (const link of oversizedBy(scenario, event)) ids.add(link);
  }
  if (ids.size === 0) return undefined;
  return `A metric is above OSPF's maximum of 65,535 on ${count(ids.size, 'link')} (${some([...ids])}). ${METRIC_CAVEAT}`;
}
