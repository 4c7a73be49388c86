// Nodes and edges with free-form attributes, as GraphML, GML and node-link JSON all have them.
// They become two tables, whose columns are the attributes.
import { InputError } from '../../model/errors.ts';
import { greatCircleKm } from '../../model/geography.ts';
import type { Warn } from '../draft.ts';
import { checkColumnCount, checkValueCount } from '../limits.ts';
import { tidy, uniqueNames } from '../names.ts';
import { isRecord } from '../syntax/data.ts';
import type { Field, TableKind } from '../tables/fields.ts';
import { isPlannedOrGone } from '../tables/in-service.ts';
import type { Cell, Table } from '../tables/table.ts';
import { count } from '../wording.ts';

export type Attributes = Map<string, unknown>;

export interface GraphNode {
  place: string;
  id: unknown;
  attributes: Attributes;
}

export interface GraphEdge {
  place: string;
  id?: unknown;
  source: unknown;
  target: unknown;
  /** "undirected" is the graph's word for all of its edges, and "both" is certain of this one. */
  direction: 'one-way' | 'both' | 'undirected' | undefined;
  attributes: Attributes;
}

/** An id as text. NetworkX allows tuples, which arrive as lists. */
export function idText(id: unknown): string | undefined {
  if (Array.isArray(id)) return id.flat(Infinity).map(idText).join(',');
  return typeof id === 'string' || typeof id === 'number' ? tidy(`${id}`) || undefined : undefined;
}

function cellOf(value: unknown): Cell {
  if (value === undefined || value === null) return undefined;
  if (typeof value === 'number') return Number.isFinite(value) ? value : `${value}`;
  return tidy(typeof value === 'object' ? JSON.stringify(value) : `${value}`) || undefined;
}

/** Objects in which tools keep an element's own attributes. */
const WRAPPERS = /^(data|properties|attributes|attrs|attr_dict|metadata|position)$/;

/** A record's fields, with those of its objects beside them: `ospf: {cost: 5}` is "ospf cost". */
export function flatAttributes(record: Record<string, unknown>): Attributes {
  const attributes: Attributes = new Map();
  for (const [name, value] of Object.entries(record)) {
    if (!isRecord(value) || /^(source|target)$/.test(name)) {
      attributes.set(name, value);
      continue;
    }
    for (const [inner, each] of flatAttributes(value)) {
      const key = WRAPPERS.test(name) ? inner : inner === 'value' ? name : `${name} ${inner}`;
      if (!attributes.has(key)) attributes.set(key, each);
    }
  }
  return attributes;
}

/** A unit that the graph gives once, such as "capacity_unit", holds for each of its edges. */
export function shareUnits(about: Attributes, edges: readonly GraphEdge[]): void {
  const named = [...about].filter(([name]) => /units?$/i.test(name));
  for (const [name, unit] of [...flatAttributes(Object.fromEntries(named))].slice(0, 10)) {
    if (typeof unit !== 'string') continue;
    for (const { attributes } of edges) if (!attributes.has(name)) attributes.set(name, unit);
  }
}

export function graphTables(nodes: GraphNode[], edges: GraphEdge[], warn: Warn): Table[] {
  const needed = (id: unknown, place: string, reason: string): string => {
    const text = idText(id);
    if (text === undefined) throw new InputError(place, reason);
    return text;
  };
  spreadPositions(nodes, edges, warn);
  for (const { attributes } of edges) joinZooSpeed(attributes);
  // Tools number parallel edges from 0 or name only some, and such ids identify nothing.
  const ids = edges.map(({ id, attributes }) =>
    idText(id ?? attributes.get('id') ?? attributes.get('Edge Id')),
  );
  const named = !ids.includes(undefined) && new Set(ids).size === ids.length;
  for (const { attributes } of [...nodes, ...edges]) {
    for (const name of ['id', 'key', 'Edge Id']) attributes.delete(name);
  }
  const tables = [
    attributeTable('nodes', 'routers', { id: 'id' }, nodes, (node) => [
      needed(node.id, node.place, 'the node has no id.'),
    ]),
    attributeTable(
      'edges',
      'links',
      { source: 'from', target: 'to', directed: 'direction', id: 'id' },
      edges,
      (edge, index) => [
        needed(edge.source, edge.place, 'the edge has no source.'),
        needed(edge.target, edge.place, 'the edge has no target.'),
        edge.direction,
        named ? ids[index] : undefined,
      ],
    ),
  ];
  if (nodes.some(({ attributes }) => attributes.has('Internal'))) keepZooPlans(tables[1], warn);
  return tables;
}

/** A table whose first columns are fixed by the format, and whose others are the attributes. */
export function attributeTable<T extends { place: string; attributes: Attributes }>(
  title: string,
  kind: TableKind,
  fixed: Record<string, Field>,
  records: readonly T[],
  fixedCells: (record: T, index: number) => Cell[],
): Table {
  const found = new Set<string>();
  for (const { attributes, place } of records) {
    for (const name of attributes.keys()) found.add(name);
    checkColumnCount(found.size, place);
  }
  checkValueCount(found.size * records.length, 'values');
  const names = [...found];
  const fields = Object.values(fixed);
  return {
    title,
    kind,
    place: title,
    caption: '',
    decimalPoint: true,
    columns: uniqueNames([...Object.keys(fixed), ...names]).map((header, index) => ({
      header,
      field: fields[index],
    })),
    rows: records.map((record, index) => ({
      place: record.place,
      cells: [
        ...fixedCells(record, index),
        ...names.map((name) => cellOf(record.attributes.get(name))),
      ],
    })),
  };
}

/** The Topology Zoo's networks are known with all the links of their maps, planned ones included. */
function keepZooPlans({ columns, rows }: Table, warn: Warn): void {
  const index = columns.findIndex(({ header }) => header === 'LinkStatus');
  if (index < 0) return;
  columns[index].unused = true;
  const planned = rows.filter(({ cells }) => isPlannedOrGone(cells[index])).length;
  if (planned === 0) return;
  warn(
    `Kept ${count(planned, 'planned link')}, as the Topology Zoo counts them. To leave them out, map "LinkStatus" as the status.`,
  );
}

/** The Topology Zoo gives a speed as a number, sometimes a range, beside a prefix such as "G". */
function joinZooSpeed(attributes: Attributes): void {
  if (!attributes.has('LinkSpeedUnits')) return;
  const [speed, prefix] = ['LinkSpeed', 'LinkSpeedUnits'].map((name) =>
    cellOf(attributes.get(name)),
  );
  attributes.delete('LinkSpeed');
  attributes.delete('LinkSpeedUnits');
  attributes.set('LinkSpeed text', speed && `${speed} ${prefix ?? ''}`);
}

/** NetworkX's `pos` is a point on a plane, unless the edges' lengths show it to be on the globe. */
function spreadPositions(nodes: GraphNode[], edges: GraphEdge[], warn: Warn): void {
  const points = new Map<string | undefined, { lon: number; lat: number }>();
  for (const { id, attributes } of nodes) {
    const pos = attributes.get('pos');
    const parts = Array.isArray(pos)
      ? pos
      : (cellOf(pos)
          ?.toString()
          .match(/[-+.\de]+/gi) ?? []);
    const [lon, lat] = parts.map((part) => (typeof part === 'object' ? NaN : Number(part)));
    if (Number.isFinite(lon + lat)) points.set(idText(id), { lon, lat });
  }
  const fits = edges.flatMap(({ source, target, attributes }) => {
    const [a, b] = [points.get(idText(source)), points.get(idText(target))];
    const km = attributes.get('dist') ?? attributes.get('distance') ?? attributes.get('length');
    if (!a || !b || typeof km !== 'number') return [];
    return km > 0.8 * greatCircleKm(a, b) && km < 2 * greatCircleKm(a, b);
  });
  const onGlobe =
    fits.filter(Boolean).length > 0.8 * fits.length &&
    [...points.values()].every(({ lat, lon }) => Math.abs(lat) <= 90 && Math.abs(lon) <= 180);
  if (onGlobe) warn('Read "pos" as longitude and latitude, since the links\' lengths agree.');
  for (const { id, attributes } of nodes) {
    const point = points.get(idText(id));
    if (!point) continue;
    attributes.set(onGlobe ? 'lon' : 'x', point.lon).set(onGlobe ? 'lat' : 'y', point.lat);
    attributes.delete('pos');
  }
}
