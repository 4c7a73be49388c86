import { table } from '../../wording/text-table.ts';

/** A table as lines, or the sentence `none` if it has no rows. */
export function listing(
  head: string[],
  rows: string[][],
  textColumns: number,
  none: string,
): string[] {
  return rows.length > 0 ? table([head, ...rows], textColumns).split('\n') : [none];
}
