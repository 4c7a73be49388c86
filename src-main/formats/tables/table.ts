// Rows under named columns. A CSV file, a worksheet and a graph's attributes all become one of
// these, so they share one vocabulary of column names and one mapping that the user can correct.
import type { Field, TableKind } from './fields.ts';

/** Text is never empty, and a number is one that the format itself marks as a number. */
export type Cell = string | number | undefined;

export interface Row {
  place: string;
  cells: Cell[];
}

/** A file or a worksheet before its header is found. It has no empty rows. */
export interface Grid {
  title: string;
  rows: Row[];
  /** The format leaves no doubt that a point is the decimal mark. */
  decimalPoint: boolean;
}

export interface Column {
  header: string;
  /** Set where the format, and not the header, says what the column holds. */
  field?: Field;
  unit?: string;
  /** Nothing in the table gives the unit of its plain rates, so `unit` is a guess. */
  unitAssumed?: boolean;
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
