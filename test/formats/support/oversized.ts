// For each limit, a file just past it and the words with which it is refused.
import { deflateRawSync, gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { FILE_LIMITS } from '../../../src-main/formats/limits.ts';
import { LIMITS } from '../../../src-main/model/scenario.ts';
import type { Content } from './read.ts';
import { graphml, sheetData, workbook } from './samples.ts';

const numbered = (count: number, item: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => item(at));
const routers = (item: (at: number) => string, separator = '\n') =>
  numbered(LIMITS.nodes + 1, item).join(separator);
const links = (item: string) => item.repeat(LIMITS.links + 1);
const demands = (item: string) => item.repeat(LIMITS.demands + 1);
const nested = (open: string, close: string) => open.repeat(100_000) + close.repeat(100_000);
const scenario = (list: string, items: string) => `{"version": 1, "${list}": [${items} {}]}`;
const aliases = numbered(12, (at) => `a${at + 1}: &a${at + 1} [${`*a${at}, `.repeat(9)}]`).join(
  '\n',
);

const UNPACKED_BYTES = FILE_LIMITS.unpackedBytes + 1;

/** Stores data that zlib has packed, which is quicker than fflate, and then marks it as packed. */
function zipBomb(claimedBytes: number) {
  const packed = deflateRawSync(Buffer.alloc(UNPACKED_BYTES), { level: 1 });
  const bytes = Buffer.from(zipSync({ 'xl/workbook.xml': packed }, { level: 0 }));
  const directory = bytes.lastIndexOf('PK\x01\x02');
  for (const method of [8, directory + 10]) bytes.writeUInt16LE(8, method);
  for (const size of [22, directory + 24]) bytes.writeUInt32LE(claimedBytes, size);
  return bytes;
}

type Files = Record<string, () => Content>;

export const OVERSIZED: [message: string, files: Files][] = [
  ['the limit is 64 MB', { 'any file': () => Buffer.alloc(FILE_LIMITS.fileBytes + 1, 'a') }],
  [
    'unpacks to more than the limit of 64 MB',
    {
      gzip: () => Buffer.concat(Array(65).fill(gzipSync(Buffer.alloc(1e6)))),
      xlsx: () => zipBomb(UNPACKED_BYTES),
      'xlsx that understates its size': () => zipBomb(100),
    },
  ],
  [
    'deeper than the limit of 64',
    {
      JSON: () => nested('[', ']'),
      YAML: () => `nodes: ${nested('[', ']')}`,
      'YAML that holds itself': () => 'nodes: &a [*a]',
      XML: () => nested('<a>', '</a>'),
      GML: () => nested('graph [ ', '] '),
    },
  ],
  [
    'limit of 5,000,000',
    {
      JSON: () => `[${'0,'.repeat(FILE_LIMITS.values + 1)}0]`,
      'YAML aliases': () => `nodes:\na0: &a0 [x]\n${aliases}`,
      CSV: () => `from,to\n${`A,B${','.repeat(999)}\n`.repeat(5001)}`,
      XML: () => `<graphml>${'<a/>'.repeat(FILE_LIMITS.values)}</graphml>`,
    },
  ],
  [
    'limit of 2100 columns',
    {
      CSV: () => `from,to${',x'.repeat(FILE_LIMITS.columns)}\n`,
      'one row of CSV': () => `from,to\nA,B${','.repeat(4 * FILE_LIMITS.values)}x\n`,
      xlsx: () => workbook('<sheetData><row><c r="XFD1"><v>1</v></c></row></sheetData>'),
    },
  ],
  [
    'limit of 2,000 routers',
    {
      scenario: () =>
        scenario(
          'nodes',
          routers(() => '{},'),
        ),
      CSV: () => `from,to\n${routers((at) => `hub,r${at}`)}`,
      GraphML: () =>
        graphml(
          '',
          routers((at) => `<node id="${at}"/>`),
        ),
      GML: () => `graph [ ${routers((at) => `node [ id ${at} ]`)} ]`,
      'node-link': () => `{"directed": false, "links": [], "nodes": [${routers(() => '{}', ',')}]}`,
      SNDlib: () => `NODES (\n${routers((at) => `r${at}`)}\n)`,
      REPETITA: () => 'NODES 2001\n',
      containerlab: () => `topology:\n  nodes:\n${routers((at) => `    r${at}:`)}`,
    },
  ],
  [
    'limit of 20,000 links',
    {
      scenario: () => scenario('links', links('{},')),
      CSV: () => `from,to\n${links('x,y\n')}`,
      xlsx: () => {
        const [header, row] = [
          sheetData([['from', 'to']]),
          '<row><c><v>1</v></c><c><v>2</v></c></row>',
        ];
        return workbook(header.replace('</row>', `</row>${links(row).repeat(3)}`));
      },
      'a long CSV': () => `from,to,bandwidth\n${links('x,y,1G\n').repeat(40)}`,
      GraphML: () => graphml('', links('<edge/><edge/>')),
      GML: () => `graph [ ${links('edge [ ] edge [ ] ')} ]`,
      'node-link': () => `{"directed": true, "nodes": [], "links": [${links('{},{},')} {}]}`,
      SNDlib: () => `NODES (\n)\nLINKS (\n${links('L ( A B ) 1 0 0 0 ( )\n'.repeat(2))})`,
      REPETITA: () => 'NODES 0\nEDGES 40002\n',
      containerlab: () => `topology:\n  nodes: {}\n  links:\n${links('    - x\n')}`,
    },
  ],
  [
    'limit of 1,000,000 demands',
    {
      scenario: () => scenario('demands', demands('{"from":"A","to":"B","rate":1},')),
      YAML: () => `version: 1\ndemands:\n${demands('- { rate: 1 }\n')}`,
      list: () => `from,to,traffic\n${'A,B,1\n'.repeat(LIMITS.demands + 2000)}`,
      matrix: () => {
        const names = numbered(1002, (at) => `r${at}`);
        return `,${names}\n${names.map((name) => name + ',1'.repeat(names.length)).join('\n')}`;
      },
      'SNDlib XML': () => `<network><demands>${demands('<demand />')}</demands></network>`,
      SNDlib: () => `DEMANDS (\n${demands('D ( A B ) 1 1 UNLIMITED\n')})`,
      REPETITA: () => 'DEMANDS 1000001\n',
    },
  ],
  ['limit of 100,000 events', { scenario: () => scenario('events', '{},'.repeat(LIMITS.events)) }],
];
