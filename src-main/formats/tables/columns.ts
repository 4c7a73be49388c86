// Which column holds which field: by the format, by the header, or as the user says.
import { InputError, quote, suggestion } from '../../model/errors.ts';
import { looseName } from '../names.ts';
import { FIELDS, type Field, type TableKind } from './fields.ts';
import { isUnit, mayMeanBytes, standardUnit } from './quantities.ts';
import type { Column } from './table.ts';

/** The user's word on one column. `field: "ignore"` leaves it out. */
export interface ColumnChoice {
  header: string;
  field: string;
  unit?: string;
}

const TRAILING_UNIT =
  /(?:(?:^|[\s_/,-]+)(?:in[\s_]+)?([kmgt]?(?:bps|b[/_]s|bits?(?:[/_]s(?:ec)?|ps)?)|[kmgt]b|[mnuµμ]?s(?:ec(?:ond)?s?)?|km|mi(?:les)?)|([kmgt]bps))$/i;
const MONEY = /[$€£¥]|\b(eur|usd|gbp|chf|month|year)/i;
const LONGEST_HEADER = 80;

interface Header {
  /** The forms to compare with the vocabulary: with a remark in brackets, then without it. */
  keys: string[];
  unit?: string;
}

function keyOf(text: string): string {
  return looseName(text).replace(/[^\p{L}\d%]/gu, '');
}

function readHeader(whole: string): Header {
  const text = whole
    .slice(0, LONGEST_HEADER)
    .normalize('NFKC')
    .replace(/(?<=[a-z]{2})(?=[A-Z])/g, ' ');
  const [bracket, inside] = /[([](?:in )?([^()[\]]*)[)\]]/i.exec(text) ?? [];
  if (bracket !== undefined) {
    const outside = keyOf(text.replace(bracket, ''));
    const unit = inside.split(/, ?/).find((part) => isUnit(part) || mayMeanBytes(part));
    if (unit !== undefined) return { keys: [outside], unit };
    if (MONEY.test(inside) || inside.includes('%')) return { keys: [] };
    const plain = readHeader(text.replace(bracket, '').trim());
    return { keys: [keyOf(text), ...plain.keys], unit: plain.unit };
  }
  const match = TRAILING_UNIT.exec(text);
  if (!match) return { keys: MONEY.test(text) || text.includes('%') ? [] : [keyOf(text)] };
  return { keys: [keyOf(text.slice(0, match.index))], unit: match[1] ?? match[2] };
}

/** The columns, each with the field that it holds, if any, and the unit that its header names. */
export function mapColumns(
  given: readonly Column[],
  kind: TableKind,
  choices: readonly ColumnChoice[] = [],
): Column[] {
  const headers = given.map((column) => readHeader(column.header));
  const columns = given.map((column, index): Column => ({
    header: column.header,
    unit: column.unit ?? headers[index].unit,
  }));
  const settled = new Set<number>();
  const taken = new Set<Field>();
  const assign = (index: number, field: Field | undefined): void => {
    // A link may have several texts, and one of anything else.
    if (index < 0 || settled.has(index) || (field && field !== 'text' && taken.has(field))) return;
    settled.add(index);
    columns[index].field = field;
    if (field) taken.add(field);
  };

  for (const choice of choices) {
    const index = given.findIndex(({ header }) => header === choice.header);
    if (index < 0) continue;
    assign(index, chosenField(choice, kind));
    columns[index].unit = choice.unit ?? columns[index].unit;
  }
  given.forEach(({ field }, index) => {
    const alike = field === 'rate' && kind === 'links' ? 'capacity' : field;
    if (alike && FIELDS[kind].has(alike)) assign(index, alike);
  });
  for (let rank = 0; rank < 4; rank++) {
    for (const [field, spec] of FIELDS[kind]) {
      headers.forEach(({ keys }, index) => {
        if (keys.some((key) => spec.headers[rank]?.test(key))) assign(index, field);
      });
    }
  }
  // A header that is only a unit, such as "Gbps", still says what the column measures.
  for (const [field, { measure }] of FIELDS[kind]) {
    if (!['capacity', 'rate', 'delay', 'length'].includes(field) || !measure) continue;
    headers.forEach(({ keys, unit }, index) => {
      if (keys[0] === '' && standardUnit(measure, unit ?? '')) assign(index, field);
    });
  }
  return columns;
}

function chosenField({ header, field }: ColumnChoice, kind: TableKind): Field | undefined {
  const known = [...FIELDS[kind].keys()];
  if (field === 'ignore' || known.includes(field as Field)) return known.find((f) => f === field);
  const hint = suggestion(field, known) || ` It can be ${known.join(', ')} or ignore.`;
  throw new InputError(`column ${quote(header)}`, `${kind} have no field ${quote(field)}.${hint}`);
}

export function fieldsOf(columns: readonly Column[]): Set<Field> {
  return new Set(columns.flatMap((column) => column.field ?? []));
}

/** What a table with these headers holds, if they say. "either" could be links or traffic. */
export function kindByHeaders(columns: readonly Column[]): TableKind | 'either' | undefined {
  const asLinks = mapColumns(columns, 'links');
  const link = fieldsOf(asLinks);
  if (!link.has('from') || !link.has('to')) {
    const router = fieldsOf(mapColumns(columns, 'routers'));
    const placed = (router.has('lat') && router.has('lon')) || (router.has('x') && router.has('y'));
    const named = router.has('id') && router.has('label');
    return named || (placed && (router.has('id') || router.has('label'))) ? 'routers' : undefined;
  }
  const capacity = asLinks.find((column) => column.field === 'capacity')?.header;
  const rate = mapColumns(columns, 'demands').find((column) => column.field === 'rate')?.header;
  const onlyLinksHave = (['delay', 'roundTrip', 'metric', 'length', 'riskGroups'] as const).some(
    (field) => link.has(field),
  );
  if (onlyLinksHave || rate === undefined) return 'links';
  if (capacity === undefined) return 'demands';
  return capacity === rate ? 'either' : 'links';
}
