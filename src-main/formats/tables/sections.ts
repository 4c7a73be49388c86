// A file or a sheet may hold several tables: one below another, or side by side.
import { headerAt, recognisedHeader } from './find-header.ts';
import { isTimestamp } from './samples.ts';
import { filledIn, type Grid, type Row } from './table.ts';

/** How many rows are tried as the header of a further table, and how many tables there may be. */
const MAX_TRIES = 200;
const MAX_TABLES = 20;

/** What the name of a file, a sheet or a table says that it holds. */
export function kindByName(name: string): 'demands' | 'links' | undefined {
  const words = name.replace(/[_\d]|(?<=[a-z])(?=[A-Z])/g, ' ');
  if (
    /traffic|demand|verkehr|bedarf|tr[aá]fic|\b(flows?|(?<!\b(in|of)\W)services?|requests|commodities|loads?|tm|lsps?|tunnels?)\b/i.test(
      words,
    )
  )
    return 'demands';
  return /\b(links?|edges?|circuits?|cables?|trunks?|topology)\b/i.test(words)
    ? 'links'
    : undefined;
}

export function splitGrid(grid: Grid): Grid[] {
  const parts = stacked(grid.rows).flatMap(sideBySide);
  if (parts.length < 2) return [grid];
  return parts.map((rows, at) => {
    const titles = rows.slice(0, recognisedHeader(rows)?.at ?? 0).filter(isTitle);
    const title = titles.flatMap(filledIn).at(-1);
    return { ...grid, rows, heading: `${title ?? `table ${at + 1}`}`.slice(0, 60) };
  });
}

const isTitle = (row: Row): boolean => filledIn(row).length === 1;

/** A new table begins where a header follows an empty row or a title. The same header goes on. */
function stacked(rows: Row[]): Row[][] {
  const starts = [0];
  let header: string | undefined;
  let tries = 0;
  for (let at = 0; at < rows.length && tries < MAX_TRIES && starts.length < MAX_TABLES; at++) {
    const row = rows[at];
    const follows = at === 0 || row.afterGap || isTitle(rows[at - 1]);
    if ((header !== undefined && !follows) || row.omitted || isTitle(row)) continue;
    if (header === undefined && at > 30) break;
    tries++;
    const end = rows.slice(at + 1, at + 200).findIndex((each, below) => below > 0 && each.afterGap);
    const own = rows.slice(at, at + (end < 0 ? 200 : end + 1));
    const found = own.length > 1 ? headerAt(own, 0, true) : undefined;
    if (!found) continue;
    let start = at;
    while (start > 0 && !rows[start].afterGap && isTitle(rows[start - 1])) start--;
    if (start === at && at > 0 && isTitle(rows[at - 1]) && rows[at - 1].afterGap) start--;
    const titles = rows.slice(start, at).flatMap(filledIn).join(' ');
    const names = row.cells
      .filter((cell, index) => cell !== undefined && index !== found.side)
      .join('\n');
    // The same matrix at another time goes on too.
    const isLater = isTimestamp(titles) || isTimestamp(row.cells[found.side ?? -1]);
    const isNew =
      names !== header ||
      (!isLater && (found.side !== undefined || kindByName(titles) === 'demands'));
    if (header !== undefined && isNew) starts.push(start);
    header = names;
  }
  return starts.map((start, at) => rows.slice(start, starts[at + 1]));
}

/** Splits at empty columns, if there is a whole list on each side of them. */
function sideBySide(rows: Row[]): Row[][] {
  const width = rows.slice(0, 30).reduce((most, row) => Math.max(most, row.cells.length), 0);
  const isEmpty = (index: number): boolean => rows.every(({ cells }) => cells[index] === undefined);
  const spans: [number, number][] = [];
  for (let index = 0; index < Math.min(width, 200); index++) {
    if (isEmpty(index)) continue;
    const last = spans.at(-1);
    if (last?.[1] === index) last[1]++;
    else spans.push([index, index + 1]);
  }
  if (spans.length < 2 || spans.length > MAX_TABLES) return [rows];
  const parts = spans.map(([first, end]) =>
    rows
      .map((row) => ({ ...row, cells: row.cells.slice(first, end) }))
      .filter((row) => filledIn(row).length > 0),
  );
  const headers = parts.map(recognisedHeader);
  const paired = headers.some((header) => header?.kind !== 'routers');
  return paired && headers.every((header) => header !== undefined) ? parts : [rows];
}
