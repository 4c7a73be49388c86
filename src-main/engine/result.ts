import { byCause, withoutResidue, type ByCause } from '../model/loss.ts';
import type { Incident } from './incidents.ts';
import type { PacketReport, PacketTotals, PriorityTally, Rates, Tally } from './traffic.ts';

/** Everything that is summed over a run. */
export interface Counters extends Tally {
  at: number;
  loopSeconds: number;
  controlMessages: number;
  controlBytes: number;
}

/** What became of the demands that share a queue. `priority` is the lowest of theirs. */
interface PriorityTotals {
  priority: number;
  offeredBits: number;
  deliveredBits: number;
  meanDelay: number;
}

export interface Totals extends Partial<PacketTotals> {
  meanCost: number;
  meanDelay: number;
  offeredBits: number;
  deliveredBits: number;
  lostBits: ByCause;
  loopSeconds: number;
  controlMessages: number;
  controlBytes: number;
  /** Only where links serve by priority: the highest first. */
  priorities?: PriorityTotals[];
}

export interface RunResult {
  strategy: string;
  seed: number;
  digest: string;
  /** `links` gives `[from→to, to→from]` in bit/s for each link that is up. */
  final: Rates & { links: Record<string, [number, number]> };
  totals: Totals;
  incidents: Incident[];
  /** The prefixes on which routing never settles, if there are any. */
  oscillating?: string[];
  /** Only in packet mode. */
  packets?: PacketReport;
}

/** The totals between two moments. With no time between them, the means are those of `now`. */
export function totalsBetween(start: Counters, end: Counters, now: Rates): Totals {
  const seconds = end.at - start.at;
  const offeredBits = end.offeredBits - start.offeredBits;
  const lostBits = byCause((cause) => end.lostBits[cause] - start.lostBits[cause]);
  const deliveredBits = end.deliveredBits - start.deliveredBits;
  const delayBitSeconds = end.delayBitSeconds - start.delayBitSeconds;
  return {
    meanCost: seconds > 0 ? (end.costSeconds - start.costSeconds) / seconds : now.cost,
    meanDelay: deliveredBits > 0 ? delayBitSeconds / deliveredBits : now.meanDelay,
    offeredBits,
    deliveredBits,
    lostBits: withoutResidue(lostBits, offeredBits),
    loopSeconds: end.loopSeconds - start.loopSeconds,
    controlMessages: end.controlMessages - start.controlMessages,
    controlBytes: end.controlBytes - start.controlBytes,
    ...(end.priorities && { priorities: prioritiesBetween(start.priorities, end.priorities) }),
  };
}

function prioritiesBetween(start: PriorityTally[] = [], end: PriorityTally[]): PriorityTotals[] {
  return end
    .map((sums, level) => {
      const grown = (field: keyof PriorityTally): number => sums[field] - start[level][field];
      const deliveredBits = grown('deliveredBits');
      return {
        priority: sums.priority,
        offeredBits: grown('offeredBits'),
        deliveredBits,
        meanDelay: deliveredBits > 0 ? grown('delayBitSeconds') / deliveredBits : 0,
      };
    })
    .reverse();
}
