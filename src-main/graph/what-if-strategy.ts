import type { Network } from './network.ts';

/** The strategy that What if follows: as configured, with OSPF where only the scenario names an IGP. */
export function whatIfStrategyOf({ domains, scenario }: Network): 'configured' | 'ospf' {
  const isNamed = scenario.strategy !== undefined && scenario.strategy.id !== 'configured';
  return domains.configured && (domains.igps.length > 0 || !isNamed) ? 'configured' : 'ospf';
}

/** False if What if has no OSPF to run, so that the limits of its metrics do not apply. */
export function whatIfRunsOspf(network: Network): boolean {
  return whatIfStrategyOf(network) === 'ospf' || network.domains.igps.includes('ospf');
}
