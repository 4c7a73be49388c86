// Lists of nodes and edges in JSON or YAML, as NetworkX, D3, TopoHub, NetJSON and Cytoscape write them.
import { InputError } from '../../model/errors.ts';
import { checkCount } from '../../model/scenario.ts';
import type { Warn } from '../draft.ts';
import { checkEdgeCount } from '../limits.ts';
import type { Reading } from '../reading.ts';
import { isRecord, type DataFile } from '../syntax/data.ts';
import type { Table } from '../tables/table.ts';
import {
  attributeTable,
  flatAttributes,
  graphTables,
  idText,
  shareUnits,
  type Attributes,
  type GraphEdge,
} from './graph.ts';

type Data = Record<string, unknown>;

interface Item {
  place: string;
  attributes: Attributes;
}

const END_KEYS = [
  ['source', 'target'],
  ['from', 'to'],
  ['src', 'dst'],
  ['source', 'destination'],
];

/** The object that holds the lists, and the way to it. */
function graphOf(data: Data): { graph: Data; path: string[] } {
  const inner = ['elements', 'graph'].find(
    (key) => isRecord(data[key]) && 'edges' in data[key] && !('nodes' in data),
  );
  return inner ? { graph: data[inner] as Data, path: [inner] } : { graph: data, path: [] };
}

export function isNodeLink(data: unknown): data is Data {
  if (!isRecord(data)) return false;
  const { graph } = graphOf(data);
  if ('directed' in graph || 'multigraph' in graph) return true;
  const edges = graph.edges ?? graph.links;
  if (!('nodes' in graph) || !Array.isArray(edges) || !isRecord(edges[0])) return false;
  if ('edges' in graph) return true;
  // A scenario has "links" too, from one router to another.
  return (
    typeof data.version !== 'number' && ['source', 'target', 'src'].some((key) => key in edges[0])
  );
}

export function readNodeLink(file: DataFile, data: Data, warn: Warn): Reading {
  const { graph, path } = graphOf(data);
  const edgeList = 'edges' in graph ? 'edges' : 'links';
  const entries = (name: string): [string | number, unknown][] => {
    const value = graph[name];
    if (Array.isArray(value)) return [...value.entries()];
    if (name === 'nodes' && isRecord(value)) return Object.entries(value);
    throw new InputError(
      `line ${file.lineOf([...path, name])}`,
      `node-link data needs a list of "${name}".`,
    );
  };
  checkCount('nodes', entries('nodes').length);
  checkEdgeCount(entries(edgeList).length);
  const items = (name: string): Item[] =>
    entries(name).map(([key, record]) => {
      const place = `line ${file.lineOf([...path, name, key])}, ${name}[${key}]`;
      const fields =
        name === 'nodes' && /^(string|number)$/.test(typeof record) ? { id: record } : record;
      if (!isRecord(fields)) throw new InputError(place, 'must be an object.');
      return {
        place,
        attributes: flatAttributes(typeof key === 'string' ? { ...fields, id: key } : fields),
      };
    });

  const listed = items('nodes');
  const idKey = ['key', 'name', 'label'].find(
    (key) =>
      new Set(listed.flatMap((node) => idText(node.attributes.get(key)) ?? [])).size ===
      listed.length,
  );
  const nodes = listed.map((node, index) => ({
    ...node,
    id: node.attributes.get('id') ?? node.attributes.get(idKey ?? 'id') ?? index,
  }));
  const edges = readEdges(items(edgeList), graph);
  // D3 and NetworkX 1 name an end by its place in the list of nodes.
  const ids = new Set(nodes.map((node) => idText(node.id)));
  const ends = edges.flatMap((edge) => [edge.source, edge.target]);
  const byPosition = ends.every(
    (end) => typeof end === 'number' && end in nodes && !ids.has(`${end}`),
  );
  if (byPosition) {
    for (const edge of edges) {
      edge.source = nodes[edge.source as number].id;
      edge.target = nodes[edge.target as number].id;
    }
  }

  const about = [data.graph, data.data].find(isRecord) ?? data;
  shareUnits(new Map(Object.entries({ ...data, ...about })), edges);
  const tables = graphTables(nodes, edges, warn);
  if (Array.isArray(graph.demands)) {
    checkCount('demands', graph.demands.length);
    tables.push(attributeTable('demands', 'demands', {}, items('demands'), () => []));
  } else if (isRecord(about.demands)) {
    tables.push(...topoHubDemands(about.demands, warn));
  }
  const name = idText(about.name ?? about.label);
  // TopoHub names its generated graphs by their size alone.
  return { format: 'node-link', name: /^\d+$/.test(name ?? '') ? undefined : name, tables };
}

function readEdges(items: readonly Item[], { directed, multigraph, type }: Data): GraphEdge[] {
  const keys =
    END_KEYS.find((pair) => pair.every((key) => items[0]?.attributes.has(key))) ?? END_KEYS[0];
  const edges = items.map(({ place, attributes }) => {
    const [source, target] = keys.map((key) => {
      const end = attributes.get(key);
      attributes.delete(key);
      // D3 puts the node itself in place of its id.
      return isRecord(end) ? (end.id ?? end.name) : end;
    });
    return { place, attributes, source, target };
  });
  // NetworkX has one edge between two nodes, or in a multigraph one for each key.
  const keyOf = (from: unknown, to: unknown, { attributes }: Item): string =>
    JSON.stringify([idText(from), idText(to), idText(attributes.get('key'))]);
  const listed = new Set(edges.map((edge) => keyOf(edge.source, edge.target, edge)));
  return edges.map((edge): GraphEdge => {
    // NetJSON gives each direction's cost in a link of its own.
    if (type === 'NetworkGraph' && listed.has(keyOf(edge.target, edge.source, edge)))
      return { ...edge, direction: 'one-way' };
    if (directed !== false)
      return { ...edge, direction: directed === true ? 'one-way' : undefined };
    const identified = multigraph === false || edge.attributes.has('key');
    if (!identified) return { ...edge, direction: 'undirected' };
    return {
      ...edge,
      direction: listed.has(keyOf(edge.target, edge.source, edge)) ? 'one-way' : 'both',
    };
  });
}

/** `{source: {target: rate}}`, with SNDlib's figures. */
function topoHubDemands(demands: Data, warn: Warn): Table[] {
  const records = Object.entries(demands).flatMap(([from, row]) =>
    Object.entries(isRecord(row) ? row : {}).map(([to, rate]) => ({
      place: `graph.demands.${from}.${to}`,
      attributes: new Map<string, unknown>([
        ['from', from],
        ['to', to],
        ['rate (Mbit/s)', rate],
      ]),
    })),
  );
  if (records.length === 0) return [];
  warn('The demands name no unit, so they were read in Mbit/s.');
  return [attributeTable('demands', 'demands', {}, records, () => [])];
}
