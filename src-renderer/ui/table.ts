// What a table needs besides drawing: its columns, their order, and which rows are in view.
import type { Snippet } from 'svelte';
import type { TermId } from './glossary.ts';
import type { Tone } from './types.ts';

export interface Column<Row> {
  id: string;
  label: string;
  /** What the column sorts by, and shows unless there is a `text` or a `cell`. */
  value: (row: Row) => string | number;
  text?: (row: Row) => string;
  cell?: Snippet<[Row]>;
  /** A second, smaller line under the text, in a table whose rows are tall enough. */
  note?: (row: Row) => string;
  tone?: (row: Row) => Tone | undefined;
  /** Pixels, or a share of the spare room such as "2fr". The default is "1fr". */
  width?: number | `${number}fr`;
  /** The fewest pixels that a share is given. Beyond that, the table scrolls sideways. */
  minWidth?: number;
  /** Set right, and sorted largest first. */
  numeric?: boolean;
  term?: TermId;
  /** Explains a heading that is not in the glossary. */
  hint?: string;
  sortable?: boolean;
  /** Makes the cells editable. Throwing refuses the text, and shows why in place. */
  edit?: (row: Row, text: string) => unknown;
  /** What editing starts from, where the shown text is rounded. */
  editText?: (row: Row) => string;
}

export interface Sort {
  column: string;
  descending: boolean;
}

const collator = new Intl.Collator('en', { numeric: true });

/** Texts are ranked once each, since collating is slow and long tables repeat few names. */
function sortKeys(values: (string | number)[]): Float64Array {
  const texts = [...new Set(values.filter((value) => typeof value === 'string'))];
  const rank = new Map(texts.sort(collator.compare).map((text, index) => [text, index]));
  return new Float64Array(
    values.map((value) => (typeof value === 'string' ? (rank.get(value) ?? 0) : value)),
  );
}

/** A stable sort. Rows with no figure (NaN) come last either way. */
export function sortRows<Row>(
  rows: readonly Row[],
  value: Column<Row>['value'],
  descending: boolean,
): Row[] {
  const keys = sortKeys(rows.map((row) => value(row))).map((key) =>
    Number.isNaN(key) ? Infinity : Math.min(Number.MAX_VALUE, descending ? -key : key),
  );
  return rows
    .map((_, index) => index)
    .sort((a, b) => (keys[a] < keys[b] ? -1 : keys[a] > keys[b] ? 1 : 0))
    .map((index) => rows[index]);
}

export function cellText<Row>(column: Column<Row>, row: Row): string {
  return column.text?.(row) ?? String(column.value(row));
}

/** The row to which a key moves the cursor, if it is one that does. */
export function rowAfterKey(
  key: string,
  row: number,
  count: number,
  page: number,
): number | undefined {
  const moves: Record<string, number> = {
    ArrowDown: row + 1,
    ArrowUp: row - 1,
    PageDown: row + page,
    PageUp: row - page,
    Home: 0,
    End: count - 1,
  };
  return key in moves ? Math.max(0, Math.min(count - 1, moves[key])) : undefined;
}

export interface Cell {
  row: number;
  column: number;
}

/** The editable cell after this one in reading order, or before it if `step` is -1. */
export function adjacentCell(
  { row, column }: Cell,
  step: 1 | -1,
  size: { rows: number; columns: number },
  isEditable: (cell: Cell) => boolean,
): Cell | undefined {
  const end = size.rows * size.columns;
  for (let at = row * size.columns + column + step; at >= 0 && at < end; at += step) {
    const cell = { row: Math.floor(at / size.columns), column: at % size.columns };
    if (isEditable(cell)) return cell;
  }
  return undefined;
}

/** Whether a key begins a number in a cell. Letters are left to the screen's shortcuts. */
export function startsNumber({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return /^[\d.]$/.test(key) && !(ctrlKey || metaKey || altKey);
}

/** The numbers from 0 up to `count`: the rows of a table whose data is held in arrays. */
export function indices(count: number): number[] {
  const all: number[] = [];
  for (let index = 0; index < count; index++) all.push(index);
  return all;
}
