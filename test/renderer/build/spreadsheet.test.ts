import { expect, test } from 'vitest';
import { readSheet, sheetText } from '../../../src-renderer/build/spreadsheet.ts';

const cities = [{ id: 'A', label: 'Denver' }, { id: 'B', label: '=Core' }, { id: 'C' }];
const numbered = [{ id: '1' }, { id: '2' }, { id: '3' }];
const read = (text: string, nodes = cities, corner?: { row: number; column: number }) =>
  readSheet(text, nodes, { unitBps: 1e6, corner })
    .flows.map(({ from, to, rate }) => `${from}${to} ${rate / 1e6}`)
    .join(', ');

test.each([
  ['A\tB\t10\r\nC\tdenver\t1.5G\r\n', 'AB 10, CA 1500'],
  ['\uFEFFRate (Gb/s),Destination,Source\n2,B,A\n\n1,B,A', 'AB 3000'],
  ['Von;Nach;Menge\nA;B;2,5\nA;C;1.000,5', 'AB 2.5, AC 1000.5'],
  ['A\tB\t1,500\nA\tC\t2\u00a0000\nA\tA\t7', 'AB 1500, AC 2000'],
  ['\tDenver\t=Core\tTotal\nDenver\t-\t5\t5\nC\t\t7\t7\nTotal\t0\t12\t12', 'AB 5, CA 0, CB 7'],
  ['from\\to kbps,A,B\nB,500,x', 'BA 0.5'],
  ['\t1\n2\t', 'AB 1, BA 2'],
])('%j gives %s', (text, flows) => expect(read(text)).toBe(flows));

test('bare numbers begin at the chosen cell', () => {
  expect(read('4\t5', cities, { row: 2, column: 0 })).toBe('CA 4, CB 5');
  expect(() => read('4\t5', cities, { row: 0, column: 2 })).toThrow(
    'Row 1, column 2: the matrix has only 3',
  );
});

test('numbered routers are told from rates', () => {
  expect(read('\t1\t2\n1\t\t30\n2\t40\t', numbered)).toBe('12 30, 21 40');
  expect(read('1\t2\t30\n3\t1\t40', numbered)).toBe('12 30, 31 40');
  expect(read('0\t30\n40\t0', numbered)).toBe('12 30, 21 40');
});

test.each([
  ['A\tB\t1\nDenvr\tB\t1', 'Row 2, column 1: there is no router "Denvr". Did you mean "Denver"?'],
  ['\tA\tQ\nC\t1\t2', 'Row 1, column 3: there is no router "Q"'],
  ['A\tB\t-4', 'Row 1, column 3: "-4" is not a rate'],
  ['A\tB\t#REF!', '"#REF!" is not a rate'],
  ['from,to,MB/s\nA,B,1', 'may mean bytes'],
  ['hello', 'expected three columns'],
  [' \n', 'nothing to read'],
])('%j is refused: %s', (text, message) => expect(() => read(text)).toThrow(message));

test('a name that looks like a formula is copied as text, and read back', () => {
  const text = sheetText([
    ['From', 'To', 'Rate (b/s)'],
    ['=Core', 'Denver', 2e6],
  ]);
  expect(text).toContain("'=Core");
  expect(read(text)).toBe('BA 2');
});
