import type { Network } from '../../../src-main/graph/network.ts';

const MAX_SUGGESTIONS = 200;

/** The addresses and prefixes that demands go to, those with the most traffic first. */
export function exitAddresses({ demands, addressedTo }: Network): string[] {
  const bpsTo = new Map<string, number>();
  for (const demand of addressedTo.keys()) {
    const { to, rate } = demands[demand];
    bpsTo.set(to, (bpsTo.get(to) ?? 0) + rate);
  }
  return [...bpsTo]
    .sort(([, a], [, b]) => b - a)
    .slice(0, MAX_SUGGESTIONS)
    .map(([to]) => to);
}
