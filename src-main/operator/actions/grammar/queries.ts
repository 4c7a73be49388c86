// The console's commands that change nothing: ping, traceroute and show.
import type { Dir } from '../../../graph/direction.ts';
import { parseAddress } from '../../../model/address.ts';
import { isAddressOrPrefix } from '../../../model/destinations.ts';
import { InputError, quote } from '../../../model/errors.ts';
import type { Command, Commands } from './parse.ts';
import type { Words } from './words.ts';

/** A router, or an address or a prefix as it was written. */
export type Addressee = number | string;

/** What probes carry, where it is given. */
export interface ProbeHeader {
  /** The source port. */
  port?: number;
  priority?: number;
  /** The address that they come from. */
  source?: string;
}

const MAX_PORT = 65_535;

export type Query =
  | {
      query: 'ping';
      from: number;
      to: Addressee;
      /** Over this one direction, whatever the routes. */
      dir?: Dir;
      header?: ProbeHeader;
    }
  | { query: 'traceroute'; from: number; to: Addressee; header?: ProbeHeader }
  | { query: 'interfaces' | 'log'; node?: number }
  | { query: 'neighbors'; node: number }
  | { query: 'route'; node: number; to?: Addressee }
  | { query: 'traffic'; node?: number; dir?: Dir }
  | { query: 'alarms' | 'changes' | 'settings' };

const VIEWS = [
  'interfaces',
  'route',
  'neighbors',
  'log',
  'traffic',
  'alarms',
  'changes',
  'settings',
] as const;
type View = (typeof VIEWS)[number];

function readAddress(words: Words): string | undefined {
  const text = words.beginsRouterName() ? undefined : words.address();
  if (text === undefined || isAddressOrPrefix(text)) return text;
  throw new InputError('', `${quote(text)} is not an IPv4 address or prefix.`);
}

/** The words are offered as completions only where they could make a difference. */
function readHeader(words: Words): { header?: ProbeHeader } {
  const { version, hashing } = words.network.scenario;
  const header: ProbeHeader = {};
  const takes = (field: keyof ProbeHeader, offered = false): boolean =>
    header[field] === undefined && (offered ? words.accept(field) : words.skip(field));
  for (;;) {
    if (takes('port', hashing)) header.port = readPort(words);
    else if (takes('priority', version > 1)) header.priority = words.number('priority', 'or zero');
    else if (takes('source', words.network.domains.configured)) header.source = readSource(words);
    else return Object.keys(header).length > 0 ? { header } : {};
  }
}

function readSource(words: Words): string {
  const text = words.text('source address');
  if (parseAddress(text) !== undefined) return text;
  throw new InputError('', `The source must be an IPv4 address, not ${quote(text)}.`);
}

function readPort(words: Words): number {
  const port = words.ordinal('source port');
  if (port <= MAX_PORT) return port;
  throw new InputError('', `The source port must be from 1 to ${MAX_PORT}, not ${port}.`);
}

function readView(words: Words, query: View): Query {
  switch (query) {
    case 'interfaces':
    case 'log':
      return { query, node: words.optionalRouter() };
    case 'neighbors':
      return { query, node: words.router() };
    case 'route':
      return { query, node: words.router(), to: readAddress(words) ?? words.optionalRouter() };
    case 'traffic': {
      const node = words.optionalRouter();
      const dir = node === undefined ? undefined : words.optionalDirection(node);
      return dir === undefined ? { query, node } : { query, dir };
    }
    default:
      return { query };
  }
}

/** `show`, with any lists that a console has of its own. */
export function showCommand<Own extends string = never>(
  lists: readonly Own[] = [],
): Command<Query | { query: Own }> {
  const forms = [
    ['show interfaces [ROUTER]', 'state, metric, load and address; with no router, the busiest'],
    [
      'show route ROUTER [DESTINATION]',
      'the routing table, or its route to a router or an address',
    ],
    ['show neighbors ROUTER', "each routing protocol's view of its neighbours"],
    ['show log [ROUTER]', 'what routers have logged'],
    ['show traffic [ROUTER [NEIGHBOUR]]', 'the largest flows: all, from a site, or on a link'],
    [`show ${['alarms', 'changes', ...lists, 'settings'].join(' | ')}`, 'those lists'],
  ];
  return {
    forms: forms.map(([usage, meaning]) => ({ usage, meaning })),
    read(words) {
      // Habits from real routers: "show ip route", and the other spelling.
      words.skip('ip', 'ospf');
      if (words.skip('neighbours')) return readView(words, 'neighbors');
      const view = words.skip('routes') ? 'route' : words.choice('view', [...VIEWS, ...lists]);
      const own = lists.find((list) => list === view);
      return own ? { query: own } : readView(words, view as View);
    },
  };
}

export const QUERY_COMMANDS: Commands<Query> = {
  ping: {
    forms: [
      {
        usage: 'ping FROM TO',
        meaning: 'send 100 probes there and back; TO is a router or an address',
      },
      { usage: 'ping FROM TO direct', meaning: 'the same, over the link between two neighbours' },
      {
        usage: 'ping FROM TO [port N] [priority N]',
        meaning: 'from one source port, or with a priority; traceroute takes these too',
      },
      {
        usage: 'ping FROM TO source ADDRESS',
        meaning: "from one of the router's addresses; traceroute too",
      },
    ],
    read(words) {
      const [from, to] = [words.router(), readAddress(words) ?? words.router()];
      const dir =
        typeof to === 'number' && words.accept('direct') ? words.direction(from, to) : undefined;
      return { query: 'ping', from, to, dir, ...readHeader(words) };
    },
  },
  traceroute: {
    forms: [
      {
        usage: 'traceroute FROM TO',
        meaning: 'list the routers on the way, with loss and delay to each',
      },
    ],
    read: (words) => ({
      query: 'traceroute',
      from: words.router(),
      to: readAddress(words) ?? words.router(),
      ...readHeader(words),
    }),
  },
  show: showCommand<never>(),
};
