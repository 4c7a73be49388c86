import { routesOf } from '../../../src-main/analysis/routes.ts';
import type { LogEntry } from '../../../src-main/engine/narrator.ts';
import { Simulation } from '../../../src-main/engine/simulation.ts';
import { Network } from '../../../src-main/graph/network.ts';
import { formatAddress, parsePrefix } from '../../../src-main/model/address.ts';
import { parseScenario } from '../../../src-main/model/validate.ts';
import { findStrategy } from '../../../src-main/protocols/strategies.ts';
import { commit } from '../../router/support.ts';

export const P = '198.51.100.0/24';
export const permit = (rest: any = {}) => ({ action: 'permit', ...rest });
export const deny = (rest: any = {}) => ({ action: 'deny', ...rest });

/** The links of a LAN. */
export const segment = (...ids: string[]) =>
  ids.flatMap((from, index) =>
    ids.slice(index + 1).map((to) => ({
      id: `${from}-${to}`,
      segment: 'lan',
      fromInterface: 'lan0',
      toInterface: 'lan0',
    })),
  );

export const onSegment = (host: number) => ({
  interfaces: { lan0: { address: `192.0.2.${host}/24` } },
});

export interface RouterSpec {
  as: number;
  /** Prefixes of its hosts, which it advertises. */
  has?: string[];
  /** By router's id. A link to another AS has a session without being named here. */
  peers?: Record<string, any>;
  bgp?: any;
  policy?: any;
  staticRoutes?: any;
  interfaces?: any;
  ospf?: any;
}

/**
 * A scenario with BGP. Routers of one AS run OSPF, and their sessions join loopbacks and set the next
 * hop to self. A session that one end names is configured at both.
 */
export function bgpScenario(
  links: any[],
  routers: Record<string, RouterSpec>,
  demands: any[] = [],
  rest: any = {},
) {
  const plain = new Network(scenarioOf(links, interfacesOf(routers)));
  const { addresses } = plain;
  const endOf = (id: string, toward: string) =>
    addresses.byNode[plain.node(id)].find(({ dirs }) =>
      dirs.some((dir) => plain.head[dir] === plain.node(toward)),
    );
  const loopbackOf = (id: string) =>
    addresses.byNode[plain.node(id)].find(({ kind }) => kind === 'loopback')!;
  /** The address by which `from` knows `id`. */
  const addressOf = (id: string, from: string) => {
    const link = routers[id].as === routers[from].as ? undefined : endOf(id, from);
    return formatAddress((link ?? loopbackOf(id)).address.address);
  };
  const configs = Object.entries(routers).map(([id, { as, has = [], peers = {}, ...own }]) => {
    const neighbors = Object.entries(routers).flatMap(([other, spec]) => {
      const internal = spec.as === as;
      if (!(other in peers || id in (spec.peers ?? {}) || (!internal && endOf(id, other))))
        return [];
      const base = internal && { updateSource: loopbackOf(id).name, nextHopSelf: true };
      return [[addressOf(other, id), { remoteAs: spec.as, ...base, ...peers[other] }]];
    });
    const hosts = has.map((prefix) => [prefix, [{ discard: true, hosts: true }]]);
    const bgp = {
      as,
      networks: has.map((prefix) => ({ prefix })),
      neighbors: Object.fromEntries(neighbors),
      ...own.bgp,
    };
    const staticRoutes = { ...Object.fromEntries(hosts), ...own.staticRoutes };
    return [id, { ...own, bgp, staticRoutes }];
  });
  const scenario = scenarioOf(links, Object.fromEntries(configs), {
    demands: demands.map(([from, to, rate]) => ({ from, to, rate })),
    ...rest,
  });
  return { scenario, addressOf };
}

/** A link is "A-B", or `{ id: "A-B", ...fields }`. */
function scenarioOf(links: any[], configs: Record<string, any>, rest = {}) {
  return parseScenario({
    version: 2,
    name: 'BGP',
    duration: 1000,
    nodes: Object.entries(configs).map(([id, config]) => ({ id, config })),
    links: links.map((link) => {
      const fields = typeof link === 'string' ? { id: link } : link;
      const [from, to] = fields.id.split(/[-#]/);
      return { from, to, capacity: 1e9, ...fields };
    }),
    ...rest,
  });
}

function interfacesOf(routers: Record<string, RouterSpec>) {
  return Object.fromEntries(
    Object.entries(routers).map(([id, { interfaces }]) => [id, { interfaces }]),
  );
}

/** The same, running, with shorthand for looking at it and changing it. */
export function bgpLab(...given: Parameters<typeof bgpScenario>) {
  const { scenario, addressOf } = bgpScenario(...given);
  const network = new Network(scenario);
  const log: LogEntry[] = [];
  const simulation = new Simulation(
    network,
    findStrategy('ospf'),
    {},
    { onLog: (e) => log.push(e) },
  );
  const router = (id: string) =>
    simulation.control.runningOn(network.node(id)).find((each) => each.sessions)!;
  const explain = (id: string, prefix = P) =>
    router(id).explain!(simulation.control.routing.prefixes.find(parsePrefix(prefix)!)!);
  const wait = (seconds: number) => simulation.advanceTo(simulation.now + seconds);
  const act = (action: any, seconds = 5) => {
    simulation.act(action);
    wait(seconds);
  };
  return {
    simulation,
    addressOf,
    router,
    explain,
    wait,
    act,
    said: () => log.filter(({ kind }) => kind === 'protocol').map(({ text }) => text),
    route: (id: string, prefix = P) => routesOf(simulation)[id][prefix],
    /** The router from which the best path came. */
    from: (id: string, prefix = P) =>
      explain(id, prefix)
        ?.candidates.find(({ verdict }) => verdict === 'best')
        ?.title.replace(/.*\((.*)\)/, '$1'),
    fact: (id: string, label: string, prefix = P) =>
      explain(id, prefix)?.candidates[0].facts.find((each) => each.label === label)?.value,
    session: (id: string, other: string) =>
      router(id).sessions!().find(
        ({ address }) => formatAddress(address) === addressOf(other, id),
      )!,
    set: (id: string, config: any, seconds?: number) => act(commit(id, config), seconds),
    setPeer: (id: string, other: string, fields: any, seconds?: number) =>
      act(commit(id, { bgp: { neighbors: { [addressOf(other, id)]: fields } } }), seconds),
  };
}

/** RFC 3345, section 2.1. Ra and Rd reflect. Rb hears AS 10 with MED 10, and Rc and Re hear AS 6 with MED 1 and 0. */
export function medDispute(bgp: any = {}) {
  const metrics = { 'Ra-Rd': 1, 'Ra-Rb': 5, 'Ra-Rc': 4, 'Rd-Re': 12 };
  const outside = { 'Rb-X': 1, 'Rc-Y': 1, 'Re-Z': 1, 'X-O': 1, 'Y-O': 1, 'Z-O': 1 };
  const client = { reflectorClient: true };
  const sending = (as: number, to: string, metric: number): RouterSpec => ({
    as,
    policy: { routeMaps: { MED: [permit({ set: { metric } })] } },
    peers: { [to]: { export: { routeMap: 'MED' } } },
  });
  const own = { as: 1, bgp: { deterministicMed: true, ...bgp } };
  const routers: Record<string, RouterSpec> = {
    Ra: { ...own, peers: { Rb: client, Rc: client, Rd: {} } },
    Rd: { ...own, peers: { Re: client } },
    ...{ Rb: own, Rc: own, Re: own },
    ...{ X: sending(10, 'Rb', 10), Y: sending(6, 'Rc', 1), Z: sending(6, 'Re', 0) },
    O: { as: 100, has: [P] },
  };
  const links = Object.entries({ ...metrics, ...outside }).map(([id, metric]) => ({ id, metric }));
  return { links, routers };
}
