// Cells on their way to and from a spreadsheet. Reading them is the importer's job.
import Papa from 'papaparse';
import { InputError } from '../../../src-main/model/errors.ts';
import type { Network } from '../../../src-main/graph/network.ts';
import type { Cell } from '../../ui/table.ts';

/** Rows as text that a spreadsheet pastes into cells, with no name taken for a formula. */
export function sheetText(rows: (string | number)[][]): string {
  return Papa.unparse(rows, { delimiter: '\t', newline: '\n', escapeFormulae: /^[=+\-@\t\r]/ });
}

const NO_TRAFFIC = /^[-–—]?$/;

/**
 * Figures with no headings belong to the matrix's cells from `corner` on, so this lists them with
 * those cells' routers. Any other text comes back as it is.
 */
export function withRouters(text: string, network: Network, corner: Cell): string {
  const lines = text.replace(/\r?\n$/, '').split(/\r?\n/);
  const rows = lines.map((line) => line.split('\t').map((cell) => cell.trim()));
  if (text.trim() === '' || !areBareFigures(rows, network)) return text;
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (Math.max(corner.row + rows.length, corner.column + width) > network.nodeCount) {
    const [from, to] = [network.nodeName(corner.row), network.nodeName(corner.column)];
    throw new InputError(
      '',
      `${rows.length} by ${width} cells do not fit in the matrix from ${from} → ${to}.`,
    );
  }
  const list = rows.flatMap((cells, down) =>
    cells.flatMap((cell, across) => {
      const [from, to] = [corner.row + down, corner.column + across];
      const rate = NO_TRAFFIC.test(cell) ? 0 : cell;
      return from === to ? [] : [[network.nodeName(from), network.nodeName(to), rate]];
    }),
  );
  return list.length > 0 ? sheetText([['From', 'To', 'Rate'], ...list]) : text;
}

/** Where routers are numbered, headings and lists look like figures too. */
function areBareFigures(rows: string[][], network: Network): boolean {
  const isFigure = (cell: string): boolean =>
    NO_TRAFFIC.test(cell) || /^\+?[\d.,][\d.,'\s]*(e[+-]?\d+)?\s*[a-z/]*$/i.test(cell);
  if (!rows.every((row) => row.every(isFigure))) return false;
  const names = new Set(network.scenario.nodes.flatMap(({ id }, at) => [id, network.nodeName(at)]));
  const areRouters = (cells: string[]): boolean => cells.every((cell) => names.has(cell));
  const [[first, ...top], ...body] = rows;
  const isMatrix =
    first === '' && top.length > 1 && areRouters([...top, ...body.map(([name]) => name)]);
  const isList = rows.every((row) => row.length === 3 && areRouters(row.slice(0, 2)));
  return !isMatrix && !isList;
}
