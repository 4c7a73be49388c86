// Each thing that can be typed about a router or a demand. The inspector makes a field of one,
// for all that is selected, and a table makes a column of it.
import { isAddressOrPrefix } from '../../../src-main/model/destinations.ts';
import { InputError, quote, suggestion } from '../../../src-main/model/errors.ts';
import {
  distinctNames,
  nodeName,
  type Scenario,
  type ScenarioDemand,
} from '../../../src-main/model/scenario.ts';
import { numberCodec, optional, textCodec, timeCodec, type Codec } from '../../ui/codecs.ts';
import { pairCodec, sharesCodec, trafficCodec } from '../../editing/codecs.ts';
import { editDemands, nameDemand } from '../../editing/edits/demands.ts';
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

export const END_LABELS = { from: 'From', to: 'To' };
export const idCodec = textCodec({ required: true });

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
