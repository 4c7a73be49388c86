import type { Scenario } from '../model/scenario.ts';

/**
 * The routers that stand for neighbouring networks: those with a role or, where none has one, those
 * outside the one largest autonomous system.
 */
export function neighbouringRouters({ nodes }: Scenario): number[] {
  const withRole = [...nodes.keys()].filter((node) => nodes[node].role);
  if (withRole.length > 0) return withRole;
  const speakers = [...nodes.keys()].filter((node) => nodes[node].config?.bgp);
  const systems = [...Map.groupBy(speakers, (node) => nodes[node].config?.bgp?.as).values()];
  const [largest, ...others] = systems.sort((a, b) => b.length - a.length);
  return largest?.length > others[0]?.length ? others.flat() : [];
}
