// Reads a table's cells by field, with units and decimal marks resolved.
import { InputError, quote } from '../../model/errors.ts';
import { formatRate } from '../../model/units.ts';
import type { Warn } from '../draft.ts';
import { count } from '../wording.ts';
import {
  FIELDS,
  FORWARD_FIELDS,
  UNIT_FIELDS,
  type Field,
  type Measure,
  type TableKind,
} from './fields.ts';
import {
  markByNeighbours,
  plainDigits,
  provenMark,
  readNumber,
  type DecimalMark,
  type WrittenNumber,
} from './numbers.ts';
import { inferUnit, type LinkScale } from './plain-units.ts';
import {
  conversionOf,
  isAnyUnit,
  measured,
  speedInText,
  standardUnit,
  unitFault,
  UNITS,
} from './quantities.ts';
import {
  ERROR_VALUE,
  isUncalculated,
  type Cell,
  type Column,
  type Row,
  type Table,
} from './table.ts';

const NO_VALUE = /^([-–—?x]|--+|n\/?a|#n\/a|nan|null|none|nil|tb[dc]|unknown|auto)$/i;

export const YES = /^(true|yes|y|1|x|ja|oui|s[ií]|wahr|vrai|standby)$/i;
export const NO = /^(false|no|n|0|nein|non|falsch|faux|active)$/i;

const EXPECTED: Record<Measure, string> = {
  rate: 'a rate, such as 10G or 2.5 Gbps',
  time: 'a time, such as 3 ms',
  length: 'a length, such as 420 km',
  number: 'a number',
};

/** What the tables of one import share. */
export interface TableContext {
  decimalMark?: DecimalMark;
  /** Set once the links have been read. */
  links?: LinkScale;
}

export function hasValue(cell: Cell): cell is string | number {
  return cell !== undefined && (typeof cell === 'number' || !NO_VALUE.test(cell));
}

const IS_DEGREES = /(lat|lon)$/i;

/** "33.9° S" is -33.9. */
function signedDegrees(number: WrittenNumber): WrittenNumber {
  if (!/^°? ?[NESW]?$/i.test(number.unit)) return number;
  return { ...number, unit: '', digits: (/[SW]/i.test(number.unit) ? '-' : '') + number.digits };
}

export class Cells {
  private readonly table: Table;
  private readonly kind: TableKind;
  private readonly context: TableContext;
  private readonly warn: Warn;
  private readonly index = new Map<Field, number>();
  private readonly values = new Map<Field, (number | undefined)[]>();

  /** `table.columns` are mapped. A unit that has to be assumed is written back to its column. */
  constructor(table: Table, kind: TableKind, context: TableContext, warn: Warn) {
    this.table = table;
    this.kind = kind;
    this.context = context;
    this.warn = warn;
    table.columns.forEach(
      ({ field }, index) => field && !this.index.has(field) && this.index.set(field, index),
    );
  }

  /** The cell as a name, in which "NA" and "-" are as good as any other. */
  name(row: Row, field: Field): string | undefined {
    return row.cells[this.index.get(field) ?? -1]?.toString();
  }

  router(row: Row, field: 'from' | 'to'): string {
    const name = this.name(row, field) ?? this.fail(row, field, 'the router is missing.');
    const isNoName =
      ERROR_VALUE.test(name) || isUncalculated(name) || /^the (date|time) \d/.test(name);
    return isNoName ? this.fail(row, field, `${quote(name)} is not a router's name.`) : name;
  }

  text(row: Row, field: Field): string | undefined {
    const text = this.name(row, field);
    return hasValue(text) ? text : undefined;
  }

  /** The cell as a word of a fixed list, however it was typed. */
  keyword(row: Row, field: Field): string {
    return (this.name(row, field) ?? '').normalize('NFKC').replace(/\.$/, '');
  }

  /** The value in row number `at`, in bit/s, seconds or kilometres. */
  number(at: number, field: Field): number | undefined {
    if (!this.index.has(field)) return undefined;
    if (!this.values.has(field)) this.values.set(field, this.readColumn(field));
    return this.values.get(field)?.[at];
  }

  /** The unit of the column's plain numbers, which may take reading them. */
  unit(field: Field): string | undefined {
    this.number(0, field);
    return this.table.columns[this.index.get(field) ?? -1]?.unit;
  }

  fail(row: Row, field: Field, reason: string): never {
    const mend = isUncalculated(this.name(row, field))
      ? ' Open the workbook in a spreadsheet, have it calculate its formulas, and save it.'
      : '';
    throw new InputError(this.placeOf(row, field), reason + mend);
  }

  private placeOf({ place }: { place: string }, field: Field): string {
    return this.table.matrix ? place : `${place}, column ${quote(this.column(field).header)}`;
  }

  private column(field: Field): Column {
    return this.table.columns[this.index.get(field) ?? -1];
  }

  private written(field: Field): (WrittenNumber | undefined)[] {
    const index = this.index.get(field) ?? -1;
    const measure = FIELDS[this.kind].get(field)?.measure ?? 'number';
    const unitField = field === 'holdingTime' ? undefined : UNIT_FIELDS[measure];
    return this.table.rows.map((row) => {
      const number = readNumber(row.cells[index]);
      if (number?.unit === '' && unitField) number.unit = this.text(row, unitField) ?? '';
      return number && IS_DEGREES.test(field) ? signedDegrees(number) : number;
    });
  }

  private readColumn(field: Field): (number | undefined)[] {
    const measure = FIELDS[this.kind].get(field)?.measure ?? 'number';
    const written = this.written(field);
    const mark = this.decimalMark(field, measure, written);
    const digits = written.map((number) => number && plainDigits(number, mark));
    const bare = digits.filter((_, at) => written[at]?.unit === '').map(Number);
    const spelt = new Set(written.flatMap((number) => number?.unit || []));
    const beside = new Set([...spelt].map((each) => standardUnit(measure, each)));
    const unit = this.unitOf(
      field,
      measure,
      bare.filter((value) => value !== 0),
      [...beside],
    );
    const described: string[] = [];

    const values = this.table.rows.map((row, at) => {
      const value = digits[at] && measured(measure, digits[at], written[at]?.unit || unit);
      const text = typeof value === 'number' ? undefined : this.text(row, field);
      if (text === undefined) return value === '' ? undefined : value;
      const own = written[at]?.unit ?? '';
      const apart = own !== '' && !text.normalize('NFKC').endsWith(own);
      if (measure !== 'number' && (apart || isAnyUnit(own))) {
        const value = quote(apart ? `${text} ${own}` : text);
        this.fail(
          row,
          field,
          `${value} ${unitFault(measure, own)}. Write it as ${EXPECTED[measure]}.`,
        );
      }
      const speed = /capacity/i.test(field) && !/^-/.test(text) ? speedInText(text) : undefined;
      if (speed === undefined) this.fail(row, field, `${quote(text)} is not ${EXPECTED[measure]}.`);
      described.push(`${quote(text)} as ${formatRate(speed)}`);
      return speed;
    });
    const conversions = measure === 'rate' ? [...new Set([unit, ...spelt])] : [];
    for (const { how } of conversions.flatMap((each) => conversionOf(each) ?? [])) {
      this.warn(`${this.nameOf(field)} is not in bit/s. Took ${how}.`);
    }
    if (described.length > 0) {
      this.warn(`Read ${count(described.length, 'speed')} from words, such as ${described[0]}.`);
    }
    return values;
  }

  /** The unit of the column's plain numbers. `beside` holds the units of its other cells. */
  private unitOf(
    field: Field,
    measure: Measure,
    bare: readonly number[],
    beside: readonly (string | undefined)[],
  ): string {
    if (measure === 'number' || bare.length === 0) return '';
    const column = this.column(field);
    // A value for the way back has the unit of the way out.
    const forward = FORWARD_FIELDS[field];
    if (forward) column.unit ??= this.unit(forward);
    if (column.unit === undefined) {
      const { header } = column;
      const { caption } = this.table;
      const { unit, told, assumed } = inferUnit({
        header,
        field,
        measure,
        values: bare,
        beside,
        caption,
        links: this.context.links,
      });
      column.unit = unit;
      if (assumed) column.unitAssumed = true;
      if (told) this.warn(`${this.nameOf(field)} ${told}`);
    }
    // A capital S shows that letter case was lost, and with it the sign of bytes.
    const capitals = /^[KMGT]B\/S$/.test(column.unit);
    const known = standardUnit(measure, capitals ? column.unit.toLowerCase() : column.unit);
    if (capitals && known)
      this.warn(`${this.nameOf(field)} is in ${column.unit}, which was read as ${known}.`);
    if (known !== undefined) return (column.unit = known);
    throw new InputError(
      this.placeOf(this.table, field),
      `the unit ${quote(column.unit)} ${unitFault(measure, column.unit)}. Use one of ${UNITS[measure].join(', ')}.`,
    );
  }

  private nameOf(field: Field): string {
    return this.table.matrix ? 'The matrix' : `Column ${quote(this.column(field).header)}`;
  }

  private decimalMark(
    field: Field,
    measure: Measure,
    written: readonly (WrittenNumber | undefined)[],
  ): DecimalMark {
    const at = written.findIndex((number) => number?.doubtful);
    const first = written[at];
    if (!first || this.context.decimalMark) return this.context.decimalMark ?? '.';
    const numbers = written.filter((number) => number !== undefined);
    const mark =
      provenMark(numbers) ??
      this.markOfTable() ??
      (this.table.decimalPoint ? '.' : markByNeighbours(numbers)) ??
      (this.neverThousands(field, measure, first) ? first.doubtful : undefined);

    const row = this.table.rows[at];
    const text = quote(this.name(row, field));
    const [small, large] = (['.', ','] as const)
      .map((each) => Number(plainDigits(first, each)))
      .sort((a, b) => Math.abs(a) - Math.abs(b));
    if (mark === undefined) {
      this.fail(
        row,
        field,
        `${text} is ambiguous: it is ${small} if "${first.doubtful}" is the decimal mark and ` +
          `${large} if it separates thousands, and no other number shows which. Choose the ` +
          'decimal mark (--decimal point or comma), or write the number without it.',
      );
    }
    if (first.doubtful === ',' || mark === ',') {
      const [taken, other] = mark === first.doubtful ? [small, large] : [large, small];
      this.warn(
        `Read ${text} (${row.place}) as ${taken} and not ${other}, since the table's decimal ` +
          `mark appears to be a ${mark === '.' ? 'point' : 'comma'}.`,
      );
    }
    return mark;
  }

  private markOfTable(): DecimalMark | undefined {
    const numeric = [...this.index.keys()].filter((field) => FIELDS[this.kind].get(field)?.measure);
    return provenMark(numeric.flatMap((field) => this.written(field).filter((each) => !!each)));
  }

  /** Whether a value in the thousands would make no sense, as with a latitude or "2.488 Gbps". */
  private neverThousands(field: Field, measure: Measure, number: WrittenNumber): boolean {
    const unit = standardUnit(measure, number.unit || (this.column(field).unit ?? '')) ?? '';
    if (measure === 'time') return !['µs', 'ns'].includes(unit);
    return IS_DEGREES.test(field) || ['Gbit/s', 'Tbit/s'].includes(unit);
  }
}
