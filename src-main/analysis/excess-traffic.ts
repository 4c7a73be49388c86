// Random circuits and single packets offer more or less than the scenario's rates, by chance. This
// measures how much, and what that is worth in loss and cost, so that runs can be compared fairly.
import type { RouteChange } from '../engine/forwarding/forwarding.ts';
import type { Simulation } from '../engine/simulation.ts';
import { linkOf } from '../graph/direction.ts';
import { linkMarginal } from '../graph/link-cost.ts';
import type { NetworkState } from '../graph/network-state.ts';
import { isOverloaded } from '../wording/optimum-gap.ts';
import { ShortestPaths } from '../graph/shortest-paths.ts';

/** Path weights that add up to 1 but for this are the demand's own rate. */
const ROUNDING = 1e-9;

/** Sums since time 0 of what was offered above the scenario's rates. Below them, they are negative. */
export interface Excess {
  offeredBits: number;
  /** The part of that which even the optimum would have lost. */
  lostBits: number;
  /** What it would have added to the optimum's cost, to first order, integrated over time. */
  costSeconds: number;
}

/** By demand: its rate, and how the optimum's loss and cost grow with each bit/s offered above it. */
interface Margins {
  offeredBps: Float64Array;
  loss: Float64Array;
  cost: Float64Array;
}

export class ExcessTraffic {
  private readonly simulation: Simulation;
  private readonly sums: Excess = { offeredBits: 0, lostBits: 0, costSeconds: 0 };
  /** By demand: how far its circuits are above their mean, as a part of it. */
  private readonly surplus: Float64Array;
  /** By demand: the time, and the count of bits in packet mode, up to which it is in the sums. */
  private readonly summedTo: Float64Array;
  private readonly summedBits: Float64Array;
  private margins: Margins | undefined;

  /** Only for a run at time 0 whose traffic can stray from the scenario's rates. */
  static of(simulation: Simulation): ExcessTraffic | undefined {
    const { protocols, traffic } = simulation;
    const strays = traffic.offeredBitsByDemand ?? protocols.some((each) => each.noiseBps);
    return strays ? new ExcessTraffic(simulation) : undefined;
  }

  private constructor(simulation: Simulation) {
    const { network, forwarding } = simulation;
    this.simulation = simulation;
    this.summedTo = new Float64Array(network.demandCount);
    this.summedBits = new Float64Array(network.demandCount);
    this.surplus = this.summedTo.map((_, demand) => this.surplusOf(demand));
    forwarding.listen(this);
  }

  routeChanged({ demand }: RouteChange): void {
    if (demand === undefined) return;
    this.sum(demand);
    this.surplus[demand] = this.surplusOf(demand);
  }

  /** The sums up to now. */
  read(): Excess {
    for (let demand = 0; demand < this.surplus.length; demand++) this.sum(demand);
    return { ...this.sums };
  }

  /** From now on, the network is as it stands and its optimum has these loads. */
  follow(optimalLoadBps: Float64Array): void {
    this.read();
    this.margins = marginsAt(this.simulation.state, optimalLoadBps);
  }

  private surplusOf(demand: number): number {
    const surplus = this.simulation.forwarding.activityOf(demand) - 1;
    return Math.abs(surplus) > ROUNDING ? surplus : 0;
  }

  private sum(demand: number): void {
    const { margins, sums } = this;
    if (!margins) return;
    const { now, traffic } = this.simulation;
    const nominalBits = margins.offeredBps[demand] * (now - this.summedTo[demand]);
    // In packet mode too, the cost is that of the mean rates.
    const meanBits = nominalBits * this.surplus[demand];
    const counted = traffic.offeredBitsByDemand?.[demand];
    const bits = counted === undefined ? meanBits : counted - this.summedBits[demand] - nominalBits;
    sums.offeredBits += bits;
    sums.lostBits += bits * margins.loss[demand];
    sums.costSeconds += meanBits * margins.cost[demand];
    this.summedTo[demand] = now;
    this.summedBits[demand] = counted ?? 0;
  }
}

/** At the optimum, more traffic takes the path that is shortest under the marginal costs. */
function marginsAt(state: NetworkState, loadBps: Float64Array): Margins {
  const { network, capacityBps } = state;
  const { offeredBps, admittedBps } = state.demands;
  const up = Uint8Array.from(capacityBps, (_, dir) => Number(state.linkUp(linkOf(dir))));
  const hasRoom = up.map(
    (isUp, dir) =>
      isUp & Number(!isOverloaded({ maxUtilization: loadBps[dir] / capacityBps[dir] })),
  );
  const allHaveRoom = hasRoom.every((room, dir) => room === up[dir]);
  const price = loadBps.map(
    (bps, dir) => linkMarginal(bps, capacityBps[dir]) + network.propagationCost[dir],
  );
  const [cheapest, open] = [new ShortestPaths(network), new ShortestPaths(network)];
  const loss = new Float64Array(network.demandCount).fill(1);
  const cost = new Float64Array(network.demandCount);
  for (const [destination, demands] of Map.groupBy(loss.keys(), (each) => network.demandTo[each])) {
    const distance = cheapest.to(destination, price, up);
    const withRoom = allHaveRoom ? distance : open.to(destination, price, hasRoom);
    for (const demand of demands) {
      const origin = network.demandFrom[demand];
      if (distance[origin] === Infinity || offeredBps[demand] === 0) continue;
      const admitted = admittedBps[demand] / offeredBps[demand];
      cost[demand] = admitted * distance[origin];
      if (withRoom[origin] < Infinity) loss[demand] = 1 - admitted;
    }
  }
  return { offeredBps: offeredBps.slice(), loss, cost };
}
