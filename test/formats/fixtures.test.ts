import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { nodeName } from '../../src-main/model/scenario.ts';
import {
  demandRows,
  file,
  fixture,
  linkRows,
  read,
  SWISS_DEMANDS,
  SWISS_LINKS,
} from './support/read.ts';

const INPUTS = Object.entries<any>(JSON.parse(fixture('inputs/expected.json').toString()));

test.each(INPUTS)('%s gives its expected network', (name, { demandsFile, ...expected }) => {
  const { nodes, links, demands } = read(fixture(`inputs/${name}`), {
    demands: demandsFile && file(fixture(`inputs/${demandsFile}`), demandsFile),
  });
  expect({
    names: nodes.map(nodeName),
    capacities: links.map((link) => link.capacity),
    metrics: links.map((link) => [link.metric, link.reverse?.metric ?? link.metric]),
    totalDemand: demands.reduce((sum, demand) => sum + demand.rate, 0),
  }).toMatchObject(expected);
});

const utf16 = (text: string) => Buffer.from(text, 'utf16le');

const WAYS_OF_SAVING = Object.entries({
  'with a byte-order mark': (text: string) => `\ufeff${text}`,
  'in UTF-16': (text: string) => utf16(`\ufeff${text}`),
  'in big-endian UTF-16': (text: string) => utf16(`\ufeff${text}`).swap16(),
  'in UTF-16 without a mark': utf16,
  'in windows-1252': (text: string) => Buffer.from(text, 'latin1'),
  'with Windows line ends': (text: string) => text.replaceAll('\n', '\r\n'),
  'with old Mac line ends': (text: string) => text.replaceAll('\n', '\r'),
  'with no last line end': (text: string) => text.trimEnd(),
  'between empty lines': (text: string) => `\n\n${text}\n\n`,
  'with decomposed accents': (text: string) => text.normalize('NFD'),
  'in a code fence': (text: string) => `\`\`\`\n${text}\n\`\`\`\n`,
  'in colour': (text: string) => `\x1b[32m${text}\x1b[0m`,
  gzipped: gzipSync,
});

test.each([
  ...INPUTS.flatMap(([name]) => (name === 'links-from-excel.csv' ? [] : `inputs/${name}`)),
  'written-by/networkx.json',
  'cases/fork.json',
])('%s is the same however it is saved', (name) => {
  const text = fixture(name).toString();
  const { scenario } = read(text);
  for (const [how, save] of WAYS_OF_SAVING)
    expect(read(save(text)).scenario, how).toEqual(scenario);
});

// Each of these was written by the program that it is named after, from the same three links.
test.each([
  'networkx.graphml',
  'networkx.gml',
  'networkx.json',
  'igraph.graphml',
  'igraph.gml',
  'pandas.csv',
])('%s is read', (name) => {
  const undirected = (rows: unknown[][]) =>
    rows.map((row) => [...row.slice(0, 2).sort(), ...row.slice(2)]).sort();
  expect(undirected(linkRows(read(fixture(`written-by/${name}`))))).toEqual(
    undirected(SWISS_LINKS),
  );
});

test.each(['xlsxwriter', 'libreoffice', 'pandas'])(
  'the workbook by %s gives links and traffic',
  (name) => {
    const result = read(fixture(`written-by/${name}.xlsx`));
    expect(linkRows(result)).toEqual(SWISS_LINKS);
    expect(demandRows(result)).toEqual(SWISS_DEMANDS);
  },
);

test('all that a workbook holds besides is reported', () => {
  expect(read(fixture('written-by/libreoffice.xlsx')).warnings).toEqual([
    'Skipped the sheet "Old links", which is hidden or holds no cells.',
    'Skipped the sheet "Read me", which holds no table.',
    'Sheet "Links": Skipped above the header: row 2 ("Backbone inventory").',
    'Sheet "Traffic": Skipped above the header: row 1 ("Busy hour, in Mbit/s").',
    'Sheet "Traffic": Read the matrix as from each row to each column.',
    'Sheet "Links": Skipped as a heading, a total or a remark: row 8 ("Total").',
    'Sheet "Traffic": The matrix names no unit, so it was read in Mbit/s, as the title says.',
    'The file gives no usable positions, so the routers were laid out automatically.',
  ]);
});
