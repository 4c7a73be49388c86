import { hostRange, parsePrefix } from '../model/address.ts';
import type { RouterConfig } from '../model/router-config.ts';
import type { Network } from './network.ts';

/** An address that a router's customers could have: on a stub network, or among its undrawn hosts. */
export function customerAddress(
  network: Network,
  node: number,
  config: Pick<RouterConfig, 'staticRoutes'>,
): number | undefined {
  const stub = network.addresses.byNode[node].find(({ kind }) => kind === 'stub');
  const [hosts = ''] =
    Object.entries(config.staticRoutes ?? {}).find(([, hops]) => hops.some((hop) => hop.hosts)) ??
    [];
  const prefix = parsePrefix(hosts);
  return stub?.address.address ?? (prefix && hostRange(prefix).first);
}
