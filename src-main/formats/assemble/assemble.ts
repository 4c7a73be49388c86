// From a draft to a checked scenario. Every gap is filled with a default, and every default is told.
import { InputError } from '../../model/errors.ts';
import { NetworkState } from '../../graph/network-state.ts';
import { Network } from '../../graph/network.ts';
import type { Scenario } from '../../model/scenario.ts';
import { FieldError } from '../../model/schema-check.ts';
import { parseScenario } from '../../model/validate.ts';
import type { Draft, DraftDemand, Placed, Warn } from '../draft.ts';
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

/** `rest` holds the scenario's other fields, its name at least. Its demands give way to the draft's. */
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

  const scenario = check(
    { version: 1, ...rest },
    {
      nodes: placeRouters(nodes, links, warn),
      links,
      ...(draft.demands.length > 0 && { demands }),
    },
  );
  if (draft.demands.length === 0 && !('demands' in rest))
    scenario.demands = defaultTraffic(scenario, warn);
  const parts = new Set(new NetworkState(new Network({ ...scenario, demands: [] })).components())
    .size;
  if (parts > 1) warn(`The network is in ${parts} parts with no link between them.`);
  const defaulted = joined.some((link) => link.capacity === undefined);
  return { scenario, opposingRows, defaultCapacityBps: defaulted ? capacityBps : undefined };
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
  return check(scenario, { demands });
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

/** Checks the whole as any scenario is checked, and points a fault at its place in the file. */
function check(
  rest: object,
  lists: Partial<Record<string, readonly Partial<Placed & { id: string }>[]>>,
): Scenario {
  const data = Object.entries(lists).map(([name, list]) => [name, list?.map(compact)]);
  try {
    return parseScenario({ ...rest, ...Object.fromEntries(data) });
  } catch (error) {
    if (!(error instanceof FieldError)) throw error;
    const [list, index, ...field] = error.path;
    const place = lists[list as string]?.[index as number]?.place;
    if (place === undefined) throw error;
    throw new InputError(place, `the ${field.join(' ')} ${error.reason}`);
  }
}
