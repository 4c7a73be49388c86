// GML (Himsolt's Graph Modelling Language): keys and values, where a value may be a [ list ].
import { InputError, quote } from '../../model/errors.ts';
import { checkCount } from '../../model/scenario.ts';
import type { Warn } from '../draft.ts';
import { checkEdgeCount, checkValueCount, FILE_LIMITS, nestedTooDeeply } from '../limits.ts';
import type { Reading } from '../reading.ts';
import { lastLine, lineFinder } from '../syntax/lines.ts';
import { count, CUT_SHORT } from '../wording.ts';
import { graphTables, idText, shareUnits, type Attributes, type GraphEdge } from './graph.ts';

interface Entry {
  key: string;
  value: string | number | Entry[];
  line: number;
}

const TOKEN = /#[^\n]*|"[^"]*"?|[[\]]|[^\s[\]"]+/g;

function parseGml(text: string): Entry[] {
  const lineOf = lineFinder(text);
  const open: Entry[] = [{ key: '', value: [], line: 0 }];
  const counts = { node: 0, edge: 0, values: 0 };
  let key: string | undefined;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token[0] === '#') continue;
    const line = lineOf(index);
    if (key === undefined) {
      if (token === ']' && open.length > 1) open.pop();
      else if (/^[\p{L}_]/u.test(token)) key = token;
      else throw new InputError(`line ${line}`, `a GML key should come here, not ${quote(token)}.`);
      continue;
    }
    if (token === ']') throw new InputError(`line ${line}`, `${quote(key)} has no value.`);
    if (token[0] === '"' && !/."$/s.test(token.slice(-2))) {
      throw new InputError(`line ${line}`, `a quote opens here and never closes. ${CUT_SHORT}`);
    }
    const entry = { key, line, value: token === '[' ? [] : scalar(token) };
    (open[open.length - 1].value as Entry[]).push(entry);
    if (token === '[') open.push(entry);
    if (open.length > FILE_LIMITS.nesting) throw nestedTooDeeply(`line ${line}`);
    if (key === 'node') checkCount('nodes', ++counts.node);
    if (key === 'edge') checkEdgeCount(++counts.edge);
    checkValueCount(++counts.values, 'values');
    key = undefined;
  }
  const unclosed = open[open.length - 1];
  if (open.length === 1 && key === undefined) return unclosed.value as Entry[];
  const cause =
    open.length > 1
      ? `the ${quote(unclosed.key)} that opens on line ${unclosed.line} is never closed`
      : `${quote(key)} has no value`;
  throw new InputError(lastLine(text), `${cause}. ${CUT_SHORT}`);
}

const ENTITIES = new Map(
  Object.entries({
    amp: '&',
    quot: '"',
    apos: "'",
    lt: '<',
    gt: '>',
    nbsp: ' ',
    szlig: 'ß',
    aelig: 'æ',
    AElig: 'Æ',
  }),
);
const ACCENTS = new Map(
  Object.entries({
    grave: 0x300,
    acute: 0x301,
    circ: 0x302,
    tilde: 0x303,
    uml: 0x308,
    ring: 0x30a,
    cedil: 0x327,
  }),
);

/** GML is ASCII, and spells other letters as HTML does. */
function letterOf(name: string): string | undefined {
  const code = name[0] === '#' ? Number(name.slice(1).replace(/^x/i, '0x')) : NaN;
  if (code >= 0 && code <= 0x10ffff && Number.isInteger(code)) return String.fromCodePoint(code);
  if (/^[oO]slash$/.test(name)) return name[0] === 'o' ? 'ø' : 'Ø';
  const accent = ACCENTS.get(name.slice(1));
  return accent ? (name[0] + String.fromCharCode(accent)).normalize() : ENTITIES.get(name);
}

function scalar(token: string): string | number {
  if (token[0] !== '"') return Number.isFinite(Number(token)) ? Number(token) : token;
  return token.slice(1, -1).replace(/&(#?\w{1,8});/g, (entity, name) => letterOf(name) ?? entity);
}

const listOf = (entry: Entry): Entry[] => (Array.isArray(entry.value) ? entry.value : []);

/** A key that is repeated is a list, which is how NetworkX writes one. */
function attributesOf(entries: Entry[]): Attributes {
  const lists = new Map<string, unknown[]>();
  for (const entry of entries) {
    const point = listOf(entry).filter(({ key }) => /^graphics\.[xy]$/.test(`${entry.key}.${key}`));
    for (const { key, value } of Array.isArray(entry.value) ? point : [entry]) {
      if (Array.isArray(value) || value === '_networkx_list_start') continue;
      if (!lists.get(key)?.push(value)) lists.set(key, [value]);
    }
  }
  return new Map([...lists].map(([key, values]) => [key, values.length > 1 ? values : values[0]]));
}

/** The entries inside an element's description of its picture. */
function drawn(element: Entry, part: string, ...keys: string[]): Entry[] {
  const parts = listOf(element).filter(({ key }) => key === part);
  return parts.flatMap(listOf).filter(({ key }) => keys.includes(key));
}

/** yEd calls every graph directed. An edge drawn with no arrowhead, or with two, is not. */
function drawnBothWays(edge: Entry, byYed: boolean): boolean {
  const [arrow] = drawn(edge, 'graphics', 'arrow');
  if (arrow) return arrow.value === 'none' || arrow.value === 'both';
  const isDrawn = listOf(edge).some(({ key }) => key === 'graphics');
  const heads = drawn(edge, 'graphics', 'sourceArrow', 'targetArrow');
  return (
    ((byYed && isDrawn) || heads.length > 0) &&
    heads.filter(({ value }) => value !== 'none').length !== 1
  );
}

function take(attributes: Attributes, key: string): unknown {
  const value = attributes.get(key);
  attributes.delete(key);
  return value;
}

export function readGml(text: string, warn: Warn): Reading {
  const top = parseGml(text);
  const byYed = top.some(({ key, value }) => key === 'Creator' && /yfiles|yed/i.test(`${value}`));
  const graphs = top.filter(({ key }) => key.toLowerCase() === 'graph');
  if (graphs.length === 0) throw new InputError('line 1', 'the GML has no graph.');
  if (graphs.length > 1) warn(`Read only the first of the file's ${graphs.length} graphs.`);
  const entries = listOf(graphs[0]);
  const about = attributesOf(entries);
  const all = (wanted: string): { entry: Entry; place: string; attributes: Attributes }[] =>
    entries
      .filter(({ key }) => key === wanted)
      .map((entry) => ({
        entry,
        place: `line ${entry.line}`,
        attributes: attributesOf(listOf(entry)),
      }));

  const edges = all('edge').map(({ entry, place, attributes }): GraphEdge => {
    const labels = drawn(entry, 'LabelGraphics', 'text').map(({ value }) => value);
    if (labels.length > 1 || !attributes.has('label')) attributes.set('label', labels.join(', '));
    if (attributes.get('label') === '') attributes.delete('label');
    const directed = take(attributes, 'directed') ?? about.get('directed');
    const declared = directed === 1 ? 'one-way' : 'undirected';
    const isWhole =
      drawnBothWays(entry, byYed) || (directed !== 1 && about.get('multigraph') === 1);
    const [source, target] = [take(attributes, 'source'), take(attributes, 'target')];
    return { place, attributes, source, target, direction: isWhole ? 'both' : declared };
  });
  shareUnits(about, edges);
  const ends = new Set(edges.flatMap((edge) => [edge.source, edge.target]));
  const nodes = all('node').map((node) => ({
    ...node,
    id: node.attributes.get('id') ?? node.attributes.get('label'),
  }));
  const routers = nodes.filter(
    ({ id, attributes }) => attributes.get('isGroup') !== 1 || ends.has(id),
  );
  if (routers.length < nodes.length) {
    warn(
      `Left out the frames of ${count(nodes.length - routers.length, 'group')}, and kept the routers inside.`,
    );
  }
  return {
    format: 'gml',
    name: idText(about.get('name') ?? about.get('label') ?? about.get('Network')),
    tables: graphTables(routers, edges, warn),
  };
}
