// Edits to one router's configuration. Each is checked as a scenario's file would be.
import { linkOf, reverseOf } from '../../../src-main/graph/direction.ts';
import { AddressPlan, type RouterInterface } from '../../../src-main/model/address-plan.ts';
import {
  comparePrefixes,
  formatPrefix,
  hostRange,
  parsePrefix,
  subnetOf,
} from '../../../src-main/model/address.ts';
import { InputError } from '../../../src-main/model/errors.ts';
import { writtenConfigSchema, type WrittenConfig } from '../../../src-main/model/router-config.ts';
import { withNeededVersion } from '../../../src-main/model/scenario-version.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { checkSchema } from '../../../src-main/model/schema-check.ts';
import { parseScenario } from '../../../src-main/model/validate.ts';
import { redesigned } from '../design/design.ts';
import { announceInterface } from '../design/join.ts';
import {
  dropLostDestinations,
  INTERFACE_FIELDS,
  keepAddressing,
  keepConfigured,
  withInterfaceName,
} from './addressing.ts';
import { checkSchedule } from './commits.ts';
import {
  entryOf,
  reviseConfigs,
  reviseEntries,
  unlessEmpty,
  withEntry,
  type InterfaceEntry,
} from './configs.ts';
import { withPolicyRenamed, type PolicyKind } from './policies.ts';
import { freeName, patched } from './records.ts';
import { reviseTexts, valueIn, withKeyRenamed, withValueIn, type TreePath } from './tree.ts';

function checked(edited: Scenario): Scenario {
  const scenario = withNeededVersion(edited);
  parseScenario({ ...scenario, demands: [], events: [] });
  return scenario;
}

function withConfig(scenario: Scenario, node: number, config: WrittenConfig | undefined): Scenario {
  const nodes = scenario.nodes.with(node, patched(scenario.nodes[node], { config }));
  return { ...scenario, nodes };
}

function withInterface(
  scenario: Scenario,
  { node, name, kind }: Pick<RouterInterface, 'node' | 'name' | 'kind'>,
  changes: InterfaceEntry,
): Scenario {
  const { config } = scenario.nodes[node];
  const entry = patched(entryOf(config, name) ?? {}, changes);
  // An empty entry still gives the loopback its name, and its place before any other.
  const isNeeded =
    kind !== 'link' && (name !== 'lo' || Object.keys(config?.interfaces ?? {}).length > 1);
  return withConfig(scenario, node, withEntry(config, name, isNeeded ? entry : unlessEmpty(entry)));
}

/** Routes and demands to the old address follow. With no address, one is assigned. */
export function readdressed(
  scenario: Scenario,
  target: RouterInterface,
  address: string | undefined,
): Scenario {
  const plan = new AddressPlan(scenario);
  const prefix = parsePrefix(address ?? '');
  let edited = withInterface(scenario, target, { address });
  // All ends of a link or a LAN are in one subnet, so the others have to come along.
  if (prefix && comparePrefixes(subnetOf(prefix), subnetOf(target.address)) !== 0) {
    let { first: next } = hostRange(prefix);
    for (const dir of target.dirs) {
      if (next === prefix.address) next++;
      const onSegment = scenario.links[linkOf(dir)].segment !== undefined;
      const moved = onSegment ? formatPrefix({ ...prefix, address: next++ }) : undefined;
      edited = withInterface(edited, plan.linkEnds[reverseOf(dir)], { address: moved });
    }
    if (next > hostRange(prefix).last + 1)
      throw new InputError(
        '',
        `${address} has no room for the ${target.dirs.length + 1} routers of this LAN.`,
      );
  }
  return checked(keepAddressing(scenario, edited, target));
}

/** The same, and neighbouring networks learn of the new address. */
export function setAddress(
  scenario: Scenario,
  target: RouterInterface,
  address: string | undefined,
): Scenario {
  const edited = readdressed(scenario, target, address);
  const isMain = target.name === new AddressPlan(scenario).loopbacks[target.node].name;
  return isMain ? announceInterface(edited, target.node, target.name) : edited;
}

export function renameInterface(
  scenario: Scenario,
  target: RouterInterface,
  name: string,
): Scenario {
  if (name === target.name) return scenario;
  const { node, link } = target;
  const { id } = scenario.nodes[node];
  const own = new AddressPlan(scenario).byNode[node];
  if (own.some((each) => each.name === name))
    throw new InputError('', `This router already has an interface ${name}.`);
  const renamed = (old: string): string => (old === target.name ? name : old);

  // The other names are written too, or one that was held back by the old name could take it.
  const links = [...scenario.links];
  for (const each of link === undefined ? [] : own) {
    for (const at of each.dirs.map(linkOf))
      links[at] = withInterfaceName(links[at], id, renamed(each.name));
  }
  const { config } = scenario.nodes[node];
  const base =
    link === undefined
      ? withConfig(
          scenario,
          node,
          withEntry(config, target.name, entryOf(config, target.name) ?? {}),
        )
      : { ...scenario, links };
  const edited = checked(
    reviseConfigs(base, (each, router) => {
      if (router !== id) return each;
      const next = reviseEntries(each, 'interfaces', (key, entry) => [renamed(key), entry]);
      return reviseTexts(next, INTERFACE_FIELDS, renamed);
    }),
  );
  if (new AddressPlan(edited).named(node, name)?.kind !== target.kind)
    throw new InputError(
      '',
      'Names such as lo and Loopback0 are for loopbacks, and only for them.',
    );
  return edited;
}

export function addStubNetwork(scenario: Scenario, node: number, address: string): Scenario {
  const names = new AddressPlan(scenario).byNode[node].map(({ name }) => name);
  const stub = { node, name: freeName('lan0', new Set(names)), kind: 'stub' } as const;
  const edited = checked(keepAddressing(scenario, withInterface(scenario, stub, { address })));
  return announceInterface(edited, node, stub.name);
}

/** Removes a stub network or a further loopback, with the routes and demands to it. */
export function removeInterface(scenario: Scenario, { node, name }: RouterInterface): Scenario {
  const config = withEntry(scenario.nodes[node].config, name, undefined);
  return keepAddressing(scenario, withConfig(scenario, node, config));
}

/** These decide which addresses a router has. */
const ADDRESS_FIELDS: unknown[] = ['noLoopback', 'secondary'];

/** Sets one value, or removes it. Traffic to hosts that no route stands for any more goes. */
export function setValue(
  scenario: Scenario,
  node: number,
  path: TreePath,
  value: unknown,
): Scenario {
  const { config } = scenario.nodes[node];
  const own = path[0] === 'interfaces' && new AddressPlan(scenario).named(node, String(path[1]));
  const next = withValueIn(config, path, value) as WrittenConfig | undefined;
  let edited = own
    ? withInterface(scenario, own, { [path[2]]: valueIn(next, path.slice(0, 3)) })
    : withConfig(scenario, node, next);
  if (path.join() === 'bgp,as') edited = followAs(scenario, edited, node);
  if (ADDRESS_FIELDS.includes(path.at(-1)))
    edited = keepAddressing(scenario, checkShape(edited, node));
  edited = checked(
    keepConfigured(scenario, dropLostDestinations(scenario, checkShape(edited, node))),
  );
  return checkSchedule(scenario, edited);
}

function checkShape(scenario: Scenario, node: number): Scenario {
  checkSchema(writtenConfigSchema, scenario.nodes[node].config ?? {});
  return withNeededVersion(scenario);
}

/** The sessions that lead to a neighbouring network follow its AS number. */
function followAs(before: Scenario, edited: Scenario, node: number): Scenario {
  const [was, now] = [before, edited].map(({ nodes }) => nodes[node].config?.bgp?.as);
  if (!before.nodes[node].role || now === undefined) return edited;
  return redesigned(edited, (design) => {
    for (const each of design.routers) {
      for (const { address, neighbor, peer } of design.sessionsOf(each)) {
        if (peer === node && neighbor.remoteAs === was)
          Object.assign(design.writeBgp(each).neighbors?.[address] ?? {}, { remoteAs: now });
      }
    }
  });
}

/** A copy of a configuration with another key in one of its tables. What names a policy follows. */
export function withKey<Config extends object>(
  config: Config,
  table: TreePath,
  from: string,
  to: string,
): Config {
  if (table[0] === 'policy') return withPolicyRenamed(config, table[1] as PolicyKind, from, to);
  const entries = valueIn(config, table);
  return entries
    ? (withValueIn(config, table, withKeyRenamed(entries, from, to)) as Config)
    : config;
}

/** Renames a list or a route map, or gives a neighbour or an area another key, in scheduled changes too. */
export function changeKey(
  scenario: Scenario,
  node: number,
  table: TreePath,
  from: string,
  to: string,
): Scenario {
  const { id } = scenario.nodes[node];
  const edited = reviseConfigs(scenario, (config, router) =>
    router === id ? withKey(config, table, from, to) : config,
  );
  return checkSchedule(scenario, checked(edited));
}
