// A matrix has the same routers along its top and down its side. It is read as a list of its cells.
import { isAddressOrPrefix } from '../../model/destinations.ts';
import { InputError, quote } from '../../model/errors.ts';
import { checkCount } from '../../model/scenario.ts';
import type { Warn } from '../draft.ts';
import { looseName } from '../names.ts';
import { count, some } from '../wording.ts';
import { hasValue } from './cells.ts';
import { readHeading } from './headers.ts';
import { readNumber } from './numbers.ts';
import { isAnyUnit, isUnit, rateUnitIn } from './quantities.ts';
import { isTimestamp } from './samples.ts';
import { filledIn, type Cell, type Row, type Table } from './table.ts';

export function isTotal(cell: Cell): boolean {
  return /^((grand |sub-?|row |column )?totals?|sum|summe|gesamt|σ)( ?\(.*\))? ?:?$/i.test(
    `${cell}`,
  );
}

/** The names along the top, and the unit that follows each of them, as in "Basel (Mbps)". */
function topOf(header: Row, body: readonly Row[]): { top: Cell[]; unit?: string } {
  const suffixes = header.cells.map((cell) => / ?[([]([^()[\]]{1,9})[)\]]$/.exec(`${cell}`));
  // "Cork (B)" is a name if it stands down the side as well.
  const down = new Set(body.flatMap(({ cells }) => cells.slice(0, 2)));
  const suffix = suffixes.find((each) => each && isAnyUnit(each[1]) && !down.has(each.input));
  const names = header.cells.map((cell, index) =>
    suffix && suffixes[index]?.[1] === suffix[1] ? `${cell}`.slice(0, suffixes[index].index) : cell,
  );
  // R leaves out the corner, so that its header is one cell short.
  const short = body.every((row) => row.cells.length === names.length + 1);
  return {
    top: short && names[0] !== undefined ? [undefined, ...names] : names,
    unit: suffix?.[1],
  };
}

/** For each column, whether it holds words that are no router's: a caption or remarks. */
function remarkColumns(top: readonly Cell[], rows: readonly Row[], side: number): boolean[] {
  const down = new Set(rows.map((row) => looseName(`${row.cells[side]}`)));
  return top.map((name, index) => {
    const isRouter = name !== undefined && down.has(looseName(`${name}`));
    return index !== side && !isRouter && holdsOnlyWords(rows, index);
  });
}

/** "192.168.100.200" could be a number with points between its thousands, but is far likelier an address. */
function isFigure(cell: Cell): boolean {
  return readNumber(cell) !== undefined && !isAddressOrPrefix(`${cell}`);
}

function holdsOnlyWords(rows: readonly Row[], index: number): boolean {
  const values = rows.map((row) => row.cells[index]).filter(hasValue);
  return values.length > 0 && !values.some(readNumber);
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
  if (header.cells.includes('from') && header.cells.includes('to')) return undefined;
  // A further matrix of the same routers repeats the header, perhaps with a time in its corner.
  const repeats = ({ cells }: Row): boolean =>
    header.cells.every((name, at) => at === 0 || name === cells[at]);
  const body = below.filter((row) => filledIn(row).length > 1 && !repeats(row));
  if (!body.slice(0, 20).some(({ cells }) => cells.some(readNumber))) return undefined;
  const { top } = topOf(header, body);
  const first = body[0]?.cells.findIndex((cell) => cell !== undefined) ?? 0;
  const last = top.findLastIndex((cell) => cell !== undefined);
  const beforeNames = top.findIndex((cell) => cell !== undefined) - 1;
  return [Math.min(first, 1), 0, 1, beforeNames, last].find((side) => {
    // A number in the corner shows the first row of a list without a header.
    if (side < 0 || readNumber(top[side])?.unit === '') return false;
    // A list's second column is words too, so remarks are allowed only where the names overlap.
    const remarks = mustOverlap
      ? remarkColumns(
          top,
          below.filter((row) => !repeats(row)),
          side,
        )
      : [];
    const isValue = (_: Cell, index: number): boolean => index !== side && !remarks[index];
    if (mustOverlap && top.some((cell, at) => isValue(cell, at) && holdsOnlyWords(body, at)))
      return false;
    const named = (cells: Cell[]): string[] =>
      cells.flatMap((cell) => (cell === undefined || isTotal(cell) ? [] : looseName(`${cell}`)));
    const across = named(top.filter(isValue));
    const down = named(
      below
        .map((row) => row.cells[side])
        .filter((cell) => !isTimestamp(cell) || top.includes(cell)),
    );
    const filled = body
      .slice(0, 20)
      .flatMap((row) => row.cells.filter(isValue))
      .filter(hasValue);
    if (across.length < 2 || filled.filter(isFigure).length <= 0.7 * filled.length) return false;
    const names = new Set(across);
    if (names.size < across.length) return false;
    const senders = new Set(down).size;
    const shared = new Set(down.filter((name) => names.has(name))).size;
    const fewest = Math.max(top.some(readNumber) ? 1 : 0, Math.min(across.length, senders) / 2);
    return !mustOverlap || (shared > fewest && senders < 2 * across.length + 3);
  });
}

/** Whether the row is the header again, above a further matrix of the same routers. */
function repeatsTop({ cells }: Row, top: readonly Cell[], side: number): boolean {
  const isRouter =
    cells[side] !== undefined && top.some((name, index) => index !== side && name === cells[side]);
  return !isRouter && top.every((name, index) => index === side || name === cells[index]);
}

/** A square of numbers with an empty diagonal says nothing of which router is which. */
export function refuseBareMatrix(rows: readonly Row[]): void {
  const isBare = ({ cells }: Row, at: number): boolean =>
    cells.length === rows.length &&
    /^[0.-]*$/.test(`${cells[at] ?? ''}`) &&
    cells.filter(hasValue).every(readNumber);
  if (rows.length < 2 || !rows.every(isBare)) return;
  throw new InputError(
    rows[0].place,
    "a matrix needs the routers' names along its top and down its side.",
  );
}

/** A corner such as "to \ from" names the rows first. */
const RECEIVERS_IN_ROWS = /^(to|dst|dest\w*|target) ?[\\/] ?(from|src|source|origin)\b/i;

export function matrixTable(header: Row, table: Table, side: number, warn: Warn): Table {
  const { top, unit: unitAlongTop } = topOf(header, table.rows);
  const corner = `${top[side] ?? ''}`;
  let unit =
    unitAlongTop ?? (isAnyUnit(corner) ? corner : (readHeading(corner).unit ?? rateUnitIn(corner)));
  const remarks = remarkColumns(
    top,
    table.rows.filter((row) => !repeatsTop(row, top, side)),
    side,
  );
  const wanted = top.map((name, index) => index !== side && !isTotal(name) && !remarks[index]);
  const skipped = top.flatMap((name, index) =>
    index === side || wanted[index] ? [] : `column ${quote(name ?? index + 1)}`,
  );
  const marked: string[] = [];
  const rows: Row[] = [];

  const filledCells = (row: Row): number =>
    row.cells.filter((cell) => cell !== undefined && cell !== '0').length;
  checkCount(
    'demands',
    table.rows.reduce((sum, row) => sum + filledCells(row) - 1, 0),
  );
  // Matrices over time have a column of times, or a time above each of them.
  const timeColumn = remarks.findIndex(
    (isRemark, index) => isRemark && isTimestamp(table.rows[0].cells[index]),
  );
  let time: Cell = 'first';
  for (const row of table.rows) {
    const { place, cells } = row;
    const from = cells[side];
    const isTitle = filledCells(row) === 1 && !top.includes(from);
    const stamp =
      isTitle || repeatsTop(row, top, side) ? cells.find(isTimestamp) : cells[timeColumn];
    time = stamp ?? time;
    if ((isTitle && stamp !== undefined) || repeatsTop(row, top, side)) continue;
    const values = cells.filter((cell, index) => cell !== undefined && wanted[index] !== false);
    const given = values.filter(hasValue);
    if (given.length > 0 && given.every((cell) => cell === given[0] && isUnit(`${cell}`))) {
      unit = `${given[0]}`;
    } else if (from === undefined && given.length === 0) {
      continue;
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
        if (hasValue(cell)) rows.push({ place: at, cells: [from, top[index], cell, time] });
        else if (!/^[-–—x]+$/i.test(cell)) marked.push(`${quote(cell)} (${at})`);
      });
    }
  }
  if (skipped.length > 0) warn(`Skipped as a total or a remark: ${some(skipped)}.`);
  if (marked.length > 0) warn(`Took ${count(marked.length, 'cell')} as empty: ${some(marked)}.`);
  const turned = RECEIVERS_IN_ROWS.test(corner);
  warn(`Read the matrix as from each ${turned ? 'column to each row' : 'row to each column'}.`);
  const columns: Table['columns'] = [
    { header: 'Rows', field: turned ? 'to' : 'from' },
    { header: 'Columns', field: turned ? 'from' : 'to' },
    { header: 'Cells', field: 'rate', unit },
  ];
  if (time !== 'first') columns.push({ header: 'Times', field: 'time' });
  const axes: Table['axes'] = [
    table.rows.map(({ cells }) => cells[side]),
    top.filter((_, index) => wanted[index]),
  ];
  return { ...table, columns, rows, matrix: true, axes };
}
