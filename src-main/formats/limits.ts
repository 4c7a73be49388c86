// What an import refuses outright. Each is checked before the work that it guards against.
import { InputError } from '../model/errors.ts';
import { checkCount, LIMITS } from '../model/scenario.ts';
import { formatBytes } from '../model/units.ts';

export const FILE_LIMITS = {
  fileBytes: 64e6,
  unpackedBytes: 64e6,
  /** A workbook's sheets with their empty formatted cells, which are dropped on the way. */
  streamedBytes: 512e6,
  nesting: 64,
  /** Cells, XML elements or JSON values in one file. */
  values: 5e6,
  /** Enough for a traffic matrix of the largest network, with its names and totals. */
  columns: LIMITS.nodes + 100,
} as const;

/** Titles, totals and remarks may come on top of a table's own rows. */
export const SPARE_ROWS = 1000;

export function checkFileSize(bytes: number): void {
  if (bytes <= FILE_LIMITS.fileBytes) return;
  const most = formatBytes(FILE_LIMITS.fileBytes);
  throw new InputError('', `the file has ${formatBytes(bytes)}, and the limit is ${most}.`);
}

export function unpackedTooLarge(limitBytes: number = FILE_LIMITS.unpackedBytes): InputError {
  const most = formatBytes(limitBytes);
  return new InputError('', `the file unpacks to more than the limit of ${most}.`);
}

export function nestedTooDeeply(place: string): InputError {
  return new InputError(place, `the nesting is deeper than the limit of ${FILE_LIMITS.nesting}.`);
}

export function checkValueCount(count: number, what: string): void {
  if (count <= FILE_LIMITS.values) return;
  const most = FILE_LIMITS.values.toLocaleString('en-US');
  throw new InputError('', `the file has more than the limit of ${most} ${what}.`);
}

export function checkColumnCount(count: number, place: string): void {
  if (count <= FILE_LIMITS.columns) return;
  throw new InputError(place, `there are more than the limit of ${FILE_LIMITS.columns} columns.`);
}

/** Until opposing edges are joined, a file may hold two for each link. */
export function checkEdgeCount(edges: number): void {
  checkCount('links', Math.ceil(edges / 2));
}
