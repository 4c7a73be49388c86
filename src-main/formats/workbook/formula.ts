// Works out the everyday formulas of a workbook that was saved without their results. NaN stands
// for whatever cannot be worked out for certain, and spreads to all that depends on it.
import { position, type Position, type Value } from './sheet.ts';

/** The values in a rectangle of cells, row by row. `sheet` is left out for the formula's own. */
export type ReadRange = (sheet: string | undefined, first: Position, last: Position) => Value[][];

type Operand = Value | Value[][];

/** Excel's own limit. */
const MAX_CHARACTERS = 8192;
/** Formulas are worked out inside one another, so this keeps the stack small. */
const MAX_NESTING = 10;

const CELL = String.raw`\$?[A-Z]{1,3}\$?\d{1,7}`;
const COLUMN = String.raw`\$?[A-Z]{1,3}`;
const REFERENCE = String.raw`(?:'((?:[^']|'')+)'!|([\p{L}\d_.]+)!)?(${CELL}(?::${CELL})?|${COLUMN}:${COLUMN})(?![\w(])`;
const TOKEN = new RegExp(
  String.raw`${REFERENCE}|"(?:[^"]|"")*"|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|[\w.]+\(?|<>|<=|>=|\S`,
  'gu',
);

function single(operand: Operand): Value {
  if (!Array.isArray(operand)) return operand;
  return operand.length === 1 && operand[0].length === 1 ? operand[0][0] : NaN;
}

/** How text reads as a number depends on the country, so only plain digits do. */
function numberOf(operand: Operand): number {
  const value = single(operand) ?? 0;
  return typeof value === 'string' && !/^\d+$/.test(value) ? NaN : Number(value);
}

/** Excel compares and shows 15 digits. The rest is the noise of binary fractions. */
export function rounded(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(15));
}

function joined(operands: Operand[]): Value {
  const parts = operands.map(single);
  if (parts.some((part) => typeof part === 'boolean' || Number.isNaN(part))) return NaN;
  const text = parts.map((part) => (typeof part === 'number' ? rounded(part) : part)).join('');
  return text.length > MAX_CHARACTERS ? NaN : text;
}

/** Below, at or above zero. Text is compared without letter case, and only for equality. */
function difference(a: Value, b: Value): number {
  if (Number.isNaN(a) || Number.isNaN(b)) return NaN;
  if (typeof a !== 'string' && typeof b !== 'string') {
    return rounded(Number(a ?? 0)) - rounded(Number(b ?? 0));
  }
  const alike = typeof (a ?? '') === typeof (b ?? '');
  return alike && `${a ?? ''}`.toLowerCase() === `${b ?? ''}`.toLowerCase() ? 0 : Infinity;
}

type Operator = (a: Operand, b: Operand) => Value;

const comparison =
  (holds: (gap: number) => boolean, orders = true): Operator =>
  (a, b) => {
    const gap = difference(single(a), single(b));
    return Number.isNaN(gap) || (orders && gap === Infinity) ? NaN : holds(gap);
  };
const arithmetic =
  (work: (a: number, b: number) => number): Operator =>
  (a, b) => {
    const [x, y] = [numberOf(a), numberOf(b)];
    return Number.isFinite(x + y + work(x, y)) ? work(x, y) : NaN;
  };

/** From the loosest to the tightest. All of them group from the left. */
const OPERATORS: readonly ReadonlyMap<string, Operator>[] = [
  {
    '=': comparison((gap) => gap === 0, false),
    '<>': comparison((gap) => gap !== 0, false),
    '<': comparison((gap) => gap < 0),
    '<=': comparison((gap) => gap <= 0),
    '>': comparison((gap) => gap > 0),
    '>=': comparison((gap) => gap >= 0),
  },
  { '&': (a: Operand, b: Operand) => joined([a, b]) },
  { '+': arithmetic((a, b) => a + b), '-': arithmetic((a, b) => a - b) },
  { '*': arithmetic((a, b) => a * b), '/': arithmetic((a, b) => a / b) },
  { '^': arithmetic((a, b) => a ** b) },
].map((level) => new Map(Object.entries(level)));

/** Of a range only the numbers count. */
function numbersIn(operands: Operand[]): number[] {
  return operands.flatMap((operand) =>
    Array.isArray(operand)
      ? operand.flat().filter((value) => typeof value === 'number')
      : numberOf(operand),
  );
}

type FormulaFunction = (operands: Operand[]) => Operand;

const folding =
  (step: (a: number, b: number) => number): FormulaFunction =>
  (operands) => {
    const numbers = numbersIn(operands);
    return numbers.length === 0 ? 0 : numbers.reduce((a, b) => step(a, b));
  };
const sum = folding((a, b) => a + b);
const rounding =
  (round: (size: number) => number): FormulaFunction =>
  ([value, digits]) => {
    const scale = 10 ** Math.trunc(numberOf(digits));
    const scaled = rounded(numberOf(value) * scale);
    return (Math.sign(scaled) * round(Math.abs(scaled))) / scale;
  };

function exactLookup([key, table, column, approximate = true]: Operand[]): Value {
  const wanted = single(key);
  if (!Array.isArray(table) || numberOf(approximate) !== 0) return NaN;
  if (wanted === undefined || /[*?~]/.test(`${wanted}`)) return NaN;
  const row = table.find(
    ([first]) => first !== undefined && !(Math.abs(difference(first, wanted)) > 0),
  );
  const at = numberOf(column) - 1;
  return row && difference(row[0], wanted) === 0 && at in row ? (row[at] ?? 0) : NaN;
}

const FUNCTIONS = new Map<string, FormulaFunction>(
  Object.entries({
    SUM: sum,
    PRODUCT: folding((a, b) => a * b),
    MIN: folding(Math.min),
    MAX: folding(Math.max),
    AVERAGE: (operands) => numberOf(sum(operands)) / numbersIn(operands).length,
    ABS: ([value]) => Math.abs(numberOf(value)),
    INT: ([value]) => Math.floor(numberOf(value)),
    ROUND: rounding(Math.round),
    ROUNDUP: rounding(Math.ceil),
    ROUNDDOWN: rounding(Math.floor),
    CONCATENATE: joined,
    VLOOKUP: exactLookup,
    IF: ([test, then, otherwise = false]) => {
      if (Number.isNaN(numberOf(test))) return NaN;
      return numberOf(test) === 0 ? otherwise : then;
    },
  } satisfies Record<string, FormulaFunction>),
);

/** `shift` moves the references that have no "$", for a formula that is shared down a column. */
export function calculate(formula: string, shift: Position, readRange: ReadRange): Value {
  if (formula.length > MAX_CHARACTERS) return NaN;
  const tokens = [...formula.matchAll(TOKEN)];
  let [at, depth, understood] = [0, 0, true];
  const take = (token: string): boolean => tokens[at]?.[0] === token && ++at > 0;
  const giveUp = (): number => {
    [at, understood] = [tokens.length, false];
    return NaN;
  };

  const corner = (text: string, openRow: number): Position => {
    const { column, row } = position(text.replaceAll('$', ''));
    return {
      column: column + (text.startsWith('$') ? 0 : shift.column),
      row: row === 0 ? openRow : row + (/\$\d/.test(text) ? 0 : shift.row),
    };
  };
  const inBrackets = (): Operand[] => {
    if (++depth > MAX_NESTING) return [giveUp()];
    const operands = [expression()];
    while (take(',')) operands.push(expression());
    depth--;
    return take(')') ? operands : [giveUp()];
  };
  const primary = (): Operand => {
    const [token = '', quoted, sheet, range] = tokens[at++] ?? [];
    if (range !== undefined) {
      const [first, last = first] = range.split(':');
      const name = quoted?.replaceAll("''", "'") ?? sheet;
      return readRange(name, corner(first, 1), corner(last, Infinity));
    }
    if (/^\.?\d/.test(token)) return Number(token);
    if (/^".*"$/s.test(token)) return token.slice(1, -1).replaceAll('""', '"');
    if (token === 'TRUE' || token === 'FALSE') return token === 'TRUE';
    if (!token.endsWith('(')) return giveUp();
    const operands = inBrackets();
    if (token === '(') return operands.length === 1 ? operands[0] : giveUp();
    const work = FUNCTIONS.get(token.slice(0, -1).toUpperCase());
    return work ? work(operands) : NaN;
  };
  const signed = (): Operand => {
    let minuses = 0;
    while (take('+') || (take('-') && ++minuses > 0));
    let value = primary();
    while (take('%')) value = numberOf(value) / 100;
    return minuses === 0 ? value : (-1) ** minuses * numberOf(value);
  };
  const expression = (level = 0): Operand => {
    if (level === OPERATORS.length) return signed();
    let value = expression(level + 1);
    for (let operator; (operator = OPERATORS[level].get(tokens[at]?.[0]));) {
      at++;
      value = operator(value, expression(level + 1));
    }
    return value;
  };

  const result = single(expression()) ?? 0;
  return understood && at === tokens.length ? result : NaN;
}
