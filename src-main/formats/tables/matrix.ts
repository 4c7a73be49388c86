// A matrix has the same routers along its top and down its side. It is read as a list of its cells.
import { InputError, quote } from '../../model/errors.ts';
import { checkCount } from '../../model/scenario.ts';
import type { Warn } from '../draft.ts';
import { looseName } from '../names.ts';
import { count, some } from '../wording.ts';
import { hasValue } from './cells.ts';
import { readNumber } from './numbers.ts';
import { isUnit, mayMeanBytes, rateUnitIn } from './quantities.ts';
import type { Cell, Row, Table } from './table.ts';

export function isTotal(cell: Cell): boolean {
  return /^((grand |sub-?|row |column )?totals?|sum|summe|gesamt|σ)( ?\(.*\))? ?:?$/i.test(
    `${cell}`,
  );
}

/** R leaves out the corner, so that its header is one cell short. */
function topOf(header: Row, body: readonly Row[]): Cell[] {
  const short = body.every((row) => row.cells.length === header.cells.length + 1);
  return short && header.cells[0] !== undefined ? [undefined, ...header.cells] : header.cells;
}

/**
 * The column that holds the row names, if `header` heads a matrix. `mustOverlap` is off where the
 * file is known to be traffic, whose senders and receivers may be different routers.
 */
export function matrixSide(
  header: Row,
  below: readonly Row[],
  mustOverlap: boolean,
): number | undefined {
  const body = below.filter((row) => row.cells.filter((cell) => cell !== undefined).length > 1);
  const top = topOf(header, body);
  const first = body[0]?.cells.findIndex((cell) => cell !== undefined) ?? 0;
  return [Math.min(first, 1), 0, top.findLastIndex((cell) => cell !== undefined)].find((side) => {
    const named = (cells: Cell[]): string[] =>
      cells.flatMap((cell) => (cell === undefined || isTotal(cell) ? [] : looseName(`${cell}`)));
    const across = named(top.filter((_, index) => index !== side));
    const down = named(below.map((row) => row.cells[side]));
    const values = body
      .slice(0, 20)
      .flatMap((row) => row.cells.filter((_, index) => index !== side));
    const filled = values.filter(hasValue);
    if (across.length < 2 || filled.filter(readNumber).length <= 0.7 * filled.length) return false;
    const names = new Set(across);
    if (names.size < across.length) return false;
    const shared = new Set(down.filter((name) => names.has(name))).size;
    return (
      !mustOverlap ||
      (shared > Math.min(across.length, down.length) / 2 && down.length < 2 * across.length + 3)
    );
  });
}

export function matrixTable(header: Row, table: Table, side: number, warn: Warn): Table {
  const top = topOf(header, table.rows);
  const corner = `${top[side] ?? ''}`;
  let unit = isUnit(corner) || mayMeanBytes(corner) ? corner : rateUnitIn(corner);
  const skipped = top.filter(isTotal).map((cell) => `column ${quote(cell)}`);
  const wanted = top.map((name, index) => index !== side && !isTotal(name));
  const marked: string[] = [];
  const rows: Row[] = [];

  const filledCells = (row: Row): number =>
    row.cells.filter((cell) => cell !== undefined && cell !== '0').length;
  checkCount(
    'demands',
    table.rows.reduce((sum, row) => sum + filledCells(row) - 1, 0),
  );
  for (const { place, cells } of table.rows) {
    const from = cells[side];
    const values = cells.filter((cell, index) => cell !== undefined && wanted[index] !== false);
    if (values.length > 0 && values.every((cell) => cell === values[0] && isUnit(`${cell}`))) {
      unit = `${values[0]}`;
    } else if (isTotal(from) || (values.length === 0 && !top.includes(from))) {
      skipped.push(`${place} (${quote(from)})`);
    } else if (from === undefined) {
      throw new InputError(place, 'this row of the matrix names no router.');
    } else {
      cells.forEach((cell, index) => {
        if (cell === undefined || wanted[index] === false || cell === '0' || cell === 0) return;
        if (top[index] === undefined) {
          throw new InputError(place, `${quote(cell)} is in a column that names no router.`);
        }
        const at = `${place}, under ${quote(top[index])}`;
        if (hasValue(cell)) rows.push({ place: at, cells: [from, top[index], cell] });
        else if (!/^[-–—x]+$/i.test(cell)) marked.push(`${quote(cell)} (${at})`);
      });
    }
  }
  if (skipped.length > 0) warn(`Skipped as a total or a remark: ${some(skipped)}.`);
  if (marked.length > 0) warn(`Took ${count(marked.length, 'cell')} as empty: ${some(marked)}.`);
  warn('Read the matrix as from each row to each column.');
  const columns: Table['columns'] = [
    { header: 'Rows', field: 'from' },
    { header: 'Columns', field: 'to' },
    { header: 'Cells', field: 'rate', unit },
  ];
  return { ...table, columns, rows, matrix: true };
}
