// Finds the table in a grid: its header may sit below a title, and above a row of units.
import { InputError, quote } from '../../model/errors.ts';
import type { Warn } from '../draft.ts';
import { count, some } from '../wording.ts';
import { mapColumns } from './columns.ts';
import { columnsNamed, likeliestHeader, namesRecur, recognisedHeader } from './find-header.ts';
import { matrixTable, refuseBareMatrix } from './matrix.ts';
import { readNumber } from './numbers.ts';
import { isAnyUnit, speedInText } from './quantities.ts';
import { pairColumnsTable } from './samples.ts';
import { filledIn, sampleOf, type Grid, type Row, type Table } from './table.ts';

/** The grid's table, or nothing if no row has two cells. */
export function findTable(grid: Grid, isTraffic: boolean, warn: Warn): Table | undefined {
  const known = recognisedHeader(grid.rows);
  if (!known) refuseBareMatrix(grid.rows);
  const header = known ?? likeliestHeader(grid.rows, isTraffic);
  if (!header) return undefined;
  const above = grid.rows.slice(0, header.at);
  const headerRow = grid.rows[header.at];
  const below = grid.rows.slice(header.at + 1);
  // A note on the units may stand below the table as well.
  const notes = below
    .slice(-5)
    .filter((row) => filledIn(row).length === 1 && !/\d/.test(`${filledIn(row)}`));
  const table: Table = {
    ...grid,
    place: headerRow.place,
    caption: [...[...above, ...notes].flatMap(filledIn), grid.title].join(' '),
    columns: columnsNamed(header.names),
    rows: rowsInUse(below, warn),
  };
  if (above.length > 0) {
    const titles = above.map((row) => `${row.place} (${quote(filledIn(row)[0])})`);
    warn(`Skipped above the header: ${some(titles)}.`);
  }
  const byPairs = known ? undefined : pairColumnsTable(table);
  if (byPairs) return byPairs;
  if (header.side !== undefined) return matrixTable(headerRow, table, header.side, warn);
  if (!known && holdsData(headerRow, table.rows)) return headerless(table, headerRow, warn);
  takeUnits(table);
  findDirections(table);
  checkWidth(table);
  return table;
}

/** Where every row begins with "#", as in "#1" and "#2", the rows are numbered and no comments. */
function rowsInUse(rows: Row[], warn: Warn): Row[] {
  const isNumbered = ({ cells }: Row): boolean => /^#[\w-]{0,20}\d\w{0,9}$/.test(`${cells[0]}`);
  if (rows.every((row) => isNumbered(row) || filledIn(row).length < 2)) return rows;
  for (const [how, omitted] of Map.groupBy(rows, (row) => row.omitted)) {
    if (how === undefined) continue;
    const which = omitted.length === 1 ? 'that is' : 'that are';
    warn(
      `Left out ${count(omitted.length, 'row')} ${which} ${how}: ${some(omitted.map((row) => row.place))}.`,
    );
  }
  return rows.filter((row) => !row.omitted);
}

function holdsData(row: Row, below: readonly Row[]): boolean {
  const third = row.cells[2];
  return (
    readNumber(third) !== undefined ||
    speedInText(`${third}`) !== undefined ||
    namesRecur(row, below.slice(0, 200))
  );
}

function headerless(table: Table, first: Row, warn: Warn): Table {
  const rows = [first, ...table.rows];
  const read = first.cells.length > 2 ? 'from, to and rate' : 'from and to';
  warn(`The table has no header, so its columns were read as ${read}.`);
  const fields = ['from', 'to', 'rate'] as const;
  const columns = Array.from(first.cells, (_, at) => ({
    header: `Column ${at + 1}`,
    field: fields[at],
  }));
  return { ...table, columns, rows };
}

/** Gephi says under "Type" whether an edge is directed, where other tables name a kind of cable. */
function findDirections({ columns, rows }: Table): void {
  const at = columns.findIndex(({ header }) => /^type$/i.test(header));
  if (at > 0 && rows.every(({ cells }) => /^(un)?directed$/i.test(`${cells[at]}`))) {
    columns[at].field = 'direction';
  }
}

/** Moves a row of units below the header into the columns. */
function takeUnits(table: Table): void {
  const cells = table.rows[0]?.cells.map((cell) => `${cell ?? ''}`.replace(/^[([]|[)\]]$/g, ''));
  const isUnit = (cell: string): boolean => cell.length > 1 && isAnyUnit(cell);
  const mapped = mapColumns(table, 'links');
  const isEnd = (index: number): boolean => ['from', 'to'].includes(mapped[index]?.field ?? '');
  if (!cells || cells.some(readNumber)) return;
  const endsBlank =
    mapped.some((_, index) => isEnd(index)) &&
    !cells.some((cell, index) => isEnd(index) && /[\p{L}\d]/u.test(cell));
  // A column of units has more of them further down.
  const headsColumn = (cell: string, index: number): boolean =>
    !isEnd(index) &&
    isUnit(cell) &&
    !sampleOf(table.rows.slice(1, 200), index).some((each) => isUnit(`${each}`));
  if (!endsBlank && !cells.some(headsColumn)) return;
  table.columns.forEach((column, index) => {
    if (!isEnd(index) && (isUnit(cells[index] ?? '') || /^[sm]$/.test(cells[index])))
      column.unit = cells[index];
  });
  table.rows = table.rows.slice(1);
}

/** A value past the last column usually means that a comma in a number or a name split a cell. */
function checkWidth({ columns, rows, decimalPoint }: Table): void {
  const wide = rows.find((row) =>
    row.cells.slice(columns.length).some((cell) => cell !== undefined),
  );
  if (!wide) return;
  const hint = decimalPoint ? ' A value with a comma in it needs quotes around it.' : '';
  throw new InputError(
    wide.place,
    `the row has ${wide.cells.length} cells, and the header has ${columns.length}.${hint}`,
  );
}
