// Seeded OSPF networks of several areas, with a LAN, externals, mismatches and links with no signal.
import { routesOf } from '../../../src-main/analysis/routes.ts';
import type { Simulation } from '../../../src-main/engine/simulation.ts';
import type { Action } from '../../../src-main/model/events.ts';
import { Random } from '../../../src-main/model/random.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { parseScenario } from '../../../src-main/model/validate.ts';
import { commit } from '../configure.ts';
import type { StormGenerator } from '../conformance/configured-storm.ts';
import { STORM_SECONDS, stormNetwork } from '../conformance/storm.ts';

const AREAS = [0, 0, 1, 1, 2];
const TYPES = [undefined, undefined, 'stub', 'nssa', 'nssa'];
const TIMERS = { helloInterval: 1, deadInterval: 4 };

const policy = {
  prefixLists: { LOW: [{ action: 'permit', prefix: '192.0.2.0/25', le: 32 }] },
  routeMaps: { OUT: [{ action: 'permit', match: { prefixList: 'LOW' }, set: { metric: 2 } }] },
};

const routerChange = (random: Random): object => {
  const metricType = random.pick([1, 2]);
  return random.pick([
    { routerId: `1.${random.below(256)}.${random.below(256)}.${random.below(256)}` },
    { redistribute: [{ source: 'static', metric: 1 + random.below(3), metricType }] },
    {
      redistribute: [{ source: 'static', metricType }],
      summaryAddresses: [{ prefix: '192.0.2.0/24' }],
    },
    { redistribute: [{ source: 'static', routeMap: 'OUT' }, { source: 'connected' }] },
    { defaultRoute: { originate: 'always', metricType } },
    { maximumPaths: 1 },
    { boundaryByAnyArea: true },
    { preference: 100 },
  ]);
};

const areaChange = (random: Random, type: unknown): object =>
  random.pick([
    { ranges: [{ prefix: '10.0.0.0/29', hidden: random.next() < 0.3 }] },
    { ranges: [{ prefix: '10.255.0.0/30', cost: 4 }] },
    { [random.pick(['filterIn', 'filterOut'])]: 'LOW' },
    ...(type ? [{ noSummary: true }, { defaultCost: 3 }] : []),
    ...(type === 'nssa' ? [{ translator: 'always' }] : []),
  ]);

const interfaceChange = (random: Random): object =>
  random.pick([
    { area: random.pick(AREAS) },
    { priority: random.pick([1, 5, 100]) },
    { passive: true },
    { authentication: { type: 'md5', keyId: 1, key: 'a' } },
  ]);

function scenario(seed: number): Scenario {
  const random = new Random(seed, 'storm/ospf');
  const chance = (odds: number) => random.next() < odds;
  const drawn = stormNetwork(seed);
  const types = [undefined, random.pick(TYPES), random.pick(TYPES)];
  const homes = new Map(drawn.nodes.map(({ id }) => [id, random.pick(AREAS)]));
  const interfaces = new Map(drawn.nodes.map(({ id }) => [id, {} as Record<string, object>]));
  const attach = (node: string, name: string, ospf: object, rest: object) => {
    interfaces.get(node)![name] = {
      ospf: { ...ospf, ...(chance(0.07) && interfaceChange(random)) },
      ...rest,
    };
    return name;
  };
  const links: object[] = drawn.links.map((link, index) => {
    const area = homes.get(random.pick([link.from, link.to]));
    const ospf = { area, network: chance(0.3) ? 'broadcast' : 'point-to-point' };
    const rest = chance(0.2) ? { bfd: { enabled: true } } : {};
    return {
      ...link,
      metric: 1 + random.below(3),
      reverse: link.reverse && { ...link.reverse, metric: 1 + random.below(3) },
      signal: chance(0.7),
      fromInterface: attach(link.from, `ge${index}`, ospf, rest),
      toInterface: attach(link.to, `ge${index}`, ospf, rest),
    };
  });
  const lan = chance(0.6) ? drawn.nodes.slice(-5).map(({ id }) => id) : [];
  const onLan = { segment: 'lan', fromInterface: 'lan', toInterface: 'lan', signal: chance(0.5) };
  for (const [at, from] of lan.entries()) {
    const ospf = { area: homes.get(lan[0]), network: 'broadcast' };
    attach(from, 'lan', ospf, { address: `198.51.100.${at + 1}/24` });
    links.push(
      ...lan.slice(0, at).map((to) => ({ id: `${from}-${to}`, from, to, capacity: 1e9, ...onLan })),
    );
  }
  const nodes = drawn.nodes.map(({ id }) => {
    const areas = types.map((type) => ({
      ...(type && { type }),
      ...(chance(0.15) && areaChange(random, type)),
    }));
    const settings = { ...TIMERS, loopFreeAlternates: chance(0.3), fastDetection: chance(0.9) };
    const config = {
      interfaces: interfaces.get(id),
      staticRoutes: { [`192.0.2.${64 * random.below(4)}/26`]: [{ discard: true }] },
      policy,
      protocols: { ospf: settings },
      ospf: { area: homes.get(id), areas: { ...areas }, ...(chance(0.5) && routerChange(random)) },
    };
    return { id, config };
  });
  return parseScenario({ ...drawn, version: 2, nodes, links });
}

function change(random: Random, { nodes, links }: Scenario): [Action, Action?] {
  const { id, config } = random.pick(nodes);
  const name = random.pick(Object.keys(config!.interfaces!));
  const undone = (given: object) =>
    Object.fromEntries(Object.keys(given).map((key) => [key, null]));
  const onPort = (own: object) => commit(id, { interfaces: { [name]: own } });
  const inArea = (given: object | null) => commit(id, { ospf: { areas: { 1: given } } });
  const [ofRouter, ofPort] = [routerChange(random), interfaceChange(random)];
  const plain = undone({ noSummary: 0, defaultCost: 0, translator: 0 });
  const link = random.pick(links.filter(({ segment }) => !segment));
  const network = random.pick(['broadcast', 'point-to-point'] as const);
  const bothEnds = [link.from, link.to].map((node) => ({
    node,
    config: { interfaces: { [link.fromInterface!]: { ospf: { network } } } },
  }));
  const helloInterval = (value: number | null) => ({
    protocols: { ospf: { helloInterval: value } },
  });
  return random.pick<[Action, Action?]>([
    [commit(id, { ospf: ofRouter }), commit(id, { ospf: undone(ofRouter) })],
    [commit(id, { ospf: ofRouter }), commit(id, { ospf: undone(ofRouter) })],
    [commit(id, { ospf: null }), commit(id, { ospf: { ...config!.ospf, areas: null } })],
    [inArea(areaChange(random, undefined))],
    [
      inArea({ ...plain, type: random.pick(TYPES) ?? null }),
      inArea({ ...plain, type: config!.ospf!.areas?.[1]?.type ?? null }),
    ],
    [
      onPort({ ospf: ofPort }),
      onPort({ ospf: { ...undone(ofPort), area: config!.interfaces![name].ospf!.area } }),
    ],
    [onPort({ shutdown: true }), onPort({ shutdown: null })],
    [onPort(helloInterval(0.5)), onPort(helloInterval(null))],
    [{ type: 'configure', changes: bothEnds }],
  ]);
}

/** Floyd and Warshall, over the links that ought to be adjacent: every loopback in an area must be that far. */
function intraAreaFault(simulation: Simulation) {
  const { state, network } = simulation;
  const { linkEnds, loopbacks } = network.addresses;
  const nodes = network.scenario.nodes.map((_, node) => node);
  const termsOf = ({ node, name }: { node: number; name: string }) => {
    const { ospf, interfaces } = state.config.of(node);
    const { area = ospf?.area, passive, authentication } = interfaces[name].ospf ?? {};
    const hello = interfaces[name].protocols?.ospf?.helloInterval;
    return { area, passive, rest: `${ospf?.areas?.[area!]?.type} ${authentication?.key} ${hello}` };
  };
  const tables = routesOf(simulation);
  for (const area of new Set(AREAS)) {
    const cost = nodes.map((from) => nodes.map((to) => (from === to ? 0 : Infinity)));
    linkEnds.forEach((end, dir) => {
      const far = linkEnds[dir ^ 1];
      const ends = [termsOf(end), termsOf(far)];
      if (ends.some((each) => each.area !== area || each.passive || each.rest !== ends[0].rest))
        return;
      if (!state.linkUp(dir >> 1)) return;
      const drained = state.nodeDrained[end.node] || end.dirs.some((each) => state.drained[each]);
      const metric = drained ? 65535 : Math.max(...end.dirs.map((each) => state.metric[each]));
      cost[end.node][far.node] = Math.min(cost[end.node][far.node], metric);
    });
    for (const via of nodes) {
      for (const from of nodes) {
        for (const to of nodes)
          cost[from][to] = Math.min(cost[from][to], cost[from][via] + cost[via][to]);
      }
    }
    for (const to of nodes.filter((node) => termsOf(loopbacks[node]).area === area)) {
      const { address } = state.config.of(to).interfaces[loopbacks[to].name];
      for (const from of nodes.filter((node) => node !== to && cost[node][to] < Infinity)) {
        const { id } = network.scenario.nodes[from];
        const found = tables[id][address]?.metric;
        if (found !== cost[from][to])
          return `${id} has ${address} at ${found}, not ${cost[from][to]}`;
      }
    }
  }
  return undefined;
}

export const ospfStorms: StormGenerator = {
  id: 'ospf-areas',
  scenario,
  strategy: (seed) => (seed % 3 === 0 ? 'ospf' : 'configured'),
  commit: change,
  // Where only some of a LAN's routers hear each other, routes depend on which of them was elected.
  blows: (_, { links }) =>
    links
      .filter(({ segment }) => segment)
      .flatMap(({ id: link }) =>
        (['link-unshut', 'link-activate'] as const).map((type) => ({
          at: STORM_SECONDS,
          action: { type, link },
        })),
      ),
  fault: intraAreaFault,
};
