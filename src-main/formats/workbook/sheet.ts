// A worksheet and the shared strings, read as they stream past. Only cells with a value are kept.
import { checkColumnCount, checkValueCount } from '../limits.ts';
import { tidy } from '../names.ts';
import { scanXml, type XmlAttributes } from '../syntax/xml.ts';
import type { Row } from '../tables/table.ts';
import { isTrue, type Style } from './styles.ts';

export type Value = string | number | boolean | undefined;

export interface Position {
  /** From 0. */
  column: number;
  /** From 1. */
  row: number;
}

/** A formula whose stored result cannot be relied on. */
export interface Formula {
  text: string;
  /** The cell for which the text is written. Those that share it move its references along. */
  origin: Position;
  stored: Value;
}

interface StoredRow {
  values: (Value | Formula)[];
  formats?: Style['show'][];
  omitted?: Row['omitted'];
}

export interface Sheet {
  rows: Map<number, StoredRow>;
  merged: [first: Position, last: Position][];
  hiddenColumns: [first: number, last: number][];
}

export interface SheetContext {
  strings: readonly string[];
  styles: readonly Style[];
  /** The workbook says that its formulas' results may be out of date. */
  stale: boolean;
  placeOf(row: number): string;
  /** Called after each row that holds anything. */
  onRow(sheet: Sheet): void;
}

/** Excel's own limit for the text of a cell. */
const MAX_CELL_CHARACTERS = 32_767;

/** "C7" is column 2 of row 7. */
export function position(reference: string): Position {
  const [, letters = 'A', row = '0'] = /^([A-Z]{1,3})(\d*)$/.exec(reference) ?? [];
  let column = 0;
  for (const letter of letters) column = 26 * column + letter.charCodeAt(0) - 64;
  return { column: column - 1, row: Number(row) };
}

const EMPTY_CELL = /<(?:\w{1,9}:)?c r="[^<>/]{0,200}(?:\/>|><\/(?:\w{1,9}:)?c>)/g;
const EMPTY_ROW = /<(?:\w{1,9}:)?row r="[^<>/]{0,400}(?:\/>|>\s{0,99}<\/(?:\w{1,9}:)?row>)/g;
const UNNUMBERED = /<(?:\w{1,9}:)?(?:c|row)(?:[>/]| (?!r=))/;

/**
 * Drops cells and rows that have only a format, from any piece of a sheet's XML. They stay where
 * others take their position from them.
 */
export function withoutEmptyCells(piece: Uint8Array): Uint8Array {
  const xml = Buffer.from(piece.buffer, piece.byteOffset, piece.length).toString('latin1');
  if (UNNUMBERED.test(xml)) return piece;
  return Buffer.from(xml.replace(EMPTY_CELL, '').replace(EMPTY_ROW, ''), 'latin1');
}

function cleanText(text: string): string {
  return tidy(
    text
      .slice(0, MAX_CELL_CHARACTERS)
      .replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16))),
  );
}

/** Plain or rich text, without the pronunciation guides that Japanese text carries. */
function isCellText(path: readonly string[]): boolean {
  return path.at(-1) === 't' && path.at(-2) !== 'rPh';
}

export function readSharedStrings(xml: string): string[] {
  const strings: string[] = [];
  let text = '';
  scanXml(xml, {
    text(part, path) {
      if (isCellText(path)) text += part;
    },
    close(name) {
      if (name !== 'si') return;
      checkValueCount(strings.push(cleanText(text)), 'texts');
      text = '';
    },
  });
  return strings;
}

interface OpenCell {
  attributes: XmlAttributes;
  text: string;
  formula?: { attributes: XmlAttributes; text: string };
}

function storedValue(
  { attributes: { t: type = 'n' }, text }: OpenCell,
  strings: readonly string[],
): Value {
  if (text === '') return undefined;
  if (type === 's') return strings[Number(text)] || undefined;
  if (type === 'b') return isTrue(text);
  const isNumber = type === 'n' && text.trim() !== '' && Number.isFinite(Number(text));
  return isNumber ? Number(text) : cleanText(text) || undefined;
}

export function readSheet(xml: string, context: SheetContext): Sheet {
  const sheet: Sheet = { rows: new Map(), merged: [], hiddenColumns: [] };
  const shared = new Map<string, Omit<Formula, 'stored'>>();
  let row: StoredRow = { values: [] };
  let cell: OpenCell | undefined;
  let [number, column, area, struck] = [0, -1, 0, true];

  const valueOf = (open: OpenCell): Value | Formula => {
    const stored = storedValue(open, context.strings);
    if (!open.formula) return stored;
    const { text, attributes } = open.formula;
    const own = { text, origin: { row: number, column } };
    if (attributes.si !== undefined && text !== '') shared.set(attributes.si, own);
    // A program that cannot calculate stores nothing, or 0.
    const doubtful = stored === 0 || (stored === undefined && open.attributes.t !== 'str');
    if (!doubtful && !context.stale) return stored;
    return { ...(shared.get(attributes.si ?? '') ?? own), stored };
  };
  const closeCell = (open: OpenCell): void => {
    column = open.attributes.r === undefined ? column + 1 : position(open.attributes.r).column;
    const value = valueOf(open);
    if (value === undefined) return;
    checkColumnCount(column + 1, context.placeOf(number));
    const style = context.styles[Number(open.attributes.s ?? 0)] as Style | undefined;
    row.values[column] = value;
    if (style?.show) (row.formats ??= [])[column] = style.show;
    struck &&= style?.struck === true;
  };

  scanXml(xml, {
    open(name, attributes) {
      if (name === 'c') cell = { attributes, text: '' };
      else if (name === 'f' && cell) cell.formula = { attributes, text: '' };
      else if (name === 'row') {
        [number, column, struck] = [Number(attributes.r ?? number + 1), -1, true];
        // The rows of a folded group are only out of sight.
        const hidden = isTrue(attributes.hidden) && !(Number(attributes.outlineLevel) > 0);
        row = { values: [], omitted: hidden ? 'hidden' : undefined };
      } else if (name === 'mergeCell') {
        const [first, last = first] = (attributes.ref ?? '').split(':').map(position);
        if (sheet.rows.has(first.row)) sheet.merged.push([first, last]);
      } else if (name === 'col' && isTrue(attributes.hidden)) {
        sheet.hiddenColumns.push([Number(attributes.min) - 1, Number(attributes.max) - 1]);
      }
    },
    text(part, path) {
      if (cell?.formula && path.at(-1) === 'f') cell.formula.text += part;
      else if (cell && (path.at(-1) === 'v' || isCellText(path))) cell.text += part;
    },
    close(name) {
      if (name === 'c' && cell) {
        closeCell(cell);
        cell = undefined;
      } else if (name === 'row' && row.values.length > 0) {
        checkValueCount((area += row.values.length), 'cells');
        if (struck) row.omitted ??= 'struck through';
        sheet.rows.set(number, row);
        context.onRow(sheet);
      }
    },
  });
  return sheet;
}
