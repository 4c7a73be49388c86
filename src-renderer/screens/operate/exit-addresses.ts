import { neighbouringRouters } from '../../../src-main/graph/neighbours.ts';
import type { Network } from '../../../src-main/graph/network.ts';

const MAX_SUGGESTIONS = 200;

/** The addresses and prefixes that demands go to: those that the network sends out to first, and then the busiest. */
export function exitAddresses({ scenario, demands, demandFrom, addressedTo }: Network): string[] {
  const bpsTo = new Map<string, number>();
  const outside = new Set(neighbouringRouters(scenario));
  const foreign = new Set<string>();
  for (const [demand, { owner }] of addressedTo) {
    const { to, rate } = demands[demand];
    if (outside.has(owner) && !outside.has(demandFrom[demand])) foreign.add(to);
    bpsTo.set(to, (bpsTo.get(to) ?? 0) + rate);
  }
  return [...bpsTo]
    .sort(([a, aBps], [b, bBps]) => Number(foreign.has(b)) - Number(foreign.has(a)) || bBps - aBps)
    .slice(0, MAX_SUGGESTIONS)
    .map(([to]) => to);
}
