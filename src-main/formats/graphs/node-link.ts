// NetworkX's node-link JSON, old ("links") and new ("edges"), as TopoHub and D3 also write it.
import { InputError } from '../../model/errors.ts';
import { checkCount } from '../../model/scenario.ts';
import type { Warn } from '../draft.ts';
import { checkEdgeCount } from '../limits.ts';
import type { Reading } from '../reading.ts';
import { isRecord, type DataFile } from '../syntax/data.ts';
import type { Table } from '../tables/table.ts';
import { attributeTable, graphTables, idText, type Attributes } from './graph.ts';

type Data = Record<string, unknown>;

export function isNodeLink(data: unknown): data is Data {
  if (!isRecord(data)) return false;
  if ('directed' in data || 'multigraph' in data) return true;
  const edges = data.edges ?? data.links;
  return !('version' in data) && Array.isArray(edges) && isRecord(edges[0]) && 'source' in edges[0];
}

export function readNodeLink(file: DataFile, data: Data, warn: Warn): Reading {
  const edgeList = 'edges' in data ? 'edges' : 'links';
  const list = (name: string): unknown[] => {
    const value = data[name];
    if (Array.isArray(value)) return value;
    throw new InputError(
      `line ${file.lineOf([name])}`,
      `node-link data needs a list of "${name}".`,
    );
  };
  checkCount('nodes', list('nodes').length);
  checkEdgeCount(list(edgeList).length);
  const records = (name: string): { place: string; attributes: Attributes }[] =>
    list(name).map((record, index) => {
      const place = `line ${file.lineOf([name, index])}, ${name}[${index}]`;
      if (!isRecord(record)) throw new InputError(place, 'must be an object.');
      return { place, attributes: new Map(Object.entries(record)) };
    });

  const listed = records('nodes');
  const namesDiffer =
    new Set(listed.map((node) => node.attributes.get('name'))).size === listed.length;
  const nodes = listed.map((node, index) => ({
    ...node,
    id: node.attributes.get('id') ?? (namesDiffer ? node.attributes.get('name') : index) ?? index,
  }));
  const edges = records(edgeList).map(({ place, attributes }) => {
    const [source, target] = [attributes.get('source'), attributes.get('target')];
    attributes.delete('source');
    attributes.delete('target');
    return { place, attributes, source, target, directed: data.directed === true };
  });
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

  const about = isRecord(data.graph) ? data.graph : {};
  const tables = graphTables(nodes, edges, warn);
  if (Array.isArray(data.demands)) {
    checkCount('demands', data.demands.length);
    tables.push(attributeTable('demands', 'demands', {}, records('demands'), () => []));
  } else if (isRecord(about.demands)) {
    tables.push(...topoHubDemands(about.demands, warn));
  }
  const name = idText(about.name);
  // TopoHub names its generated graphs by their size alone.
  return { format: 'node-link', name: /^\d+$/.test(name ?? '') ? undefined : name, tables };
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
