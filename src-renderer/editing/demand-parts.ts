// Build shows a demand as it is written. The network has one that names a site in several parts.
import type { Network } from '../../src-main/graph/network.ts';
import { formatPrefix } from '../../src-main/model/address.ts';
import { prefixOf } from '../../src-main/model/destinations.ts';

export function partsOf({ sharedDemands }: Network, demand: number): readonly number[] {
  return sharedDemands.find(({ parts }) => parts[0] === demand)?.parts ?? [demand];
}

/** For each of the network's demands, the scenario's that it is, or is a part of. */
export function wholeDemands({ demands, sharedDemands }: Network): number[] {
  const whole = [...demands.keys()];
  for (const { parts } of sharedDemands) for (const part of parts) whole[part] = parts[0];
  return whole;
}

/** Whether a demand ends at one of these routers. Several may stand for the hosts of one prefix. */
export function canReceive(
  network: Network,
  routers: ReadonlySet<number>,
  demand: number,
): boolean {
  const destination = network.addressedTo.get(demand);
  if (!destination?.behindStatic) return routers.has(network.demandTo[demand]);
  const prefix = formatPrefix(prefixOf(destination));
  return [...routers].some((node) =>
    network.scenario.nodes[node].config?.staticRoutes?.[prefix]?.some(({ hosts }) => hosts),
  );
}

/** The name of the router with this id. A site or an address is its own name. */
export function endName(network: Network, end: string): string {
  return network.nodeIndex.has(end) ? network.nodeName(network.node(end)) : end;
}

export function writtenName(network: Network, demand: number): string {
  const { from, to } = network.scenario.demands[demand];
  return `${endName(network, from)} → ${endName(network, to)}`;
}
