// Reads a console line a word at a time. The same reading gives the completions: whatever the
// grammar would have accepted at the word being typed.
import { linkOf, type Dir } from '../../../graph/direction.ts';
import { InputError, quote, suggestion } from '../../../model/errors.ts';
import type { Network } from '../../../graph/network.ts';
import { parseRate, parseTime } from '../../../model/units.ts';
import type { Arguments } from '../definition.ts';
import { routersAbbreviatedBy, routersNamed, spellRouter, spellsOut } from './router-names.ts';

/** A line is given up on after so many ways of dividing it into names. */
const MAX_READINGS = 100;

export interface Token {
  text: string;
  quoted: boolean;
  start: number;
  end: number;
}

/** All that reading a line may know. None of it is hidden from a trainee. */
export interface Vocabulary {
  network: Network;
  strategy: Arguments['strategy'];
  /** Reads names and rates as the first release did, for the attempts that were made with it. */
  firstRelease?: boolean;
}

/** A point at which a line can be read in several ways, and the one that is taken. */
interface Fork {
  taken: number;
  ways: number;
}

/** A router, and how many words name it. */
interface Match {
  node: number;
  count: number;
}

export function splitLine(line: string): Token[] {
  return Array.from(line.matchAll(/"([^"]*)"?|\S+/g), (match) => ({
    text: match[1] ?? match[0],
    quoted: match[1] !== undefined,
    start: match.index,
    end: match.index + match[0].length,
  }));
}

/**
 * Where a name of several words ends is known only from what follows it. This gives each way of
 * reading the line, the likeliest first. Each has to be read before the next is asked for.
 */
export function* readings(tokens: readonly Token[], vocabulary: Vocabulary): Generator<Words> {
  const forks: Fork[] = [];
  for (let tried = 0; tried < MAX_READINGS; tried++) {
    yield new Words(tokens, vocabulary, forks);
    const open = forks.findLastIndex(({ taken, ways }) => taken + 1 < ways);
    if (open < 0) return;
    forks.length = open + 1;
    forks[open].taken++;
  }
}

function complain(reason: string): never {
  throw new InputError('', reason);
}

export class Words implements Arguments {
  readonly network: Network;
  readonly strategy: Vocabulary['strategy'];
  /** What could stand where the words ran out. */
  readonly expected: string[] = [];

  private readonly tokens: readonly Token[];
  private readonly words: readonly string[];
  private readonly firstRelease: boolean;
  private readonly forks: Fork[];
  private forksPassed = 0;
  private next = 0;

  constructor(tokens: readonly Token[], vocabulary: Vocabulary, forks: Fork[]) {
    this.tokens = tokens;
    this.words = tokens.map(({ text }) => text);
    this.network = vocabulary.network;
    this.strategy = vocabulary.strategy;
    this.firstRelease = vocabulary.firstRelease ?? false;
    this.forks = forks;
  }

  /** How many words have been understood. */
  get position(): number {
    return this.next;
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

  /** The same, where a router could stand: the word may also begin its name. */
  keyword(word: string): boolean {
    if (this.ended) return this.accept(word);
    return this.words[this.next].toLowerCase() === word && this.notARouter() && this.skip(word);
  }

  /** Takes each of these that comes next. They are tolerated, and never offered as completions. */
  skip(...optional: string[]): boolean {
    const before = this.next;
    for (const word of optional) if (this.words[this.next]?.toLowerCase() === word) this.next++;
    return this.next > before;
  }

  text(what: string, hints: readonly string[] = []): string {
    if (!this.ended) return this.words[this.next++];
    this.expected.push(...hints);
    return complain(`The ${what} is missing.`);
  }

  number(what: string, zero?: 'or zero'): number {
    const text = this.text(what);
    if (/^\d+(\.\d+)?$/.test(text) && (zero || Number(text) > 0)) return Number(text);
    return complain(`The ${what} must be a number${zero ? '' : ' above 0'}, not ${quote(text)}.`);
  }

  /** A whole number, from 1. */
  ordinal(what: string): number {
    const number = this.number(what);
    if (Number.isSafeInteger(number)) return number;
    return complain(`The ${what} must be a whole number, not ${quote(this.words[this.next - 1])}.`);
  }

  /** The last thing on a line, since its unit may be a word of its own. */
  rate(): number {
    const text = this.text('rate') + (this.ended ? '' : this.text('unit'));
    const bare = Number(text) > 0 && (!this.firstRelease || /^[1-9][\d.]*$/.test(text));
    const rate = bare ? undefined : parseRate(text);
    return rate ?? complain(`The rate must have a unit, as in 500M or 2G, not ${quote(text)}.`);
  }

  seconds(what: string): number {
    const text = this.text(what);
    const seconds = parseTime(text) ?? 0;
    if (seconds > 0) return seconds;
    return complain(`The ${what} must be a time above 0, as in 30 or 500ms, not ${quote(text)}.`);
  }

  /** One of `choices`, which may be cut short. In doubt, `preferred` win and `lastResort` ones lose. */
  choice<T extends string>(
    what: string,
    choices: readonly T[],
    preferred: readonly string[] = [],
    lastResort: readonly string[] = [],
  ): T {
    const word = this.text(what, choices);
    const typed = word.toLowerCase();
    const exact = choices.find((choice) => choice.toLowerCase() === typed);
    const starting = choices.filter((choice) => choice.toLowerCase().startsWith(typed));
    const firm =
      starting.length > 1 ? starting.filter((each) => !lastResort.includes(each)) : starting;
    const found =
      exact ?? (firm.length === 1 ? firm[0] : firm.find((each) => preferred.includes(each)));
    if (found !== undefined) return found;
    if (starting.length > 1) complain(`${quote(word)} could be ${starting.join(' or ')}.`);
    const advice =
      suggestion(word, choices) ||
      (choices.length > 0 ? ` The choices are ${choices.join(', ')}.` : '');
    return complain(`There is no ${what} ${quote(word)}.${advice}`);
  }

  /** A router by its id or its name, which may be cut short or written as several words. */
  router(among: readonly number[] = [...this.network.scenario.nodes.keys()]): number {
    if (this.ended) {
      this.expected.push(...among.map((node) => this.spelling(node)));
      complain("The router's name is missing.");
    }
    const { matches, doubt } = this.routersAhead(among);
    if (matches.length > 0) {
      const { node, count } = this.fork(matches);
      this.next += count;
      return node;
    }
    const spellings = (doubt?.nodes ?? [...this.network.scenario.nodes.keys()]).map((node) =>
      this.spelling(node),
    );
    if (doubt) complain(`${quote(doubt.text)} could be ${spellings.slice(0, 6).join(' or ')}.`);
    const word = this.words[this.next];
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
    if (link === undefined || !this.notARouter()) return undefined;
    this.next++;
    return link;
  }

  private neighbours(node: number): number[] {
    return [...new Set(Array.from(this.network.dirsFrom(node), (dir) => this.network.head[dir]))];
  }

  /** The direction from one router to a neighbour. Among parallel links, the next word is the id. */
  direction(from: number, to = this.router(this.neighbours(from))): Dir {
    const { network } = this;
    const dirs = Array.from(network.dirsFrom(from)).filter((dir) => network.head[dir] === to);
    if (dirs.length === 0)
      complain(`No link joins ${network.nodeName(from)} and ${network.nodeName(to)}.`);
    if (dirs.length === 1) return dirs[0];
    const ids = dirs.map((dir) => network.scenario.links[linkOf(dir)].id);
    if (!this.ended) return dirs[ids.indexOf(this.choice('link', ids))];
    this.expected.push(...ids);
    return complain(`${dirs.length} links join them. Add one of their ids: ${ids.join(', ')}.`);
  }

  optionalDirection(from: number): Dir | undefined {
    const to = this.optionalRouter(this.neighbours(from));
    return to === undefined ? undefined : this.direction(from, to);
  }

  port(from: number): Dir {
    return this.interfaceByName(from) ?? this.direction(from);
  }

  optionalPort(from: number): Dir | undefined {
    return this.interfaceByName(from) ?? this.optionalDirection(from);
  }

  /** The next word, if it is written like an address or a prefix and is not what a router is called. */
  address(): string | undefined {
    const word = this.words[this.next] ?? '';
    if (!/^\d+(\.\d+){3}(\/|$)|^[\d.]+\/\d+$|^[\da-f]*:[\da-f]*:/i.test(word)) return undefined;
    const { nodes } = this.network.scenario;
    if (nodes.some(({ id, label }) => id === word || label === word)) return undefined;
    this.next++;
    return word;
  }

  /** True if a router's id or name begins with the next word, unless that would cut a number in two. */
  beginsRouterName(): boolean {
    const word = this.words[this.next]?.toLowerCase();
    const begins = (name = ''): boolean =>
      name.toLowerCase().startsWith(word) && !/^\d\d/.test(name.slice(word.length - 1));
    return (
      !this.ended &&
      this.network.scenario.nodes.some(({ id, label }) => begins(id) || begins(label))
    );
  }

  link(): number {
    return this.linkById() ?? linkOf(this.direction(this.router()));
  }

  private interfaceByName(from: number): Dir | undefined {
    const links = this.network.addresses.byNode[from].filter(({ kind }) => kind === 'link');
    if (this.ended) this.expected.push(...links.map(({ name }) => name));
    const word = this.words[this.next]?.toLowerCase();
    const found =
      links.find(({ name }) => name === this.words[this.next]) ??
      links.find(({ name }) => name.toLowerCase() === word);
    if (found) this.next++;
    return found?.dir;
  }

  private fork<T>(ways: readonly T[]): T {
    const { taken } = (this.forks[this.forksPassed++] ??= { taken: 0, ways: ways.length });
    return ways[taken];
  }

  /** For a word that has another meaning: whether this reading takes it so. */
  private notARouter(): boolean {
    const { matches } = this.routersAhead([]);
    if (matches.length === 0) return true;
    return this.fork(this.isSpelledOut(matches[0]) ? [false, true] : [true, false]);
  }

  /** True for a name of several words that is written word for word, and without quotes. */
  private isSpelledOut({ node, count }: Match): boolean {
    const tokens = this.tokens.slice(this.next, this.next + count);
    if (this.firstRelease || count === 1 || tokens.some(({ quoted }) => quoted)) return false;
    return spellsOut(this.network, node, this.words.slice(this.next, this.next + count));
  }

  /** The routers that the next words may name, the likeliest first, and those that fit them alike. */
  private routersAhead(among: readonly number[]): {
    matches: Match[];
    doubt?: { text: string; nodes: number[] };
  } {
    const { network } = this;
    const rest = this.words.slice(this.next);
    const [whole, unlikely, shortened]: Match[][] = [[], [], []];
    let doubt: { text: string; nodes: number[] } | undefined;
    for (let count = 1; count <= rest.length; count++) {
      const taken = rest.slice(0, count);
      const byId = count === 1 ? network.nodeIndex.get(taken[0]) : undefined;
      const named = byId === undefined ? routersNamed(network, taken.join('')) : [byId];
      if (named.length === 1) {
        // Words that each name a router are those routers: "1 2" is not router 12.
        const apart = count > 1 && taken.every((word) => routersNamed(network, word).length > 0);
        (apart ? unlikely : whole).unshift({ node: named[0], count });
        continue;
      }
      const begun = routersAbbreviatedBy(network, taken);
      const near = begun.filter((node) => among.includes(node));
      const fitting = near.length > 0 ? near : begun;
      const spelled = named.filter((node) => spellsOut(network, node, taken));
      const nodes = spelled.length === 1 && fitting.length > 1 ? spelled : fitting;
      if (nodes.length === 1) shortened.push({ node: nodes[0], count });
      else if (nodes.length > 1) doubt = { text: taken.join(' '), nodes };
    }
    const matches = [...whole, ...shortened, ...unlikely];
    const rank = (match: Match): number => (this.isSpelledOut(match) ? match.count : 0);
    return { matches: matches.sort((a, b) => rank(b) - rank(a)), doubt };
  }

  private spelling(node: number): string {
    return spellRouter(this.network, node);
  }
}
