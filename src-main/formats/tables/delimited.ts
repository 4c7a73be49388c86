// CSV, TSV and their kin, with the separator found from the content.
import Papa from 'papaparse';
import { InputError } from '../../model/errors.ts';
import { checkCount, LIMITS } from '../../model/scenario.ts';
import {
  checkColumnCount,
  checkEdgeCount,
  checkValueCount,
  FILE_LIMITS,
  SPARE_ROWS,
} from '../limits.ts';
import { tidy } from '../names.ts';
import { lineAt, occurrences } from '../syntax/lines.ts';
import { CUT_SHORT } from '../wording.ts';
import { recognisedHeader, type Header } from './find-header.ts';
import { isComment, type Cell, type Grid, type Row } from './table.ts';

const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE_LINES = 60;

/** `isNetwork` says that no other file gives the links. */
export function readDelimited(given: string, isNetwork: boolean): Grid {
  const [hint = '', named] = /^"?sep=(.)"?[ \t]*(?=\n)/i.exec(given) ?? [];
  const body = withoutEmptyColumns(withoutEmptyEnd(given.slice(hint.length)));
  const lines = occurrences(body, '\n', LIMITS.demands + SPARE_ROWS) - SPARE_ROWS;
  if (isNetwork && lines > LIMITS.links && !listsTraffic(body)) checkEdgeCount(lines);
  checkCount('demands', lines);
  const text = withSeparators(body);
  const separator = named ?? likeliestSeparator(text);
  checkValueCount(occurrences(text, separator, FILE_LIMITS.values), 'cells');
  const { rows, fault } = split(text, separator);
  if (fault) throw fault;
  const [before, last] = [rows.slice(-4, -1), rows.at(-1)];
  const short =
    last &&
    !last.omitted &&
    before.length > 0 &&
    before.every((row) => row.cells.length > last.cells.length);
  // A remark below the table follows an empty line, or has its line end.
  const lastLine = text.slice(text.lastIndexOf('\n') + 1);
  if (short && lastLine.trim() !== '' && !text.endsWith(`\n\n${lastLine}`)) {
    throw new InputError(last.place, `the last row has fewer cells than those above. ${CUT_SHORT}`);
  }
  return { title: '', rows, decimalPoint: separator === ',' };
}

/** Whether the text has, near its start, a header with at least three known columns. */
export function hasListHeader(text: string): boolean {
  return (headerOf(text)?.score ?? 0) > 2;
}

function listsTraffic(text: string): boolean {
  return headerOf(text)?.kind === 'demands';
}

function headerOf(text: string): Header | undefined {
  const sample = sampleOf(text).slice(0, FILE_LIMITS.columns - 1);
  return recognisedHeader(split(sample, likeliestSeparator(sample)).rows);
}

/** A spreadsheet may save a million empty rows below the table. */
function withoutEmptyEnd(text: string): string {
  let last = text.length - 1;
  while (last >= 0 && '\n\t ,;'.includes(text[last])) last--;
  return text.slice(0, text.indexOf('\n', last) + 1 || text.length);
}

/** And sixteen thousand empty columns beside it. */
function withoutEmptyColumns(text: string): string {
  return text.replace(/,,+|;;+|\t\t+/g, (run: string, at: number) =>
    run.length > FILE_LIMITS.columns && (text[at + run.length] ?? '\n') === '\n' ? '' : run,
  );
}

function sampleOf(text: string): string {
  return text.slice(0, 100_000).trimStart().split('\n', SAMPLE_LINES).join('\n');
}

/** Mends the two ways in which a table comes with one cell in each row. */
function withSeparators(text: string): string {
  const lines = sampleOf(text)
    .split('\n')
    .filter((line, at) => line !== '' && (at === 0 || !isComment(line)));
  // A spreadsheet that expected another separator saves each whole line in quotes.
  if (lines.every((line) => /^"[^"]*(""[^"]*)*"$/.test(line))) {
    return text.replace(/^"(.*)"$/gm, (_, line: string) => line.replaceAll('""', '"'));
  }
  if (lines.some((line) => SEPARATORS.some((separator) => line.includes(separator)))) return text;
  const tabbed = (part: string): string => part.replace(/(?<=\S) +(?=\S)/g, '\t');
  const alike = new Set(lines.map((line) => occurrences(tabbed(line), '\t'))).size === 1;
  return alike && hasListHeader(tabbed(lines.join('\n'))) ? tabbed(text) : text;
}

function likeliestSeparator(text: string): string {
  const sample = sampleOf(text);
  const scores = SEPARATORS.map((separator) => {
    if (!sample.includes(separator)) return 0;
    const { rows } = split(sample, separator);
    const widths = rows.map((row) => row.cells.length).filter((width) => width > 1);
    const alike = Math.max(0, ...widths.map((width) => widths.filter((w) => w === width).length));
    return alike + (recognisedHeader(rows) ? SAMPLE_LINES : 0);
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))];
}

function split(given: string, separator: string): { rows: Row[]; fault?: InputError } {
  // People type a space after the separator, which would hide the quote that follows it.
  const opening = `(^|\\u{${separator.charCodeAt(0).toString(16)}}) *("[^"]*(?:""[^"]*)*")`;
  const text = given.includes(' "') ? given.replace(new RegExp(opening, 'gmu'), '$1$2') : given;
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: separator, newline: '\n' });
  const rows: Row[] = [];
  // A name in quotes is never a comment.
  const lines = /#|\/\//.test(text) ? text.split('\n') : [];
  let [line, afterGap] = [1, false];
  for (const fields of data) {
    const commented = isComment(lines[line - 1]?.replace(/^[\s,;|]+/, ''));
    const place = `line ${line++}`;
    checkColumnCount(fields.length, place);
    for (const field of fields) line += occurrences(field, '\n');
    const cells = fields.map(cellOf);
    // The rule under a Markdown header is as good as an empty row.
    if (cells.some((cell) => cell !== undefined && !/^:?---+:?$/.test(`${cell}`))) {
      rows.push({ place, cells, afterGap, omitted: commented ? 'commented out' : undefined });
    }
    afterGap = rows.at(-1)?.cells !== cells;
  }
  const [error] = errors;
  if (!error) return { rows };
  const cause =
    error.code === 'MissingQuotes'
      ? `a quote opens here and never closes. ${CUT_SHORT}`
      : 'a quote inside a quoted value must be written twice.';
  return { rows, fault: new InputError(lineAt(text, error.index ?? 0), cause) };
}

/** Takes off what keeps a spreadsheet from running a cell ('=A1) or dropping its zeros (="007"). */
function cellOf(field: string): Cell {
  if (/^[\w.-]+$/.test(field)) return field;
  return (
    tidy(field)
      .replace(/^="([^"]*)"$/, '$1')
      .replace(/^'(?='*[=+\-@])/, '') || undefined
  );
}
