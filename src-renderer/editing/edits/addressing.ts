// Assigned names and addresses follow the order of routers and links, so an edit can shift them.
// Here configurations and demands are kept pointing at what they pointed at before.
import { linkOf } from '../../../src-main/graph/direction.ts';
import { AddressPlan, type RouterInterface } from '../../../src-main/model/address-plan.ts';
import { comparePrefixes, formatPrefix } from '../../../src-main/model/address.ts';
import { isConfigured } from '../../../src-main/model/config/enabled.ts';
import { destinationOf, isAddressOrPrefix } from '../../../src-main/model/destinations.ts';
import { isRefused } from '../../../src-main/model/errors.ts';
import type { Scenario, ScenarioLink } from '../../../src-main/model/scenario.ts';
import { parseScenario } from '../../../src-main/model/validate.ts';
import { dropBrokenChanges } from './commits.ts';
import {
  allConfigs,
  entryOf,
  reviseConfigs,
  reviseEntries,
  staticRouteCount,
  withEntry,
  type AnyConfig,
} from './configs.ts';
import { reviseDemands } from './demands.ts';
import { freeName, idsOf, indexById, revise } from './records.ts';
import { Renumbering } from './renumbering.ts';
import { textsIn } from './tree.ts';

/**
 * Completes an edit that kept the ids of routers and links. Whatever named an interface that has
 * gone goes too. `readdressed` is the interface whose address the edit was meant to change.
 */
export function keepAddressing(
  before: Scenario,
  edited: Scenario,
  readdressed?: RouterInterface,
): Scenario {
  if (before.version === 1) return edited;
  const old = new AddressPlan(before);
  const named = keepNames(before, old, withoutLostInterfaces(before, old, edited));
  const after = keepLoopbacks(before, named, readdressed);
  const renumbering = new Renumbering(before, after);
  const routers = idsOf(before.nodes);
  const renumbered = reviseDemands(
    reviseConfigs(after, (config, router) => renumbering.config(config, router)),
    (demand) => {
      if (routers.has(demand.to) || !isAddressOrPrefix(demand.to)) return demand;
      const to = renumbering.destination(demand.to);
      if (to === demand.to) return demand;
      return to === undefined ? undefined : { ...demand, to };
    },
  );
  return dropBrokenChanges(
    before,
    keepConfigured(before, dropLostDestinations(before, renumbered)),
  );
}

/** Drops the traffic to addresses that no router has, or stands for, any more. */
export function dropLostDestinations(before: Scenario, scenario: Scenario): Scenario {
  const routers = idsOf(scenario.nodes);
  const named = new Set(scenario.demands.flatMap(({ to }) => (routers.has(to) ? [] : to)));
  if (named.size === 0) return scenario;
  const plan = new AddressPlan(scenario);
  let old: AddressPlan | undefined;
  const isHeld = (within: AddressPlan, to: string): boolean =>
    !isRefused(() => destinationOf(within, to)) && !destinationOf(within, to).unclaimed;
  const isLost = (to: string): boolean =>
    !isHeld(plan, to) && (!plan.configured || isHeld((old ??= new AddressPlan(before)), to));
  const lost = new Set([...named].filter((to) => isAddressOrPrefix(to) && isLost(to)));
  return reviseDemands(scenario, (demand) => (lost.has(demand.to) ? undefined : demand));
}

/** With its last protocol gone, a network is only drawn again, unless what is left needs more. */
export function keepConfigured(before: Scenario, edited: Scenario): Scenario {
  if (isConfigured(edited) || !isConfigured(before)) return edited;
  return isRefused(() => parseScenario(edited)) ? { ...edited, configured: true } : edited;
}

function withoutLostInterfaces(before: Scenario, old: AddressPlan, edited: Scenario): Scenario {
  const [oldNodes, nodes] = [indexById(before.nodes), indexById(edited.nodes)];
  const links = new Map(edited.links.map(({ id, from, to }) => [id, [from, to]]));
  const remains = (router: string, name: string): boolean => {
    const [oldNode = -1, node = -1] = [oldNodes.get(router), nodes.get(router)];
    const was = old.named(oldNode, name);
    if (!was || (was.kind === 'loopback' && was === old.loopbacks[oldNode])) return true;
    if (was.link === undefined) return entryOf(edited.nodes[node].config, name) !== undefined;
    return was.dirs.some((dir) => links.get(before.links[linkOf(dir)].id)?.includes(router));
  };
  return reviseConfigs(edited, (config, router) =>
    reviseEntries(config, 'interfaces', (name, entry) =>
      remains(router, name) ? [name, entry] : undefined,
    ),
  );
}

export function withInterfaceName(link: ScenarioLink, router: string, name: string): ScenarioLink {
  return { ...link, [link.from === router ? 'fromInterface' : 'toInterface']: name };
}

/** The fields that hold the name of one of the router's interfaces. */
export const INTERFACE_FIELDS = ['interface', 'updateSource', 'forwardingInterfaces'];

function namesInterfaces(config: AnyConfig): boolean {
  return config.interfaces !== undefined || textsIn(config, ['interface']).length > 0;
}

/** The names that the links' ends get if no configuration has a say. */
function linkNames(scenario: Scenario): AddressPlan {
  const onSegments = new Set(
    scenario.links.flatMap(({ segment, from, to, fromInterface, toInterface }) =>
      segment === undefined ? [] : [`${fromInterface} ${from}`, `${toInterface} ${to}`],
    ),
  );
  const nodes = scenario.nodes.map(({ id, config = {} }) => ({
    id,
    config: reviseEntries({ interfaces: config.interfaces }, 'interfaces', (name, entry) =>
      onSegments.has(`${name} ${id}`) ? [name, entry] : undefined,
    ),
  }));
  return new AddressPlan({ ...scenario, nodes });
}

/** A router whose configuration names interfaces has all their names written down, if any would shift. */
function keepNames(before: Scenario, old: AddressPlan, edited: Scenario): Scenario {
  const routers = allConfigs(edited).flatMap((each) =>
    namesInterfaces(each.config) ? each.node : [],
  );
  if (routers.length === 0) return edited;
  const [oldNodes, nodes] = [indexById(before.nodes), indexById(edited.nodes)];
  const assigned = linkNames(edited);
  const links = [...edited.links];
  for (const router of new Set(routers)) {
    const had = old.byNode[oldNodes.get(router) ?? -1];
    const oldNames = new Map(
      had.flatMap(({ dirs, name }) => dirs.map((dir) => [before.links[linkOf(dir)].id, name])),
    );
    const taken = new Set([
      ...had.map(({ name }) => name),
      ...Object.keys(edited.nodes[nodes.get(router) ?? -1].config?.interfaces ?? {}),
    ]);
    const ends = assigned.byNode[nodes.get(router) ?? -1].flatMap(({ link, name }) => {
      if (link === undefined) return [];
      const isNamed = links[link].segment !== undefined;
      const wanted = oldNames.get(links[link].id) ?? (isNamed ? name : freeName(name, taken));
      taken.add(wanted);
      return { link, name, wanted };
    });
    if (ends.every(({ name, wanted }) => name === wanted)) continue;
    for (const { link, wanted } of ends)
      links[link] = withInterfaceName(links[link], router, wanted);
  }
  return { ...edited, links: revise(edited.links, (_, link) => links[link]) };
}

/**
 * A static route's prefix may cover some loopbacks and not others, and could not follow them. So
 * once anything names an address, the loopbacks are written down if any would shift.
 */
function keepLoopbacks(
  before: Scenario,
  edited: Scenario,
  readdressed?: RouterInterface,
): Scenario {
  const routers = idsOf(before.nodes);
  const inUse =
    isConfigured(edited) ||
    staticRouteCount(allConfigs(edited)) > 0 ||
    edited.demands.some(({ to }) => !routers.has(to) && isAddressOrPrefix(to));
  if (!inUse) return edited;
  const renumbering = new Renumbering(before, edited);
  const assigned = renumbering.old.loopbacks.flatMap((old) => {
    const now = renumbering.successorOf(old);
    const isMeant = old.node === readdressed?.node && old.name === readdressed.name;
    return now && old.kind === 'loopback' && !old.written && !isMeant ? { old, now } : [];
  });
  if (assigned.every(({ old, now }) => comparePrefixes(old.address, now.address) === 0))
    return edited;
  const nodes = [...edited.nodes];
  for (const { old, now } of assigned) {
    const { config } = nodes[now.node];
    const entry = { ...entryOf(config, now.name), address: formatPrefix(old.address) };
    nodes[now.node] = { ...nodes[now.node], config: withEntry(config, now.name, entry) };
  }
  return { ...edited, nodes };
}
