import type { Network } from '../../src-main/graph/network.ts';
import { indices } from './table.ts';

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function wordsOf(search: string): string[] {
  return plain(search)
    .split(/[\s→>]+/)
    .filter(Boolean);
}

/** Whether every word of a search occurs in one of the texts, whatever its case and accents. */
export function matches(search: string, ...texts: (string | undefined)[]): boolean {
  const all = plain(texts.join(' '));
  return wordsOf(search).every((word) => all.includes(word));
}

/** The rows whose text holds every word of a search. */
export function matching<Row>(
  rows: readonly Row[],
  search: string,
  text: (row: Row) => string,
): readonly Row[] {
  return search.trim() === '' ? rows : rows.filter((row) => matches(search, text(row)));
}

/** The demands with each word in the name or address of an end. Each router is looked at once. */
export function matchingDemands(network: Network, search: string): number[] {
  const { nodeCount, demandCount, demandFrom, demandTo, addressedTo } = network;
  const tests = wordsOf(search).map((word) => {
    const hit = indices(nodeCount).map((node) => plain(network.nodeName(node)).includes(word));
    return (demand: number): boolean =>
      hit[demandFrom[demand]] ||
      hit[demandTo[demand]] ||
      (addressedTo.has(demand) && network.demands[demand].to.includes(word));
  });
  return indices(demandCount).filter((demand) => tests.every((test) => test(demand)));
}
