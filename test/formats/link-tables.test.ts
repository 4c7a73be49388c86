import { describe, expect, test } from 'vitest';
import { previewImport } from '../../src-main/formats/import.ts';
import { file, linkRows, read, refusal, SWISS_LINKS } from './support/read.ts';
import { sheetData, workbook } from './support/samples.ts';

const HEADER = 'from,to,capacity,delay,metric\n';
const ROWS = 'Zürich,Genève,10G,2.5ms,10\nGenève,Basel,2.5G,1.8ms,40\nBasel,Zürich,100G,0.7ms,1\n';
const CLEAN = HEADER + ROWS;
/** In Gb/s and ms. */
const BARE = ROWS.replace(/G,|ms,/g, ',');

/** The table with these capacities in Mb/s, and delays with this decimal mark. */
function inMegabits(separator: string, mark: string, capacities: string[]) {
  const rows = BARE.trim()
    .split('\n')
    .map((row, at) => {
      const [from, to, , delay, metric] = row.split(',');
      return [from, to, capacities[at], delay.replace('.', mark), metric];
    });
  return [['from', 'to', 'capacity (Mbps)', 'delay (ms)', 'metric'], ...rows]
    .map((row) =>
      row.map((cell) => (cell.includes(separator) ? `"${cell}"` : cell)).join(separator),
    )
    .join('\n');
}

const eachLine = (text: string, change: (line: string) => string) => text.replace(/^.+$/gm, change);

test.each(
  Object.entries({
    semicolons: CLEAN.replaceAll(',', ';'),
    tabs: CLEAN.replaceAll(',', '\t'),
    'spaces alone': CLEAN.replaceAll(',', '   '),
    'a Markdown table': eachLine(
      `${HEADER}---,---,---,---,---\n${ROWS}`,
      (line) => `| ${line.replaceAll(',', ' | ')} |`,
    ),
    'a line that names the separator': `sep=;\n${CLEAN.replaceAll(',', ';')}`,
    'quotes and padding': eachLine(CLEAN, (line) => `"${line.replaceAll(',', '\u00a0", "')}"`),
    'each whole line in quotes': eachLine(CLEAN, (line) => `"${line}"`),
    'names kept as text for Excel': CLEAN.replaceAll('Basel', '="Basel"'),
    'empty rows and columns': eachLine(`${HEADER},,,,\n\n${ROWS}`, (line) => `,${line},,`),
    'a million empty rows': CLEAN + ',,,,\n'.repeat(2 ** 20),
    'mixed line ends': CLEAN.replace('\n', '\r\n').replace('40\n', '40\r'),
    'decimal commas': CLEAN.replaceAll(',', ';').replaceAll('.', ','),
    'decimal commas between commas': inMegabits(',', ',', ['10000', '2500', '100000']),
    'thousands with commas': inMegabits(',', '.', ['10,000', '2,500', '100,000']),
    'thousands with points': inMegabits(';', ',', ['10.000', '2.500', '100.000']),
    'thousands with spaces': inMegabits(';', ',', ['10 000', '2\u202f500,0', '100\u00a0000']),
    'thousands with apostrophes': inMegabits('\t', '.', ["10'000", '2’500', "100'000.00"]),
    exponents: inMegabits(';', ',', ['1,00E+04', '2,5E+03', '1e5']),
    'units in the cells that differ from the header': inMegabits(';', '.', [
      '10 Gigabit',
      '2500',
      '100GbE',
    ]),
    'one unit forgotten': CLEAN.replace('2.5G', '2.5'),
    'a row of units': `${HEADER},,Gbit/s,ms,\n${BARE}`,
    'a column of units': `from,to,capacity,unit,delay (ms),metric\n${ROWS.replace(/G,/g, ',Gbps,').replaceAll('ms', '')}`,
    'columns in another order': eachLine(CLEAN, (line) => line.split(',').reverse().join(',')),
    'a title': `Backbone, as of March\n# exported by hand\n\n${CLEAN}`,
    'a title that looks like JSON': `[2024] inventory\n${CLEAN}`,
    'a title that looks like XML': `<Draft>\n${CLEAN}`,
    'a title that looks like YAML': `links:\n${CLEAN}`,
    'a repeated header, a total and a remark': `${CLEAN.replace('Basel,Z', `${HEADER}Basel,Z`)}Total,,112.5G,,\n\nChecked in May`,
    'groups above the header': `A end,Z end,,,\nRouter,Router,capacity,delay,metric\n${ROWS}`,
    'a name in capitals once': CLEAN.replace('Basel,Z', 'BASEL,Z'),
  }),
)('a table with %s is the clean table', (_, text) => {
  expect(read(text).scenario).toEqual(read(CLEAN).scenario);
});

test.each([
  'A End,Z End,Bandwidth (Gbps),Latency (ms),OSPF Cost',
  'SOURCE,TARGET,CAPACITY_GBPS,DELAY_MS,WEIGHT',
  'FROM,TO,CAPACITY (GB/S),DELAY (MS),METRIC',
  'srcNode,dstNode,bandwidthGbps,latencyMs,igpMetric',
  'node1,node2,speed in Gbit/s,delay/ms,cost',
  'Local Device,Remote Device,Gbps,ms,IS-IS metric',
  'Von,Nach,Kapazität [Gbit/s],Latenz [ms],Kosten',
  'Origine,Destination,Débit (Gb/s),Latence (ms),Métrique',
  'from,to,capacity （Gbps）,delay （ms）,metric',
  'A,B,capacity (G),delay (ms),metric',
])('the header %s is understood', (header) => {
  expect(linkRows(read(`${header}\n${BARE}`))).toEqual(SWISS_LINKS);
});

test.each([
  ['windows-1250', 'Łódź', 'a3f3649f'],
  ['windows-1251', 'Омск–Tver', 'ceecf1ea9654766572'],
  ['shift_jis', 'さいたま', '82b382a282bd82dc'],
  ['gb18030', '上海', 'c9cfbaa3'],
  ['euc-kr', '서울', 'bcadbfef'],
])('%s is recognised, and said', (encoding, name, hex) => {
  const { nodes, said } = read(
    Buffer.concat([Buffer.from('from,to\nHub,'), Buffer.from(hex, 'hex')]),
  );
  expect(nodes[1].id).toBe(name);
  expect(said).toContain(`read as ${encoding}: line 2`);
});

test('a code page that cannot be told from another can be chosen', () => {
  const bytes = Buffer.from('from,to\nHub,Gda\xf1sk', 'latin1');
  expect(read(bytes, { encoding: 'windows-1250' }).nodes[1].id).toBe('Gdańsk');
  expect(refusal(bytes, { encoding: 'polish' })).toContain('unknown encoding "polish"');
});

test.each([
  ['4x10G', 40e9],
  ['OC-192', 9953.28e6],
  ['STM-1', 155.52e6],
  ['E1', 2.048e6],
  ['Lit fibre (10 Gbps)', 10e9],
  ['1 000 Mb/s', 1e9],
])('the capacity %j is %d bit/s', (text, bps) => {
  expect(read(`from;to;capacity\nA;B;${text}`).links[0].capacity).toBe(bps);
});

describe('what is ambiguous or wrong', () => {
  test.each([
    ['A;B;1,250', /line 2, column "speed \(Mbps\)": "1,250" is ambiguous: it is 1.25 .* and 1250 /],
    ['A;B;10 GB/s', /line 2, column .*"10 GB\/s" may mean bytes or bits/],
    ['A;B;#DIV/0!', /line 2, column .*"#DIV\/0!" is not a rate/],
    ['A;B;1\nB;C;0', /line 3: the capacity must be greater than zero/],
    ['A;;1', /line 2, column "to": the router is missing/],
    ['A;B;1;5', /line 2: the row has 4 cells, and the header has 3/],
    ['A;"B;1\nB;C;1', /line 2: a quote opens here and never closes/],
    ['A;B;1\nB;C', /line 3: the last row has fewer cells .* cut short/],
    ['', /line 1: the table has a header and no rows/],
  ])('%j is refused with its place', (rows, message) => {
    expect(refusal(`from;to;speed (Mbps)\n${rows}`)).toMatch(message);
  });

  test('a chosen decimal mark settles a doubtful number', () => {
    const capacity = (decimalMark: '.' | ',') =>
      read('from;to;speed (Mbps)\nA;B;1,250', { decimalMark }).links[0].capacity;
    expect([capacity(','), capacity('.')]).toEqual([1.25e6, 1250e6]);
  });

  test('plain numbers are bit/s, with a warning where that is unlikely', () => {
    const result = read(HEADER + BARE);
    expect(linkRows(result)[0]).toEqual(['Zürich', 'Genève', 10, 0.0025, 10]);
    expect(result.said).toMatch(/"capacity" names no unit, so 2.5 was read as 2.5 bit\/s/);
    expect(result.said).toMatch(/"delay" names no unit.* read in ms/);
  });

  test('unknown headers are offered for mapping, and a mapping mends the table', () => {
    const files = [file(`Mistä,Mihin,Nopeus,Viive,Paino\n${BARE}`)];
    const preview = previewImport(files);
    expect(preview.error).toContain('needs columns for "from" and "to"');
    const fields = ['from', 'to', 'capacity', 'delay', 'metric'];
    const columns = preview.tables[0].columns.map(({ header }, at) => ({
      header,
      field: fields[at],
      unit: at === 2 ? 'Gbit/s' : undefined,
    }));
    expect(linkRows(previewImport(files, { tables: [{ columns }] }).scenario!)).toEqual(
      SWISS_LINKS,
    );
  });
});

describe('rows', () => {
  test.each([
    'A,B,1G\nB,C,1G',
    'A,B,1000000000\nB,C,1e9',
    'A,B\nB,C',
    'A,B,1G,2,5,1\nB,C,1G,3,7,1',
    '1,2,1G\n2,3,1G',
  ])('%j has no header, and keeps its first row', (text) => {
    const { links, said } = read(text, { defaultCapacityBps: 1e9 });
    expect(links.map((link) => link.capacity)).toEqual([1e9, 1e9]);
    expect(said).toContain('no header');
  });

  test('both directions of every link are joined, unless the user or a column says otherwise', () => {
    const text = 'from,to,metric\nA,B,1\nB,A,2\n';
    expect(read(text).links).toMatchObject([{ metric: 1, reverse: { metric: 2 } }]);
    expect(read(text, { opposingRows: 'parallel' }).links).toHaveLength(2);
    expect(read('Source,Target,Type\nA,B,Undirected\nB,A,Undirected').links).toHaveLength(2);
    expect(read('Source,Target,Type\nA,B,Directed\nB,A,Directed\nB,C,Directed').links).toHaveLength(
      2,
    );
  });

  test('one opposing pair among single rows is two parallel links', () => {
    const { links, said } = read(`${CLEAN}Genève,Zürich,1G,3ms,5`);
    expect(links).toHaveLength(4);
    expect(said).toContain('as parallel links (1 pair)');
  });

  test('spellings of a name are joined or pointed out', () => {
    expect(read('from,to\nx,OSLO\ny,Oslo\nz,Oslo').said).toContain('"OSLO" as "Oslo"');
    expect(read('from,to\nr,R\nx,r').nodes).toHaveLength(3);
    expect(read('from,to\nx,r1_11\nx,r11_1').said).toContain(
      'separate routers, though they may be',
    );
  });

  test('further columns give the way back, risk groups, standby and positions', () => {
    const { links, nodes, said } = read(
      'Circuit ID,from,to,speed,speed back,RTT (ms),SRLG,standby,from lat,from lon,to lat,to lon,Monthly cost ($)\n' +
        'c7,A,B,1G,100M,8,"duct 1; bridge",Yes.,47.4° N,8.5° E,33.9 S,70.1 W,900',
    );
    expect(links).toEqual([
      {
        id: 'c7',
        from: 'A',
        to: 'B',
        capacity: 1e9,
        delay: 0.004,
        metric: 1,
        reverse: { capacity: 1e8 },
        riskGroups: ['duct 1', 'bridge'],
        standby: true,
      },
    ]);
    expect(nodes).toEqual([
      { id: 'A', lat: 47.4, lon: 8.5 },
      { id: 'B', lat: -33.9, lon: -70.1 },
    ]);
    expect(said).toContain('Columns not used: "Monthly cost ($)"');
  });

  test('a matrix of capacities is a network', () => {
    const result = read('Capacity (Gbps)\n,A,B,C\nA,0,10,1\nB,10,0,\nC,1,,0\n');
    expect(linkRows(result).map((row) => row.slice(0, 3))).toEqual([
      ['A', 'B', 10e9],
      ['A', 'C', 1e9],
    ]);
  });
});

describe('a worksheet', () => {
  const header = ['from', 'to', 'capacity (Gbps)'];

  test('a merged cell holds for its rows, and binary noise is rounded off', () => {
    const rows = sheetData([header, ['A', 'B', 0.1 + 0.2], ['<c/>', 'C', 1.234]]);
    const result = read(workbook(`${rows}<mergeCells><mergeCell ref="A2:A3"/></mergeCells>`));
    expect(linkRows(result).map((row) => row.slice(0, 3))).toEqual([
      ['A', 'B', 3e8],
      ['A', 'C', 1.234e9],
    ]);
  });

  test("a cell's number format may name its unit", () => {
    const rows = sheetData([header, ['A', 'B', '<c s="2"><v>1.544</v></c>']]);
    expect(read(workbook(rows)).links[0].capacity).toBe(1.544e6);
  });

  test.each([
    ['<c s="1"><v>45414</v></c>', '"the date 2024-05-02" is not a rate'],
    ['<c><f>C9*2</f></c>', '"=C9*2 (never calculated)" is not a rate'],
    ['<c t="e"><v>#REF!</v></c>', '"#REF!" is not a rate'],
  ])('the cell %s is refused with its place', (cell, cause) => {
    expect(refusal(workbook(sheetData([header, ['A', 'B', cell]])))).toContain(
      `sheet "Links", row 2, column "capacity (Gbps)": ${cause}`,
    );
  });
});
