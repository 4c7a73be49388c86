import { routesOf } from '../../../src-main/analysis/routes.ts';
import { parsePrefix } from '../../../src-main/model/address.ts';
import { parseScenario } from '../../../src-main/model/validate.ts';
import type { IsisMessage } from '../../../src-main/protocols/isis/messages.ts';
import type { IsisRouter } from '../../../src-main/protocols/isis/router.ts';
import { sketch } from '../../support/cases.ts';
import { watch } from '../watch.ts';

/** The links of one segment, on the interface `lan` of each router. */
export const lanOf = (names: string, fields = {}) =>
  [...names].flatMap((to, at) =>
    [...names.slice(0, at)].map((from) => ({
      id: `${from}-${to}`,
      segment: 'lan',
      fromInterface: 'lan',
      toInterface: 'lan',
      ...fields,
    })),
  );

/**
 * A run in which every router has IS-IS on all its interfaces, at level 2 of area 49.0001 unless its
 * configuration says otherwise. Routers are single letters. On a segment, later ones have higher addresses.
 */
export function isisRun(links: any[], configs: Record<string, any> = {}, rest = {}) {
  const plain = sketch(
    links.map((link) => (link.segment ? link.id : link)),
    [],
    { version: 2 },
  );
  const nodes = plain.nodes.map(({ id }, node) => {
    const { isis, interfaces, ...others } = configs[id] ?? {};
    const onLan = links.some((link) => link.segment && link.id.includes(id));
    const lan = onLan && { lan: { address: `198.51.100.${node + 1}/24`, ...interfaces?.lan } };
    const section = { area: '49.0001', level: 'level-2', allInterfaces: true, ...isis };
    return { id, config: { ...others, isis: section, interfaces: { ...interfaces, ...lan } } };
  });
  const scenario = parseScenario({
    ...plain,
    duration: 120,
    nodes,
    links: plain.links.map((link, at) => ({ ...link, ...(links[at].segment && links[at]) })),
    ...rest,
  });
  const run = watch<IsisRouter, IsisMessage>(scenario, 'isis');
  const { simulation, router } = run;
  const { network } = simulation;
  /** A router's name stands for its loopback. */
  const prefixOf = (to: string) => (to.includes('/') ? to : `10.255.0.${network.node(to) + 1}/32`);
  return {
    ...run,
    /** Such as "21 eth0". */
    route(from: string, to: string) {
      const found = routesOf(simulation)[from][prefixOf(to)];
      return found?.protocol === 'isis' ? `${found.metric} ${found.via}` : found?.protocol;
    },
    explain: (from: string, to: string) =>
      router(from).explain(simulation.control.routing.prefixes.find(parsePrefix(prefixOf(to))!)!)!,
    states: (id: string) =>
      router(id)
        .inspect()[0]
        .table!.rows.map((row) => row[3]),
    /** By name: the LSPs that a router holds at level 2. */
    lsps: (id: string) =>
      Object.fromEntries(
        router(id).databases[2].all.map((lsp) => [router(id).ids.nameOf(lsp.key), lsp]),
      ),
  };
}
