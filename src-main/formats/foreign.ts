// Files that people are likely to try and Backhoe does not read, each with what to do instead.
import { InputError } from '../model/errors.ts';
import { isRecord } from './syntax/data.ts';

export const KNOWN =
  'Backhoe reads its own scenarios, CSV, TSV and xlsx tables, GraphML, GML, node-link JSON, ' +
  'SNDlib, REPETITA, containerlab and FRR configurations.';

const AS_TABLE = 'List its links in a table with the columns from, to and capacity.';

const SIGNATURES: readonly (readonly [signature: string, reason: string])[] = [
  [
    '\xd0\xcf\x11\xe0',
    'this is an old .xls workbook or one with a password. Save it as .xlsx or CSV.',
  ],
  ['%PDF', `this is a PDF document. ${KNOWN}`],
  ['\x89PNG', `this is a picture. ${KNOWN}`],
  ['\xff\xd8\xff', `this is a picture. ${KNOWN}`],
];

type Foreign = readonly [what: string, mend: string];

const TEXTS: readonly (readonly [RegExp, ...Foreign])[] = [
  [
    /^(strict\s+)?(di)?graph(\s+("[^"]*"|[^\s{[]+))?\s*\{/i,
    'a Graphviz DOT graph',
    'Convert it to GML with gv2gml.',
  ],
  [/^(graph|flowchart)[ \t]+(TB|TD|BT|LR|RL)\b/, 'a Mermaid diagram', AS_TABLE],
  [/^(@start(uml|nwdiag)|nwdiag\s*\{)/, 'a PlantUML diagram', AS_TABLE],
  [/^\*(vertices|network)\s/i, 'a Pajek network', 'Save it as GraphML or GML.'],
  [/^nodedef>/i, 'a GDF graph', 'Save it as GraphML or GML.'],
];

const XML_ROOTS = new Map<string, Foreign>([
  ['mxfile', ['a draw.io diagram', AS_TABLE]],
  ['mxGraphModel', ['a draw.io diagram', AS_TABLE]],
  ['lab', ['an EVE-NG lab', AS_TABLE]],
  ['gexf', ['a GEXF graph', 'Export it from Gephi as GraphML.']],
  ['Workbook', ['an Excel 2003 XML workbook', 'Save it as .xlsx or CSV.']],
]);

function refusal(line: number, [what, mend]: Foreign): InputError {
  return new InputError(`line ${line}`, `this is ${what}, which Backhoe does not read. ${mend}`);
}

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((letter, index) => bytes[index] === letter.charCodeAt(0));
}

export function refuseForeignBytes(bytes: Uint8Array): void {
  const found = SIGNATURES.find(([signature]) => startsWith(bytes, signature));
  if (found) throw new InputError('', found[1]);
}

export function refuseForeignText(head: string): void {
  const start = head.replace(/^[ \t]*(#|\/\/|%).*|\/\*[^]{0,2000}?\*\//gm, '').trimStart();
  const [, ...foreign] = TEXTS.find(([pattern]) => pattern.test(start)) ?? [];
  if (foreign.length === 2) throw refusal(1, foreign);
}

export function refuseForeignXml({ name, line }: { name: string; line: number }): void {
  const foreign = XML_ROOTS.get(name);
  if (foreign) throw refusal(line, foreign);
}

/** Lab tools write JSON or YAML with "nodes" and "links", as Backhoe and containerlab do. */
export function refuseForeignData(data: unknown): void {
  if (!isRecord(data)) return;
  const { topology, nodes, links } = data;
  const [node, link] = [nodes, links].map((list): unknown =>
    Array.isArray(list) ? list[0] : undefined,
  );
  if (isRecord(topology) && ('project_id' in data || 'computes' in topology))
    throw refusal(1, ['a GNS3 project', AS_TABLE]);
  if ((isRecord(node) && 'node_definition' in node) || (isRecord(link) && 'n1' in link)) {
    throw refusal(1, ['a Cisco Modeling Labs topology', AS_TABLE]);
  }
  const hasNetlabKey = Object.keys(data).some((key) =>
    /^(provider|module|addressing|defaults(\..*)?)$/.test(key),
  );
  const hasNetlabLinks = typeof link === 'string' && !('version' in data);
  if (nodes !== undefined && (hasNetlabKey || hasNetlabLinks)) {
    throw refusal(1, [
      'a netlab topology',
      'Import the clab.yml that "netlab create -p clab" writes.',
    ]);
  }
}
