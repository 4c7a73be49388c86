// Seeded providers with two transits, whose OSPF is swapped for each strategy in turn.
import type { Simulation } from '../../../src-main/engine/simulation.ts';
import { handoverOf } from '../../../src-main/engine/forwarding/handover.ts';
import { parseAddress } from '../../../src-main/model/address.ts';
import { Random } from '../../../src-main/model/random.ts';
import { bgpScenario } from '../bgp/support.ts';
import type { Fault } from '../conformance/checkers.ts';
import type { StormGenerator } from '../conformance/configured-storm.ts';
import { stormNetwork } from '../conformance/storm.ts';
import { SWAPPED } from './support.ts';

const [OUTSIDE, INSIDE] = ['203.0.113.0/24', '192.0.2.0/24'];
const TRANSITS = ['T1', 'T2'];
const DRAINED_METRIC = 65535;
const timers = { keepalive: 3, holdTime: 9 };

function scenario(seed: number) {
  const random = new Random(seed, 'storm/swap');
  const drawn = stormNetwork(seed);
  const core = drawn.nodes.map((_, node) => `r${node}`);
  const nameOf = (id: string) => core[drawn.nodes.findIndex((node) => node.id === id)];
  const links = [
    ...drawn.links.map(({ from, to, delay }, link) => ({
      id: `${nameOf(from)}-${nameOf(to)}#${link}`,
      delay,
      metric: 1 + random.below(9),
    })),
    ...TRANSITS.map((transit, at) => `${core[at]}-${transit}`),
  ];
  const session = { connectRetry: 2, advertisementInterval: 0 };
  const peers = (ids: string[]) => Object.fromEntries(ids.map((id) => [id, session]));
  const routers = Object.fromEntries([
    ...core.map((id, at) => {
      const others = [...core.filter((other) => other !== id), ...TRANSITS.slice(at, at + 1)];
      return [id, { as: 64500, bgp: timers, peers: peers(others), has: at === 2 ? [INSIDE] : [] }];
    }),
    ...TRANSITS.map((id, at) => [
      id,
      { as: 64501 + at, bgp: timers, peers: peers([core[at]]), has: [OUTSIDE] },
    ]),
  ]);
  const demands = [
    ...core.map((id) => [id, OUTSIDE, random.between(1e6, 5e7)]),
    ...TRANSITS.map((id) => [id, INSIDE, 5e7]),
    ...core.slice(1).map((id) => [core[0], id, 2e7]),
  ];
  return bgpScenario(links, routers, demands, { detectionDelay: drawn.detectionDelay }).scenario;
}

/** Between all routers, over the interior's links that are up (Floyd and Warshall). */
function distances({ network, state }: Simulation) {
  const { nodeCount, tail, head, domains } = network;
  const nodes = [...Array(nodeCount).keys()];
  const far = nodes.map((a) => nodes.map((b) => (a === b && state.nodeUp[a] ? 0 : Infinity)));
  tail.forEach((from, dir) => {
    if (domains.external[dir] || !state.linkUp(dir >> 1)) return;
    const drained = state.drained[dir] || state.nodeDrained[from];
    const metric = drained ? Math.max(DRAINED_METRIC, state.metric[dir]) : state.metric[dir];
    far[from][head[dir]] = Math.min(far[from][head[dir]], metric);
  });
  for (const via of nodes)
    for (const a of nodes)
      for (const b of nodes) far[a][b] = Math.min(far[a][b], far[a][via] + far[via][b]);
  return far;
}

/** Each router uses its nearest exit, and all that has a path within the policy arrives. */
function fault(simulation: Simulation): Fault {
  const { network, state, control, forwarding, traffic } = simulation;
  const far = distances(simulation);
  const node = (id: string) => network.node(id);
  const borders = TRANSITS.flatMap((transit, at) =>
    state.linkUp(network.link(`r${at}-${transit}`)) ? node(`r${at}`) : [],
  );
  // BGP lowers the preference of a drained exit, which then counts before any distance.
  const hotPotato = network.tail.every(
    (from, dir) =>
      !network.domains.external[dir] || !(state.drained[dir] || state.nodeDrained[from]),
  );
  let pathlessBps = 0;
  for (const [demand, { from, to }] of network.demands.entries()) {
    const origin = node(from);
    const nearest = Math.min(...borders.map((border) => far[origin][border]));
    let hasPath = nearest < Infinity;
    if (to === INSIDE) {
      const border = node(`r${TRANSITS.indexOf(from)}`);
      hasPath = borders.includes(border) && far[border][node('r2')] < Infinity;
    } else if (to !== OUTSIDE) hasPath = far[origin][node(to)] < Infinity;
    else if (hotPotato && hasPath && nearest > 0) {
      const [gateway] =
        control.routing.tables[origin].lookUp(parseAddress('203.0.113.1')!)?.offer?.gateways ?? [];
      const exit = network.addresses.holderOf(gateway)?.node ?? origin;
      if (far[origin][exit] !== nearest) return `${from} does not use its nearest exit`;
    }
    if (!hasPath) pathlessBps += state.demands.admittedBps[demand];
  }
  const { noRoute, loop, deadLink } = traffic.sample.rates.lost;
  if (loop + deadLink > 0 || noRoute > pathlessBps + 1) {
    return `${noRoute + loop + deadLink} bit/s is lost to routing, and ${pathlessBps} has no path`;
  }
  const { unroutableBps } = handoverOf(state, forwarding);
  if (Math.abs(unroutableBps - pathlessBps) > 1)
    return `${unroutableBps} bit/s is unroutable, not ${pathlessBps}`;
  return undefined;
}

export const swapStorms: StormGenerator = {
  id: 'swapped-igp',
  scenario,
  strategy: (seed) => SWAPPED[seed % SWAPPED.length].id,
  pathDependent: true,
  fault,
};
