import { byCause } from '../../model/loss.ts';
import type { Clock } from '../clock.ts';
import type { Lanes } from '../equipment/lanes.ts';
import type { LevelOutcome } from '../forwarding/lane-graph.ts';
import { emptyTally, type Rates, type Tally } from '../traffic.ts';
import type { ClassFlow } from './class-flow.ts';

/** Integrates rates, which hold from one change to the next. */
export class Tallies {
  private readonly clock: Clock;
  private sums = emptyTally();
  private summedTo = 0;
  private rates: Rates | undefined;
  private readonly byLevel: LevelOutcome[];

  constructor({ priorities, levels }: Lanes, clock: Clock) {
    this.clock = clock;
    this.byLevel = priorities.map(() => ({ offered: 0, delivered: 0, delayBits: 0 }));
    if (levels === 1) return;
    const none = { offeredBits: 0, deliveredBits: 0, delayBitSeconds: 0 };
    this.sums.priorities = priorities.map((priority) => ({ priority, ...none }));
  }

  /** From now on, the rates are these. */
  follow(rates: Rates, flows: readonly ClassFlow[]): void {
    this.sums = this.read();
    this.summedTo = this.clock.now;
    this.rates = rates;
    if (!this.sums.priorities) return;
    this.byLevel.forEach((total, level) => {
      for (const field of ['offered', 'delivered', 'delayBits'] as const) {
        total[field] = flows.reduce((sum, { byLevel }) => sum + byLevel[level][field], 0);
      }
    });
  }

  read(): Tally {
    const { sums, rates, byLevel } = this;
    if (!rates) return sums;
    const seconds = Math.max(0, this.clock.now - this.summedTo);
    return {
      offeredBits: sums.offeredBits + rates.offered * seconds,
      deliveredBits: sums.deliveredBits + rates.delivered * seconds,
      lostBits: byCause((cause) => sums.lostBits[cause] + rates.lost[cause] * seconds),
      costSeconds: sums.costSeconds + rates.cost * seconds,
      delayBitSeconds: sums.delayBitSeconds + rates.meanDelay * rates.delivered * seconds,
      ...(sums.priorities && {
        priorities: sums.priorities.map((own, level) => ({
          priority: own.priority,
          offeredBits: own.offeredBits + byLevel[level].offered * seconds,
          deliveredBits: own.deliveredBits + byLevel[level].delivered * seconds,
          delayBitSeconds: own.delayBitSeconds + byLevel[level].delayBits * seconds,
        })),
      }),
    };
  }
}
