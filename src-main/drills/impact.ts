import { deliveryOf } from '../analysis/inspect/demands.ts';
import type { Frame } from '../engine/frame.ts';
import type { Simulation } from '../engine/simulation.ts';
import { LOSS_CAUSES, totalLost } from '../model/loss.ts';
import type { Network } from '../graph/network.ts';

/** A lost bit of priority traffic counts as this many ordinary ones. */
const PRIORITY_WEIGHT = 5;

/**
 * Customer impact: the traffic that customers are due and do not get. A customer is due what it
 * sends, up to the rate written in the scenario, so policing a surge down to that rate costs nothing.
 */
export class ImpactMeter {
  /** By second: the weighted part of all customers' traffic that was lost. */
  readonly bySecond: Float64Array;
  readonly priorityBySecond: Float64Array;
  /** By demand, since the start. */
  readonly shortfallBits: Float64Array;

  private readonly weights: Float64Array;
  private readonly totalBps: number;
  private shortfallBps: Float64Array | undefined;
  private last: { frame: Frame; changes: number } | undefined;

  constructor({ demands }: Network, seconds: number) {
    this.bySecond = new Float64Array(seconds);
    this.priorityBySecond = new Float64Array(seconds);
    this.shortfallBits = new Float64Array(demands.length);
    this.weights = Float64Array.from(demands, ({ priority }) => (priority ? PRIORITY_WEIGHT : 1));
    this.totalBps = demands.reduce((sum, { rate }, demand) => sum + rate * this.weights[demand], 0);
  }

  frame(frame: Frame, simulation: Simulation): void {
    const { last } = this;
    if (last && this.shortfallBps) this.add(this.shortfallBps, last.frame.at, frame.at);
    this.last = { frame, changes: simulation.changes };
    const unchanged =
      last?.changes === simulation.changes &&
      last.frame.loadBps === frame.loadBps &&
      LOSS_CAUSES.every((cause) => last.frame.lost[cause] === frame.lost[cause]);
    if (!unchanged)
      this.shortfallBps = totalLost(frame.lost) > 0 ? shortfalls(simulation) : undefined;
  }

  private add(shortfallBps: Float64Array, from: number, to: number): void {
    let [all, priority] = [0, 0];
    shortfallBps.forEach((bps, demand) => {
      const part = (bps * this.weights[demand]) / this.totalBps;
      this.shortfallBits[demand] += bps * (to - from);
      all += part;
      if (this.weights[demand] > 1) priority += part;
    });
    for (let second = Math.floor(from); second < to; second++) {
      const seconds = Math.min(to, second + 1) - Math.max(from, second);
      this.bySecond[second] += all * seconds;
      this.priorityBySecond[second] += priority * seconds;
    }
  }
}

function shortfalls(simulation: Simulation): Float64Array {
  const { state } = simulation;
  const chanceOf = deliveryOf(simulation);
  return state.demands.offeredBps.map((offeredBps, demand) => {
    const dueBps = Math.min(offeredBps, state.demands.contractBps(demand));
    const shortBps = dueBps - state.demands.admittedBps[demand] * chanceOf(demand);
    return shortBps > 1e-9 * dueBps ? shortBps : 0;
  });
}
