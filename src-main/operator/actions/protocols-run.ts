import { configuresIgp } from '../../model/config/enabled.ts';
import { resolveParameters } from '../../model/parameters.ts';
import type { ActionContext } from './definition.ts';

/** A protocol, and the values that a router has unless it has its own. */
export type ProtocolRun = Pick<ActionContext, 'strategy' | 'parameters'>;

/** The protocols whose settings count on a router: the strategy, or as configured its own IGPs. */
export function protocolsRunOn(context: ActionContext, node: number): ProtocolRun[] {
  const { state, strategy, parameters, strategies = [] } = context;
  if (strategy.id !== 'configured') return [{ strategy, parameters }];
  const igps: string[] = state.network.domains.configured
    ? (['ospf', 'isis'] as const).filter((igp) => configuresIgp(state.config.of(node), igp))
    : ['ospf'];
  return strategies
    .filter(({ id }) => igps.includes(id))
    .map((igp) => ({ strategy: igp, parameters: resolveParameters(igp.parameters) }));
}
