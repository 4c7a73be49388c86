import type { ProtocolDefinition, Strategy, StrategyInfo } from '../router/protocol.ts';
import { InputError, quote, suggestion } from '../model/errors.ts';
import { balanced } from './balanced/index.ts';
import { bfd } from './bfd/index.ts';
import { bgp } from './bgp/index.ts';
import { configured } from './configured/index.ts';
import { distanceVector } from './distance-vector/index.ts';
import { isis } from './isis/index.ts';
import { gallager, newtonBound, secondDerivative, segall } from './minimum-delay/index.ts';
import { optimal } from './optimal/index.ts';
import { ospf } from './ospf/index.ts';
import { reachabilityBeside } from './reachability/index.ts';
import { gradientProjection, vcShortestPath } from './virtual-circuits/index.ts';

/** The IGPs that a router's configuration can have. */
const CONFIGURED_IGPS: readonly ProtocolDefinition[] = [ospf, isis];
/** What the routers run as they are configured, whatever the IGP. */
const BESIDE_ANY_IGP: readonly ProtocolDefinition[] = [bgp, bfd];

const IGPS: readonly Strategy[] = [
  ospf,
  isis,
  distanceVector,
  balanced,
  gallager,
  secondDerivative,
  newtonBound,
  segall,
  vcShortestPath,
  gradientProjection,
  optimal,
];

/** Every strategy, in the order in which lists show them. */
export const STRATEGIES: readonly Strategy[] = [
  ...IGPS.map((igp) => ({ ...igp, alongside: [reachabilityBeside(igp), ...BESIDE_ANY_IGP] })),
  { ...configured, alongside: [...CONFIGURED_IGPS, ...BESIDE_ANY_IGP] },
];

export function findStrategy(id: string): Strategy {
  const strategy = STRATEGIES.find((each) => each.id === id);
  if (strategy) return strategy;
  const ids = STRATEGIES.map((each) => each.id);
  throw new InputError(
    '',
    `There is no strategy ${quote(id)}.${suggestion(id, ids)} The strategies are ${ids.join(', ')}.`,
  );
}

export function strategyInfos(): StrategyInfo[] {
  return STRATEGIES.map(({ id, name, family, howItWorks, whereItFails, source, parameters }) => ({
    id,
    name,
    family,
    howItWorks,
    whereItFails,
    source,
    parameters,
  }));
}
