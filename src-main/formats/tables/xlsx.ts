// The cells of an Excel workbook (ECMA-376 SpreadsheetML), as last calculated. No formula is run.
import { InputError, quote } from '../../model/errors.ts';
import { LIMITS } from '../../model/scenario.ts';
import type { Warn } from '../draft.ts';
import { checkColumnCount, checkEdgeCount, checkValueCount, SPARE_ROWS } from '../limits.ts';
import { tidy } from '../names.ts';
import { decodeText } from '../syntax/decode.ts';
import { unzip } from '../syntax/unpack.ts';
import { child, childrenNamed, parseXml, type XmlElement } from '../syntax/xml.ts';
import { recognisedHeader } from './find-table.ts';
import { isUnit } from './quantities.ts';
import type { Cell, Grid, Row } from './table.ts';

const PARTS = /^xl\/(workbook\.xml|sharedStrings\.xml|styles\.xml|_rels\/|worksheets\/[^/]+$)/i;

/** The built-in number formats that show a date or a time. */
const DATE_FORMATS = /^(1[4-9]|2[0-2]|4[5-7])$/;

/** Turns a stored number into the cell that the user sees. */
type NumberStyle = (value: number) => Cell;

/** `isTraffic` says that the workbook was given as traffic, so that no sheet of it is links. */
export function readWorkbook(bytes: Uint8Array, isTraffic: boolean, warn: Warn): Grid[] {
  const parts = new Map([...unzip(bytes, PARTS)].map(([path, part]) => [path.toLowerCase(), part]));
  const open = (path: string, checkText?: (xml: string) => void): XmlElement | undefined => {
    const part = parts.get(`xl/${path}`.toLowerCase());
    if (!part) return undefined;
    const xml = decodeText(part, undefined, warn);
    checkText?.(xml);
    try {
      return parseXml(xml);
    } catch (error) {
      throw error instanceof InputError ? error.within(`xl/${path}`) : error;
    }
  };
  const workbook = open('workbook.xml');
  if (!workbook) {
    throw new InputError(
      '',
      'this zip archive is not an .xlsx workbook. Unpack it, or save it as .xlsx or CSV.',
    );
  }
  const relationships = childrenNamed(open('_rels/workbook.xml.rels'), 'Relationship');
  const strings = childrenNamed(open('sharedStrings.xml'), 'si').map(textOf);
  const styles = numberStyles(open('styles.xml'));
  const seen = new Set<string>();

  return childrenNamed(child(workbook, 'sheets'), 'sheet').flatMap(({ attributes }) => {
    const title = attributes.name ?? '';
    const id = Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1];
    const target = relationships.find((each) => each.attributes.Id === id)?.attributes.Target ?? '';
    const path = target.replace(/^\/?xl\//, '');
    if (
      (attributes.state ?? 'visible') !== 'visible' ||
      /^chartsheets/.test(path) ||
      seen.has(path)
    ) {
      warn(`Skipped the sheet ${quote(title)}, which is hidden or holds no cells.`);
      return [];
    }
    seen.add(path);
    const rowsOf = (element: XmlElement): Row[] => readSheet(element, title, strings, styles);
    const sheet = open(path, isTraffic ? undefined : (xml) => checkLinkRows(xml, rowsOf));
    if (!sheet)
      throw new InputError(
        `sheet ${quote(title)}`,
        'the workbook is damaged: the sheet is missing.',
      );
    return { title, rows: rowsOf(sheet), decimalPoint: false };
  });
}

/** Refuses a sheet of too many links by its first rows, since parsing all of it takes seconds. */
function checkLinkRows(xml: string, rowsOf: (sheet: XmlElement) => Row[]): void {
  // An empty cell has no end tag.
  const ends: number[] = [];
  for (let at = xml.indexOf('</c>'); at >= 0; at = xml.indexOf('</c>', at)) {
    at = xml.indexOf('</row>', at);
    if (at < 0) return;
    ends.push(at);
  }
  if (ends.length <= LIMITS.links) return;
  const start = parseXml(`${xml.slice(0, ends[60])}</row></sheetData></worksheet>`);
  if (recognisedHeader(rowsOf(start))?.kind === 'links') checkEdgeCount(ends.length - SPARE_ROWS);
}

/** Names the sheet once, in front of the sentence, and not again at each of its rows. */
export function warnOfSheet(title: string, warn: Warn): Warn {
  return (sentence) =>
    warn(`Sheet ${quote(title)}: ${sentence.replaceAll(`sheet ${quote(title)}, `, '')}`);
}

/** Plain or rich text, without the pronunciation guides that Japanese text carries. */
function textOf(element: XmlElement | undefined): string {
  const runs = [element, ...childrenNamed(element, 'r')];
  return runs
    .map((run) => child(run, 't')?.text ?? '')
    .join('')
    .replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
}

function numberStyles(styles: XmlElement | undefined): NumberStyle[] {
  const custom = new Map(
    childrenNamed(child(styles, 'numFmts'), 'numFmt').map(({ attributes }) => [
      attributes.numFmtId,
      attributes.formatCode?.slice(0, 255),
    ]),
  );
  return childrenNamed(child(styles, 'cellXfs'), 'xf').map(({ attributes: { numFmtId } }) => {
    const code = (custom.get(numFmtId) ?? '').split(';')[0];
    const pattern = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|General/gi, '');
    // Excel turns a typed "2.5" into 2 May in some countries, and stores the day's number.
    if (DATE_FORMATS.test(numFmtId ?? '') || /[dmyh]/i.test(pattern)) return asDate;
    const literal = [...code.matchAll(/"([^"]*)"|\\(.)/g)]
      .map(([, a, b]) => a ?? b)
      .join('')
      .trim();
    // Trailing commas show the value in thousands, so the unit shown is not that of the value.
    if (!isUnit(literal) || /,\s*$/.test(pattern)) return (value) => value;
    // With a fourth decimal, 2.488 cannot be taken for thousands.
    return (value) => `${`${value}`.replace(/\.\d{3}$/, '$&0')} ${literal}`;
  });
}

function asDate(days: number): Cell {
  const date = new Date(Date.UTC(1899, 11, 30) + days * 86_400_000);
  return Number.isNaN(date.getTime()) ? days : `the date ${date.toISOString().slice(0, 10)}`;
}

/** "C7" is column 2, counting from 0, of row 7. */
function position(reference: string): { column: number; row: number } {
  const [, letters = 'A', row = '0'] = /^([A-Z]{1,3})(\d+)$/.exec(reference) ?? [];
  const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
  return { column: column - 1, row: Number(row) };
}

function readSheet(
  sheet: XmlElement,
  title: string,
  strings: string[],
  styles: NumberStyle[],
): Row[] {
  const rows = new Map<number, Row>();
  let [number, area] = [0, 0];
  for (const row of childrenNamed(child(sheet, 'sheetData'), 'row')) {
    number = Number(row.attributes.r ?? number + 1);
    const place = `sheet ${quote(title)}, row ${number}`;
    const cells: Cell[] = [];
    let column = -1;
    for (const cell of childrenNamed(row, 'c')) {
      column = cell.attributes.r === undefined ? column + 1 : position(cell.attributes.r).column;
      const value = valueOf(cell, strings, styles);
      if (value === undefined) continue;
      checkColumnCount(column + 1, place);
      while (cells.length < column) cells.push(undefined);
      cells[column] = value;
    }
    checkValueCount((area += cells.length), 'cells');
    if (cells.length > 0) rows.set(number, { place, cells });
  }
  // A value merged down several rows, such as a site over its links, holds for each of them.
  for (const merge of childrenNamed(child(sheet, 'mergeCells'), 'mergeCell')) {
    const [first, last = first] = (merge.attributes.ref ?? '').split(':').map(position);
    const value = rows.get(first.row)?.cells[first.column];
    for (let at = first.row + 1; value !== undefined && at <= last.row; at++) {
      const cells = rows.get(at)?.cells;
      if (!cells || cells[first.column] !== undefined) break;
      while (cells.length < first.column) cells.push(undefined);
      cells[first.column] = value;
    }
  }
  const width = [...rows.values()].reduce((most, row) => Math.max(most, row.cells.length), 0);
  checkValueCount(width * rows.size, 'cells');
  for (const { cells } of rows.values()) while (cells.length < width) cells.push(undefined);
  return [...rows.values()];
}

function valueOf(cell: XmlElement, strings: string[], styles: NumberStyle[]): Cell {
  const { t: type = 'n', s: style = '0' } = cell.attributes;
  const stored = child(cell, 'v')?.text || undefined;
  if (type === 'inlineStr') return tidy(textOf(child(cell, 'is'))) || undefined;
  if (stored === undefined) {
    const formula = type === 'str' ? undefined : child(cell, 'f');
    return formula && `=${formula.text} (never calculated)`;
  }
  if (type === 's') return tidy(strings[Number(stored)] ?? '') || undefined;
  if (type === 'b') return stored === '1' ? 'true' : 'false';
  if (type !== 'n' || !Number.isFinite(Number(stored))) return tidy(stored) || undefined;
  // Excel shows 15 digits and stores 17, the last of which are the noise of binary fractions.
  const value = Number(Number(stored).toPrecision(15));
  return styles[Number(style)]?.(value) ?? value;
}
