import { routesOf } from '../../../src-main/analysis/routes.ts';
import { parsePrefix } from '../../../src-main/model/address.ts';
import { parseScenario } from '../../../src-main/model/validate.ts';
import type { OspfMessage } from '../../../src-main/protocols/ospf/messages.ts';
import type { OspfRouter } from '../../../src-main/protocols/ospf/router.ts';
import { watch } from '../watch.ts';

export const HOSTS = '192.0.2.0/24';
export const staticRoutes = { [HOSTS]: [{ discard: true }] };

/** A has 10.255.0.1, and so on. */
export const loopback = (id: string) => `10.255.0.${id.charCodeAt(0) - 64}/32`;

/**
 * Routers named by letters, on subnets such as "AB 1 10" (area 1, metric 10) or the LAN "ABC 0 1". Each
 * router's interface has the subnet's name, and its loopback is in the area of its first.
 */
export function network(subnets: string[], configs: Record<string, any> = {}, onAll = {}) {
  const nodes = new Map<string, any>();
  const links = subnets.flatMap((subnet, number) => {
    const [name, area, metric] = subnet.split(' ');
    return [...name].flatMap((from, at) => {
      const lo = { address: loopback(from), ospf: { area: Number(area) } };
      if (!nodes.has(from)) nodes.set(from, { lo });
      nodes.get(from)[name] = {
        address: `10.${area}.${number}.${at + 1}/24`,
        ospf: { area: Number(area), ...onAll },
      };
      const fields = {
        fromInterface: name,
        toInterface: name,
        capacity: 1e9,
        metric: Number(metric),
      };
      const segment = name.length > 2 ? name : undefined;
      return [...name.slice(0, at)].map((to) => ({
        id: `${to}-${from}`,
        from,
        to,
        segment,
        ...fields,
      }));
    });
  });
  const scenario = parseScenario({
    version: 2,
    name: 'OSPF',
    duration: 6000,
    links,
    demands: [],
    nodes: Array.from(nodes, ([id, interfaces]) => {
      const { interfaces: given = {}, ...rest } = configs[id] ?? {};
      for (const [name, own] of Object.entries<any>(given)) {
        const known = interfaces[name];
        interfaces[name] = { ...known, ...own, ospf: { ...known?.ospf, ...own.ospf } };
      }
      return { id, config: { interfaces, ...rest } };
    }),
  });
  const watched = watch<OspfRouter, OspfMessage>(scenario, 'ospf');
  const { simulation, router } = watched;
  return {
    ...watched,
    /** Such as "20 AB,AC". */
    route(id: string, prefix: string) {
      const found = routesOf(simulation)[id][prefix];
      return found && `${found.metric} ${found.via.toSorted()}`;
    },
    states: (id: string) =>
      router(id)
        .inspect()[0]
        .table!.rows.map(([name, state]) => `${name} ${state}`),
    explain: (id: string, prefix: string) =>
      router(id).explain(simulation.control.routing.prefixes.find(parsePrefix(prefix)!)!)!,
    /** Does it, and lets that much time pass. */
    after(action: any, seconds = 60) {
      simulation.act(action);
      simulation.advanceTo(simulation.now + seconds);
    },
  };
}
