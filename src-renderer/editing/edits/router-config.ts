// Edits to one router's configuration. Each is checked as a scenario's file would be.
import { AddressPlan, type RouterInterface } from '../../../src-main/model/address-plan.ts';
import { comparePrefixes, parsePrefix, subnetOf } from '../../../src-main/model/address.ts';
import { applyPatch, patchOf, type Statement } from '../../../src-main/model/config-patch.ts';
import { InputError } from '../../../src-main/model/errors.ts';
import type {
  NextHop,
  RouterConfig,
  WrittenConfig,
} from '../../../src-main/model/router-config.ts';
import { withNeededVersion } from '../../../src-main/model/scenario-version.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { parseScenario } from '../../../src-main/model/validate.ts';
import { keepAddressing, withInterfaceName } from './addressing.ts';
import {
  entryOf,
  reviseConfigs,
  reviseEntries,
  unlessEmpty,
  withEntry,
  type InterfaceEntry,
} from './configs.ts';
import { freeName, patched } from './records.ts';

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
export function setAddress(
  scenario: Scenario,
  target: RouterInterface,
  address: string | undefined,
): Scenario {
  const plan = new AddressPlan(scenario);
  const [far, prefix] = [
    target.link === undefined ? undefined : plan.farEndOf(target),
    parsePrefix(address ?? ''),
  ];
  let edited = withInterface(scenario, target, { address });
  // Both ends of a link are in one subnet, so the far end has to come along.
  if (far?.written && prefix && comparePrefixes(subnetOf(prefix), subnetOf(far.address)) !== 0)
    edited = withInterface(edited, far, { address: undefined });
  return checked(keepAddressing(scenario, edited, target));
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
    if (each.link !== undefined)
      links[each.link] = withInterfaceName(links[each.link], id, renamed(each.name));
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
      return reviseEntries(next, 'staticRoutes', (prefix, hops: NextHop[] | null) => [
        prefix,
        hops &&
          hops.map((hop) => (hop.interface === target.name ? { ...hop, interface: name } : hop)),
      ]);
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
  return checked(keepAddressing(scenario, withInterface(scenario, stub, { address })));
}

/** Removes a stub network or a further loopback, with the routes and demands to it. */
export function removeInterface(scenario: Scenario, { node, name }: RouterInterface): Scenario {
  const config = withEntry(scenario.nodes[node].config, name, undefined);
  return keepAddressing(scenario, withConfig(scenario, node, config));
}

/** Sets or removes one value that no other part of the scenario refers to. */
export function setStatement(scenario: Scenario, node: number, statement: Statement): Scenario {
  const config = (scenario.nodes[node].config ?? {}) as RouterConfig;
  const next = applyPatch(config, patchOf([statement])) as WrittenConfig | undefined;
  return checked(withConfig(scenario, node, next));
}

export interface StaticRoute {
  prefix: string;
  hop: NextHop;
}

/** One for each next hop of each prefix. */
export function staticRoutesOf({ nodes }: Scenario, node: number): StaticRoute[] {
  return Object.entries(nodes[node].config?.staticRoutes ?? {}).flatMap(([prefix, hops]) =>
    hops.map((hop) => ({ prefix, hop })),
  );
}

export function setStaticRoutes(scenario: Scenario, node: number, routes: StaticRoute[]): Scenario {
  const keys = routes.map(({ prefix, hop }) => [prefix, hop.via, hop.interface].join());
  if (new Set(keys).size < keys.length && routes.length >= staticRoutesOf(scenario, node).length)
    throw new InputError('', 'This router already has that route.');
  const byPrefix = Array.from(
    Map.groupBy(routes, ({ prefix }) => prefix),
    ([prefix, group]) => [prefix, group.map(({ hop }) => hop)] as const,
  );
  const staticRoutes = unlessEmpty(Object.fromEntries(byPrefix));
  const config = unlessEmpty(patched(scenario.nodes[node].config ?? {}, { staticRoutes }));
  return checked(withConfig(scenario, node, config));
}
