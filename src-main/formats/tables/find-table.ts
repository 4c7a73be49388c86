// Finds the table in a grid: its header may sit below a title, and above a row of units.
import { InputError, quote } from '../../model/errors.ts';
import type { Warn } from '../draft.ts';
import { uniqueNames } from '../names.ts';
import { some } from '../wording.ts';
import { fieldsOf, kindByHeaders, mapColumns } from './columns.ts';
import { matrixSide, matrixTable, refuseBareMatrix } from './matrix.ts';
import { readNumber } from './numbers.ts';
import { isUnit, mayMeanBytes, speedInText } from './quantities.ts';
import type { Cell, Column, Grid, Row, Table } from './table.ts';

/** How far down the header is looked for. */
const HEADER_ROWS = 30;

export interface Header {
  at: number;
  names: Cell[];
  /** For a matrix, the column that holds the row names. */
  side?: number;
  /** For a list, what it holds and how many of its columns are known. */
  kind?: ReturnType<typeof kindByHeaders>;
  score?: number;
}

const filledIn = (row: Row): Cell[] => row.cells.filter((cell) => cell !== undefined);

function columnsNamed(names: readonly Cell[]): Column[] {
  const headers = Array.from(names, (name, index) => `${name ?? `Column ${index + 1}`}`);
  return uniqueNames(headers).map((header) => ({ header }));
}

/** The header that Backhoe can tell from the rows themselves, if there is one. */
export function recognisedHeader(rows: readonly Row[]): Header | undefined {
  let best: Header | undefined;
  for (const [at, row] of rows.slice(0, HEADER_ROWS).entries()) {
    if (filledIn(row).length < 2) continue;
    const below = rows.slice(at + 1, at + 200);
    const side = best ? undefined : matrixSide(row, below, true);
    if (side !== undefined) return { at, names: row.cells, side };
    if (filledIn(row).some(readNumber) || row.cells.length > 200) continue;
    for (const names of [row.cells, underGroups(rows[at - 1], row)]) {
      const columns = columnsNamed(names);
      const kind = kindByHeaders(columns);
      if (kind === undefined) continue;
      const mapped = mapColumns(columns, kind === 'either' ? 'links' : kind);
      const score = fieldsOf(mapped).size;
      const isData = score === 2 && namesRecur(row, below);
      if (!isData && score > (best?.score ?? 0)) best = { at, names, kind, score };
    }
  }
  return best;
}

/** Routers named A and B look like a header, but turn up again in rows that do not repeat it. */
function namesRecur({ cells: [a, b] }: Row, below: readonly Row[]): boolean {
  return below.some(
    ({ cells: [from, to] }) =>
      (from !== a || to !== b) &&
      [a, b].some((name) => name !== undefined && (name === from || name === to)),
  );
}

/** "Router" under "A end" is "A end Router". A group's name holds until the next one. */
function underGroups(groups: Row | undefined, row: Row): Cell[] {
  let group: Cell;
  return Array.from(row.cells, (name, index) => {
    group = groups?.cells[index] ?? group;
    const repeated = row.cells.indexOf(name) !== row.cells.lastIndexOf(name);
    return name !== undefined && repeated && group !== undefined
      ? `${group} ${name}`
      : (name ?? groups?.cells[index]);
  });
}

/** The first row that is as wide as those below it, for the user to map by hand. */
function likeliestHeader(rows: readonly Row[], isTraffic: boolean): Header | undefined {
  const start = rows.slice(0, HEADER_ROWS);
  const widest = Math.max(...start.map((row) => filledIn(row).length));
  const at = start.findIndex((row) => filledIn(row).length >= Math.max(2, widest - 1));
  if (at < 0) return undefined;
  const side = isTraffic ? matrixSide(rows[at], rows.slice(at + 1, at + 200), false) : undefined;
  return { at, names: rows[at].cells, side };
}

/** The grid's table, or nothing if no row has two cells. */
export function findTable(grid: Grid, isTraffic: boolean, warn: Warn): Table | undefined {
  const known = recognisedHeader(grid.rows);
  if (!known) refuseBareMatrix(grid.rows);
  const header = known ?? likeliestHeader(grid.rows, isTraffic);
  if (!header) return undefined;
  const above = grid.rows.slice(0, header.at);
  const headerRow = grid.rows[header.at];
  const table: Table = {
    ...grid,
    place: headerRow.place,
    caption: [...above.flatMap(filledIn), grid.title].join(' '),
    columns: columnsNamed(header.names),
    rows: grid.rows.slice(header.at + 1),
  };
  if (above.length > 0) {
    const titles = above.map((row) => `${row.place} (${quote(filledIn(row)[0])})`);
    warn(`Skipped above the header: ${some(titles)}.`);
  }
  if (header.side !== undefined) return matrixTable(headerRow, table, header.side, warn);
  if (!known && holdsData(headerRow, table.rows)) return headerless(table, headerRow, warn);
  takeUnits(table);
  findDirections(table);
  checkWidth(table);
  return table;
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
  const isAnyUnit = (cell: string): boolean =>
    cell.length > 1 && (isUnit(cell) || mayMeanBytes(cell));
  const mapped = mapColumns(table.columns, 'links');
  const isEnd = (index: number): boolean => ['from', 'to'].includes(mapped[index]?.field ?? '');
  const endsNamed = cells?.some((cell, index) => isEnd(index) && /[\p{L}\d]/u.test(cell));
  if (!cells || cells.some(readNumber)) return;
  if (endsNamed && !cells.some((cell, index) => !isEnd(index) && isAnyUnit(cell))) return;
  table.columns.forEach((column, index) => {
    if (!isEnd(index) && (isAnyUnit(cells[index] ?? '') || cells[index] === 's'))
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
