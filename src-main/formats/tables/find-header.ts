// Tells a header from the titles above it and the rows below.
import { uniqueNames } from '../names.ts';
import { kindByHeaders, mapColumns } from './columns.ts';
import { matrixSide } from './matrix.ts';
import { readNumber } from './numbers.ts';
import { namesTime } from './samples.ts';
import { fieldsOf, filledIn, type Cell, type Column, type Row } from './table.ts';

/** How far down the header is looked for. */
const HEADER_ROWS = 30;
/** How many of its columns are looked at. */
const HEADER_COLUMNS = 200;

export interface Header {
  at: number;
  names: Cell[];
  /** For a matrix, the column that holds the row names. */
  side?: number;
  /** For a list, what it holds and how many of its columns are known. */
  kind?: ReturnType<typeof kindByHeaders>;
  score?: number;
}

export function columnsNamed(names: readonly Cell[]): Column[] {
  const headers = Array.from(names, (name, index) => `${name ?? `Column ${index + 1}`}`);
  // pandas writes a second "Port" as "Port.1".
  const given = new Set(headers);
  const restored = headers.map((name) =>
    name.endsWith('.1') && given.has(name.slice(0, -2)) ? name.slice(0, -2) : name,
  );
  return uniqueNames(restored).map((header) => ({ header }));
}

/** The header that Backhoe can tell from the rows themselves, if there is one. */
export function recognisedHeader(rows: readonly Row[]): Header | undefined {
  let best: Header | undefined;
  for (const at of rows.slice(0, HEADER_ROWS).keys()) {
    const header = headerAt(rows, at, best === undefined);
    if (header?.side !== undefined) return header;
    // A header that is commented out counts only where there is no other.
    const replaces = best && header && rows[best.at].omitted && !rows[at].omitted;
    const gives = best && rows[at].omitted && !rows[best.at].omitted;
    if (replaces || (!gives && (header?.score ?? 0) > (best?.score ?? 0))) best = header;
  }
  return best;
}

/** Row number `at` as a header, if it is one. `isFirst` says that no header stands above it. */
export function headerAt(rows: readonly Row[], at: number, isFirst: boolean): Header | undefined {
  const row = rows[at];
  if (filledIn(row).length < 2) return undefined;
  const below = rowsBelow(rows, at);
  const side = isFirst ? matrixSide(row, below, true) : undefined;
  if (side !== undefined) return { at, names: row.cells, side };
  if (filledIn(row).some((cell) => readNumber(cell) && !namesTime(cell))) return undefined;
  let best: Header | undefined;
  const grouped = underGroups(rows[at - 1], row);
  const isRepeated = (name: Cell): boolean =>
    name === undefined || row.cells.indexOf(name) !== row.cells.lastIndexOf(name);
  const forms = [
    row.cells,
    grouped.map((name, index) => (isRepeated(row.cells[index]) ? name : row.cells[index])),
  ];
  if (at > 0 && filledIn(rows[at - 1]).length > 1) forms.push(grouped);
  for (const names of forms) {
    const table = { columns: columnsNamed(names.slice(0, HEADER_COLUMNS)), rows: below };
    const kind = kindByHeaders(table);
    if (kind === undefined) continue;
    const score = fieldsOf(mapColumns(table, kind === 'either' ? 'links' : kind)).size;
    const isData = (score === 2 || !isFirst) && namesRecur(row, below);
    // "Value" alone is traffic, and under "Capacity" it is not.
    const isBetter = score > (best?.score ?? 0) || (score === best?.score && kind !== best.kind);
    if (!isData && isBetter) best = { at, names, kind, score };
  }
  return best;
}

function rowsBelow(rows: readonly Row[], at: number): Row[] {
  return rows.slice(at + 1, at + 200).filter((row) => !row.omitted);
}

/** Routers named A and B look like a header, but turn up again in rows that do not repeat it. */
export function namesRecur({ cells: [a, b] }: Row, below: readonly Row[]): boolean {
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
    return name !== undefined && group !== undefined && group !== name
      ? `${group} ${name}`
      : (name ?? groups?.cells[index]);
  });
}

/** The first row that is as wide as those below it, for the user to map by hand. */
export function likeliestHeader(rows: readonly Row[], isTraffic: boolean): Header | undefined {
  const start = rows.slice(0, HEADER_ROWS);
  const anyInUse = start.some((row) => !row.omitted);
  const width = (row: Row): number => (row.omitted && anyInUse ? 0 : filledIn(row).length);
  const widest = Math.max(...start.map(width));
  const at = start.findIndex((row) => width(row) >= Math.max(2, widest - 1));
  if (at < 0) return undefined;
  const side = isTraffic ? matrixSide(rows[at], rowsBelow(rows, at), false) : undefined;
  return { at, names: rows[at].cells, side };
}
