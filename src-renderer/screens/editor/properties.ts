// Each thing that can be typed about a router, link or demand. The inspector makes a field of one,
// for all that is selected, and a table makes a column of it.
import { bothDirs } from '../../../src-main/graph/direction.ts';
import { NetworkState } from '../../../src-main/graph/network-state.ts';
import { Network } from '../../../src-main/graph/network.ts';
import { MAX_MEMBERS } from '../../../src-main/model/equipment.ts';
import { isAddressOrPrefix } from '../../../src-main/model/destinations.ts';
import { InputError, quote, suggestion } from '../../../src-main/model/errors.ts';
import {
  autoMetrics,
  reverseValue,
  withAutoMetric,
  withValue,
  type DirectedField,
  type Way,
} from '../../../src-main/model/link-values.ts';
import {
  distinctNames,
  nodeName,
  type Scenario,
  type ScenarioDemand,
  type ScenarioLink,
} from '../../../src-main/model/scenario.ts';
import { numberCodec, optional, textCodec, timeCodec, type Codec } from '../../ui/codecs.ts';
import {
  capacityCodec,
  delayCodec,
  metricCodec,
  namesCodec,
  pairCodec,
  sharesCodec,
  trafficCodec,
  yesNoCodec,
} from '../../editing/codecs.ts';
import { editDemands, nameDemand } from '../../editing/edits/demands.ts';
import {
  changeLinkId,
  editLinks,
  moveLinkEnd,
  withMembers,
  withRiskGroups,
} from '../../editing/edits/links.ts';
import { patched } from '../../editing/edits/records.ts';
import {
  changeRouterId,
  isSameName,
  nameRouter,
  placeRouters,
} from '../../editing/edits/routers.ts';

import { valueIn, withValueIn } from '../../editing/edits/tree.ts';
import { setSite } from '../../editing/edits/sites.ts';

export interface Property<T> {
  label: string;
  codec: Codec<T>;
  get(scenario: Scenario, index: number): T;
  set(scenario: Scenario, indices: readonly number[], value: T): Scenario;
}

/** The value that all of the elements have, unless they differ. */
export function common<T>(
  property: Property<T>,
  scenario: Scenario,
  indices: readonly number[],
): { value: T | undefined; mixed: boolean } {
  const first = property.get(scenario, indices[0]);
  const mixed = indices.some((index) => {
    const value = property.get(scenario, index);
    return value !== first && property.codec.format(value) !== property.codec.format(first);
  });
  return { value: mixed ? undefined : first, mixed };
}

/** The id of the router that a user means by a name or an id. */
export function findRouter({ nodes }: Scenario, text: string): string {
  const names = distinctNames(nodes);
  const exact = nodes[names.indexOf(text)] ?? nodes.find(({ id }) => id === text);
  if (exact) return exact.id;
  const alike = [...nodes.keys()].filter((node) =>
    [nodes[node].id, nodeName(nodes[node]), names[node]].some((name) => isSameName(name, text)),
  );
  if (alike.length === 1) return nodes[alike[0]].id;
  const choices = alike.slice(0, 3).map((node) => quote(names[node]));
  throw new InputError(
    '',
    alike.length > 1
      ? `${alike.length} routers are called ${quote(text)}. Type ${choices.join(' or ')}.`
      : `There is no router ${quote(text)}.${suggestion(text, names)}`,
  );
}

/** A site's name, or else a router's id. */
export function findOrigin(scenario: Scenario, text: string): string {
  const { nodes } = scenario;
  const site = nodes.find((node) => node.site !== undefined && isSameName(node.site, text))?.site;
  const isRouter = site !== text && nodes.some((node) => node.id === text || node.label === text);
  return site !== undefined && !isRouter ? site : findRouter(scenario, text);
}

/** The same, or else an address or a prefix as it was typed. */
export function findDestination(scenario: Scenario, text: string): string {
  const isRouter = scenario.nodes.some((node) => node.id === text || node.label === text);
  return !isRouter && isAddressOrPrefix(text) ? text : findOrigin(scenario, text);
}

const idCodec = textCodec({ required: true });

function position(
  label: string,
  keys: ['x', 'y'] | ['lat', 'lon'],
  codec: Codec<[number, number]>,
): Property<[number, number] | undefined> {
  return {
    label,
    codec: optional(codec),
    get({ nodes }, index) {
      const [first, second] = keys.map((key) => nodes[index][key]);
      return first === undefined || second === undefined ? undefined : [first, second];
    },
    set: (scenario, [index], pair) =>
      placeRouters(
        scenario,
        new Map([[scenario.nodes[index].id, { [keys[0]]: pair?.[0], [keys[1]]: pair?.[1] }]]),
      ),
  };
}

export const ROUTER = {
  name: {
    label: 'Name',
    codec: textCodec(),
    get: ({ nodes }, index) => nodeName(nodes[index]),
    set: (scenario, [index], name) => nameRouter(scenario, scenario.nodes[index].id, name),
  } satisfies Property<string>,
  id: {
    label: 'Id',
    codec: idCodec,
    get: ({ nodes }, index) => nodes[index].id,
    set: (scenario, [index], id) => changeRouterId(scenario, scenario.nodes[index].id, id),
  } satisfies Property<string>,
  site: {
    label: 'Site',
    codec: optional(textCodec()),
    get: ({ nodes }, index) => nodes[index].site,
    set: setSite,
  } satisfies Property<string | undefined>,
  position: position('Position', ['x', 'y'], pairCodec([1e9, 1e9], 'x and y, such as 120, 40')),
  coordinates: position(
    'Latitude, longitude',
    ['lat', 'lon'],
    pairCodec([90, 180], 'latitude and longitude in degrees, such as 39.74, -104.99'),
  ),
};

function ofLink<T>(
  label: string,
  codec: Codec<T>,
  get: (link: ScenarioLink, scenario: Scenario) => T,
  change: (link: ScenarioLink, value: T) => ScenarioLink,
): Property<T> {
  return {
    label,
    codec,
    get: (scenario, index) => get(scenario.links[index], scenario),
    set: (scenario, indices, value) =>
      editLinks(
        scenario,
        indices.map((index) => scenario.links[index].id),
        (link) => change(link, value),
      ),
  };
}

export const DIRECTED = {
  capacity: { label: 'Capacity', codec: capacityCodec },
  delay: { label: 'Delay', codec: delayCodec },
  metric: { label: 'Metric', codec: metricCodec },
};

const asBuilt = new WeakMap<Scenario, NetworkState>();

/** Forward and back. An automatic metric is given as it comes out. */
function bothValues(link: ScenarioLink, field: DirectedField, scenario: Scenario): number[] {
  if (field !== 'metric' || !autoMetrics(link).includes(true))
    return [link[field], reverseValue(link, field)];
  const state =
    asBuilt.get(scenario) ?? new NetworkState(new Network({ ...scenario, demands: [] }));
  asBuilt.set(scenario, state);
  return bothDirs(state.network.link(link.id)).map((dir) => state.metric[dir]);
}

export function directed(field: DirectedField, way: Way): Property<number> {
  return ofLink(
    DIRECTED[field].label,
    DIRECTED[field].codec,
    (link, scenario) => bothValues(link, field, scenario)[way === 'reverse' ? 1 : 0],
    (link, value) => withValue(link, field, way, value),
  );
}

/** Both directions in one cell: "10", or "10 | 20" where they differ. */
export function eitherWay(field: DirectedField): Property<number[]> {
  const { label, codec } = DIRECTED[field];
  return ofLink(
    label,
    {
      format: (values) => [...new Set(values)].map(codec.format).join(' | '),
      parse(text) {
        const parts = text.split(/\||\/(?=\s*[\d.])/);
        if (parts.length > 2)
          throw new InputError('', 'Enter one value, or one for each direction.');
        return parts.map((part) => codec.parse(part));
      },
    },
    (link, scenario) => bothValues(link, field, scenario),
    (link, [forward, back = forward]) =>
      withValue(withValue(link, field, 'both', forward), field, 'reverse', back),
  );
}

const END_LABELS = { from: 'From', to: 'To' };

export function linkEnd(end: 'from' | 'to'): Property<string> {
  return {
    label: END_LABELS[end],
    codec: idCodec,
    get: ({ links }, index) => links[index][end],
    set: (scenario, [index], router) => moveLinkEnd(scenario, scenario.links[index], end, router),
  };
}

const memberCodec = optional(numberCodec({ integer: true, min: 1, max: MAX_MEMBERS }));

export const LINK = {
  id: {
    label: 'Id',
    codec: idCodec,
    get: ({ links }, index) => links[index].id,
    set: (scenario, [index], id) => changeLinkId(scenario, scenario.links[index].id, id),
  } satisfies Property<string>,
  riskGroups: ofLink('Risk groups', namesCodec, (link) => link.riskGroups ?? [], withRiskGroups),
  standby: ofLink(
    'Standby',
    yesNoCodec,
    (link) => link.standby === true,
    (link, standby) => patched(link, { standby: standby || undefined }),
  ),
  buffer: ofLink(
    'Buffer',
    optional(numberCodec({ integer: true, min: 1, max: 1e7 })),
    (link) => link.buffer,
    (link, buffer) => patched(link, { buffer, bufferTime: undefined }),
  ),
  bufferTime: ofLink(
    'Buffer',
    optional(delayCodec),
    (link) => link.bufferTime,
    (link, bufferTime) => {
      if (bufferTime === 0) throw new InputError('', 'Must be greater than zero.');
      return patched(link, { bufferTime, buffer: undefined });
    },
  ),
  members: ofLink(
    'Bundle members',
    memberCodec,
    (link) => link.bundle?.members,
    (link, members = 1) => withMembers(link, members),
  ),
  minimum: ofLink(
    'Minimum members',
    memberCodec,
    (link) => link.bundle?.minimum,
    (link, minimum) => {
      const bundle = patched(link.bundle ?? { members: 1 }, { minimum });
      if ((minimum ?? 1) > bundle.members)
        throw new InputError('', `Must be at most ${bundle.members}, the number of members.`);
      return { ...link, bundle };
    },
  ),
  autoMetric: ofLink(
    'Automatic metric',
    yesNoCodec,
    (link) => autoMetrics(link).includes(true),
    (link, auto) => withAutoMetric(link, 'both', auto),
  ),
  noSignal: ofLink(
    'Loss of signal',
    yesNoCodec,
    (link) => link.signal === false,
    (link, none) => patched(link, { signal: none ? false : undefined }),
  ),
};

function ofDemand<K extends 'from' | 'to' | 'rate' | 'priority'>(
  key: K,
  label: string,
  codec: Codec<ScenarioDemand[K]>,
): Property<ScenarioDemand[K]> {
  return {
    label,
    codec,
    get: ({ demands }, index) => demands[index][key],
    set: (scenario, indices, value) => editDemands(scenario, indices, () => ({ [key]: value })),
  };
}

/** A field of a demand's `circuits` or `flows`. */
function ofDemandPart<T>(
  [part, key]: ['circuits', 'count' | 'holdingTime'] | ['flows', 'count' | 'large'],
  label: string,
  codec: Codec<T>,
): Property<T | undefined> {
  return {
    label,
    codec: optional(codec),
    get: ({ demands }, index) => valueIn(demands[index], [part, key]) as T | undefined,
    set: (scenario, indices, value) =>
      editDemands(scenario, indices, (demand) => ({
        [part]: withValueIn(demand[part], [key], value),
      })),
  };
}

export const DEMAND = {
  from: ofDemand('from', END_LABELS.from, idCodec),
  to: ofDemand('to', END_LABELS.to, idCodec),
  rate: ofDemand('rate', 'Rate', trafficCodec),
  priority: ofDemand('priority', 'Priority', optional(numberCodec())),
  circuits: ofDemandPart(
    ['circuits', 'count'],
    'Circuits',
    numberCodec({ positive: true, max: 1e9 }),
  ),
  holdingTime: ofDemandPart(
    ['circuits', 'holdingTime'],
    'Holding time',
    timeCodec({ positive: true }),
  ),
  flows: ofDemandPart(
    ['flows', 'count'],
    'Equal flows',
    numberCodec({ integer: true, min: 1, max: 1e9 }),
  ),
  largeFlows: ofDemandPart(['flows', 'large'], 'Large flows', sharesCodec),
  id: {
    label: 'Name',
    codec: optional(textCodec()),
    get: ({ demands }, index) => demands[index].id,
    set: (scenario, [index], id) => nameDemand(scenario, index, id),
  } satisfies Property<string | undefined>,
};
