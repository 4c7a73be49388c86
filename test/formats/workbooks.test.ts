import { describe, expect, test } from 'vitest';
import { FILE_LIMITS } from '../../src-main/formats/limits.ts';
import { unzip } from '../../src-main/formats/syntax/unpack.ts';
import { withoutEmptyCells } from '../../src-main/formats/workbook/sheet.ts';
import { read, refusal } from './support/read.ts';
import { sheetData, workbook } from './support/samples.ts';

const HEADER = ['from', 'to', 'capacity (Mbps)'];
const megabits = (bytes: Uint8Array) => read(bytes).links.map((link) => link.capacity / 1e6);

describe('a formula', () => {
  const STALE = { settings: '<calcPr fullCalcOnLoad="1"/>' };
  const formula = (text: string, stored = '0') =>
    `<c><f>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</f><v>${stored}</v></c>`;
  const book = (cell: string, more = {}) =>
    workbook(
      {
        Links: sheetData([HEADER, ['A', 'B', 100], ['B', 'C', 40], ['C', 'D', cell]]),
        "Bob's rates": sheetData([['gold'], [2.5, 7], ['b', 9]]),
      },
      more,
    );

  test.each([
    ['C2*2+$C$3/4', 210],
    ['(C2-C3)*1.5E1', 900],
    ['-2^2+2^3^2', 68],
    ['C2*15%', 15],
    ['SUM(C1:C3,5)', 145],
    ['MAX(C2:C3)-MIN(C2,C3)+AVERAGE(C2:C3)', 130],
    ['ROUND(1.005*C2,0)+ROUNDUP(0.11,1)+ROUNDDOWN(-1.9,0)+INT(-1.5)', 98.2],
    ['IF(C2>=C3,IF(A2="a",1,2),1/0)', 1],
    ["'Bob''s rates'!A2*C3", 100],
    ["VLOOKUP(A3,'Bob''s rates'!A:B,2,FALSE)", 9],
    ['C3&" Gbps"', 40_000],
  ])('%s with a stand-in of 0 is %d', (text, value) => {
    for (const more of [STALE, {}])
      expect(megabits(book(formula(text), more))[2]).toBeCloseTo(value, 9);
  });

  test('is worked out if it has no result, or if the workbook is calculated by hand', () => {
    expect(megabits(book('<c><f>C2+1</f></c>'))[2]).toBe(101);
    const manual = read(book(formula('C2+1', '51'), { settings: '<calcPr calcMode="manual"/>' }));
    expect(manual.links[2].capacity).toBe(101e6);
    expect(manual.said).toContain(
      'Calculated 1 formula whose stored result is missing or out of date: row 4',
    );
  });

  test('that is shared down a column moves its references', () => {
    const first = '<c><f t="shared" si="0" ref="C3:C5">C2+C$2</f><v>0</v></c>';
    const next = '<c><f t="shared" si="0"/><v>0</v></c>';
    const rows = [HEADER, ['A', 'B', 10], ['B', 'C', first], ['C', 'D', next], ['D', 'E', next]];
    expect(megabits(workbook(sheetData(rows), STALE))).toEqual([10, 20, 30, 40]);
  });

  test.each([
    'SUMIF(A:A,"A",C:C)',
    'growth*C2',
    'INDEX(E1:E3,2)&"10G"',
    'C4+1',
    'C2/0',
    '[1]Other!A1',
    'C2 C3',
    `${'('.repeat(4000)}1`,
  ])('that cannot be worked out is refused with the fix (%#)', (text) =>
    expect(refusal(book(formula(text), STALE))).toMatch(
      /row 4, column "capacity \(Mbps\)": "=.*never calculated.*Open the workbook/,
    ),
  );

  test('that cannot be worked out keeps a result that its writer stored, and says so', () => {
    const { links, said } = read(book(formula('growth*C2', '120'), STALE));
    expect(links[2].capacity).toBe(120e6);
    expect(said).toContain('Took the stored result of 1 formula, which may be out of date: row 4');
  });

  test('in a long chain that runs down the sheet is refused, and does not exhaust the stack', () => {
    const nested = (cell: string) => `${'ABS('.repeat(10)}${cell}${')'.repeat(10)}`;
    const rows = Array.from({ length: 500 }, (_, at) => ['A', 'B', formula(nested(`C${at + 3}`))]);
    expect(refusal(workbook(sheetData([HEADER, ...rows]), STALE))).toContain('never calculated');
  });
});

describe('a number format', () => {
  const book = (format: number | string) =>
    workbook(
      sheetData([
        ['from', 'to', 'capacity (Mbps)', 'cost'],
        ['A', 'B', '<c s="1"><v>45414</v></c>', 5],
      ]),
      { formats: [0, format] },
    );

  test.each([
    27,
    28,
    31,
    36,
    50,
    55,
    56,
    58,
    71,
    81,
    'm&quot;月&quot;d&quot;日&quot;',
    '[$-411]ggge&quot;年&quot;',
    'yyyy&quot;년&quot;',
  ])('%s is a date', (format) =>
    expect(refusal(book(format))).toContain('"the date 2024-05-02" is not a rate'),
  );

  test.each([3, 11, 37, 49, 59, 'G/標準', '[$-409]0.00', '#,##0;[Red]-#,##0'])(
    '%s is a number',
    (format) => {
      expect(megabits(book(format))).toEqual([45_414]);
    },
  );

  test('of percent is no rate', () =>
    expect(refusal(book(9))).toContain('"4541400%" is not a rate'));

  test.each([5, 44, '#,##0\\ [$€-407]', '&quot;$&quot;#,##0', '[$CHF]\\ 0'])(
    '%s shows a cost to be money',
    (format) => {
      const rows = [
        ['from', 'to', 'cost'],
        ['A', 'B', '<c s="1"><v>950</v></c>'],
      ];
      expect(read(workbook(sheetData(rows), { formats: [0, format] })).links[0].metric).toBe(1);
    },
  );
});

describe('a row', () => {
  const rows = sheetData([HEADER, ['A', 'B', 1], ['B', 'C', 2], ['C', 'D', 3]]);
  const SECOND = /<row>(?=<c t="inlineStr"><is><t>B<).*?<\/row>/;

  test.each([
    ['hidden', (row: string) => row.replace('<row', '<row hidden="true"')],
    ['struck through', (row: string) => row.replaceAll('<c', '<c s="3"')],
    ['commented out', (row: string) => row.replace('>B<', '>#B<')],
  ])('that is %s is left out, and reported', (how, mark) => {
    const bytes = workbook(rows.replace(SECOND, mark));
    expect(megabits(bytes)).toEqual([1, 3]);
    expect(read(bytes).said).toContain(`Left out 1 row that is ${how}: row 3`);
  });

  test('in a folded group is read', () => {
    const folded = rows.replace(SECOND, (row) =>
      row.replace('<row', '<row hidden="1" outlineLevel="1"'),
    );
    expect(megabits(workbook(folded))).toEqual([1, 2, 3]);
  });

  test('with an error for a router is refused', () => {
    const lost = sheetData([HEADER, ['<c t="e"><v>#N/A</v></c>', 'B', 1]]);
    expect(refusal(workbook(lost))).toContain(
      'row 2, column "from": "#N/A" is not a router\'s name',
    );
  });
});

describe('cells that have only a format', () => {
  const table = sheetData([HEADER, ['A', 'B', 1]]);
  const withRows = (xml: string) => workbook(table.replace('</sheetData>', `${xml}</sheetData>`));
  const row = (at: number) =>
    `<row r="${at}" s="1" customFormat="1"><c r="A${at}" s="1"/><c r="B${at}" s="1"></c></row>`;

  test('are dropped as they are unpacked, and do not count towards the limit', () => {
    const block = Array.from({ length: 1000 }, (_, at) => row(at + 3)).join('');
    const bytes = withRows(block.repeat(Math.ceil(FILE_LIMITS.unpackedBytes / block.length)));
    const [kept] = unzip(bytes, /worksheets/, () => withoutEmptyCells).values();
    expect(kept.length).toBeLessThan(FILE_LIMITS.unpackedBytes / 20);
    expect(megabits(bytes)).toEqual([1]);
  });

  test('may reach the last column, and keep the place of cells that have no reference', () => {
    const cells =
      '<c t="s"><v>0</v></c><c t="s"><v>1</v></c><c r="C3" s="1"/><c><v>7</v></c><c r="XFD3" s="1"/>';
    const sheet = sheetData([[...HEADER, 'metric']]).replace(
      '</sheetData>',
      `<row r="3">${cells}</row></sheetData>`,
    );
    const sharedStrings =
      '<si><r><t>Ō</t></r><r><t>saka</t></r><rPh><t>オオサカ</t></rPh></si><si><t>Kobe</t></si>';
    expect(read(workbook(sheet, { sharedStrings })).links).toMatchObject([
      { from: 'Ōsaka', to: 'Kobe', metric: 7 },
    ]);
  });
});
