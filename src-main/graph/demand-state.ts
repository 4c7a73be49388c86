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
  /** By part of a site's demand: its rate as a multiple of an even share, while routers are down. */
  private readonly takenOver = new Map<number, number>();
  private readonly ramps = new DueQueue<Ramp>();
  /** By demand: the last ramp that it was put on. */
  private readonly rampOf = new Map<number, Ramp>();

  constructor(network: Network) {
    this.network = network;
    this.offeredBps = new Float64Array(network.demands.map((demand) => demand.rate));
    this.admittedBps = this.offeredBps.slice();
    this.limitBps = new Float64Array(network.demandCount).fill(Infinity);
    this.factor = new Float64Array(network.demandCount).fill(1);
  }

  /** The demands that an event names. Those to a router include those to its addresses. */
  select({ demand, from, to }: Pick<DemandEvent, 'demand' | 'from' | 'to'>): number[] {
    const { network } = this;
    if (demand !== undefined) {
      const shared = network.sharedDemands.find(({ id }) => id === demand);
      return shared ? [...shared.parts] : [network.demand(demand)];
    }
    const [origins, ends] = [from, to].map((id) => (id === undefined ? id : network.routersAt(id)));
    const chosen: number[] = [];
    network.demandFrom.forEach((node, index) => {
      const owner = network.addressedTo.get(index)?.unclaimed ? -1 : network.demandTo[index];
      if ((origins?.includes(node) ?? true) && (ends?.includes(owner) ?? true)) chosen.push(index);
    });
    return chosen;
  }

  /** A rate limit on a site's demand is shared evenly among its parts. */
  limits(event: Omit<Extract<DemandEvent, { type: 'demand-limit' }>, 'at'>): Map<number, number> {
    const limits = new Map(this.select(event).map((demand) => [demand, event.rate]));
    for (const { id, parts } of this.network.sharedDemands) {
      const chosen = parts.filter((part) => limits.has(part));
      if ((event.demand ?? id) !== id) continue;
      for (const part of chosen) limits.set(part, event.rate / chosen.length);
    }
    return limits;
  }

  /** Shares each site's demands among its routers that are up. With none up, the traffic is lost as it is. */
  followRouters(nodeUp: Uint8Array): void {
    const { sharedDemands, demandFrom, demandTo, addressedTo } = this.network;
    const isLive = (part: number): boolean =>
      Boolean(nodeUp[demandFrom[part]] && (addressedTo.has(part) || nodeUp[demandTo[part]]));
    for (const { parts } of sharedDemands) {
      const live = parts.filter(isLive).length;
      for (const part of parts) {
        this.takenOver.set(part, live === 0 ? 1 : (Number(isLive(part)) * parts.length) / live);
        this.setFactor(part, this.factor[part]);
      }
    }
  }

  /** What a demand offers when nothing has scaled it. */
  contractBps(demand: number): number {
    return this.network.demands[demand].rate * (this.takenOver.get(demand) ?? 1);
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
    this.offeredBps[demand] = this.contractBps(demand) * factor;
    this.admittedBps[demand] = Math.min(this.offeredBps[demand], this.limitBps[demand]);
  }
}

function nextStepAt(ramp: Ramp): number {
  return ramp.start + ramp.seconds * (ramp.begun / ramp.steps);
}
