// What the forms for a router's configuration show, offer and accept.
import type { Network } from '../../../src-main/graph/network.ts';
import type { RouterInterface } from '../../../src-main/model/address-plan.ts';
import {
  addressFault,
  formatAddress,
  formatPrefix,
  interfaceAddressFault,
  prefixFault,
  subnetOf,
} from '../../../src-main/model/address.ts';
import { settingAt, statementsOf, type Statement } from '../../../src-main/model/config-patch.ts';
import { linkInterface } from '../../../src-main/model/destinations.ts';
import { InputError } from '../../../src-main/model/errors.ts';
import {
  describeParameter,
  type ParameterSpec,
  type ParameterValue,
  type ParameterValues,
} from '../../../src-main/model/parameters.ts';
import { interfaceName } from '../../../src-main/model/config/fields.ts';
import type { NextHop } from '../../../src-main/model/router-config.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import type { StrategyInfo } from '../../../src-main/router/protocol.ts';
import { entryOf } from '../../editing/edits/configs.ts';
import type { StaticRoute } from '../../editing/edits/router-config.ts';
import type { Codec } from '../../ui/codecs.ts';
import type { Choice } from '../../ui/types.ts';

function checkedText(fault: (text: string) => string | undefined): Codec<string> {
  return {
    format: (text) => text,
    parse(typed) {
      const reason = fault(typed.trim());
      if (reason) throw new InputError('', reason.replace(/(?<![.?])$/, '.'));
      return typed.trim();
    },
  };
}

export const interfaceAddressCodec = checkedText(interfaceAddressFault);
export const prefixCodec = checkedText(prefixFault);
export const interfaceNameCodec = checkedText(
  (text) => interfaceName.safeParse(text).error?.issues[0].message,
);

const DISCARD = 'discard';

type Way = Omit<NextHop, 'preference'>;

function formatNextHop({ via, interface: name, discard }: Way): string {
  return discard ? DISCARD : [via, name].filter(Boolean).join(' ');
}

/** An address, one of the router's interfaces, both, or "discard". */
export function nextHopCodec(network: Network, node: number): Codec<Way> {
  return {
    format: formatNextHop,
    parse(text) {
      const words = text.trim().split(/\s+/);
      if (words.length === 1 && words[0].toLowerCase() === DISCARD) return { discard: true };
      const { via = [], name = [] } = Object.groupBy(words, (word) =>
        /^[a-z]/i.test(word) ? 'name' : 'via',
      );
      if (words[0] === '' || via.length > 1 || name.length > 1)
        throw new InputError('', 'Enter an address, an interface, or “discard”.');
      return {
        ...(via[0] && { via: checkedText(addressFault).parse(via[0]) }),
        ...(name[0] && { interface: linkInterface(network.addresses, node, name[0]).name }),
      };
    },
  };
}

/** The neighbours' addresses, and "discard". */
export function nextHopChoices(network: Network, node: number): Choice[] {
  const { addresses } = network;
  const neighbours = addresses.byNode[node].flatMap((own) => {
    const far = addresses.farEndOf(own);
    if (!far) return [];
    const label = `${network.nodeName(far.node)}, on ${own.name}`;
    return { value: formatAddress(far.address.address), label };
  });
  return [...neighbours, { value: DISCARD, label: 'Drop the traffic' }];
}

export function describeRoute({ prefix, hop }: StaticRoute): string {
  const preference = hop.preference === undefined ? '' : `, preference ${hop.preference}`;
  return `${prefix} → ${formatNextHop(hop)}${preference}`;
}

export function roleOf(network: Network, { kind, dir }: RouterInterface): string {
  if (dir !== undefined) return `To ${network.farEndName(dir)}`;
  return kind === 'stub' ? 'Stub network' : 'Loopback';
}

/** For a demand's far end: every stub network, and the address that this demand has now. */
export function addressChoices(network: Network, demand: number): Choice[] {
  if (network.scenario.version === 1) return [];
  const owners = new Map(
    network.addresses.byNode
      .flat()
      .filter(({ kind }) => kind === 'stub')
      .map(({ address, node }) => [formatPrefix(subnetOf(address)), node]),
  );
  if (network.addressedTo.has(demand))
    owners.set(network.scenario.demands[demand].to, network.demandTo[demand]);
  return Array.from(owners, ([value, node]) => ({
    value,
    label: value,
    description: `On ${network.nodeName(node)}`,
    group: 'Addresses',
  }));
}

/** What a router's configuration sets besides addresses and static routes. */
export function ownSettings({ scenario }: Network, node: number): Statement[] {
  return statementsOf(scenario.nodes[node].config ?? {}).filter(
    ({ path, value }) =>
      value !== undefined &&
      path[0] !== 'staticRoutes' &&
      !(path.length === 3 && path[0] === 'interfaces' && path[2] === 'address'),
  );
}

/** "eth0: hello interval 1 s (OSPF)". */
export function describeSetting(
  { path, value }: Statement,
  strategies: readonly StrategyInfo[],
): string {
  const place = path[0] === 'interfaces' ? path[1] : 'Whole router';
  const [protocol, key = ''] = path.length > 1 ? path.slice(-2) : [undefined, path[0]];
  if (!settingAt(path))
    return `${place}: ${key === 'description' ? `“${value}”` : key.replace('shutdown', 'shut down')}`;
  const strategy = strategies.find(({ id }) => id === protocol);
  const spec = strategy?.parameters.find((each) => each.key === key);
  const asWritten = !spec || (typeof value === 'string' && spec.type !== 'choice');
  const words = asWritten
    ? `${spec?.label.toLowerCase() ?? key} ${value}`
    : describeParameter(spec, value as ParameterValue);
  return `${place}: ${words} (${strategy?.name ?? protocol})`;
}

const DRAINED: ParameterSpec = {
  key: 'drained',
  label: 'Drained',
  description: 'From the start of the run, routing avoids it unless there is no other way.',
  type: 'boolean',
  default: false,
};
const SHUT_DOWN: ParameterSpec = {
  key: 'shutdown',
  label: 'Shut down',
  description: 'This end is off from the start of the run, which takes the link down.',
  type: 'boolean',
  default: false,
};

export interface SettingChoice {
  spec: ParameterSpec;
  path: string[];
  /** The protocol that it belongs to, if any. */
  protocol?: string;
}

/** What can be set on a whole router or, given its name, on one of its links' interfaces. */
export function settingChoices(strategy: StrategyInfo | undefined, name?: string): SettingChoice[] {
  const within = name === undefined ? [] : ['interfaces', name];
  const ofProtocol = (strategy?.parameters ?? [])
    .filter(({ scope }) => scope === 'interface' || (scope && name === undefined))
    .map((spec) => ({
      spec,
      protocol: strategy?.id,
      path: [...within, 'protocols', strategy?.id ?? '', spec.key],
    }));
  const switches = name === undefined ? [DRAINED] : [SHUT_DOWN, DRAINED];
  return [...ofProtocol, ...switches.map((spec) => ({ spec, path: [...within, spec.key] }))];
}

/** The settings that are in force at the start on a router, or on one of its interfaces. */
export function settingsInForce(
  scenario: Scenario,
  node: number,
  protocol: string,
  name?: string,
): ParameterValues {
  const { config } = scenario.nodes[node];
  return {
    ...scenario.strategy?.parameters,
    ...config?.protocols?.[protocol],
    ...(name !== undefined && entryOf(config, name)?.protocols?.[protocol]),
  };
}
