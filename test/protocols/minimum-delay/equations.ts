// The papers' iterations, evaluated centrally with no messages and none of the protocols' code.
// Unless it says otherwise, an equation is from Bertsekas, Gafni and Gallager.
import { linkCurvature, linkMarginal } from '../../../src-main/graph/link-cost.ts';
import type { Network } from '../../../src-main/graph/network.ts';

/** φ, by destination and then by direction. */
export type Routing = number[][];

const sum = (dirs: number[], term: (dir: number) => number) =>
  dirs.reduce((total, dir) => total + term(dir), 0);
const positive = (value: number) => Math.max(0, value);

/** A quantity that is defined at a router in terms of its value at others. */
function recursive<T>(define: (node: number) => T) {
  const known = new Map<number, T>();
  return (node: number): T => {
    if (!known.has(node)) known.set(node, define(node));
    return known.get(node)!;
  };
}

const outOf = (network: Network, node: number) => [...network.dirsFrom(node)];
const into = (network: Network, node: number) => outOf(network, node).map((dir) => dir ^ 1);

/** t (1). */
function trafficFor(network: Network, phi: number[], destination: number) {
  const input = new Array(network.nodeCount).fill(0);
  network.scenario.demands.forEach(({ rate }, demand) => {
    if (network.demandTo[demand] === destination) input[network.demandFrom[demand]] += rate;
  });
  const t: (node: number) => number = recursive(
    (node) =>
      input[node] +
      sum(into(network, node), (dir) => (phi[dir] > 0 ? t(network.tail[dir]) * phi[dir] : 0)),
  );
  return t;
}

/** What an iteration for one destination works from. */
export function derivatives(network: Network, routing: Routing, destination: number) {
  const { head, tail, scenario } = network;
  const traffics = routing.map((phi, to) => trafficFor(network, phi, to));
  const links = Array.from(head, (_, dir) => {
    const bps = routing.reduce((total, phi, to) => total + traffics[to](tail[dir]) * phi[dir], 0);
    const link = scenario.links[dir >> 1];
    const capacity = (dir % 2 === 1 && link.reverse?.capacity) || link.capacity;
    return [linkMarginal(bps, capacity), linkCurvature(bps, capacity)];
  });
  const phi = routing[destination];
  return {
    network,
    destination,
    phi,
    t: traffics[destination],
    first: links.map(([first]) => first),
    second: links.map(([, second]) => second),
    used: (node: number) => outOf(network, node).filter((dir) => phi[dir] > 0),
  };
}
export type Derivatives = ReturnType<typeof derivatives>;

/** δ (7), and the directions outside the blocked set B, given each router's marginal delay. */
function offers({ network, phi, first, used }: Derivatives, marginal: (node: number) => number) {
  const { head } = network;
  const improper: (node: number) => boolean = recursive((node) =>
    used(node).some((dir) => marginal(node) <= marginal(head[dir]) || improper(head[dir])),
  );
  const delta = (dir: number) => first[dir] + marginal(head[dir]);
  const open = (node: number) =>
    outOf(network, node).filter(
      (dir) => phi[dir] > 0 || (marginal(head[dir]) < marginal(node) && !improper(head[dir])),
    );
  const best = (node: number) => open(node).toSorted((a, b) => delta(a) - delta(b))[0];
  return { delta, open, best, improper };
}

/** The same, with ∂D/∂r (5) as the marginal delay. */
function gradient(at: Derivatives) {
  const marginal: (node: number) => number = recursive((node) =>
    sum(at.used(node), (dir) => at.phi[dir] * (at.first[dir] + marginal(at.network.head[dir]))),
  );
  return offers(at, marginal);
}

/** Changes that rise with a multiplier μ, at the μ that makes them add up to nothing. */
function balanced(dirs: number[], change: (dir: number, mu: number) => number) {
  let [low, high] = [-1e3, 1e3];
  for (let halvings = 0; halvings < 200; halvings++) {
    const mu = (low + high) / 2;
    if (sum(dirs, (dir) => change(dir, mu)) < 0) low = mu;
    else high = mu;
  }
  return new Map(dirs.map((dir) => [dir, change(dir, high)]));
}

const eachDirection = (
  { network, destination }: Derivatives,
  share: (i: number, dir: number) => number,
) => Array.from(network.tail, (node, dir) => (node === destination ? 0 : share(node, dir)));

/** Algorithm A, in section 4.1 of van Haaften. */
export function gallagerStep(at: Derivatives, eta: number) {
  const { phi, t, used } = at;
  const { delta, best } = gradient(at);
  return eachDirection(at, (node, dir) => {
    if (t(node) === 0) return Number(dir === best(node));
    const cut = (from: number) =>
      Math.min(phi[from], (eta * (delta(from) - delta(best(node)))) / t(node));
    if (dir === best(node)) return phi[dir] + sum(used(node), cut);
    return phi[dir] > 0 ? phi[dir] - cut(dir) : 0;
  });
}

/** (14), (15), (20) and (21). */
export function secondDerivativeStep(at: Derivatives, alpha: number, averaged = false) {
  const { phi, t, second, used } = at;
  const { head } = at.network;
  const { delta, open, best } = gradient(at);
  const lower: (node: number) => number = recursive((node) =>
    sum(used(node), (dir) => phi[dir] ** 2 * (second[dir] + lower(head[dir]))),
  );
  const upper: (node: number) => number = recursive(
    (node) =>
      sum(used(node), (dir) => phi[dir] ** 2 * second[dir]) +
      sum(used(node), (dir) => phi[dir] * Math.sqrt(upper(head[dir]))) ** 2,
  );
  const bound = (node: number) => (averaged ? (upper(node) + lower(node)) / 2 : upper(node));
  const changes = recursive((node) =>
    balanced(open(node), (dir, mu) =>
      Math.max(-phi[dir], (alpha * (mu - delta(dir))) / t(node) / (second[dir] + bound(head[dir]))),
    ),
  );
  return eachDirection(at, (node, dir) =>
    t(node) === 0 ? Number(dir === best(node)) : phi[dir] + (changes(node).get(dir) ?? 0),
  );
}

/** Section 4. */
export function newtonBoundStep(at: Derivatives) {
  const { network, phi, t, first, second } = at;
  const { head, tail } = network;
  const trial = secondDerivativeStep(at, 1).map((share, dir) =>
    Math.abs(share - phi[dir]) < 1e-14 ? 0 : share - phi[dir],
  );
  const inStar = (dir: number) => phi[dir] > 0 || trial[dir] > 0;
  // (36) and (37).
  const more: (node: number) => number = recursive((node) =>
    sum(into(network, node).filter(inStar), (dir) => {
      const rise = positive(trial[dir]);
      return t(tail[dir]) * rise + more(tail[dir]) * (phi[dir] + rise);
    }),
  );
  const less: (node: number) => number = recursive((node) =>
    sum(
      into(network, node).filter(inStar),
      (dir) => t(tail[dir]) * positive(-trial[dir]) + less(tail[dir]) * phi[dir],
    ),
  );
  type Bound = { change(dir: number): number; slope: number; plus: number; minus: number };
  const bound: (node: number) => Bound = recursive((node) => {
    const dirs = outOf(network, node).filter(inStar);
    // (47) and (48), under (41).
    const changes = balanced(
      dirs.filter((dir) => trial[dir] !== 0),
      (dir, mu) => {
        const { slope, plus, minus } = bound(head[dir]);
        const beta = trial[dir] > 0 ? plus / trial[dir] : minus / -trial[dir];
        const free = (mu - first[dir] - slope) / (t(node) * second[dir] + beta);
        return trial[dir] > 0 ? positive(free) : Math.max(-phi[dir], Math.min(0, free));
      },
    );
    const change = (dir: number) => (t(node) === 0 ? trial[dir] : (changes.get(dir) ?? 0));
    const next = (dir: number) => phi[dir] + change(dir);
    const onLinks = sum(dirs, (dir) => second[dir] * next(dir) ** 2);
    const slope = (dir: number) => first[dir] + second[dir] * t(node) * change(dir);
    const spread = (dir: number) =>
      (phi[dir] + positive(change(dir))) ** 2 / (phi[dir] + positive(trial[dir]));
    return {
      change,
      // (32), (49) and (50).
      slope: sum(dirs, (dir) => (bound(head[dir]).slope + slope(dir)) * next(dir)),
      plus: onLinks * more(node) + sum(dirs, (dir) => bound(head[dir]).plus * spread(dir)),
      minus: onLinks * less(node) + sum(dirs, (dir) => bound(head[dir]).minus * phi[dir]),
    };
  });
  return eachDirection(at, (node, dir) => phi[dir] + bound(node).change(dir));
}

/**
 * Segall, (7) and (9) to (12). His λ takes in the neighbours that a router happens to hear before
 * its last son, so this needs to know when each direction's far end was heard.
 */
export function segallStep(at: Derivatives, eta: number, heardAt: (dir: number) => number) {
  const { network, destination, phi, t, used } = at;
  const { head, tail } = network;
  const lambda: (node: number) => number = recursive((node) => {
    if (node === destination) return 0;
    const lastSonAt = Math.max(...used(node).map(heardAt));
    const heeded = outOf(network, node).filter(
      (dir) => phi[dir] > 0 || (heardAt(dir) < lastSonAt && !improper(head[dir])),
    );
    return Math.min(...heeded.map(delta));
  });
  const { delta, best, improper } = offers(at, lambda);
  const fromFathers = (node: number) => into(network, node).filter((dir) => phi[dir] > 0);
  // Lines that a father has cancelled are taken off the sons in proportion.
  const kept: (node: number) => number = recursive((node) => {
    const bps = t(node) - sum(fromFathers(node), (dir) => t(tail[dir]) * phi[dir] - stays(dir));
    return bps > 1e-12 * t(node) ? bps : 0;
  });
  const moved = (dir: number) =>
    Math.min(kept(tail[dir]) * phi[dir], eta * (delta(dir) - delta(best(tail[dir]))));
  const stays = (dir: number) => (phi[dir] > 0 ? kept(tail[dir]) * phi[dir] - moved(dir) : 0);
  const opened: (node: number) => number = recursive(
    (node) =>
      sum(used(node), moved) +
      sum(into(network, node), (dir) => (dir === best(tail[dir]) ? opened(tail[dir]) : 0)),
  );
  const flow = (dir: number) => stays(dir) + (dir === best(tail[dir]) ? opened(tail[dir]) : 0);
  return eachDirection(at, (node, dir) => {
    const total = sum(outOf(network, node), flow);
    return total > 0 ? flow(dir) / total : Number(dir === best(node));
  });
}
