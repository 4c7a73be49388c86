import type { NetworkState } from '../../../../src-main/graph/network-state.ts';
import { configuresIgp } from '../../../../src-main/model/config/enabled.ts';
import type { RouterConfig } from '../../../../src-main/model/router-config.ts';
import type { Fact } from '../../../../src-main/router/labelled.ts';
import { count } from '../../../../src-main/wording/phrases.ts';

const PROTOCOLS: [string, (config: RouterConfig) => boolean][] = [
  ['OSPF', (config) => configuresIgp(config, 'ospf')],
  ['IS-IS', (config) => configuresIgp(config, 'isis')],
  ['BGP', ({ bgp }) => bgp !== undefined],
  ['BFD', ({ interfaces }) => Object.values(interfaces).some(({ bfd }) => bfd)],
];

/** How many routers are configured for each protocol. A network that is only drawn has none. */
export function configuredProtocols({ network, config }: NetworkState): Fact[] {
  if (!network.domains.configured) return [];
  const configs = network.scenario.nodes.map((_, node) => config.of(node));
  return PROTOCOLS.flatMap(([label, isIn]) => {
    const routers = configs.filter(isIn).length;
    return routers > 0 ? { label, value: `on ${count(routers, 'router')}` } : [];
  });
}
