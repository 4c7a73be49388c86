import { scenarioMetricWarning } from '../../wording/ospf-metric.ts';
import type { Scenario } from '../../model/scenario.ts';
import { printWarning } from './output.ts';

/** For every command that routes a scenario by OSPF. */
export function warnOfOspfMetrics(scenario: Scenario): void {
  const warning = scenarioMetricWarning(scenario);
  if (warning) printWarning(warning);
}
