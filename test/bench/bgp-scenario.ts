// A provider of 300 routers on OSPF, with reflectors, 30 neighbouring networks and 2,000 prefixes.
import { generateTopology } from '../../src-main/generators/topology.ts';
import { Network } from '../../src-main/graph/network.ts';
import { formatAddress } from '../../src-main/model/address.ts';
import { Random } from '../../src-main/model/random.ts';
import { parseScenario } from '../../src-main/model/validate.ts';

const [ROUTERS, NEIGHBORS, PREFIXES] = [300, 30, 2000];
const AS = 64500;

/**
 * Each prefix is behind `exits` of the neighbours, with a path of one to three hops, and has a demand. Each
 * client has one pair of the reflectors.
 */
export function providerScenario(exits: number, reflectors: number) {
  const random = new Random(1, 'provider');
  const core = generateTopology({ kind: 'backbone', routers: ROUTERS, degree: 4, seed: 1 }, 1e11);
  const ids = core.nodes.map(({ id }) => id);
  const outside = Array.from({ length: NEIGHBORS }, (_, index) => `X${index}`);
  const borderOf = (neighbor: number) => reflectors + 9 * neighbor;
  const graph = {
    version: 2,
    name: 'Provider',
    nodes: [...core.nodes, ...outside.map((id) => ({ id, role: 'transit' }))],
    links: [
      ...core.links,
      ...outside.map((id, at) => ({ id, from: ids[borderOf(at)], to: id, capacity: 1e11 })),
    ],
  };
  const { addresses } = new Network(parseScenario(graph));
  const loopback = (node: number) =>
    addresses.byNode[node].find(({ kind }) => kind === 'loopback')!;
  const text = ({ address }: { address: { address: number } }) => formatAddress(address.address);

  const configs: any[] = ids.map(() => ({ ospf: { area: 0 }, bgp: { as: AS, neighbors: {} } }));
  const peer = (node: number, other: number, fields: object) => {
    const updateSource = loopback(node).name;
    configs[node].bgp.neighbors[text(loopback(other))] = { remoteAs: AS, updateSource, ...fields };
  };
  ids.forEach((_, node) => {
    for (let reflector = 0; reflector < reflectors; reflector++) {
      if (node < reflectors) {
        if (node !== reflector) peer(node, reflector, {});
      } else if (reflector >> 1 === node % (reflectors / 2)) {
        peer(node, reflector, { nextHopSelf: true });
        peer(reflector, node, { reflectorClient: true });
      }
    }
  });

  const prefixes = Array.from({ length: PREFIXES }, (_, at) => `20.${at >> 8}.${at & 255}.0/24`);
  const behind = outside.map((): string[] => []);
  for (const prefix of prefixes) {
    const chosen = new Set<number>();
    while (chosen.size < exits) chosen.add(random.below(NEIGHBORS));
    for (const neighbor of chosen) behind[neighbor].push(prefix);
  }
  const setting = (set: object) => [{ action: 'permit', set }];
  behind.forEach((own, neighbor) => {
    const as = 65000 + neighbor;
    const [near, far] = addresses.linkEnds.slice(2 * (core.links.length + neighbor));
    const border = configs[borderOf(neighbor)];
    border.bgp.neighbors[text(far)] = {
      remoteAs: as,
      import: { routeMap: 'IN' },
      export: { asPathList: 'OWN' },
    };
    border.policy = {
      asPathLists: { OWN: [{ action: 'permit', regex: '^$' }] },
      routeMaps: { IN: setting({ localPreference: 100, communities: [`${AS}:${neighbor}`] }) },
    };
    const routeMaps = {
      P0: setting({}),
      P1: setting({ prepend: [1] }),
      P2: setting({ prepend: [2, 3] }),
    };
    configs.push({
      staticRoutes: Object.fromEntries(own.map((each) => [each, [{ discard: true, hosts: true }]])),
      policy: { routeMaps },
      bgp: {
        as,
        networks: own.map((prefix) => ({ prefix, routeMap: `P${random.below(3)}` })),
        neighbors: { [text(near)]: { remoteAs: AS } },
      },
    });
  });
  return parseScenario({
    ...graph,
    nodes: graph.nodes.map((node, index) => ({ ...node, config: configs[index] })),
    demands: prefixes.map((to) => ({ from: random.pick(ids), to, rate: 1e8 })),
  });
}
