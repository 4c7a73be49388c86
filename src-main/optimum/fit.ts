// Whether any routing keeps every load within capacity. An optimum above 100% does not settle
// that: the cost is finite there, so overloading one link slightly may be cheaper than nearly
// filling several.
import type { Dir } from '../graph/direction.ts';
import { KNEE } from '../graph/link-cost.ts';
import type { Network } from '../graph/network.ts';
import { Descent, dot } from './descent.ts';
import { LinkPrices } from './link-prices.ts';

/** A load this close to capacity is at capacity. */
export const CAPACITY_TOLERANCE = 1 + 1e-9;
const STEEPER_KNEES = [0.999, 0.9999, 0.99999, 0.999999];
const ROUNDS_PER_KNEE = 15;

/**
 * False only with a proof. While there is neither a proof nor a routing that fits, the search goes
 * on under ever steeper costs; traffic that stays on the very edge of capacity counts as fitting.
 */
export function anyRoutingFits(network: Network, optimum: Descent): boolean {
  let found = provenFit(optimum);
  if (found !== undefined) return found;
  const bushes = optimum.bushes.map((bush) => bush.copy());
  for (const knee of STEEPER_KNEES) {
    const prices = new LinkPrices(network, optimum.prices.capacityBps, knee);
    const descent = new Descent(network, bushes, prices);
    for (let round = 0; round < ROUNDS_PER_KNEE; round++) {
      descent.round();
      found = provenFit(descent);
      if (found !== undefined) return found;
    }
  }
  return true;
}

/**
 * Put any prices on the directions. A routing within capacity pays at most the price of all
 * capacity, so if even the cheapest paths cost more, there is none (Onaga and Kakusho; Iri).
 */
function provenFit(descent: Descent): boolean | undefined {
  const { loadBps, capacityBps, price: marginal } = descent.prices;
  const overloaded = (dir: Dir): boolean => loadBps[dir] > CAPACITY_TOLERANCE * capacityBps[dir];
  if (!loadBps.some((_, dir) => overloaded(dir))) return true;
  const proves = (price: Float64Array): boolean =>
    descent.shortestPathCost(price) > CAPACITY_TOLERANCE * dot(price, capacityBps);
  const proved =
    proves(marginal.map((price, dir) => (overloaded(dir) ? price : 0))) ||
    proves(marginal.map((_, dir) => Number(loadBps[dir] > KNEE * capacityBps[dir]))) ||
    proves(marginal);
  return proved ? false : undefined;
}
