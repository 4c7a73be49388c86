// Shutting a BGP session, and changing how much the routes heard on it are liked.
import type { NetworkState } from '../../graph/network-state.ts';
import type { Network } from '../../graph/network.ts';
import { configureAction, type ConfigPlace } from '../../graph/running-config.ts';
import { parseAddress } from '../../model/address.ts';
import { statementsOf } from '../../model/config-patch.ts';
import type { PolicyConfig } from '../../model/config/policy.ts';
import { InputError, quote } from '../../model/errors.ts';
import type { Configure } from '../../model/events.ts';
import type { RouterConfig } from '../../model/router-config.ts';
import { some } from '../../wording/phrases.ts';
import { commitOf } from './commit.ts';
import type { ActionDefinition, Arguments } from './definition.ts';
import type { ActionForm, Field } from './form.ts';

const DEFAULT_LOCAL_PREFERENCE = 100;
const MAX_LOCAL_PREFERENCE = 0xffffffff;

const atNeighbor = (node: number, address: string, ...path: string[]): ConfigPlace => ({
  node,
  path: ['bgp', 'neighbors', address, ...path],
});

/** The name of the router that has a neighbour's address, if it is on the map. */
export function peerName(network: Network, address: string): string | undefined {
  const number = parseAddress(address) ?? NaN;
  const holder = network.addresses.holderOf(number);
  return holder?.address.address === number ? network.nodeName(holder.node) : undefined;
}

export function sessionSwitch(
  network: Network,
  node: number,
  address: string,
  shut: boolean,
): Configure {
  return commitOf(network, atNeighbor(node, address, 'shutdown'), shut || undefined);
}

function importMapOf(
  { bgp, policy }: RouterConfig,
  address: string,
): { name?: string; entries?: NonNullable<PolicyConfig['routeMaps']>[string] } {
  const name = bgp?.neighbors?.[address].import?.routeMap;
  return { name, entries: name === undefined ? undefined : policy?.routeMaps?.[name] };
}

/**
 * Has each entry of the neighbour's inbound route map that permits routes set the value, so that what
 * was filtered still is. A map that is used elsewhere too is left alone, and the neighbour gets a copy.
 */
function localPreferenceCommit(
  { network, config }: NetworkState,
  node: number,
  address: string,
  localPreference: number,
): Configure {
  const router = config.of(node);
  const { name: current, entries = [{ seq: 10, action: 'permit' as const }] } = importMapOf(
    router,
    address,
  );
  const uses = statementsOf({ ...router, policy: undefined }).flatMap(({ path, value }) =>
    Array.isArray(value)
      ? value.map((each) => each?.routeMap)
      : path.at(-1) === 'routeMap' && value,
  );
  let name = current;
  if (name === undefined || uses.filter((used) => used === current).length > 1) {
    name = `FROM-${address}`;
    while (Object.hasOwn(router.policy?.routeMaps ?? {}, name)) name += '-NEW';
  }
  const changed = entries.map((entry) =>
    entry.action === 'permit' ? { ...entry, set: { ...entry.set, localPreference } } : entry,
  );
  return configureAction(network, [
    { node, path: ['policy', 'routeMaps', name], value: changed },
    ...(name === current
      ? []
      : [{ ...atNeighbor(node, address, 'import', 'routeMap'), value: name }]),
  ]);
}

/** External neighbours come first. */
function neighborField(
  { network, config }: NetworkState,
  node: number,
  addresses: string[],
): Field {
  const { as, neighbors = {} } = config.of(node).bgp ?? {};
  const isInternal = (address: string): number => Number(neighbors[address].remoteAs === as);
  const choices = addresses
    .toSorted((a, b) => isInternal(a) - isInternal(b))
    .map((address) => {
      const { remoteAs, description } = neighbors[address];
      const words = [peerName(network, address) ?? description, address, `AS ${remoteAs}`];
      return { value: address, label: words.filter(Boolean).join(', ') };
    });
  return {
    key: 'neighbor',
    label: 'Neighbour',
    kind: 'choice',
    choices,
    initial: choices[0].value,
  };
}

function switchForm(
  state: NetworkState,
  node: number,
  addresses: string[],
  shut: boolean,
): ActionForm {
  const verb = shut ? 'Shut' : 'Restore';
  return {
    title: `${verb} a BGP session of ${state.network.nodeName(node)}`,
    text: BGP_ACTIONS[shut ? 'bgp-shut' : 'bgp-restore'].description,
    confirm: `${verb} the session`,
    fields: () => [neighborField(state, node, addresses)],
    actions: ({ neighbor }) => [sessionSwitch(state.network, node, String(neighbor), shut)],
  };
}

function preferenceForm(state: NetworkState, node: number, addresses: string[]): ActionForm {
  const router = state.config.of(node);
  const choice = neighborField(state, node, addresses);
  const usual = router.bgp?.defaultLocalPreference ?? DEFAULT_LOCAL_PREFERENCE;
  const valueField = (address: string): Field => {
    const { name, entries = [] } = importMapOf(router, address);
    const set = new Set(entries.flatMap((entry) => entry.set?.localPreference ?? []));
    const now =
      set.size > 0 ? `${name} now sets ${[...set].join(' or ')}` : 'No policy sets it now';
    return {
      key: 'value',
      label: 'Local preference',
      kind: 'number',
      integer: true,
      min: 0,
      max: MAX_LOCAL_PREFERENCE,
      hint: `${now}, and the default is ${usual}. The highest wins.`,
    };
  };
  return {
    title: `Set a neighbour’s local preference on ${state.network.nodeName(node)}`,
    text: BGP_ACTIONS['bgp-local-preference'].description,
    confirm: 'Set it',
    fields: ({ neighbor = choice.initial }) => [choice, valueField(String(neighbor))],
    actions: ({ neighbor, value }) => [
      localPreferenceCommit(state, node, String(neighbor), Number(value)),
    ],
  };
}

/** `bgp shut` and `bgp restore`. A neighbour goes by its address. */
function readSwitch(words: Arguments): Configure {
  const shut = words.choice('change', ['shut', 'restore']) === 'shut';
  const { network } = words;
  const node = words.router();
  const known = Object.keys(network.scenario.nodes[node].config?.bgp?.neighbors ?? {});
  const address = words.text("neighbour's address", known);
  if (known.includes(address)) return sessionSwitch(network, node, address, shut);
  const advice = known.length > 0 ? ` It has ${some(known, 8)}.` : '';
  throw new InputError(
    '',
    `${network.nodeName(node)} has no BGP neighbour ${quote(address)}.${advice}`,
  );
}

/** On offer for a router that has such neighbours. */
function offerFor(
  label: string,
  wanted: (neighbor: { shutdown?: boolean }) => boolean,
  form: (state: NetworkState, node: number, addresses: string[]) => ActionForm,
): ActionDefinition['offer'] {
  return ({ state }, target) => {
    if (target.kind !== 'node' || !state.network.domains.configured) return undefined;
    const addresses = Object.entries(state.config.of(target.index).bgp?.neighbors ?? {})
      .filter(([, neighbor]) => wanted(neighbor))
      .map(([address]) => address);
    return addresses.length > 0 && { label, form: () => form(state, target.index, addresses) };
  };
}

export const BGP_ACTIONS: Record<
  `bgp-${'shut' | 'restore' | 'local-preference'}`,
  ActionDefinition
> = {
  'bgp-shut': {
    title: 'Shut a BGP session',
    description: 'The session ends, and each end withdraws the routes that it had from the other.',
    element: 'router',
    tone: 'change',
    offer: offerFor(
      'Shut a BGP session…',
      ({ shutdown }) => !shutdown,
      (...place) => switchForm(...place, true),
    ),
    spelling: {
      usage: 'bgp shut ROUTER ADDRESS',
      meaning: 'shut the BGP session with that neighbour',
      read: readSwitch,
    },
  },
  'bgp-restore': {
    title: 'Restore a BGP session',
    description: 'The router tries to open the session again.',
    element: 'router',
    tone: 'repair',
    offer: offerFor(
      'Restore a BGP session…',
      ({ shutdown }) => Boolean(shutdown),
      (...place) => switchForm(...place, false),
    ),
    spelling: {
      usage: 'bgp restore ROUTER ADDRESS',
      meaning: 'let it open again',
      read: readSwitch,
    },
  },
  'bgp-local-preference': {
    title: 'Set a neighbour’s local preference',
    description:
      'The inbound route map gives this value to every route that it accepts from the neighbour.',
    element: 'router',
    tone: 'change',
    offer: offerFor('Set a neighbour’s local preference…', () => true, preferenceForm),
  },
};
