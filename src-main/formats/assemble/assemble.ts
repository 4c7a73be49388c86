// From a draft to a checked scenario. Every gap is filled with a default, and every default is told.
import { InputError, quote } from '../../model/errors.ts';
import { NetworkState } from '../../graph/network-state.ts';
import { Network } from '../../graph/network.ts';
import type { Scenario, ScenarioDemand } from '../../model/scenario.ts';
import { FieldError } from '../../model/schema-check.ts';
import { parseScenario } from '../../model/validate.ts';
import type { Draft, DraftDemand, Placed, Warn } from '../draft.ts';
import { isRecord } from '../syntax/data.ts';
import { some } from '../wording.ts';
import { joinEdges, type OpposingRows } from './join-edges.ts';
import { completeLinks, DEFAULT_CAPACITY_BPS } from './links.ts';
import { placeRouters, withSoundPositions } from './positions.ts';
import { collectRouters, RouterLookup } from './routers.ts';
import { defaultTraffic, resolveDemands } from './traffic.ts';

export interface AssemblyOptions {
  /** For links whose capacity the file does not give. */
  defaultCapacityBps?: number;
  opposingRows?: OpposingRows;
}

export interface Assembly {
  scenario: Scenario;
  /** The default capacity, if some link needed it. */
  defaultCapacityBps?: number;
  /** How opposing rows were read, if there were any. */
  opposingRows?: OpposingRows;
}

/**
 * `rest` holds the scenario's other fields, its name at least. Its demands give way to the
 * draft's. Its `nodeFields` and `linkFields` list what the format has no place for, by id.
 */
export function assemble(
  draft: Draft,
  rest: Record<string, unknown>,
  options: AssemblyOptions,
  warn: Warn,
): Assembly {
  const nodes = withSoundPositions(collectRouters(draft, warn), warn);
  const routers = new RouterLookup(nodes);
  const edges = draft.links.map((link) => ({
    ...link,
    from: routers.need(link.from, link.place),
    to: routers.need(link.to, link.place),
  }));
  const { links: joined, opposingRows } = joinEdges(edges, options.opposingRows, warn);
  const capacityBps = options.defaultCapacityBps ?? DEFAULT_CAPACITY_BPS;
  const links = completeLinks(joined, nodes, capacityBps, warn);
  const demands = resolveDemands(draft.demands, routers, warn);
  routers.warnOfLooseMatches(warn);

  const { nodeFields, linkFields, ...fields } = rest;
  const scenario = check(
    { version: 1, ...fields, ...versionFor(demands, routers) },
    {
      nodes: placeRouters(nodes, links, warn),
      links,
      ...(draft.demands.length > 0 && { demands }),
    },
    { nodes: nodeFields, links: linkFields },
  );
  if (draft.demands.length > 0) warnOfAddresses(scenario, warn);
  if (draft.demands.length === 0 && !('demands' in rest))
    scenario.demands = defaultTraffic(scenario, warn);
  warnOfParts(scenario, warn);
  const defaulted = joined.some((link) => link.capacity === undefined);
  return { scenario, opposingRows, defaultCapacityBps: defaulted ? capacityBps : undefined };
}

export function warnOfParts(scenario: Scenario, warn: Warn): void {
  const state = new NetworkState(new Network({ ...scenario, demands: [] }));
  const parts = new Set(state.components()).size;
  if (parts > 1) warn(`The network is in ${parts} parts with no link between them.`);
}

/** A scenario with other traffic in place of its own. */
export function withTraffic(
  scenario: Scenario,
  given: readonly DraftDemand[],
  warn: Warn,
): Scenario {
  const routers = new RouterLookup(scenario.nodes);
  const demands = resolveDemands(given, routers, warn);
  routers.warnOfLooseMatches(warn);
  const result = check({ ...scenario, ...versionFor(demands, routers) }, { demands });
  warnOfAddresses(result, warn);
  return result;
}

function versionFor(demands: readonly ScenarioDemand[], routers: RouterLookup): { version?: 2 } {
  return demands.some(({ to }) => routers.isAddress(to)) ? { version: 2 } : {};
}

/** A table's author cannot have known where an address that Backhoe assigns would fall, and may mistype one. */
function warnOfAddresses(scenario: Scenario, warn: Warn): void {
  if (scenario.version === 1) return;
  const network = new Network(scenario);
  const readings = [...network.addressedTo].flatMap(([demand, { address, owner, behindStatic }]) =>
    behindStatic || network.addresses.holderOf(address)?.written
      ? []
      : `${network.demands[demand].to} as ${quote(network.nodeName(owner))}`,
  );
  if (readings.length > 0)
    warn(`Read addresses as the loopbacks that Backhoe assigns: ${some([...new Set(readings)])}.`);
  const unclaimed = [...network.addressedTo].flatMap(([demand, { unclaimed }]) =>
    unclaimed ? network.demands[demand].to : [],
  );
  if (unclaimed.length === 0) return;
  warn(
    `No router has ${some([...new Set(unclaimed)])}: that traffic is lost, unless a route leads it out of the network.`,
  );
}

const DRAFT_ONLY = new Set(['place', 'directed', 'listing', 'ports', 'addresses', 'lengthKm']);

function compact(element: object): object {
  const kept: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(element)) {
    if (value === undefined || DRAFT_ONLY.has(key)) continue;
    kept[key] = typeof value === 'object' && !Array.isArray(value) ? compact(value) : value;
  }
  return kept;
}

function withFields(elements: object[], fields: unknown): object[] {
  if (!Array.isArray(fields)) return elements;
  const byId = new Map(fields.filter(isRecord).map((each) => [each.id, each]));
  return elements.map((element) => ({ ...element, ...byId.get(Reflect.get(element, 'id')) }));
}

/** Checks the whole as any scenario is checked, and points a fault at its place in the file. */
function check(
  rest: object,
  lists: Partial<Record<string, readonly Partial<Placed & { id: string }>[]>>,
  further: Record<string, unknown> = {},
): Scenario {
  const data = Object.entries(lists).map(([name, list]) => [
    name,
    withFields(list?.map(compact) ?? [], further[name]),
  ]);
  try {
    return parseScenario({ ...rest, ...Object.fromEntries(data) });
  } catch (error) {
    if (!(error instanceof FieldError)) throw error;
    const [list, index, ...field] = error.path;
    const place = lists[list as string]?.[index as number]?.place;
    if (place === undefined) throw error;
    const isSentence = field.length === 0 || field[0] === 'to' || field[0] === 'config';
    throw new InputError(
      place,
      isSentence ? error.reason : `the ${field.join(' ')} ${error.reason}`,
    );
  }
}
