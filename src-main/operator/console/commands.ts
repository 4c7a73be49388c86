// The console's grammar. A line is read as a move, or as a look that changes nothing.
import { linkOf, type Dir } from '../../graph/direction.ts';
import { CAUSES, HINT_POINTS, keysOf, type Tool } from '../../wording/drill-terms.ts';
import { InputError, quote } from '../../model/errors.ts';
import type { Network } from '../../graph/network.ts';
import { checkSchema } from '../../model/schema-check.ts';
import { parseRate } from '../../model/units.ts';
import { moveSchema, type Move } from '../../drills/moves.ts';
import type { DrillInstance } from '../../drills/instance.ts';
import { routersBegunBy, spellRouter } from './router-names.ts';
import { readings, splitLine, type Token, type Words } from './words.ts';

export type Look =
  | { look: 'help'; command?: string }
  | {
      look: 'ping';
      from: number;
      to: number;
      /** Over this one direction, whatever the routes. */ dir?: Dir;
    }
  | { look: 'traceroute'; from: number; to: number }
  | { look: 'interfaces' | 'log'; node?: number }
  | { look: 'neighbors'; node: number }
  | { look: 'route'; node: number; to?: number }
  | { look: 'traffic'; node?: number; dir?: Dir }
  | { look: 'alarms' | 'changes' | 'maintenance' | 'settings' };

/** All that reading a line may know. None of it is hidden from the trainee. */
export type Vocabulary = Pick<DrillInstance, 'network' | 'strategy' | 'maintenance' | 'rules'>;

interface Command {
  /** Each way to write it, with what it does. */
  forms: [usage: string, meaning: string][];
  tools?: Tool[];
  read(words: Words, vocabulary: Vocabulary): Move | Look;
}

const linkId = (network: Network, link: number): string => network.scenario.links[link].id;
const nodeId = (network: Network, node: number): string => network.scenario.nodes[node].id;

function numberFrom(words: Words, what: string): number {
  const text = words.text(what);
  if (/^\d+(\.\d+)?$/.test(text) && Number(text) > 0) return Number(text);
  throw new InputError('', `The ${what} must be a number above 0, not ${quote(text)}.`);
}

function onLink(
  type: 'link-shut' | 'link-unshut' | 'link-activate' | 'link-standby',
): Command['read'] {
  return (words, { network }) => ({ type, link: linkId(network, words.link()) });
}

function draining(verb: 'drain' | 'undrain'): Command['read'] {
  return (words, { network }) => {
    const ofLink = (link: number): Move => ({ type: `link-${verb}`, link: linkId(network, link) });
    const byId = words.keyword('link') ? words.link() : words.linkById();
    if (byId !== undefined) return ofLink(byId);
    const routerOnly = words.keyword('router');
    const node = words.router();
    const neighbour = routerOnly ? undefined : words.optionalRouter(words.neighbours(node));
    if (neighbour !== undefined) return ofLink(linkOf(words.direction(node, neighbour)));
    return { type: `node-${verb}`, node: nodeId(network, node) };
  };
}

function trafficBetween(words: Words, network: Network): { from?: string; to?: string } {
  const end = (): string | undefined =>
    words.keyword('any') ? undefined : nodeId(network, words.router());
  return { from: end(), to: end() };
}

const SHOWN = [
  'interfaces',
  'route',
  'neighbors',
  'log',
  'traffic',
  'alarms',
  'changes',
  'maintenance',
  'settings',
] as const;

function readShow(words: Words): Look {
  // Habits from real routers: "show ip route", and the other spelling.
  words.skip('ip', 'ospf');
  const look = words.skip('neighbours')
    ? 'neighbors'
    : words.skip('routes')
      ? 'route'
      : words.choice('view', SHOWN);
  switch (look) {
    case 'interfaces':
    case 'log':
      return { look, node: words.optionalRouter() };
    case 'neighbors':
      return { look, node: words.router() };
    case 'route':
      return { look, node: words.router(), to: words.optionalRouter() };
    case 'traffic': {
      const node = words.optionalRouter();
      const to = node === undefined ? undefined : words.optionalRouter(words.neighbours(node));
      return node === undefined || to === undefined
        ? { look, node }
        : { look, dir: words.direction(node, to) };
    }
    default:
      return { look };
  }
}

export const COMMANDS: Record<string, Command> = {
  help: {
    forms: [['help [COMMAND]', 'list the commands, or explain one']],
    read: (words) => ({
      look: 'help',
      command: words.ended ? undefined : words.choice('command', keysOf(COMMANDS)),
    }),
  },
  ping: {
    forms: [
      ['ping FROM TO', 'send 100 probes there and back, along the routes'],
      ['ping FROM TO direct', 'the same, over the link between two neighbours'],
    ],
    read(words) {
      const [from, to] = [words.router(), words.router()];
      return {
        look: 'ping',
        from,
        to,
        dir: words.accept('direct') ? words.direction(from, to) : undefined,
      };
    },
  },
  traceroute: {
    forms: [['traceroute FROM TO', 'list the routers on the way, with loss and delay to each']],
    read: (words) => ({ look: 'traceroute', from: words.router(), to: words.router() }),
  },
  show: {
    forms: [
      ['show interfaces [ROUTER]', 'state, speed, metric and load; with no router, the busiest'],
      ['show route ROUTER [DESTINATION]', 'the routing table'],
      ['show neighbors ROUTER', "the routing protocol's view of its neighbours"],
      ['show log [ROUTER]', 'what routers have logged'],
      ['show traffic [ROUTER [NEIGHBOUR]]', 'the largest flows: all, from a site, or on a link'],
      ['show alarms | changes | maintenance | settings', 'those lists'],
    ],
    read: readShow,
  },
  drain: {
    forms: [
      ['drain A B', 'steer traffic off the link between two routers, at both ends'],
      ['drain ROUTER', 'take a router out of transit'],
    ],
    tools: ['drain', 'drain-router'],
    read: draining('drain'),
  },
  undrain: {
    forms: [['undrain A B | ROUTER', 'put it back in use']],
    tools: ['drain', 'drain-router'],
    read: draining('undrain'),
  },
  shut: {
    forms: [['shut A B', 'turn a link off at once, with whatever is on it']],
    tools: ['shut'],
    read: onLink('link-shut'),
  },
  unshut: {
    forms: [['unshut A B', 'turn it on again']],
    tools: ['shut'],
    read: onLink('link-unshut'),
  },
  metric: {
    forms: [['metric A B N [both]', "set the metric at A's end, or at both"]],
    tools: ['metric'],
    read(words, { network }) {
      const byId = words.linkById();
      const dir = byId === undefined ? words.direction(words.router()) : 2 * byId;
      const move = {
        type: 'link-metric',
        link: linkId(network, linkOf(dir)),
        metric: numberFrom(words, 'metric'),
      } as const;
      return words.accept('both') || byId !== undefined
        ? move
        : { ...move, from: nodeId(network, network.tail[dir]) };
    },
  },
  activate: {
    forms: [['activate A B', 'bring a standby link into service']],
    tools: ['standby'],
    read: onLink('link-activate'),
  },
  standby: {
    forms: [['standby A B', 'put it back on standby']],
    tools: ['standby'],
    read: onLink('link-standby'),
  },
  limit: {
    forms: [['limit FROM TO RATE', 'police each such flow at the edge; either end may be "any"']],
    tools: ['limit'],
    read(words, { network, rules }) {
      const ends = trafficBetween(words, network);
      const text = words.text('rate') + (words.ended ? '' : words.text('unit'));
      const rate =
        Number(text) > 0 && (rules > 1 || /^[1-9][\d.]*$/.test(text)) ? undefined : parseRate(text);
      if (rate === undefined)
        throw new InputError(
          '',
          `The rate must have a unit, as in 500M or 2G, not ${quote(text)}.`,
        );
      return { type: 'demand-limit', ...ends, rate };
    },
  },
  unlimit: {
    forms: [['unlimit FROM TO', 'lift the limit']],
    tools: ['limit'],
    read: (words, { network }) => ({ type: 'demand-unlimit', ...trafficBetween(words, network) }),
  },
  set: {
    forms: [
      ['set SETTING VALUE', 'change a protocol setting on every router; see "show settings"'],
    ],
    tools: ['setting'],
    read(words, { strategy: { parameters } }) {
      const key = words.choice(
        'setting',
        parameters.map((spec) => spec.key),
      );
      const spec = parameters.find((each) => each.key === key);
      if (spec?.type === 'boolean' && words.ended) words.expected.push('on', 'off');
      const choices = spec?.type === 'choice' && spec.choices.map((choice) => choice.value);
      return {
        type: 'strategy-set',
        key,
        value: choices ? words.choice('value', choices) : words.text('value'),
      };
    },
  },
  postpone: {
    forms: [['postpone WORK', 'put planned work off to another day, or have its crew back out']],
    tools: ['postpone'],
    read: (words, { maintenance }) => ({
      type: 'postpone',
      work: words.choice(
        'planned work',
        maintenance.map(({ id }) => id),
      ),
    }),
  },
  undo: {
    forms: [['undo [N]', 'take back your latest change, or change N']],
    read: (words) => ({
      type: 'undo',
      change: words.ended ? undefined : numberFrom(words, "change's number"),
    }),
  },
  rollback: {
    forms: [['rollback N', 'go back to the configuration of N commits ago, as on Junos']],
    read(words, vocabulary) {
      if (words.ended || vocabulary.rules === 1) return COMMANDS.undo.read(words, vocabulary);
      const commits = words.skip('0') ? 0 : numberFrom(words, 'number of commits');
      return { type: 'rollback', commits };
    },
  },
  ack: {
    forms: [['ack [N]', 'acknowledge alarm N, or all of them']],
    read: (words) => ({
      type: 'acknowledge',
      alarm: words.accept('all') || words.ended ? undefined : numberFrom(words, "alarm's number"),
    }),
  },
  cause: {
    forms: [['cause KIND [PLACE]', 'name the cause; your last answer counts']],
    read(words, { network }) {
      const cause = words.choice('kind of cause', keysOf(CAUSES));
      const sort = CAUSES[cause].place;
      if (sort === 'none') return { type: 'diagnose', cause };
      return {
        type: 'diagnose',
        cause,
        place: sort === 'link' ? linkId(network, words.link()) : nodeId(network, words.router()),
      };
    },
  },
  hint: {
    forms: [['hint', `take the next hint, for ${HINT_POINTS} points`]],
    read: () => ({ type: 'hint' }),
  },
};

/** Other names that operators' fingers know. */
const ALIASES = new Map([
  ['?', 'help'],
  ['tracert', 'traceroute'],
  ['mtr', 'traceroute'],
  ['shutdown', 'shut'],
  ['acknowledge', 'ack'],
  ['cost', 'metric'],
  ['diagnose', 'cause'],
]);
const OPPOSITES = {
  drain: 'undrain',
  shut: 'unshut',
  shutdown: 'unshut',
  limit: 'unlimit',
  activate: 'standby',
} as const;

function read(words: Words, vocabulary: Vocabulary): Move | Look {
  let name = [...ALIASES].find(([alias]) => words.skip(alias))?.[1];
  if (name === undefined && words.skip('no'))
    name = OPPOSITES[words.choice('command', keysOf(OPPOSITES), ['shut'])];
  // A word cut short is never taken for a change where it could be a look: "sh" is "show".
  name ??= words.choice('command', keysOf(COMMANDS), ['show', 'ping', 'help']);
  try {
    const meant = COMMANDS[name].read(words, vocabulary);
    words.end();
    return 'look' in meant ? meant : checkSchema(moveSchema, meant);
  } catch (error) {
    if (!(error instanceof InputError && / (missing|there)\.$/.test(error.message))) throw error;
    const forms = COMMANDS[name].forms.map(([usage]) => `  ${usage}`);
    throw new InputError('', [`${error.message} Write:`, ...forms].join('\n'));
  }
}

/** The first reading that makes a command. If none does, the fault is that of the one that got furthest. */
export function parseCommand(line: string, vocabulary: Vocabulary): Move | Look {
  let furthest: { position: number; error: InputError } | undefined;
  for (const words of readings(splitLine(line), vocabulary)) {
    try {
      return read(words, vocabulary);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (words.position > (furthest?.position ?? -1))
        furthest = { position: words.position, error };
    }
  }
  throw furthest?.error;
}

export interface Completion {
  /** Where the word being typed starts. */
  start: number;
  candidates: string[];
}

/** All that some reading of these words could go on with. */
function expectedAfter(tokens: readonly Token[], vocabulary: Vocabulary): string[] {
  const expected = new Set<string>();
  for (const words of readings(tokens, vocabulary)) {
    try {
      read(words, vocabulary);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    for (const word of words.expected) expected.add(word);
  }
  return [...expected];
}

/** Completes the word being typed, or else a router's name that began some words before. */
export function completeCommand(line: string, vocabulary: Vocabulary): Completion {
  const { network } = vocabulary;
  const tokens = splitLine(line);
  const inWord = tokens.at(-1)?.end === line.length;
  const typing = inWord ? tokens.length - 1 : tokens.length;
  const from = (index: number): Completion => {
    const typed = tokens.slice(index).map(({ text }) => text);
    const routers = new Set(
      routersBegunBy(network, inWord ? typed : [...typed, '']).map((node) =>
        spellRouter(network, node),
      ),
    );
    const fits = (word: string): boolean =>
      routers.has(word) ||
      (index === typing &&
        word.toLowerCase().replace('"', '').startsWith(typed.join('').toLowerCase()));
    const worthReading = index === typing || routers.size > 0;
    return {
      start: tokens[index]?.start ?? line.length,
      candidates: worthReading
        ? expectedAfter(tokens.slice(0, index), vocabulary).filter(fits)
        : [],
    };
  };
  const word = from(typing);
  const name = tokens
    .slice(0, typing)
    .map((_, index) => from(index))
    .find(({ candidates }) => candidates.length > 0);
  return name && (inWord || word.candidates.length === 0) ? name : word;
}
