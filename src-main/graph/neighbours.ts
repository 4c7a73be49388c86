import type { Scenario } from '../model/scenario.ts';

/**
 * The routers that stand for neighbouring networks: those with a role and, of the rest, those
 * outside the one largest autonomous system.
 */
export function neighbouringRouters({ nodes }: Scenario): number[] {
  const withRole = [...nodes.keys()].filter((node) => nodes[node].role);
  const speakers = [...nodes.keys()].filter((node) => nodes[node].config?.bgp && !nodes[node].role);
  const systems = [...Map.groupBy(speakers, (node) => nodes[node].config?.bgp?.as).values()];
  const [largest, ...others] = systems.sort((a, b) => b.length - a.length);
  const foreign = largest?.length > others[0]?.length ? others.flat() : [];
  return [...withRole, ...foreign].sort((a, b) => a - b);
}
