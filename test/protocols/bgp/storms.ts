// A provider on OSPF, fully meshed or with reflectors, and three neighbouring networks. No policy in it
// can make a dispute, so there is one stable state, whatever came first.
import { routesOf } from '../../../src-main/analysis/routes.ts';
import type { Simulation } from '../../../src-main/engine/simulation.ts';
import { Random } from '../../../src-main/model/random.ts';
import { commit } from '../../router/support.ts';
import type { StormGenerator } from '../conformance/configured-storm.ts';
import { stormNetwork } from '../conformance/storm.ts';
import { bgpScenario, deny, P, permit, type RouterSpec } from './support.ts';

const OUTSIDE = ['X', 'Y', 'Z'];
const prefixOf = (id: string) => `100.64.${OUTSIDE.indexOf(id)}.0/24`;

const policy = {
  prefixLists: { SHARED: [permit({ prefix: P })] },
  asPathLists: { OWN: [permit({ regex: '^$' })] },
  routeMaps: {
    HIGH: [permit({ set: { localPreference: 200 } })],
    LONG: [permit({ set: { prepend: [7, 7] } })],
    MED: [permit({ set: { metric: 50 } })],
    SOME: [
      deny({ match: { prefixList: 'SHARED' } }),
      permit({ set: { communities: ['no-export'] } }),
    ],
  },
};

export const bgpStorms: StormGenerator = {
  id: 'bgp',
  scenario(seed) {
    const random = new Random(seed, 'storm/bgp');
    const { nodes, links } = stormNetwork(seed);
    const ids = nodes.map(({ id }) => id);
    const reflectors = ids.slice(0, seed % 3);
    const session = () => ({
      connectRetry: 10,
      advertisementInterval: random.pick([0, 0, 0.5, 2]),
    });
    const bgp = () => ({
      holdTime: random.pick([3, 9, 20]),
      compareRouterId: true,
      alwaysCompareMed: true,
      maximumInternalPaths: random.pick([1, 4]),
    });
    const routers: Record<string, RouterSpec> = {};
    for (const id of ids) {
      const others = ids.filter(
        (other) =>
          other !== id &&
          (reflectors.length === 0 || reflectors.includes(id) || reflectors.includes(other)),
      );
      const peers = others.map((other) => [
        other,
        { ...session(), reflectorClient: reflectors.includes(id) && !reflectors.includes(other) },
      ]);
      routers[id] = {
        as: 1,
        ospf: { area: 0 },
        policy,
        bgp: bgp(),
        peers: Object.fromEntries(peers),
      };
    }
    const exits = OUTSIDE.flatMap((id, index) => {
      const peers: Record<string, object> = {};
      routers[id] = { as: 2 + index, has: [prefixOf(id), P], policy, bgp: bgp(), peers };
      return [...new Set([random.pick(ids), random.pick(ids)])].map((border) => {
        peers[border] = { ...session(), export: { asPathList: 'OWN' } };
        routers[border].peers![id] = session();
        const [delay, signal] = [random.pick([0, 0.002, 0.1]), random.next() < 0.7];
        return { id: `${border}-${id}`, from: border, to: id, delay, signal };
      });
    });
    const demands = [P, ...OUTSIDE.map(prefixOf)].map((to) => [random.pick(ids), to, 1e4]);
    return bgpScenario([...links, ...exits], routers, demands).scenario;
  },
  commit(random, { nodes }) {
    const { id, config } = random.pick(nodes);
    const { as, neighbors = {}, networks } = config!.bgp!;
    const [address, { remoteAs }] = random.pick(Object.entries(neighbors));
    const peer = (fields: object) => commit(id, { bgp: { neighbors: { [address]: fields } } });
    const own = (fields: object) => commit(id, { bgp: fields });
    const toggle = (set: typeof own, field: string, value: unknown): [any, any] => [
      set({ [field]: value }),
      set({ [field]: null }),
    ];
    const routeMap = random.pick(Object.keys(policy.routeMaps));
    return random.pick<[any, any]>([
      toggle(peer, 'shutdown', true),
      toggle(peer, 'key', 'new'),
      toggle(peer, 'passive', true),
      toggle(peer, 'maximumPrefix', { limit: 1, warningOnly: true }),
      toggle(own, 'routerId', `9.9.9.${nodes.findIndex((node) => node.id === id)}`),
      toggle(
        own,
        'aggregates',
        [{ prefix: '100.64.0.0/16' }].filter(() => as !== 1),
      ),
      [own({ networks: null }), own({ networks: networks ?? null })],
      [peer({ remoteAs: remoteAs === as ? as : 99 }), peer({ remoteAs })],
      ...(remoteAs === as
        ? [[peer({ nextHopSelf: null }), peer({ nextHopSelf: true })] as [any, any]]
        : [toggle(peer, 'import', { routeMap }), toggle(peer, 'defaultOriginate', true)]),
      ...(as === 1 ? [] : [toggle(own, 'gracefulShutdown', true)]),
    ]);
  },
  recoverySeconds: 90,
  fault: (simulation) => oneSidedSession(simulation) ?? staleRoute(simulation),
};

function oneSidedSession({ network, control }: Simulation) {
  const pairs = network.scenario.nodes.flatMap((_, node) =>
    control
      .runningOn(node)
      .flatMap((router) => router.sessions?.() ?? [])
      .filter(({ state }) => state === 'Established')
      .map(({ address }) => [node, network.addresses.holderOf(address)!.node]),
  );
  const lone = pairs.find(([a, b]) => !pairs.some(([c, d]) => c === b && d === a));
  return (
    lone && `only one end has the session ${lone.map((node) => network.nodeName(node)).join('–')}`
  );
}

/** No route outlives the router that it came from, or the last path to it. */
function staleRoute(simulation: Simulation) {
  const { network, state } = simulation;
  const part = state.components();
  for (const [router, table] of Object.entries(routesOf(simulation))) {
    const gone = OUTSIDE.find(
      (id) => table[prefixOf(id)] && part[network.node(id)] !== part[network.node(router)],
    );
    if (gone) return `${router} still has a route to ${gone}'s prefix`;
  }
  return undefined;
}
