// How routers' ids and names are matched at the console. Case and punctuation do not count.
import type { Network } from '../../../graph/network.ts';

const plain = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
const plainWords = (words: readonly string[]): string[] =>
  words.flatMap((word) => word.split(/\s+/)).flatMap((word) => plain(word) || []);

interface Directory {
  /** By router: the words of its id, and those of its name. */
  words: string[][][];
  /** The routers that have each id or name, run together. */
  named: Map<string, number[]>;
  /** The words that begin a name of several. */
  firstWords: Set<string>;
}

const directories = new WeakMap<Network, Directory>();

function directoryOf(network: Network): Directory {
  const known = directories.get(network);
  if (known) return known;
  const words = network.scenario.nodes.map(({ id }, node) =>
    [id, network.nodeName(node)].map((name) => plainWords([name])),
  );
  const named = new Map<string, number[]>();
  words.forEach((names, node) => {
    for (const name of new Set(names.map((name) => name.join(''))))
      if (name !== '') named.set(name, [...(named.get(name) ?? []), node]);
  });
  const firstWords = new Set(words.flat().flatMap((name) => (name.length > 1 ? name[0] : [])));
  const directory = { words, named, firstWords };
  directories.set(network, directory);
  return directory;
}

function routersWith(network: Network, fits: (name: string[]) => boolean): number[] {
  return directoryOf(network).words.flatMap((names, node) => (names.some(fits) ? node : []));
}

const begins = (name: readonly string[], typed: readonly string[]): boolean =>
  typed.every((word, index) => name.at(index)?.startsWith(word));

export function routersNamed(network: Network, text: string): number[] {
  return directoryOf(network).named.get(plain(text)) ?? [];
}

/** True if the words are those of the router's id or name, one for one. */
export function spellsOut(network: Network, node: number, words: readonly string[]): boolean {
  const typed = plainWords(words).join(' ');
  return directoryOf(network).words[node].some((name) => name.join(' ') === typed);
}

/** Each word may be cut short, and the last ones left out: "salt", "saltl" and "sa la". */
export function routersAbbreviatedBy(network: Network, words: readonly string[]): number[] {
  const typed = plainWords(words);
  if (typed.length === 0) return [];
  const joined = typed.join('');
  return routersWith(
    network,
    (name) => begins(name, typed) || (words.length === 1 && name.join('').startsWith(joined)),
  );
}

/** For completion: all the words but the last, which may be empty, are whole. */
export function routersBegunBy(network: Network, words: readonly string[]): number[] {
  const whole = plainWords(words.slice(0, -1));
  const last = plain(words.at(-1) ?? '');
  if (whole.length === 0 && last === '') return [];
  return routersWith(
    network,
    (name) =>
      name.length > whole.length &&
      whole.every((word, index) => name[index] === word) &&
      name.slice(whole.length).join('').startsWith(last),
  );
}

/** One word that names a router and no other, whatever follows it. */
export function spellRouter(network: Network, node: number): string {
  const name = network.nodeName(node).replace(/[\s"]/g, '');
  const word = routersNamed(network, name).length === 1 ? name : network.scenario.nodes[node].id;
  const ambiguous = directoryOf(network).firstWords.has(plain(word));
  return ambiguous || /\s/.test(word) ? `"${word}"` : word;
}
