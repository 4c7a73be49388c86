// Reads a console line a word at a time. The same reading gives the completions: whatever the
// grammar would have accepted at the word being typed.
import { InputError, quote, suggestion } from '../../model/errors.ts';
import type { Network } from '../../model/network.ts';

const LONGEST_NAME_WORDS = 5;

const plain = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

export function splitLine(line: string): { text: string; start: number }[] {
  return Array.from(line.matchAll(/"([^"]*)"?|\S+/g), (match) => ({
    text: match[1] ?? match[0],
    start: match.index,
  }));
}

function complain(reason: string): never {
  throw new InputError('', reason);
}

export class Words {
  /** What could stand where the words ran out. */
  readonly expected: string[] = [];

  private readonly words: readonly string[];
  private readonly network: Network;
  private next = 0;

  constructor(words: readonly string[], network: Network) {
    this.words = words;
    this.network = network;
  }

  get ended(): boolean {
    return this.next >= this.words.length;
  }

  end(): void {
    if (!this.ended) complain(`${quote(this.words[this.next])} was not expected there.`);
  }

  /** Takes the next word if it is this one. */
  accept(word: string): boolean {
    if (this.ended) this.expected.push(word);
    return this.skip(word);
  }

  /** Takes each of these that comes next. They are tolerated, and never offered as completions. */
  skip(...optional: string[]): boolean {
    const before = this.next;
    for (const word of optional) if (this.words[this.next]?.toLowerCase() === word) this.next++;
    return this.next > before;
  }

  text(what: string): string {
    return this.ended ? complain(`The ${what} is missing.`) : this.words[this.next++];
  }

  /** One of `choices`, which may be cut short. `favourites` win where that leaves a doubt. */
  choice<T extends string>(
    what: string,
    choices: readonly T[],
    favourites: readonly string[] = [],
  ): T {
    if (this.ended) this.expected.push(...choices);
    const word = this.text(what);
    const typed = word.toLowerCase();
    const exact = choices.find((choice) => choice.toLowerCase() === typed);
    const starting = choices.filter((choice) => choice.toLowerCase().startsWith(typed));
    const found =
      exact ??
      (starting.length === 1 ? starting[0] : starting.find((each) => favourites.includes(each)));
    if (found !== undefined) return found;
    if (starting.length > 1) complain(`${quote(word)} could be ${starting.join(' or ')}.`);
    const advice =
      suggestion(word, choices) ||
      (choices.length > 0 ? ` The choices are ${choices.join(', ')}.` : '');
    return complain(`There is no ${what} ${quote(word)}.${advice}`);
  }

  /** A router by its id or its name, which may be cut short or written as several words. */
  router(among: readonly number[] = [...this.network.scenario.nodes.keys()]): number {
    const { nodes } = this.network.scenario;
    if (this.ended) this.expected.push(...among.map((node) => this.spelling(node)));
    const word = this.text("router's name");
    const byId = this.network.nodeIndex.get(word);
    const namesOf = (node: number): string[] => [
      plain(nodes[node].id),
      plain(this.network.nodeName(node)),
    ];
    const everyone = [...nodes.keys()];
    const isName = (text: string): boolean =>
      everyone.some((node) => namesOf(node).includes(plain(text)));
    for (
      let count = Math.min(LONGEST_NAME_WORDS, this.words.length - this.next + 1);
      count >= 1;
      count--
    ) {
      if (count === 1 && byId !== undefined) return byId;
      const taken = this.words.slice(this.next - 1, this.next - 1 + count);
      // Words that each name a router are those routers: "1 2" is not router 12.
      if (count > 1 && taken.every(isName)) continue;
      const typed = plain(taken.join(''));
      const named = everyone.filter((node) => typed !== '' && namesOf(node).includes(typed));
      if (named.length !== 1) continue;
      this.next += count - 1;
      return named[0];
    }
    const begins = (node: number): boolean =>
      plain(word) !== '' && namesOf(node).some((name) => name.startsWith(plain(word)));
    const starting = among.some(begins) ? among.filter(begins) : everyone.filter(begins);
    if (starting.length === 1) return starting[0];
    const spellings = (starting.length > 0 ? starting : everyone).map((node) =>
      this.spelling(node),
    );
    if (starting.length > 1)
      complain(`${quote(word)} could be ${spellings.slice(0, 6).join(' or ')}.`);
    return complain(`There is no router ${quote(word)}.${suggestion(word, spellings)}`);
  }

  /** A router, unless the line ends here. */
  optionalRouter(among?: readonly number[]): number | undefined {
    if (!this.ended) return this.router(among);
    this.expected.push(
      ...(among ?? [...this.network.scenario.nodes.keys()]).map((node) => this.spelling(node)),
    );
    return undefined;
  }

  /** A link by its id, if the next word is one. */
  linkById(): number | undefined {
    const word = this.words[this.next];
    const link = this.network.nodeIndex.has(word) ? undefined : this.network.linkIndex.get(word);
    if (link !== undefined) this.next++;
    return link;
  }

  neighbours(node: number): number[] {
    return [...new Set(Array.from(this.network.dirsFrom(node), (dir) => this.network.head[dir]))];
  }

  /** The direction from one router to a neighbour. Among parallel links, the next word is the id. */
  direction(from: number, to = this.router(this.neighbours(from))): number {
    const { network } = this;
    const dirs = Array.from(network.dirsFrom(from)).filter((dir) => network.head[dir] === to);
    if (dirs.length === 0)
      complain(`No link joins ${network.nodeName(from)} and ${network.nodeName(to)}.`);
    if (dirs.length === 1) return dirs[0];
    const ids = dirs.map((dir) => network.scenario.links[dir >> 1].id);
    if (!this.ended) return dirs[ids.indexOf(this.choice('link', ids))];
    this.expected.push(...ids);
    return complain(`${dirs.length} links join them. Add one of their ids: ${ids.join(', ')}.`);
  }

  link(): number {
    return this.linkById() ?? this.direction(this.router()) >> 1;
  }

  /** One word that names a router and no other. */
  private spelling(node: number): string {
    return spellRouter(this.network, node);
  }
}

const spellings = new WeakMap<Network, string[]>();

export function spellRouter(network: Network, node: number): string {
  let known = spellings.get(network);
  if (!known) {
    const { nodes } = network.scenario;
    const owners = new Map<string, number>();
    nodes.forEach(({ id }, each) => {
      for (const name of new Set([plain(id), plain(network.nodeName(each))]))
        owners.set(name, (owners.get(name) ?? 0) + 1);
    });
    known = nodes.map(({ id }, each) => {
      const name = network.nodeName(each).replace(/[\s"]/g, '');
      if (plain(name) !== '' && owners.get(plain(name)) === 1) return name;
      return /\s/.test(id) ? `"${id}"` : id;
    });
    spellings.set(network, known);
  }
  return known[node];
}
