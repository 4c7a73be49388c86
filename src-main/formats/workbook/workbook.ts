// The cells of an Excel workbook (ECMA-376 SpreadsheetML), as the user sees them.
import { InputError, quote } from '../../model/errors.ts';
import { LIMITS } from '../../model/scenario.ts';
import type { Warn } from '../draft.ts';
import { checkEdgeCount, checkValueCount, SPARE_ROWS } from '../limits.ts';
import { tidy } from '../names.ts';
import { decodeText } from '../syntax/decode.ts';
import { unzip } from '../syntax/unpack.ts';
import { child, childrenNamed, parseXml } from '../syntax/xml.ts';
import { recognisedHeader } from '../tables/find-header.ts';
import { isComment, neverCalculated, type Cell, type Grid, type Row } from '../tables/table.ts';
import { count, some } from '../wording.ts';
import { rounded } from './formula.ts';
import { Results } from './results.ts';
import {
  readSharedStrings,
  readSheet,
  withoutEmptyCells,
  type Formula,
  type Position,
  type Sheet,
  type Value,
} from './sheet.ts';
import { isTrue, readStyles } from './styles.ts';

const PARTS = /^xl\/(workbook\.xml|sharedStrings\.xml|styles\.xml|_rels\/|worksheets\/[^/]+$)/i;
const WORKSHEET = /^xl\/worksheets\//i;

/** Enough rows to hold the header. */
const FIRST_ROWS = 60;

type Evaluate = (formula: Formula, at: Position) => Value;

const placeOf = (title: string, row: number): string => `sheet ${quote(title)}, row ${row}`;

/** `isTraffic` says that the workbook was given as traffic, so that no sheet of it is links. */
export function readWorkbook(bytes: Uint8Array, isTraffic: boolean, warn: Warn): Grid[] {
  const entries = unzip(bytes, PARTS, (path) =>
    WORKSHEET.test(path) ? withoutEmptyCells : undefined,
  );
  const parts = new Map([...entries].map(([path, part]) => [path.toLowerCase(), part]));
  const open = <T>(path: string, read: (xml: string) => T): T | undefined => {
    const part = parts.get(`xl/${path}`.toLowerCase());
    try {
      return part && read(decodeText(part, undefined, warn));
    } catch (error) {
      const inXml = error instanceof InputError && error.place.startsWith('line ');
      throw inXml ? error.within(`xl/${path}`) : error;
    }
  };
  const workbook = open('workbook.xml', parseXml);
  if (!workbook) {
    throw new InputError(
      '',
      'this zip archive is not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.',
    );
  }
  const targets = new Map(
    childrenNamed(open('_rels/workbook.xml.rels', parseXml), 'Relationship').map(
      ({ attributes }) => [attributes.Id, attributes.Target?.replace(/^\/?xl\//, '')],
    ),
  );
  const listed = childrenNamed(child(workbook, 'sheets'), 'sheet').map(({ attributes }) => ({
    title: attributes.name ?? '',
    path: targets.get(Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1]) ?? '',
    visible: (attributes.state ?? 'visible') === 'visible',
  }));
  const calculation = child(workbook, 'calcPr')?.attributes ?? {};
  const from1904 = isTrue(child(workbook, 'workbookPr')?.attributes.date1904);
  const common = {
    strings: open('sharedStrings.xml', readSharedStrings) ?? [],
    styles: readStyles(open('styles.xml', parseXml), from1904),
    stale: isTrue(calculation.fullCalcOnLoad) || calculation.calcMode === 'manual',
  };

  const sheets = new Map<string, Sheet | undefined>();
  const load = ({ title, path, visible }: (typeof listed)[number]): Sheet | undefined => {
    if (sheets.has(path)) return sheets.get(path);
    const context = {
      ...common,
      placeOf: (row: number) => placeOf(title, row),
      onRow: (sheet: Sheet) => visible && !isTraffic && checkLinkRows(sheet),
    };
    return sheets
      .set(
        path,
        open(path, (xml) => readSheet(xml, context)),
      )
      .get(path);
  };
  const byTitle = new Map(listed.map((entry) => [entry.title.toLowerCase(), entry]));
  const results = new Results((name) => {
    const entry = byTitle.get(name.toLowerCase());
    return entry && load(entry);
  });

  const seen = new Set<string>();
  return listed.flatMap((entry) => {
    const { title, path, visible } = entry;
    if (!visible || /^chartsheets/.test(path) || seen.has(path)) {
      warn(`Skipped the sheet ${quote(title)}, which is hidden or holds no cells.`);
      return [];
    }
    seen.add(path);
    const sheet = load(entry);
    if (!sheet) {
      throw new InputError(
        `sheet ${quote(title)}`,
        'the workbook is damaged: the sheet is missing.',
      );
    }
    const rows = calculatedRows(sheet, title, results, common.stale, warnOfSheet(title, warn));
    warnOfHiddenColumns(sheet, rows, warnOfSheet(title, warn));
    return { title, rows, decimalPoint: false };
  });
}

/** Refuses a sheet of too many links by its first rows, since reading all of it takes seconds. */
function checkLinkRows(sheet: Sheet): void {
  if (sheet.rows.size !== 2 * LIMITS.links + SPARE_ROWS + 1) return;
  const start = { ...sheet, rows: new Map([...sheet.rows].slice(0, FIRST_ROWS)) };
  const header = recognisedHeader(rowsOf(start, '', ({ stored }) => stored));
  if (header?.kind === 'links') checkEdgeCount(sheet.rows.size - SPARE_ROWS);
}

/** Names the sheet once, in front of the sentence, and not again at each of its rows. */
export function warnOfSheet(title: string, warn: Warn): Warn {
  return (sentence) =>
    warn(`Sheet ${quote(title)}: ${sentence.replaceAll(`sheet ${quote(title)}, `, '')}`);
}

function calculatedRows(
  sheet: Sheet,
  title: string,
  results: Results,
  stale: boolean,
  warn: Warn,
): Row[] {
  const changed: number[] = [];
  const unchecked: number[] = [];
  const failed: number[] = [];
  const rows = rowsOf(sheet, title, (formula, at) => {
    const { stored, text } = formula;
    const result = results.of(formula, sheet, at);
    if (!Number.isNaN(result)) {
      if (shown(result) !== shown(stored)) changed.push(at.row);
      return result;
    }
    if (stored === undefined || (stored === 0 && stale)) {
      failed.push(at.row);
      return neverCalculated(text);
    }
    if (stale) unchecked.push(at.row);
    return stored;
  });
  const where = (numbers: number[]): string =>
    some([...new Set(numbers)].map((row) => `row ${row}`));
  if (changed.length > 0) {
    warn(
      `Calculated ${count(changed.length, 'formula')} whose stored result is missing or out of date: ${where(changed)}.`,
    );
  }
  if (failed.length > 0) {
    warn(
      `Could not calculate ${count(failed.length, 'formula')} with no stored result: ${where(failed)}. Calculate the workbook in a spreadsheet and save it.`,
    );
  }
  if (unchecked.length > 0) {
    warn(
      `Took the stored result of ${count(unchecked.length, 'formula')}, which may be out of date: ` +
        `${where(unchecked)}. To be sure, calculate the workbook in a spreadsheet and save it.`,
    );
  }
  return rows;
}

function shown(value: Value): Cell {
  return typeof value === 'number' ? rounded(value) : tidy(`${value ?? ''}`) || undefined;
}

function rowsOf(sheet: Sheet, title: string, evaluate: Evaluate): Row[] {
  const rows = new Map<number, Row>();
  const width = [...sheet.rows.values()].reduce(
    (most, row) => Math.max(most, row.values.length),
    0,
  );
  checkValueCount(width * sheet.rows.size, 'cells');
  for (const [row, { values, formats, omitted: marked }] of sheet.rows) {
    const cells = Array.from({ length: width }, (_, column): Cell => {
      const given = values[column];
      if (typeof given === 'string') return given;
      const cell = shown(typeof given === 'object' ? evaluate(given, { row, column }) : given);
      return typeof cell === 'number' ? (formats?.[column]?.(cell) ?? cell) : cell;
    });
    const start = cells.find((cell) => cell !== undefined);
    if (start === undefined) continue;
    const omitted = marked ?? (isComment(start) ? 'commented out' : undefined);
    rows.set(row, { place: placeOf(title, row), cells, omitted, afterGap: !rows.has(row - 1) });
  }
  // A value merged down several rows, such as a site over its links, holds for each of them.
  for (const [first, last] of sheet.merged) {
    const value = rows.get(first.row)?.cells[first.column];
    for (let at = first.row + 1; value !== undefined && at <= last.row; at++) {
      const cells = rows.get(at)?.cells;
      if (!cells || cells[first.column] !== undefined) break;
      cells[first.column] = value;
    }
  }
  return [...rows.values()];
}

function warnOfHiddenColumns({ hiddenColumns }: Sheet, rows: readonly Row[], warn: Warn): void {
  const names = (rows[0]?.cells ?? []).flatMap((_, index) => {
    if (!hiddenColumns.some(([first, last]) => index >= first && index <= last)) return [];
    const top = rows.find(({ cells }) => cells[index] !== undefined);
    return top ? quote(top.cells[index]) : [];
  });
  if (names.length > 0) warn(`Hidden columns were read like the others: ${some(names)}.`);
}
