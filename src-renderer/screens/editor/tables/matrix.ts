// The traffic as a square of totals: a row for each sender and a column for each receiver.
// Demands to addresses, and those of sites, are not in it.
import type { Network } from '../../../../src-main/graph/network.ts';
import { rateCodec } from '../../../ui/codecs.ts';
import type { Cell } from '../../../ui/table.ts';
import { sheetText } from '../spreadsheet.ts';

export const RATE_UNITS = [
  { bps: 1, name: 'b/s' },
  { bps: 1e3, name: 'kb/s' },
  { bps: 1e6, name: 'Mb/s' },
  { bps: 1e9, name: 'Gb/s' },
] as const;

export type RateUnit = (typeof RATE_UNITS)[number];

export const DEFAULT_UNIT: RateUnit = RATE_UNITS[2];

export class TrafficMatrix {
  readonly size: number;
  readonly maxBps: number;
  private readonly network: Network;
  private readonly cells: Float64Array;

  constructor(network: Network) {
    const { nodeCount, demandFrom, demandTo, scenario } = network;
    this.network = network;
    this.size = nodeCount;
    this.cells = new Float64Array(nodeCount * nodeCount);
    scenario.demands.forEach(({ rate }, demand) => {
      if (!this.holds(demand)) return;
      this.cells[demandFrom[demand] * nodeCount + demandTo[demand]] += rate;
    });
    this.maxBps = this.cells.reduce((most, bps) => Math.max(most, bps), 0);
  }

  private holds(demand: number): boolean {
    const { scenario, nodeIndex } = this.network;
    const written = scenario.demands.at(demand);
    return written !== undefined && nodeIndex.has(written.from) && nodeIndex.has(written.to);
  }

  bps({ row, column }: Cell): number {
    return this.cells[row * this.size + column];
  }

  /** The unit in which the largest cell has at most four digits before the point. */
  get bestUnit(): RateUnit {
    if (this.maxBps === 0) return DEFAULT_UNIT;
    return RATE_UNITS.find(({ bps }) => this.maxBps < 1e4 * bps) ?? RATE_UNITS[3];
  }

  demandsIn({ row, column }: Cell): number[] {
    const { demandFrom, demandTo } = this.network;
    const found: number[] = [];
    for (let at = demandFrom.indexOf(row); at >= 0; at = demandFrom.indexOf(row, at + 1)) {
      if (demandTo[at] === column && this.holds(at)) found.push(at);
    }
    return found;
  }

  /** With its headings and its unit, for a spreadsheet. */
  asText(unit: RateUnit): string {
    const names = Array.from({ length: this.size }, (_, node) => this.network.nodeName(node));
    const rows = names.map((name, row) => [
      name,
      ...names.map((_, column) => cellText(this.bps({ row, column }), unit)),
    ]);
    return sheetText([[unit.name, ...names], ...rows]);
  }
}

export function cellText(bps: number, unit: RateUnit): string {
  return bps === 0 ? '' : String(Number((bps / unit.bps).toPrecision(12)));
}

/** A number is in the matrix's unit, unless it brings its own. Nothing is zero. */
export function readCell(text: string, unit: RateUnit): number {
  if (text.trim() === '') return 0;
  return rateCodec().parse(Number.isFinite(Number(text)) ? `${text.trim()} ${unit.name}` : text);
}
