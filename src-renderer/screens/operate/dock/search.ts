import type { Network } from '../../../../src-main/graph/network.ts';
import { indices } from '../../../ui/table.ts';

function wordsOf(search: string): string[] {
  return search
    .toLowerCase()
    .split(/[\s→>]+/)
    .filter(Boolean);
}

/** The rows whose text holds every word of a search. */
export function matching<Row>(
  rows: readonly Row[],
  search: string,
  text: (row: Row) => string,
): readonly Row[] {
  const words = wordsOf(search);
  if (words.length === 0) return rows;
  return rows.filter((row) => words.every((word) => text(row).toLowerCase().includes(word)));
}

/** The demands with each word in the name of one of their ends. Each router is looked at once. */
export function matchingDemands(network: Network, search: string): number[] {
  const { nodeCount, demandCount, demandFrom, demandTo } = network;
  const hits = wordsOf(search).map((word) =>
    indices(nodeCount).map((node) => network.nodeName(node).toLowerCase().includes(word)),
  );
  return indices(demandCount).filter((demand) =>
    hits.every((hit) => hit[demandFrom[demand]] || hit[demandTo[demand]]),
  );
}
