// The result of each formula whose stored one is in doubt.
import { FILE_LIMITS } from '../limits.ts';
import { ERROR_VALUE } from '../tables/table.ts';
import { calculate, type ReadRange } from './formula.ts';
import type { Formula, Position, Sheet, Value } from './sheet.ts';

/** How long a chain of formulas may be, where each needs one that has not been reached yet. */
const MAX_CHAIN = 40;
const UNKNOWN: Value[][] = [[NaN]];

export class Results {
  private readonly known = new Map<Formula, Value>();
  private readonly lastRows = new Map<Sheet, number>();
  private readonly sheetNamed: (name: string) => Sheet | undefined;
  private cellsRead = 0;
  private chain = 0;

  constructor(sheetNamed: (name: string) => Sheet | undefined) {
    this.sheetNamed = sheetNamed;
  }

  /** NaN if the formula cannot be worked out. */
  of(formula: Formula, sheet: Sheet, at: Position): Value {
    if (this.known.has(formula)) return this.known.get(formula);
    if (this.chain >= MAX_CHAIN) return NaN;
    // A formula that needs itself finds this.
    this.known.set(formula, NaN);
    this.chain++;
    const shift = { row: at.row - formula.origin.row, column: at.column - formula.origin.column };
    const readRange: ReadRange = (name, first, last) =>
      this.range(name === undefined ? sheet : this.sheetNamed(name), first, last);
    const result = calculate(formula.text, shift, readRange);
    this.chain--;
    this.known.set(formula, result);
    return result;
  }

  private range(sheet: Sheet | undefined, first: Position, last: Position): Value[][] {
    // A reference past the end of a sheet is to data that its writer has yet to fill in.
    if (!sheet || first.row > this.lastRow(sheet)) return UNKNOWN;
    const height = (last.row === Infinity ? this.lastRow(sheet) : last.row) - first.row + 1;
    const width = last.column - first.column + 1;
    if (!(height > 0 && width > 0) || this.cellsRead + height * width > FILE_LIMITS.values) {
      return UNKNOWN;
    }
    this.cellsRead += height * width;
    return Array.from({ length: height }, (_, down) =>
      Array.from({ length: width }, (_, across) => {
        const at = { row: first.row + down, column: first.column + across };
        const value = sheet.rows.get(at.row)?.values[at.column];
        if (typeof value === 'object') return this.of(value, sheet, at);
        return typeof value === 'string' && ERROR_VALUE.test(value) ? NaN : value;
      }),
    );
  }

  private lastRow(sheet: Sheet): number {
    const last = this.lastRows.get(sheet) ?? [...sheet.rows.keys()].at(-1) ?? 1;
    this.lastRows.set(sheet, last);
    return last;
  }
}
