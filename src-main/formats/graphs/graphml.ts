// GraphML, as the Topology Zoo, NetworkX, Gephi and yEd write it.
import { InputError, quote } from '../../model/errors.ts';
import type { Warn } from '../draft.ts';
import { checkColumnCount, checkValueCount } from '../limits.ts';
import type { Reading } from '../reading.ts';
import { isRecord, parseJson } from '../syntax/data.ts';
import { child, childrenNamed, descendants, type XmlElement } from '../syntax/xml.ts';
import { isUnit } from '../tables/quantities.ts';
import { count } from '../wording.ts';
import {
  graphTables,
  idText,
  shareUnits,
  type Attributes,
  type GraphEdge,
  type GraphNode,
} from './graph.ts';

/** The graph attribute in which Backhoe's export keeps, as JSON, what is neither node nor edge. */
export const REST_ATTRIBUTE = 'backhoe';

interface Key {
  name: string;
  numeric: boolean;
  /** "node", "edge", "graph" or "all". */
  domain: string;
  default?: string;
}

export function readGraphml(root: XmlElement, warn: Warn): Reading {
  const graphs = childrenNamed(root, 'graph');
  if (graphs.length === 0) throw new InputError(`line ${root.line}`, 'the GraphML has no graph.');
  if (graphs.length > 1) warn(`Read only the first of the file's ${graphs.length} graphs.`);
  const keys = readKeys([...childrenNamed(root, 'key'), ...childrenNamed(graphs[0], 'key')]);
  const nodes: (GraphNode & { group: boolean })[] = [];
  const edges: GraphEdge[] = [];
  let hyperedges = 0;
  const about = attributesOf(graphs[0], keys);
  // Backhoe's own export never lists a link twice.
  const undirected = about.has(REST_ATTRIBUTE) ? 'both' : 'undirected';

  const visit = (graph: XmlElement, outerDirected: boolean): void => {
    const { edgedefault } = graph.attributes;
    const byDefault = edgedefault === undefined ? outerDirected : edgedefault === 'directed';
    for (const element of graph.children) {
      const place = `line ${element.line}`;
      const { id, source, target, directed } = element.attributes;
      if (element.name === 'node') {
        const inner = childrenNamed(element, 'graph');
        nodes.push({ place, id, attributes: attributesOf(element, keys), group: inner.length > 0 });
        for (const each of inner) visit(each, byDefault);
      } else if (element.name === 'edge') {
        const oneWay = directed === undefined ? byDefault : /^(true|1)$/.test(directed);
        const attributes = attributesOf(element, keys);
        for (const name of ['sourceport', 'targetport']) {
          if (element.attributes[name]) attributes.set(name, element.attributes[name]);
        }
        const direction = drawnBothWays(element) ? 'both' : oneWay ? 'one-way' : undirected;
        edges.push({ place, id, source, target, attributes, direction });
      } else if (element.name === 'hyperedge') hyperedges++;
    }
  };
  checkValueCount(keys.size * graphs[0].children.length, 'values');
  visit(graphs[0], false);

  const ends = new Set(edges.flatMap((edge) => [edge.source, edge.target]));
  const routers = nodes.filter((node) => !node.group || ends.has(node.id));
  if (routers.length < nodes.length) {
    warn(
      `Left out the frames of ${count(nodes.length - routers.length, 'group')}, and kept the routers inside.`,
    );
  }
  if (hyperedges > 0) warn(`Left out ${count(hyperedges, 'hyperedge')}: a link has two ends.`);
  shareUnits(about, edges);
  return {
    format: 'graphml',
    name: idText(about.get('name') ?? about.get('label') ?? about.get('Network')),
    rest: readRest(about.get(REST_ATTRIBUTE)),
    tables: graphTables(routers, edges, warn),
  };
}

function readKeys(elements: XmlElement[]): Map<string | undefined, Key> {
  checkColumnCount(elements.length, `line ${elements.at(-1)?.line}`);
  return new Map(
    elements.map((element) => {
      const {
        id,
        for: domain = 'all',
        'attr.name': name,
        'attr.type': type = '',
      } = element.attributes;
      const numeric = /^(int|integer|long|float|double)$/.test(type);
      const description = child(element, 'desc')?.text.trim() ?? '';
      const unit = isUnit(description) ? ` (${description})` : '';
      return [
        id,
        { name: `${name ?? id}${unit}`, numeric, domain, default: child(element, 'default')?.text },
      ];
    }),
  );
}

function attributesOf(element: XmlElement, keys: Map<string | undefined, Key>): Attributes {
  const attributes: Attributes = new Map();
  const set = ({ name, numeric }: Pick<Key, 'name' | 'numeric'>, text = ''): void => {
    if (text.trim() === '') return;
    attributes.set(name, numeric && Number.isFinite(Number(text)) ? Number(text) : text);
  };
  for (const key of keys.values()) {
    if (key.domain === element.name || key.domain === 'all') set(key, key.default);
  }
  const data = childrenNamed(element, 'data');
  for (const {
    attributes: { key },
    children,
    text,
  } of data) {
    if (children.length === 0) set(keys.get(key) ?? { name: key ?? '', numeric: false }, text);
  }
  readDrawing(data.flatMap(descendants), attributes);
  return attributes;
}

/** yEd keeps labels and positions inside its description of the picture. */
function readDrawing(parts: XmlElement[], attributes: Attributes): void {
  const labels = parts
    .filter(({ name }) => /^(NodeLabel|EdgeLabel|Label|Label\.Text)$/.test(name))
    .map((part) => (part.attributes.Text ?? part.text).trim())
    .map((text) => (/^<html>/i.test(text) ? text.replace(/<[^<>]*>/g, ' ') : text))
    .filter((text) => text !== '');
  const box = parts.find(({ name }) => name === 'Geometry' || name === 'RectD')?.attributes;
  if (labels.length > 0 && !attributes.has('label')) {
    attributes.set('label', box ? labels[0] : labels.join(', '));
  }
  if (!box) return;
  const x = Number(box.x ?? box.X) + Number(box.width ?? box.Width ?? 0) / 2;
  const y = Number(box.y ?? box.Y) + Number(box.height ?? box.Height ?? 0) / 2;
  if (Number.isFinite(x + y)) attributes.set('x', x).set('y', y);
}

/** yEd calls every edge directed. One drawn with no arrowhead, or with two, is not. */
function drawnBothWays(edge: XmlElement): boolean {
  const arrows = descendants(edge).find(({ name }) => name === 'Arrows')?.attributes;
  return arrows !== undefined && (arrows.source === 'none') === (arrows.target === 'none');
}

function readRest(json: unknown): Record<string, unknown> | undefined {
  if (json === undefined) return undefined;
  try {
    const { data } = parseJson(`${json}`);
    if (isRecord(data)) return data;
    throw new InputError('', 'must be a JSON object.');
  } catch (error) {
    throw error instanceof InputError ? error.within(`attribute ${quote(REST_ATTRIBUTE)}`) : error;
  }
}
