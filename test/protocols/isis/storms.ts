// Seeded IS-IS networks of two areas, with a LAN, mismatches, BFD and links that give no loss of signal.
import { Random } from '../../../src-main/model/random.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { parseScenario } from '../../../src-main/model/validate.ts';
import { commit } from '../configure.ts';
import type { StormGenerator } from '../conformance/configured-storm.ts';
import { stormNetwork } from '../conformance/storm.ts';

const LEVELS = ['level-1', 'level-2', 'level-1-2', 'level-1-2', 'level-1-2'];
const AREAS = ['49.0001', '49.0001', '49.0002'];
const SWITCHES = ['noLevel1Export', 'subnetsInBothLevels', 'attachedByAdjacency', 'noAttachedBit'];

const policy = {
  prefixLists: { HOSTS: [{ action: 'permit', prefix: '10.255.0.0/16', le: 32 }] },
  routeMaps: { LEAK: [{ action: 'permit', match: { prefixList: 'HOSTS' }, set: { tag: 7 } }] },
};

const routerChange = (random: Random): object =>
  random.pick([
    { level: random.pick(LEVELS) },
    { area: random.pick(AREAS) },
    { systemId: `0000.0001.${(0x1000 + random.below(0xf000)).toString(16)}` },
    { [random.pick(SWITCHES)]: true },
    { leakRouteMap: 'LEAK' },
    { defaultRoutes: [{ level: random.pick(['level-1', 'level-2']), always: true }] },
    { redistribute: [{ source: 'static', level: random.pick(['level-1', 'level-2']), metric: 3 }] },
    { redistribute: [{ source: 'connected', level: 'level-2' }] },
  ]);

const interfaceChange = (random: Random): object =>
  random.pick([
    { level: random.pick(LEVELS) },
    { priority: random.pick([0, 100]) },
    { level1Metric: 1 + random.below(5) },
    { passive: true },
    { key: 'a' },
  ]);

function scenario(seed: number): Scenario {
  const random = new Random(seed, 'storm/isis');
  const chance = (odds: number) => random.next() < odds;
  const drawn = stormNetwork(seed);
  const interfaces = new Map(drawn.nodes.map(({ id }) => [id, {} as Record<string, object>]));
  const attach = (node: string, name: string, isis: object, bfd: boolean) => {
    const own = { ...isis, ...(chance(0.1) && interfaceChange(random)) };
    interfaces.get(node)![name] = { isis: own, ...(bfd && { bfd: { enabled: true } }) };
    return name;
  };
  const links: object[] = drawn.links.map((link, index) => {
    const [bfd, isis] = [chance(0.3), chance(0.3) ? { network: 'broadcast' } : {}];
    return {
      ...link,
      metric: 1 + random.below(3),
      reverse: link.reverse && { ...link.reverse, metric: 1 + random.below(3) },
      signal: chance(0.7),
      fromInterface: attach(link.from, `ge${index}`, isis, bfd),
      toInterface: attach(link.to, `ge${index}`, isis, bfd),
    };
  });
  const lan = drawn.nodes.slice(-4).map(({ id }) => id);
  const signal = chance(0.5);
  for (const [at, from] of chance(0.6) ? lan.entries() : []) {
    const name = attach(from, 'lan', {}, chance(0.5));
    Object.assign(interfaces.get(from)![name], { address: `198.51.100.${at + 1}/24` });
    const fields = {
      segment: 'lan',
      fromInterface: name,
      toInterface: name,
      signal,
      capacity: 1e9,
    };
    links.push(...lan.slice(0, at).map((to) => ({ id: `${from}-${to}`, from, to, ...fields })));
  }
  const nodes = drawn.nodes.map(({ id }) => ({
    id,
    config: {
      interfaces: interfaces.get(id),
      staticRoutes: { [`192.0.2.${64 * random.below(4)}/26`]: [{ discard: true }] },
      policy,
      isis: {
        area: random.pick(AREAS),
        level: random.pick(LEVELS),
        allInterfaces: true,
        ...(chance(0.5) && routerChange(random)),
      },
    },
  }));
  return parseScenario({ ...drawn, version: 2, nodes, links });
}

export const isisStorms: StormGenerator = {
  id: 'isis-levels',
  scenario,
  strategy: (seed) => (seed % 3 === 0 ? 'isis' : 'configured'),
  commit(random, { nodes }) {
    const { id, config } = random.pick(nodes);
    const name = random.pick(Object.keys(config!.interfaces!));
    const undone = (change: object) =>
      Object.fromEntries(Object.keys(change).map((key) => [key, null]));
    const onPort = (own: object) => commit(id, { interfaces: { [name]: own } });
    const [ofRouter, ofPort] = [routerChange(random), interfaceChange(random)];
    const helloInterval = (value: number | null) => ({
      protocols: { isis: { helloInterval: value } },
    });
    return random.pick([
      [
        commit(id, { isis: { ...config!.isis, ...ofRouter } }),
        commit(id, { isis: { ...undone(ofRouter), ...config!.isis } }),
      ],
      [commit(id, { isis: null }), commit(id, { isis: config!.isis })],
      [onPort({ isis: ofPort }), onPort({ isis: undone(ofPort) })],
      [onPort({ isis: ofPort }), onPort({ isis: undone(ofPort) })],
      [onPort({ bfd: { enabled: random.next() < 0.5 } })],
      [onPort(helloInterval(0.5)), onPort(helloInterval(null))],
    ]);
  },
};
