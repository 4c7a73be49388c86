// Decides what each table of an import holds, and what each of its columns means.
import { InputError, quote, suggestion } from '../model/errors.ts';
import { guessUses, likeliestRate, type Candidate } from './table-use.ts';
import { mapColumns, type ColumnChoice } from './tables/columns.ts';
import { FIELDS, type Field, type TableKind } from './tables/fields.ts';
import { UNITS } from './tables/quantities.ts';
import { indexesOf } from './tables/table.ts';

export type TableUse = TableKind | 'ignore';

/** The user's word on the table with this key, or on every table if the key is left out. */
export interface TableChoice {
  key?: string;
  use?: TableUse;
  columns?: ColumnChoice[];
}

export interface PlannedTable extends Candidate {
  use: TableUse;
  /** Why it is left out or how its use was guessed, as a sentence for the user. */
  note?: string;
}

/** A table as the preview shows it. */
export interface TableMapping {
  key: string;
  use: TableUse;
  /** Whether the user may say that it holds something else. */
  canChangeUse: boolean;
  rowCount: number;
  columns: {
    header: string;
    field: string;
    unit?: string;
    unitAssumed?: boolean;
    samples: string[];
  }[];
  fields: { id: string; label: string; units: readonly string[] }[];
}

const ANY_FIELD = new Set<string>(Object.values(FIELDS).flatMap((fields) => [...fields.keys()]));

/** Of each kind, the first table is used. `given` holds the kinds that other files have supplied. */
export function planTables(
  candidates: readonly Candidate[],
  given: ReadonlySet<TableKind>,
  choices: readonly TableChoice[],
): PlannedTable[] {
  const choicesFor = (key: string): TableChoice[] =>
    choices.filter((each) => (each.key ?? key) === key);
  const plans = new Map<Candidate, Pick<PlannedTable, 'use' | 'note'>>();
  const taken = new Set(given);
  const settle = (candidate: Candidate, use: TableUse, note?: string): void => {
    plans.set(candidate, { use, note });
    if (use !== 'ignore') taken.add(use);
  };
  for (const candidate of candidates) {
    const use = choicesFor(candidate.key).find((each) => each.use)?.use;
    if (use) settle(candidate, use);
  }

  const trafficGiven = candidates.some((each) => each.isTraffic);
  for (const { candidate, holds: guess, named } of guessUses(candidates, taken.has('links'))) {
    if (plans.has(candidate)) continue;
    const { key, isTraffic, table } = candidate;
    const skip = (reason: string): void =>
      settle(candidate, 'ignore', `Skipped ${key}: ${reason}.`);
    const open = isTraffic || taken.has('links') ? 'demands' : 'links';
    let use = guess === 'either' || guess === 'other' || guess === undefined ? open : guess;
    // The only table of a file given as traffic is traffic, whatever its headers suggest.
    const isTheTraffic =
      isTraffic && !table.kind && candidates.filter((each) => each.isTraffic).length === 1;
    if (isTheTraffic) use = 'demands';
    const isPart = table.title !== '' || table.heading !== undefined;
    if (guess === 'other' && !isTheTraffic)
      skip('it is a matrix of something other than traffic or capacity');
    else if (isTraffic !== (use === 'demands') && (isTraffic || trafficGiven))
      settle(candidate, 'ignore');
    else if (
      guess === undefined &&
      isPart &&
      (taken.has(use) || (use === 'demands' && !isTraffic))
    ) {
      skip('its columns are not recognised');
    } else if (taken.has(use)) {
      const hasNoRate = use === 'links' && named === 'demands';
      skip(
        hasNoRate
          ? 'none of its columns is recognised as a rate'
          : `the ${use} come from elsewhere`,
      );
    } else if (guess === 'either' && use === 'demands' && !isTraffic) {
      settle(candidate, use, `Took ${key} as traffic, since the links come from elsewhere.`);
    } else settle(candidate, use);
  }

  const unkeyed = choices.flatMap((each) => (each.key === undefined ? (each.columns ?? []) : []));
  checkHeaders(unkeyed, candidates);
  return candidates.map((candidate) => {
    const plan = plans.get(candidate) ?? { use: 'ignore' };
    const { use } = plan;
    const { table } = candidate;
    if (use === 'ignore') return { ...candidate, ...plan };
    // Links and traffic may share a header, so a field of the other kind is meant for the other table.
    const chosen = choicesFor(candidate.key)
      .flatMap((each) => each.columns ?? [])
      .filter(({ field }) => FIELDS[use].has(field as Field) || !ANY_FIELD.has(field));
    const columns = mapColumns(table, use, chosen);
    const lacksRate = use === 'demands' && indexesOf(columns, 'rate', 'sample').length === 0;
    const header = lacksRate ? likeliestRate(table) : undefined;
    if (header === undefined || chosen.some((choice) => choice.header === header)) {
      return { ...candidate, ...plan, table: { ...table, columns } };
    }
    const withRate = mapColumns(table, use, [...chosen, { header, field: 'rate' }]);
    const note = `Took the column ${quote(header)} of ${candidate.key} as the traffic's rate.`;
    return { ...candidate, use, note, table: { ...table, columns: withRate } };
  });
}

function checkHeaders(choices: readonly ColumnChoice[], candidates: readonly Candidate[]): void {
  const headers = candidates.flatMap(({ table }) => table.columns.map((column) => column.header));
  const unknown = choices.find(({ header }) => !headers.includes(header))?.header;
  if (unknown === undefined) return;
  throw new InputError(
    '',
    `there is no column ${quote(unknown)} to map.${suggestion(unknown, headers)}`,
  );
}

export function mappingOf({ key, use, table }: PlannedTable): TableMapping {
  const fields = use === 'ignore' ? [] : [...FIELDS[use]];
  const start = table.rows.slice(0, 200);
  return {
    key,
    use,
    canChangeUse: table.kind === undefined,
    rowCount: table.rows.length,
    columns: table.columns.flatMap(({ header, field, unit, unitAssumed }, index) => {
      const values = new Set(
        start.flatMap((row) => row.cells[index]?.toString().slice(0, 40) ?? []),
      );
      if (values.size === 0 && table.rows.every((row) => row.cells[index] === undefined)) return [];
      return {
        header,
        field: field ?? 'ignore',
        unit,
        unitAssumed,
        samples: [...values].slice(0, 3),
      };
    }),
    fields: fields.map(([id, { label, measure }]) => ({
      id,
      label,
      units: UNITS[measure ?? 'number'],
    })),
  };
}
