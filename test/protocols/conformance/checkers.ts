// What must hold of any strategy. These read only the installed routes and the true state of the
// network, and use none of the engine's own ways of finding loops, reachability or loads.
import type { Rates } from '../../../src-main/engine/traffic.ts';
import type { Simulation } from '../../../src-main/engine/simulation.ts';

/** Each checker gives the first fault that it finds, in words. */
export type Fault = string | undefined;

/** The share of a demand that may still cross a drained element when there is a way round. */
const DRAIN_TOLERANCE = 0.01;

const differ = (a: number, b: number, scale: number) => !(Math.abs(a - b) <= 1e-9 * scale);

export function conservationFault({ offered, delivered, lost, cost, meanDelay }: Rates): Fault {
  const parts = [delivered, ...Object.values(lost)];
  if (![cost, meanDelay].every((value) => value >= 0 && value < Infinity)) {
    return `the cost is ${cost} and the delay ${meanDelay}`;
  }
  const sum = parts.reduce((a, b) => a + b);
  if (!differ(sum, offered, offered) && parts.every((bps) => bps >= -1e-9 * offered)) return;
  return `${offered} b/s is offered, ${delivered} delivered and ${JSON.stringify(lost)} lost`;
}

/** A cycle of next hops for a destination, as its routers, by depth-first search. */
export function findLoop({ network, forwarding }: Simulation, destination: number) {
  const finished = new Set<number>();
  const path: number[] = [];
  const visit = (node: number): number[] | undefined => {
    if (finished.has(node)) return undefined;
    if (path.includes(node)) return path.slice(path.indexOf(node));
    path.push(node);
    for (const dir of network.dirsFrom(node)) {
      const loop = forwarding.shares[destination][dir] > 0 && visit(network.head[dir]);
      if (loop) return loop;
    }
    finished.add(path.pop()!);
    return undefined;
  };
  for (let node = 0; node < network.nodeCount; node++) {
    const loop = visit(node);
    if (loop) return loop;
  }
  return undefined;
}

export function loopFault(simulation: Simulation, destination: number): Fault {
  const name = (node: number) => simulation.network.nodeName(node);
  const loop = findLoop(simulation, destination);
  return loop && `traffic for ${name(destination)} loops through ${loop.map(name).join(', ')}`;
}

/** Every pinned path to a destination must run from its demand's origin to it, with no loop. */
export function pinnedPathFault({ network, forwarding }: Simulation, destination: number): Fault {
  for (const [demand, route] of forwarding.pinned.entries()) {
    if (network.demandTo[demand] !== destination) continue;
    for (const { dirs, weight } of route?.paths ?? []) {
      const nodes = [network.demandFrom[demand], ...dirs.map((dir) => network.head[dir])];
      const joined = dirs.every((dir, hop) => network.tail[dir] === nodes[hop]);
      const simple = new Set(nodes).size === nodes.length;
      if (joined && simple && nodes.at(-1) === destination && weight >= 0) continue;
      return `${network.demandName(demand)} has weight ${weight} on directions ${dirs}`;
    }
  }
  return undefined;
}

/** The live routers that have a path to a destination over the allowed directions. */
function reaching(
  { network, state }: Simulation,
  destination: number,
  allowed: (dir: number) => boolean = () => true,
) {
  const found = new Set(state.nodeUp[destination] ? [destination] : []);
  for (const node of found) {
    for (const out of network.dirsFrom(node)) {
      if (state.linkUp(out >> 1) && allowed(out ^ 1)) found.add(network.head[out]);
    }
  }
  return found;
}

/** Follows one unit of traffic hop by hop. Gives how much arrives, and the load by direction. */
function follow({ network, state, forwarding }: Simulation, origin: number, destination: number) {
  const { nodeCount, head } = network;
  const load = new Float64Array(network.dirCount);
  let arrived = 0;
  // Keyed by the sideways hops left and the router.
  let moving = new Map([[forwarding.detourBudget * nodeCount + origin, 1]]);
  for (let hop = 0; hop < forwarding.hopLimit && moving.size > 0; hop++) {
    const next = new Map<number, number>();
    for (const [key, amount] of moving) {
      const left = Math.floor(key / nodeCount);
      const shares = (left > 0 ? forwarding.detourShares : forwarding.shares)[destination];
      for (const dir of network.dirsFrom(key % nodeCount)) {
        const sent = amount * shares[dir];
        if (sent === 0 || !state.linkUp(dir >> 1)) continue;
        load[dir] += sent;
        const spent = left > 0 ? forwarding.detourSpends[destination][dir] : 0;
        const to = (left - spent) * nodeCount + head[dir];
        if (head[dir] === destination) arrived += sent;
        else next.set(to, (next.get(to) ?? 0) + sent);
      }
    }
    moving = next;
  }
  return { arrived, load };
}

/** The same for one demand, whether it follows tables or pinned paths. */
function followDemand(simulation: Simulation, demand: number) {
  const { network, state, forwarding } = simulation;
  const route = forwarding.pinned[demand];
  if (!route) {
    return { sent: 1, ...follow(simulation, network.demandFrom[demand], network.demandTo[demand]) };
  }
  const { paths, unrouted } = route;
  const load = new Float64Array(network.dirCount);
  let [sent, arrived] = [unrouted, 0];
  for (const { dirs, weight } of paths) {
    const dead = dirs.findIndex((dir) => !state.linkUp(dir >> 1));
    for (const dir of dead < 0 ? dirs : dirs.slice(0, dead)) load[dir] += weight;
    sent += weight;
    if (dead < 0) arrived += weight;
  }
  return { sent, arrived, load };
}

/** All that has a path must arrive, and nothing may loop. */
export function deliveryFault(simulation: Simulation): Fault {
  const { network } = simulation;
  for (let destination = 0; destination < network.nodeCount; destination++) {
    const origins = reaching(simulation, destination);
    const short = (origin: number, share: number) =>
      `${share} of the traffic from ${network.nodeName(origin)} reaches ${network.nodeName(destination)}`;
    if (simulation.strategy.family === 'Virtual circuits') {
      for (const [demand, origin] of network.demandFrom.entries()) {
        if (network.demandTo[demand] !== destination || !origins.has(origin)) continue;
        const { sent, arrived } = followDemand(simulation, demand);
        if (differ(arrived, sent, sent)) return short(origin, arrived / sent);
      }
      continue;
    }
    const loop = loopFault(simulation, destination);
    if (loop) return loop;
    for (const origin of origins) {
      const arrived = origin === destination ? 1 : follow(simulation, origin, destination).arrived;
      if (differ(arrived, 1, 1)) return short(origin, arrived);
    }
  }
  return undefined;
}

/** The loads that the engine reports must be those that the routes give. */
export function loadFault(simulation: Simulation): Fault {
  const { network, state, traffic } = simulation;
  const loadBps = new Float64Array(network.dirCount);
  state.demands.admittedBps.forEach((bps, demand) => {
    followDemand(simulation, demand).load.forEach((share, dir) => (loadBps[dir] += share * bps));
  });
  const { rates, loadBps: reported } = traffic.sample;
  const dir = loadBps.findIndex(
    (bps, each) => state.linkUp(each >> 1) && differ(bps, reported[each], rates.offered),
  );
  if (dir < 0) return undefined;
  return `${network.linkName(dir >> 1)} is said to carry ${reported[dir]} b/s, not ${loadBps[dir]}`;
}

/** A demand with a way round every drained link and router must take it. */
export function drainFault(simulation: Simulation): Fault {
  const { network, state } = simulation;
  const clean = (dir: number) => !state.drained[dir] && !state.nodeDrained[network.tail[dir]];
  for (const [demand, origin] of network.demandFrom.entries()) {
    if (!reaching(simulation, network.demandTo[demand], clean).has(origin)) continue;
    const { sent, load } = followDemand(simulation, demand);
    const dir = load.findIndex((share, each) => !clean(each) && share > DRAIN_TOLERANCE * sent);
    if (dir < 0) continue;
    return `${load[dir] / sent} of ${network.demandName(demand)} takes ${network.linkName(dir >> 1)} in spite of a drain`;
  }
  return undefined;
}
