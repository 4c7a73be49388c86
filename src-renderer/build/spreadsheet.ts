// Traffic as spreadsheets put it on the clipboard: a list, a matrix with headings, or bare numbers.
import Papa from 'papaparse';
import { InputError, quote, suggestion } from '../../src-main/model/errors.ts';
import { rate as rateSchema } from '../../src-main/model/fields.ts';
import { nodeName, type ScenarioNode } from '../../src-main/model/scenario.ts';
import { parseRate } from '../../src-main/model/units.ts';
import type { Flow } from './edit/demands.ts';

export interface SheetOptions {
  /** What a number with no unit counts, unless a heading says. */
  unitBps: number;
  /** The matrix cell at which bare numbers begin. */
  corner?: { row: number; column: number };
}

export interface Sheet {
  shape: 'list' | 'matrix' | 'numbers';
  /** One for each pair; repeated rows are added up. Zero for a cell left empty. */
  flows: Flow[];
  /** Whether any number relied on `unitBps`. */
  usedUnit: boolean;
}

const HEADINGS = {
  from: /^(from|source|src|origin|ingress)\b/i,
  to: /^(to|destination|dest|dst|target|egress)\b/i,
  rate: /^(rate|traffic|demand|bandwidth|bw|volume|load|value|[kmgt]?(bps|b\/s|bit))/i,
};
const EMPTY = /^[-–—]?$/;
const TOTAL = /^(grand )?(total|sum)s?$/i;
const RATE = rateSchema('non-negative');

export function readSheet(
  text: string,
  nodes: readonly ScenarioNode[],
  options: SheetOptions,
): Sheet {
  const body = text
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/^\n+|\n+$/g, '');
  if (body.trim() === '') throw new InputError('', 'There is nothing to read.');
  const delimiter = ['\t', ';', ','].find((each) => body.includes(each)) ?? '\t';
  const rows = Papa.parse<string[]>(body, { delimiter }).data;
  const reader = new SheetReader(
    rows.map((row) => row.map((cell) => cell.trim())),
    nodes,
    options,
  );
  return reader.read();
}

class SheetReader {
  private readonly rows: string[][];
  private readonly nodes: readonly ScenarioNode[];
  private readonly options: SheetOptions;
  private readonly routers = new Map<string, string>();
  private readonly flows = new Map<string, Flow>();
  /** Whether "1,500" means one and a half, as it does where some other cell is like "2,5". */
  private readonly decimalComma: boolean;
  private headingUnitBps: number | undefined;
  private usedUnit = false;

  constructor(rows: string[][], nodes: readonly ScenarioNode[], options: SheetOptions) {
    this.rows = rows;
    this.nodes = nodes;
    this.options = options;
    // Later entries win: exact spelling over another case, and the name on the map over an id.
    for (const spell of [(name: string) => name.toLowerCase(), (name: string) => name]) {
      for (const { id } of nodes) this.routers.set(spell(id), id);
      for (const node of nodes) this.routers.set(spell(nodeName(node)), node.id);
    }
    this.decimalComma = rows.some((row) =>
      row.some((cell) => /^(0,\d+|[\d.\s]+,(\d{1,2}|\d{4,}))(\s*[a-z].*)?$/i.test(cell)),
    );
  }

  read(): Sheet {
    const shape = this.readAnyShape();
    if (this.flows.size === 0)
      throw new InputError('', 'No cell gives traffic between two routers.');
    return { shape, flows: [...this.flows.values()], usedUnit: this.usedUnit };
  }

  private readAnyShape(): Sheet['shape'] {
    const [first, second] = this.rows;
    const isRouter = (cell = ''): boolean => this.findRouter(cell) !== undefined;
    const isNumber = (cell: string): boolean => EMPTY.test(cell) || /^[-+.,\d]/.test(cell);
    const [from, to, rate] = Object.values(HEADINGS).map((heading) =>
      first.findIndex((cell) => heading.test(cell) && !isRouter(cell)),
    );
    if (from >= 0 && to >= 0) {
      const column = rate >= 0 ? rate : first.findIndex((_, at) => at !== from && at !== to);
      if (column < 0) throw new InputError('Row 1', 'a column of rates is missing.');
      this.noteUnit(first[column]);
      return this.readList(1, [from, to, column]);
    }
    const headed = second && !isRouter(first[0]) && first.slice(1).some(isRouter);
    // Where routers are numbered, only an empty or worded corner tells headings from rates.
    if (headed && (first[0] === '' ? isRouter(second[0]) : !isNumber(first[0]))) {
      if (first.slice(1).every((cell) => isRouter(cell) || !isNumber(cell) || cell === '')) {
        return this.readMatrix();
      }
    }
    const listed =
      first.length >= 3 && this.rows.every((row) => isRouter(row[0]) && isRouter(row[1]));
    if (!listed && this.rows.every((row) => row.every(isNumber))) return this.readNumbers();
    if (first.length < 3) {
      throw new InputError('Row 1', 'expected three columns (from, to, rate) or a matrix.');
    }
    const titled = second && !isNumber(first[2]) && !isRouter(first[0]);
    if (titled) this.noteUnit(first[2]);
    return this.readList(titled ? 1 : 0, [0, 1, 2]);
  }

  private readList(start: number, [from, to, rate]: number[]): 'list' {
    for (const row of this.filledRows(start)) {
      this.add(this.router(row, from), this.router(row, to), row, rate);
    }
    return 'list';
  }

  private readMatrix(): 'matrix' {
    this.noteUnit(this.rows[0][0]);
    const width = this.rows[0].findLastIndex((cell) => cell !== '' && !this.isTotal(cell)) + 1;
    for (const row of this.filledRows(1)) {
      for (let column = 1; column < width; column++) {
        this.add(this.router(row, 0), this.router(0, column), row, column);
      }
    }
    return 'matrix';
  }

  private readNumbers(): 'numbers' {
    const { nodes, rows } = this;
    const corner = this.options.corner ?? { row: 0, column: 0 };
    rows.forEach((cells, row) =>
      cells.forEach((_, column) => {
        const [from, to] = [nodes[corner.row + row], nodes[corner.column + column]];
        if (!from || !to) {
          throw new InputError(place(row, column), `the matrix has only ${nodes.length} routers.`);
        }
        this.add(from.id, to.id, row, column);
      }),
    );
    return 'numbers';
  }

  private filledRows(start: number): number[] {
    return [...this.rows.keys()]
      .slice(start)
      .filter((row) => this.rows[row].some(Boolean) && !this.isTotal(this.rows[row][0]));
  }

  private isTotal(cell: string): boolean {
    return TOTAL.test(cell) && this.findRouter(cell) === undefined;
  }

  private noteUnit(heading: string): void {
    const unit = /(?<![a-z])[kmgt]?(bps|b\/s|bit\/s)/i.exec(heading);
    if (!unit) return;
    this.headingUnitBps = parseRate(`1${unit[0]}`);
    if (this.headingUnitBps === undefined) {
      throw new InputError(
        'Row 1',
        `${quote(unit[0])} may mean bytes. Give rates in bits, such as Mb/s.`,
      );
    }
  }

  private findRouter(cell: string): string | undefined {
    // A leading apostrophe is how a name such as "=core" is kept from becoming a formula.
    const spellings = [cell, cell.toLowerCase(), cell.replace(/^'/, '')];
    return spellings.map((name) => this.routers.get(name)).find((id) => id !== undefined);
  }

  private router(row: number, column: number): string {
    const cell = this.rows[row][column] ?? '';
    const id = this.findRouter(cell);
    if (id !== undefined) return id;
    const hint = suggestion(cell, this.nodes.map(nodeName));
    throw new InputError(place(row, column), `there is no router ${quote(cell)}.${hint}`);
  }

  private add(from: string, to: string, row: number, column: number): void {
    if (from === to) return;
    const key = JSON.stringify([from, to]);
    this.flows.set(key, {
      from,
      to,
      rate: (this.flows.get(key)?.rate ?? 0) + this.rate(row, column),
    });
  }

  private rate(row: number, column: number): number {
    const cell = this.rows[row][column] ?? '';
    if (EMPTY.test(cell)) return 0;
    const grouping = this.decimalComma
      ? /(?<=\d)[.\s'](?=\d{3}(?!\d))/g
      : /(?<=\d)[,\s'](?=\d{3}(?!\d))/g;
    const text = cell.replace(grouping, '').replace(',', '.');
    const bare = Number.isFinite(Number(text));
    this.usedUnit ||= bare && this.headingUnitBps === undefined && Number(text) !== 0;
    const unitBps = this.headingUnitBps ?? this.options.unitBps;
    const result = RATE.safeParse(bare ? Number((Number(text) * unitBps).toPrecision(15)) : text);
    if (result.success) return result.data;
    throw new InputError(
      place(row, column),
      `${quote(cell)} is not a rate of zero or more, such as 250 or 1.5G.`,
    );
  }
}

function place(row: number, column: number): string {
  return `Row ${row + 1}, column ${column + 1}`;
}

/** Rows as text that a spreadsheet pastes into cells, with no name taken for a formula. */
export function sheetText(rows: (string | number)[][]): string {
  return Papa.unparse(rows, { delimiter: '\t', newline: '\n', escapeFormulae: /^[=+\-@\t\r]/ });
}
