// Numbers in the notation of any country. "1,200" is 1200 in some and 1.2 in others, so a value
// of that shape is read by what the rest of the table shows.
import type { Cell } from './table.ts';

export type DecimalMark = '.' | ',';

export interface WrittenNumber {
  /** Sign, digits and marks, as written. */
  digits: string;
  exponent: string;
  unit: string;
  /** The decimal mark that this number proves its writer to use. */
  proves?: DecimalMark;
  /** The mark that could be either the decimal mark or a thousands separator. */
  doubtful?: DecimalMark;
}

const QUANTITY = /^([+-]?[\d.,' ]*\d\.?)(e[+-]?\d+)? ?(\D*)$/i;
const MAX_NUMBER = 60;

const otherMark = (mark: DecimalMark): DecimalMark => (mark === '.' ? ',' : '.');

export function readNumber(cell: Cell): WrittenNumber | undefined {
  if (cell === undefined) return undefined;
  if (typeof cell === 'number') return { digits: String(cell), exponent: '', unit: '' };
  if (/^\d{1,20}$/.test(cell)) return { digits: cell, exponent: '', unit: '' };
  if (/^\d{1,20}\.(\d\d?|\d{4,20})$/.test(cell))
    return { digits: cell, exponent: '', unit: '', proves: '.' };
  if (cell.length > MAX_NUMBER) return undefined;
  const match = QUANTITY.exec(cell.normalize('NFKC').replace('−', '-').replaceAll('’', "'"));
  if (!match) return undefined;
  const [, digits, exponent = '', unit] = match;
  const number = { digits, exponent, unit };
  const body = digits.replace(/^[+-]/, '');
  if (/^\d+$/.test(body) || /^\d{1,3}([' ]\d{3})+$/.test(body)) return number;
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(body) && exponent === '') {
    return { ...number, doubtful: body.includes('.') ? '.' : ',' };
  }
  if (/^(\d*|\d{1,3}((,\d\d)*,\d{3}|[' ]\d{3})+)\.\d*$/.test(body))
    return { ...number, proves: '.' };
  if (/^(\d*|\d{1,3}([.' ]\d{3})+),\d+$/.test(body)) return { ...number, proves: ',' };
  if (/^\d{1,3}(,\d{2,3})+,\d{3}$/.test(body)) return { ...number, proves: '.' };
  return /^\d{1,3}(\.\d{3}){2,}$/.test(body) ? { ...number, proves: ',' } : undefined;
}

/** The number in JavaScript's notation. `mark` decides only where the number itself does not. */
export function plainDigits(number: WrittenNumber, mark: DecimalMark): string {
  if (!number.doubtful && /^\d*(\.\d*)?$/.test(number.digits))
    return number.digits + number.exponent;
  const decimal = number.proves ?? (number.doubtful ? mark : '.');
  const separators = decimal === '.' ? /[,' ]/g : /[.' ]/g;
  return number.digits.replace(separators, '').replace(',', '.') + number.exponent;
}

/** The decimal mark that these numbers prove, if they agree. */
export function provenMark(numbers: readonly WrittenNumber[]): DecimalMark | undefined {
  const marks = new Set(numbers.flatMap((number) => number.proves ?? []));
  return marks.size === 1 ? [...marks][0] : undefined;
}

/**
 * Judges by a column's whole numbers. A spreadsheet that writes 900 without decimals does not write
 * 1.2 as "1,200", and one that writes 4500 without a separator does not write 1234 as "1,234".
 */
export function markByNeighbours(numbers: readonly WrittenNumber[]): DecimalMark | undefined {
  const doubtful = numbers.filter((number) => number.doubtful);
  const mark = doubtful[0].doubtful as DecimalMark;
  const wholes = numbers.filter((number) => /^[1-9]\d*$/.test(number.digits));
  if (wholes.length === 0 || doubtful.some((number) => number.doubtful !== mark)) return undefined;
  if (doubtful.some((number) => number.digits.endsWith('0'))) return otherMark(mark);
  return wholes.some((number) => number.digits.length > 3) ? mark : undefined;
}
