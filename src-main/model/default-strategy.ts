import { isConfigured } from './config/enabled.ts';
import type { Scenario } from './scenario.ts';

/** The strategy of a run that names none. */
export function defaultStrategyOf(scenario: Scenario): string {
  return scenario.strategy?.id ?? (isConfigured(scenario) ? 'configured' : 'ospf');
}
