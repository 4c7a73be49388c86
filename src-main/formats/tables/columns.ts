// Which column holds which field: as the user says, by the format, or by its header and its values.
import { InputError, quote, suggestion } from '../../model/errors.ts';
import {
  findDestinations,
  findEnds,
  findKindsAndStatus,
  findTimes,
  findUnits,
  holder,
  mismatchOf,
  type ColumnProfile,
} from './column-values.ts';
import { FIELDS, type Field, type TableKind } from './fields.ts';
import { findRate, isOnlyUnit } from './find-rate.ts';
import { readHeading } from './headers.ts';
import { countsPacketsOrBytes, isRateUnit, standardUnit } from './quantities.ts';
import { namesTime } from './samples.ts';
import { fillsGaps, matchReverses } from './synonyms.ts';
import { fieldsOf, indexesOf, sampleOf, type Column, type Table } from './table.ts';

/** The user's word on one column. `field: "ignore"` leaves it out. */
export interface ColumnChoice {
  header: string;
  field: string;
  unit?: string;
}

const MAX_RANK = 5;

/** The columns, each with the field that it holds, if any, and the unit that its header names. */
export function mapColumns(
  { columns: given, rows, kind: fixed }: Pick<Table, 'columns' | 'rows' | 'kind'>,
  kind: TableKind,
  choices: readonly ColumnChoice[] = [],
): Column[] {
  const specs = FIELDS[kind];
  const seen = given.map(({ header, unit }, index): ColumnProfile => {
    const heading = readHeading(header);
    const column = { header, unit: unit ?? heading.unit };
    return { column, index, keys: heading.keys, values: sampleOf(rows, index), open: true };
  });
  const assign = (each: ColumnProfile | undefined, field: Field | undefined): void => {
    if (!each?.open) return;
    const isTaken = field && !specs.get(field)?.several && holder(seen, field);
    if (isTaken && !fillsGaps(each, field, seen, rows)) return;
    each.open = false;
    each.column.field = field;
  };
  const byHeader = (wanted: (each: ColumnProfile) => boolean): void => {
    for (let rank = 0; rank < MAX_RANK; rank++) {
      for (const [field, { headers }] of specs) {
        for (const each of seen) {
          if (!each.open || !each.keys.some((key) => headers[rank]?.test(key)) || !wanted(each))
            continue;
          const holds = mismatchOf(field, each, seen, rows);
          if (holds === undefined) assign(each, field);
          else each.column.holds ||= holds;
        }
      }
    }
    for (const [field, { measure }] of specs) {
      if (!['capacity', 'delay', 'length'].includes(field) || !measure) continue;
      for (const each of seen.filter(isOnlyUnit)) {
        const { unit = '' } = each.column;
        const fits = measure === 'rate' ? isRateUnit(unit) : standardUnit(measure, unit);
        if (wanted(each) && fits) assign(each, field);
      }
    }
  };

  for (const choice of choices) {
    const each = seen.find(({ column }) => column.header === choice.header);
    if (!each) continue;
    assign(each, chosenField(choice, kind));
    each.column.unit = choice.unit ?? each.column.unit;
  }
  given.forEach(({ field, unused }, index) => {
    if (unused) assign(seen[index], undefined);
    const alike = field === 'rate' && kind === 'links' ? 'capacity' : field;
    if (alike && specs.has(alike)) assign(seen[index], alike);
  });
  if (kind !== 'routers') findEnds(seen, assign);
  if (kind === 'demands' && !holder(seen, 'to')) findDestinations(seen, assign);
  const samples = seen.filter(({ column }) => namesTime(column.header));
  if (kind === 'demands' && samples.length > 1) samples.forEach((each) => assign(each, 'sample'));
  if (kind === 'demands') assign(findRate(seen), 'rate');
  byHeader(({ column }) => !countsPacketsOrBytes(column.unit));
  byHeader(() => true);
  // A column such as "Peak" sums up the samples beside it.
  if (holder(seen, 'rate')) {
    for (const { column } of seen) if (column.field === 'sample') column.field = undefined;
  }
  if (kind !== 'routers') {
    findUnits(seen, kind, assign);
    findTimes(seen, assign);
  }
  if (kind === 'links')
    matchReverses(
      seen,
      choices.map(({ header }) => header),
    );
  if (kind === 'links' && !fixed) findKindsAndStatus(seen, rows, assign);
  return seen.map(({ column }) => column);
}

function chosenField({ header, field }: ColumnChoice, kind: TableKind): Field | undefined {
  const known = [...FIELDS[kind].keys()];
  if (field === 'ignore' || known.includes(field as Field)) return known.find((f) => f === field);
  const hint = suggestion(field, known) || ` It can be ${known.join(', ')} or ignore.`;
  throw new InputError(`column ${quote(header)}`, `${kind} have no field ${quote(field)}.${hint}`);
}

/** What a table with these headers holds, if they say. "either" could be links or traffic. */
export function kindByHeaders(
  table: Pick<Table, 'columns' | 'rows'>,
): TableKind | 'either' | undefined {
  const asLinks = mapColumns(table, 'links');
  const link = fieldsOf(asLinks);
  if (!link.has('from') || !link.has('to')) {
    const router = fieldsOf(mapColumns(table, 'routers'));
    const placed = (router.has('lat') && router.has('lon')) || (router.has('x') && router.has('y'));
    const named = router.has('id') && router.has('label');
    return named || (placed && (router.has('id') || router.has('label'))) ? 'routers' : undefined;
  }
  const [capacity] = indexesOf(asLinks, 'capacity');
  const [rate] = indexesOf(mapColumns(table, 'demands'), 'rate', 'sample');
  const onlyLinksHave = (['delay', 'roundTrip', 'metric', 'length', 'riskGroups'] as const).some(
    (field) => link.has(field),
  );
  if (onlyLinksHave || rate === undefined) return 'links';
  if (capacity === undefined) return 'demands';
  return capacity === rate ? 'either' : 'links';
}
