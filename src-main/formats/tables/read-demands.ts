// The rows of a mapped table as demands.
import { quote } from '../../model/errors.ts';
import type { DraftDemand, Warn } from '../draft.ts';
import { count, some } from '../wording.ts';
import { Cells, NO, YES, type TableContext } from './cells.ts';
import { peakDemands, timeOf, warnOfRepeats, withSamplesInRows } from './samples.ts';
import { indexesOf, type Row, type Table } from './table.ts';

export function readDemands(table: Table, context: TableContext, warn: Warn): DraftDemand[] {
  const first = table.columns.find(({ field }) => field === 'sample');
  if (!first) return readList(table, context, warn);
  const inRows = withSamplesInRows(table);
  const demands = readList(inRows, context, warn);
  // The first sample's unit holds for the others, so it is the one to see and to change.
  const { unit, unitAssumed } = inRows.columns[0];
  Object.assign(first, { unit, unitAssumed });
  return demands;
}

function readList(table: Table, context: TableContext, warn: Warn): DraftDemand[] {
  const cells = new Cells(table, 'demands', context, warn);
  const timeColumns = indexesOf(table.columns, 'time');
  const times: string[] = [];
  const empty: string[] = [];
  const demands = table.rows.flatMap((row, at): DraftDemand[] => {
    const [from, to] = [cells.router(row, 'from'), cells.router(row, 'to')];
    const rate = cells.number(at, 'rate');
    if (rate === undefined) empty.push(row.place);
    if (rate === undefined || (rate === 0 && table.matrix)) return [];
    if (timeColumns.length > 0) times.push(timeOf(row, timeColumns));
    const [circuits, holdingTime] = [cells.number(at, 'circuits'), cells.number(at, 'holdingTime')];
    return [
      {
        place: row.place,
        id: cells.name(row, 'id'),
        from,
        to,
        rate,
        priority: readPriority(row, cells),
        circuits:
          (circuits ?? holdingTime) === undefined ? undefined : { count: circuits, holdingTime },
      },
    ];
  });
  if (empty.length > 0)
    warn(`Left out ${count(empty.length, 'demand')} with no rate: ${some(empty)}.`);
  if (times.length > 0)
    return peakDemands(
      demands.map((value, at) => ({ value, time: times[at] })),
      warn,
    );
  warnOfRepeats(demands, warn);
  return demands;
}

function readPriority(row: Row, cells: Cells): number | undefined {
  if (cells.text(row, 'priority') === undefined) return undefined;
  const text = cells.keyword(row, 'priority');
  if (/^high$/i.test(text) || YES.test(text)) return 1;
  if (/^(low|normal|medium)$/i.test(text) || NO.test(text)) return 0;
  if (Number.isFinite(Number(text))) return Number(text);
  return cells.fail(row, 'priority', `${quote(text)} is not a number, "low", "normal" or "high".`);
}
