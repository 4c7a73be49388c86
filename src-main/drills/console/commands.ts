// The console's grammar. A line is read as a move, or as a look that changes nothing.
import { CAUSES, HINT_POINTS, keysOf, type Tool } from '../../model/drill-terms.ts';
import { InputError, quote } from '../../model/errors.ts';
import type { Network } from '../../model/network.ts';
import { checkSchema } from '../../model/schema-check.ts';
import { parseRate } from '../../model/units.ts';
import { moveSchema, type Move } from '../moves.ts';
import type { Situation } from '../situation.ts';
import { splitLine, Words } from './words.ts';

export type Look =
  | { look: 'help'; command?: string }
  | {
      look: 'ping';
      from: number;
      to: number;
      /** Over this one direction, whatever the routes. */ dir?: number;
    }
  | { look: 'traceroute'; from: number; to: number }
  | { look: 'interfaces' | 'log'; node?: number }
  | { look: 'neighbors'; node: number }
  | { look: 'route'; node: number; to?: number }
  | { look: 'traffic'; node?: number; dir?: number }
  | { look: 'alarms' | 'changes' | 'maintenance' | 'settings' };

/** All that reading a line may know. None of it is hidden from the trainee. */
export type Vocabulary = Pick<Situation, 'network' | 'strategy' | 'maintenance'>;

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
    const byId = words.accept('link') ? words.link() : words.linkById();
    if (byId !== undefined) return ofLink(byId);
    const routerOnly = words.accept('router');
    const node = words.router();
    const neighbour = routerOnly ? undefined : words.optionalRouter(words.neighbours(node));
    if (neighbour !== undefined) return ofLink(words.direction(node, neighbour) >> 1);
    return { type: `node-${verb}`, node: nodeId(network, node) };
  };
}

function trafficBetween(words: Words, network: Network): { from?: string; to?: string } {
  const end = (): string | undefined =>
    words.accept('any') ? undefined : nodeId(network, words.router());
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
        link: linkId(network, dir >> 1),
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
    read(words, { network }) {
      const ends = trafficBetween(words, network);
      const text = words.text('rate') + (words.ended ? '' : words.text('unit'));
      const rate = /^[1-9][\d.]*$/.test(text) ? undefined : parseRate(text);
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
  ['rollback', 'undo'],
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

export function parseCommand(line: string, vocabulary: Vocabulary): Move | Look {
  return read(
    new Words(
      splitLine(line).map(({ text }) => text),
      vocabulary.network,
    ),
    vocabulary,
  );
}

export interface Completion {
  /** Where the word being typed starts. */
  start: number;
  candidates: string[];
}

export function completeCommand(line: string, vocabulary: Vocabulary): Completion {
  const tokens = splitLine(line);
  const typing = (/\S$/.test(line) ? tokens.pop() : undefined) ?? { text: '', start: line.length };
  const words = new Words(
    tokens.map(({ text }) => text),
    vocabulary.network,
  );
  try {
    read(words, vocabulary);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  const typed = typing.text.toLowerCase();
  const candidates = [...new Set(words.expected)].filter((word) =>
    word.toLowerCase().replace('"', '').startsWith(typed),
  );
  return { start: typing.start, candidates };
}
