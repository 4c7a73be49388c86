// The syntax of one configuration command, and the matching of a line's words against it.
//
//   word           a keyword               [ a | b ]   at most one of these
//   <name>         any word                ( a | b )   one of these
//   <name:1-255>   a number in a range     { a | b }   any of these, in any order
//   <name:prefix>  a value of a type       <name...>   the rest of the line
//   <name:in,out>  one of these keywords   ...         whatever follows, if anything
//
// Where a router knows no keywords but those listed, <name:!in,out> makes any other word a bad value.
// A value written <*name> is part of the command's key: it tells one such command from another.
import { parseAddress, parsePrefix } from '../../../model/address.ts';

type Part =
  | { kind: 'keyword'; words: string[]; name?: string; expected?: string }
  | { kind: 'value'; name: string; expected: string; fits: (word: string) => boolean }
  | { kind: 'rest'; name?: string }
  | { kind: 'choice'; options: Part[][]; optional: boolean; repeats: boolean };

export interface Pattern {
  readonly parts: readonly Part[];
  readonly keys: readonly string[];
}

/** By name. A keyword that was given is its own name. */
export type Values = Readonly<Record<string, string | undefined>>;

/** The furthest word at which patterns have failed, and what they would have taken there. */
export class Mismatch {
  at = -1;
  expected: string | undefined;
  /** Some command is whole without this word. */
  couldEnd = false;

  note(at: number, expected?: string, couldEnd = false): void {
    if (at > this.at) [this.at, this.expected, this.couldEnd] = [at, undefined, false];
    if (at < this.at) return;
    this.expected ??= expected;
    this.couldEnd ||= couldEnd;
  }
}

export interface MatchOptions {
  /** Keywords may be cut short from this word on. */
  abbreviatedFrom?: number;
  /** The line may stop early, as one that begins with "no" may. */
  partial?: boolean;
  mismatch?: Mismatch;
}

const isAddress = (word: string): boolean => parseAddress(word) !== undefined;
const inRange = (word: string, min: number, max: number): boolean =>
  /^\d+$/.test(word) && Number(word) >= min && Number(word) <= max;

const TYPES = new Map<string, [expected: string, fits: (word: string) => boolean]>([
  ['', ['a name', () => true]],
  ['address', ['an IPv4 address', isAddress]],
  ['prefix', ['an IPv4 prefix, such as 192.0.2.0/24', (word) => !!parsePrefix(word)]],
  ['ipv6', ['an IPv6 address', (word) => /^[\da-f]*:[\da-f]*:[\da-f:./]*$/i.test(word)]],
  ['id', ['a number or a dotted quad', (word) => isAddress(word) || inRange(word, 0, 2 ** 32 - 1)]],
  ['u32', ['a number from 0 to 4294967295', (word) => inRange(word, 0, 2 ** 32 - 1)]],
  ['as', ['an AS number', (word) => inRange(word, 1, 2 ** 32 - 1)]],
  ['signed', ['a number', (word) => inRange(word.replace(/^[+-]/, ''), 0, 2 ** 32 - 1)]],
  ['vrf', ['a VRF', (word) => word !== 'default']],
  ['interface', ['an interface', (word) => !/^([\d./]+|tag|vrf|nexthop-vrf|onlink)$/.test(word)]],
]);

const EITHER = new Intl.ListFormat('en-GB', { type: 'disjunction' });
const CLOSERS: Record<string, string> = { '[': ']', '(': ')', '{': '}' };

export function compilePattern(syntax: string): Pattern {
  const tokens = syntax.match(/[[\](){}|]|[^\s[\](){}|]+/g) ?? [];
  const keys = new Set<string>();
  const readOptions = (closer?: string): Part[][] => {
    const options: Part[][] = [[]];
    for (let token = tokens.shift(); token && token !== closer; token = tokens.shift()) {
      const parts = options[options.length - 1];
      if (token === '|') options.push([]);
      else if (!Object.hasOwn(CLOSERS, token)) parts.push(partOf(token, keys));
      else {
        const [optional, repeats] = [token !== '(', token === '{'];
        parts.push({ kind: 'choice', options: readOptions(CLOSERS[token]), optional, repeats });
      }
    }
    return options;
  };
  const [parts] = readOptions();
  return { parts, keys: [...keys] };
}

function partOf(token: string, keys: Set<string>): Part {
  if (token === '...') return { kind: 'rest' };
  const slot = /^<(\*?)(\w*)(\.\.\.)?:?(.*)>$/.exec(token);
  if (!slot) return { kind: 'keyword', words: [token] };
  const [, key, name, rest, type] = slot;
  if (key) keys.add(name);
  if (rest) return { kind: 'rest', name };
  const known = TYPES.get(type);
  if (known) return { kind: 'value', name, expected: known[0], fits: known[1] };
  if (type.startsWith('!')) {
    const words = type.slice(1).split(',');
    return {
      kind: 'keyword',
      words,
      name,
      expected: EITHER.format(words.map((word) => `"${word}"`)),
    };
  }
  if (!/^\d+-\d+$/.test(type)) return { kind: 'keyword', words: type.split(','), name };
  const [min, max] = type.split('-').map(Number);
  const expected = `a number from ${min} to ${max}`;
  return { kind: 'value', name, expected, fits: (word) => inRange(word, min, max) };
}

/** The values that the words give, if they are this command. */
export function matchPattern(
  pattern: Pattern,
  words: readonly string[],
  { abbreviatedFrom = Infinity, partial, mismatch }: MatchOptions = {},
): Values | undefined {
  const match = (parts: readonly Part[], at: number): Values | undefined => {
    if (at === words.length && (partial || parts.length === 0)) return {};
    if (parts.length === 0) return void mismatch?.note(at, undefined, true);
    const [part] = parts;
    const take = (name: string, value: string, next = at + 1): Values | undefined => {
      const later = match(parts.slice(1), next);
      return later && { [name]: value, ...later };
    };
    const word = words.at(at);
    switch (part.kind) {
      case 'keyword': {
        const found = word && keywordOf(word.toLowerCase(), part.words, at >= abbreviatedFrom);
        return found ? take(part.name ?? found, found) : void mismatch?.note(at, part.expected);
      }
      case 'value':
        if (word !== undefined && part.fits(word)) return take(part.name, word);
        return void mismatch?.note(at, part.expected);
      case 'rest':
        if (part.name === undefined) return {};
        if (word === undefined) return void mismatch?.note(at, 'a value');
        return { [part.name]: words.slice(at).join(' ') };
      case 'choice':
        for (const option of part.options) {
          const others = { ...part, options: part.options.filter((each) => each !== option) };
          const found = match(
            [...option, ...(part.repeats ? [others] : []), ...parts.slice(1)],
            at,
          );
          if (found) return found;
        }
        return part.optional ? match(parts.slice(1), at) : undefined;
    }
  };
  return match(pattern.parts, 0);
}

function keywordOf(word: string, keywords: string[], abbreviated: boolean): string | undefined {
  if (keywords.includes(word)) return word;
  const longer = abbreviated ? keywords.filter((keyword) => keyword.startsWith(word)) : [];
  return longer.length === 1 ? longer[0] : undefined;
}
