// One quantity under two names: some links have a "cost" and the others a "metric", or some a
// figure under "Gbps" and the others under "Mbps". No row has both.
import type { ColumnProfile } from './column-values.ts';
import { FIELDS, FORWARD_FIELDS, type Field } from './fields.ts';
import { readNumber } from './numbers.ts';
import { indexesOf, type Row, type Table } from './table.ts';

const QUANTITIES: readonly Field[] = ['capacity', 'delay', 'metric', 'length'];

/** Whether the column has values, and only in rows where the field's other columns have none. */
export function fillsGaps(
  each: ColumnProfile,
  field: Field,
  seen: readonly ColumnProfile[],
  rows: readonly Row[],
): boolean {
  if (!QUANTITIES.includes(field) || !each.values.some(readNumber)) return false;
  const others = seen.filter(({ column }) => column.field === field);
  return rows.every(
    ({ cells }) =>
      cells[each.index] === undefined || others.every(({ index }) => cells[index] === undefined),
  );
}

/** "reverse X" is the way back of the column X, or is not used if X is not. */
export function matchReverses(seen: readonly ColumnProfile[], chosen: readonly string[]): void {
  for (const { column } of seen) {
    const [, name] = /^reverse[ _](.+)/i.exec(column.header) ?? [];
    const forward = seen.find((each) => each.column.header === name)?.column;
    if (!forward || chosen.includes(column.header)) continue;
    const fields = Object.keys(FORWARD_FIELDS) as Field[];
    column.field = fields.find((field) => FORWARD_FIELDS[field] === forward.field);
  }
}

/** The links' table with all values of a quantity in the first of its columns. */
export function withSynonymsMerged(table: Table): Table {
  const { columns } = table;
  const groups = [...FIELDS.links]
    .map(([field, { measure }]) => (measure ? indexesOf(columns, field) : []))
    .filter((group) => group.length > 1);
  if (groups.length === 0) return table;
  const rows = table.rows.map((row) => {
    const cells = [...row.cells];
    for (const [first, ...others] of groups) {
      for (const index of others) {
        const { unit } = columns[index];
        const isPlain = readNumber(cells[index])?.unit === '';
        cells[first] ??= unit && isPlain ? `${cells[index]} ${unit}` : cells[index];
      }
    }
    return { ...row, cells };
  });
  return { ...table, rows };
}
