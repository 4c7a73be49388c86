// Rows under named columns. A CSV file, a worksheet and a graph's attributes all become one of
// these, so they share one vocabulary of column names and one mapping that the user can correct.
import type { Field, TableKind } from './fields.ts';

/** Text is never empty, and a number is one that the format itself marks as a number. */
export type Cell = string | number | undefined;

export interface Row {
  place: string;
  cells: Cell[];
  /** How the file marks the row as not meant to be read. */
  omitted?: 'commented out' | 'hidden' | 'struck through';
  /** An empty row comes before it. */
  afterGap?: boolean;
}

/** What a spreadsheet shows for a formula that fails. */
export const ERROR_VALUE = /^#(N\/A|(REF|VALUE|DIV\/0|NUM|NULL|SPILL)!|NAME\?)$/;

/** Whether a row that begins with this text is commented out. */
export function isComment(start: Cell): boolean {
  return typeof start === 'string' && /^(#(?!N\/A|[A-Z/0]+[!?])|\/\/)/.test(start);
}

const NEVER_CALCULATED = ' (never calculated)';

/** The cell for a formula that has no result. */
export function neverCalculated(formula: string): string {
  return `=${formula.slice(0, 36)}${NEVER_CALCULATED}`;
}

export function isUncalculated(cell: Cell): boolean {
  return typeof cell === 'string' && cell.endsWith(NEVER_CALCULATED);
}

export const filledIn = (row: Row): Cell[] => row.cells.filter((cell) => cell !== undefined);

/** A column's first values, by which to judge what it holds. */
export function sampleOf(rows: readonly Row[], index: number): (string | number)[] {
  return rows.slice(0, 200).flatMap(({ cells }) => cells[index] ?? []);
}

/** Whether more than half of the values pass the test. */
export function mostly<T>(values: readonly T[], test: (value: T) => unknown): boolean {
  return values.filter(test).length > values.length / 2;
}

/** A file or a worksheet before its header is found. It has no empty rows. */
export interface Grid {
  title: string;
  /** Tells it from the other tables of its file or sheet. */
  heading?: string;
  rows: Row[];
  /** The format leaves no doubt that a point is the decimal mark. */
  decimalPoint: boolean;
}

export interface Column {
  header: string;
  /** Set where the format, and not the header, says what the column holds. */
  field?: Field;
  /** The format leaves it out, unless the user maps it. */
  unused?: boolean;
  unit?: string;
  /** Nothing in the table gives the unit of its plain rates, so `unit` is a guess. */
  unitAssumed?: boolean;
  /** What its values show it to hold, where that is not what its header suggests. */
  holds?: string;
}

export interface Table extends Grid {
  columns: Column[];
  /** Set where the format says what the rows are. Such a table has no titles or totals. */
  kind?: TableKind;
  /** Where the header is. */
  place: string;
  /** The text above the header, which may name a unit. */
  caption: string;
  /** The rows are the cells of a matrix. */
  matrix?: boolean;
  /** The names down a matrix's side and along its top, since its empty cells are not among the rows. */
  axes?: [side: Cell[], top: Cell[]];
}

export function fieldsOf(columns: readonly Column[]): Set<Field> {
  return new Set(columns.flatMap((column) => column.field ?? []));
}

/** The positions of the columns that hold a field. */
export function indexesOf(columns: readonly Column[], ...fields: Field[]): number[] {
  return columns.flatMap(({ field }, index) => (field && fields.includes(field) ? index : []));
}
