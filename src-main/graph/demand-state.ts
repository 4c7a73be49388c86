import { DueQueue } from './due-queue.ts';
import type { DemandEvent } from '../model/events.ts';
import type { Network } from './network.ts';

const MIN_RAMP_STEPS = 4;
const MAX_RAMP_STEPS = 120;

export function rampSteps(seconds: number): number {
  return Math.min(MAX_RAMP_STEPS, Math.max(MIN_RAMP_STEPS, Math.ceil(seconds)));
}

interface Ramp {
  start: number;
  seconds: number;
  steps: number;
  /** How many steps have begun. */
  begun: number;
  target: number;
  /** The demands still on this ramp, each with the factor that it started from. */
  origins: Map<number, number>;
}

/** The rate of each demand, as surges, ramps and rate limits change it. */
export class DemandState {
  /** What customers send. */
  readonly offeredBps: Float64Array;
  /** What the network lets in: the offered rate, less what a rate limit polices. */
  readonly admittedBps: Float64Array;
  /** Infinity where a demand has no limit. */
  readonly limitBps: Float64Array;
  /** The offered rate as a multiple of the one written in the scenario. */
  readonly factor: Float64Array;

  private readonly network: Network;
  private readonly ramps = new DueQueue<Ramp>();
  /** By demand: the last ramp that it was put on. */
  private readonly rampOf = new Map<number, Ramp>();

  constructor(network: Network) {
    this.network = network;
    this.offeredBps = new Float64Array(network.scenario.demands.map((demand) => demand.rate));
    this.admittedBps = this.offeredBps.slice();
    this.limitBps = new Float64Array(network.demandCount).fill(Infinity);
    this.factor = new Float64Array(network.demandCount).fill(1);
  }

  /** The demands that an event names. Those to a router include those to its addresses. */
  select({ demand, from, to }: Pick<DemandEvent, 'demand' | 'from' | 'to'>): number[] {
    const { network } = this;
    if (demand !== undefined) return [network.demand(demand)];
    const [origin, end] = [from, to].map((id) => (id === undefined ? id : network.node(id)));
    const chosen: number[] = [];
    network.demandFrom.forEach((node, index) => {
      const owner = network.demandTo[index];
      if ((origin ?? node) === node && (end ?? owner) === owner) chosen.push(index);
    });
    return chosen;
  }

  setLimit(demand: number, limitBps: number): void {
    this.limitBps[demand] = limitBps;
    this.setFactor(demand, this.factor[demand]);
  }

  scale(event: Extract<DemandEvent, { type: 'demand-scale' }>): void {
    const chosen = this.select(event);
    for (const demand of chosen) this.rampOf.get(demand)?.origins.delete(demand);
    if (!event.over) {
      for (const demand of chosen) this.setFactor(demand, event.factor);
      return;
    }
    const ramp = {
      start: event.at,
      seconds: event.over,
      steps: rampSteps(event.over),
      begun: 0,
      target: event.factor,
      origins: new Map(chosen.map((demand) => [demand, this.factor[demand]])),
    };
    for (const demand of chosen) this.rampOf.set(demand, ramp);
    this.ramps.add(event.at, ramp);
    this.advance(event.at);
  }

  /** When a ramp next takes a step; Infinity if none is running. */
  nextChangeAt(): number {
    return this.ramps.nextAt;
  }

  /** Takes the steps that are due. Each holds its midpoint's rate, so a ramp offers the exact bits. */
  advance(now: number): boolean {
    const due = this.ramps.takeDue(now);
    for (const ramp of due) {
      while (ramp.begun <= ramp.steps && nextStepAt(ramp) <= now) ramp.begun++;
      if (ramp.begun <= ramp.steps) this.ramps.add(nextStepAt(ramp), ramp);
      this.setProgress(ramp, (ramp.begun - 0.5) / ramp.steps);
    }
    return due.length > 0;
  }

  /** Puts running ramps at their exact value for a moment, in place of the current step's. */
  interpolate(now: number): void {
    for (const ramp of this.ramps.items) this.setProgress(ramp, (now - ramp.start) / ramp.seconds);
  }

  private setProgress(ramp: Ramp, progress: number): void {
    for (const [demand, origin] of ramp.origins) {
      const factor = progress >= 1 ? ramp.target : origin + (ramp.target - origin) * progress;
      this.setFactor(demand, factor);
    }
  }

  private setFactor(demand: number, factor: number): void {
    this.factor[demand] = factor;
    this.offeredBps[demand] = this.network.scenario.demands[demand].rate * factor;
    this.admittedBps[demand] = Math.min(this.offeredBps[demand], this.limitBps[demand]);
  }
}

function nextStepAt(ramp: Ramp): number {
  return ramp.start + ramp.seconds * (ramp.begun / ramp.steps);
}
