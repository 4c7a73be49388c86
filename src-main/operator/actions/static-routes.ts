// Adding and removing a router's static routes.
import type { Dir } from '../../graph/direction.ts';
import type { NetworkState } from '../../graph/network-state.ts';
import type { Network } from '../../graph/network.ts';
import type { ConfigPlace } from '../../graph/running-config.ts';
import { addressFault, formatPrefix, prefixFault, subnetOf } from '../../model/address.ts';
import { gatewayOf } from '../../model/destinations.ts';
import { InputError } from '../../model/errors.ts';
import type { Action } from '../../model/events.ts';
import { STATIC_PREFERENCE, type NextHop } from '../../model/router-config.ts';
import { commitOf } from './commit.ts';
import type { ActionDefinition, Arguments } from './definition.ts';
import type { ActionForm, Field } from './form.ts';

const MAX_PREFERENCE = 254;
/** Choices that stand for something typed, or for no next hop. */
const [TYPED, DISCARD] = ['typed', 'discard'];

const routeTo = (node: number, prefix: string): ConfigPlace => ({
  node,
  path: ['staticRoutes', prefix],
});

/** The fault of a text, or of the next hop that it stands for, as a sentence. */
function refuse(what: string, reason: string): never {
  const sentence = reason.startsWith('must') ? `The ${what} ${reason}` : reason;
  throw new InputError(
    '',
    sentence.replace(/^./, (first) => first.toUpperCase()).replace(/[^.?]$/, '$&.'),
  );
}

function checkedPrefix(text: string): string {
  const fault = prefixFault(text);
  return fault === undefined ? text : refuse('prefix', fault);
}

function hopVia({ addresses }: Network, node: number, via: string): NextHop {
  const fault = addressFault(via);
  if (fault !== undefined) refuse('next hop', fault);
  try {
    gatewayOf(addresses, node, { via });
    return { via };
  } catch (error) {
    if (error instanceof InputError) refuse('next hop', error.reason);
    throw error;
  }
}

function loopbackOf({ addresses }: Network, node: number): string {
  return formatPrefix(subnetOf(addresses.loopbacks[node].address));
}

function outOn({ addresses }: Network, dir: Dir): NextHop {
  return { interface: addresses.linkEnds[dir].name };
}

function addForm({ network, config }: NetworkState, node: number): ActionForm {
  const destinations = [...network.scenario.nodes.keys()]
    .filter((other) => other !== node)
    .map((other) => ({
      value: loopbackOf(network, other),
      label: `${network.nodeName(other)}, ${loopbackOf(network, other)}`,
    }))
    .sort((a, b) => a.label.localeCompare(b.label, 'en', { numeric: true }));
  const ways = Array.from(network.dirsFrom(node), (dir) => ({
    value: String(dir),
    label: `${network.farEndName(dir)}, on ${network.addresses.linkEnds[dir].name}`,
  }));
  const typed = (given: unknown, key: string, label: string, example: string): Field[] =>
    given === TYPED ? [{ key, label, kind: 'text', hint: `Such as ${example}.` }] : [];
  return {
    title: `Add a static route on ${network.nodeName(node)}`,
    text: 'The router uses it while its next hop is up, and does not advertise it. A route that the router already has gains this next hop.',
    confirm: 'Add the route',
    fields: ({ to, way }) => [
      {
        key: 'to',
        label: 'Destination',
        kind: 'choice',
        choices: [{ value: TYPED, label: 'A prefix…' }, ...destinations],
      },
      ...typed(to, 'prefix', 'Prefix', '192.0.2.0/24 or 0.0.0.0/0'),
      {
        key: 'way',
        label: 'Next hop',
        kind: 'choice',
        choices: [
          ...ways,
          { value: TYPED, label: 'An address…' },
          { value: DISCARD, label: 'Discard the traffic' },
        ],
      },
      ...typed(way, 'via', 'Address', '10.255.0.1'),
      {
        key: 'preference',
        label: 'Preference',
        kind: 'number',
        integer: true,
        min: 1,
        max: MAX_PREFERENCE,
        initial: STATIC_PREFERENCE,
        hint: `The lowest is used. At ${MAX_PREFERENCE}, it only stands in for a missing route.`,
      },
    ],
    actions({ to, prefix: typedPrefix, way, via, preference }) {
      const prefix = checkedPrefix(String(to === TYPED ? typedPrefix : to).trim());
      let hop: NextHop = { discard: true };
      if (way === TYPED) hop = hopVia(network, node, String(via).trim());
      else if (way !== DISCARD) hop = outOn(network, Number(way));
      const others = (config.of(node).staticRoutes?.[prefix] ?? []).filter(
        (each) => each.via !== hop.via || each.interface !== hop.interface,
      );
      const added =
        preference === STATIC_PREFERENCE ? hop : { ...hop, preference: Number(preference) };
      return [commitOf(network, routeTo(node, prefix), [...others, added])];
    },
  };
}

function removeForm({ network }: NetworkState, node: number, prefixes: string[]): ActionForm {
  const choices = prefixes.map((prefix) => ({ value: prefix, label: prefix }));
  return {
    title: `Remove a static route from ${network.nodeName(node)}`,
    text: STATIC_ROUTE_ACTIONS['route-remove'].description,
    confirm: 'Remove the route',
    fields: () => [
      { key: 'prefix', label: 'Prefix', kind: 'choice', choices, initial: prefixes[0] },
    ],
    actions: ({ prefix }) => [commitOf(network, routeTo(node, String(prefix)), undefined)],
  };
}

/** A router, and then a prefix or the router whose loopback it is. */
function readPlace(words: Arguments): ConfigPlace & { node: number } {
  const node = words.router();
  const written = words.address();
  const prefix =
    written === undefined ? loopbackOf(words.network, words.router()) : checkedPrefix(written);
  return { ...routeTo(node, prefix), node };
}

function readNextHop(words: Arguments, node: number): NextHop {
  let hop: NextHop = { discard: true };
  if (words.choice('next hop', ['via', 'discard']) === 'via') {
    const via = words.address();
    hop =
      via === undefined ? outOn(words.network, words.port(node)) : hopVia(words.network, node, via);
  }
  if (!words.accept('preference')) return hop;
  const preference = words.ordinal('preference');
  if (preference <= MAX_PREFERENCE) return { ...hop, preference };
  throw new InputError('', `The preference must be at most ${MAX_PREFERENCE}.`);
}

function readRoute(words: Arguments): Action {
  const place = readPlace(words);
  const hops = [readNextHop(words, place.node)];
  while (!words.ended) hops.push(readNextHop(words, place.node));
  return commitOf(words.network, place, hops);
}

const SHARED = {
  element: 'router',
  tool: 'static-route',
  advanced: true,
  sets: (path) => path[0] === 'staticRoutes',
} satisfies Partial<ActionDefinition>;

export const STATIC_ROUTE_ACTIONS: Record<'route-add' | 'route-remove', ActionDefinition> = {
  'route-add': {
    ...SHARED,
    title: 'Add a static route',
    description: 'One router sends a prefix to a fixed next hop, or discards it.',
    tone: 'change',
    offer: ({ state }, target) =>
      target.kind === 'node' && {
        label: 'Add a static route…',
        form: () => addForm(state, target.index),
      },
    spelling: {
      usage: 'route ROUTER PREFIX via HOP | discard',
      meaning: 'set a static route; each hop may end in "preference N"',
      read: readRoute,
    },
  },
  'route-remove': {
    ...SHARED,
    title: 'Remove a static route',
    description: 'The route goes with all its next hops, and the next best one is used.',
    tone: 'repair',
    offer({ state }, target) {
      if (target.kind !== 'node') return undefined;
      const prefixes = Object.keys(state.config.of(target.index).staticRoutes ?? {});
      return (
        prefixes.length > 0 && {
          label: 'Remove a static route…',
          form: () => removeForm(state, target.index, prefixes),
        }
      );
    },
    spelling: {
      usage: 'unroute ROUTER PREFIX',
      meaning: 'remove it',
      read: (words) => commitOf(words.network, readPlace(words), undefined),
    },
  },
};
