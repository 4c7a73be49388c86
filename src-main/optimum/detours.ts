import type { Network } from '../graph/network.ts';
import type { Bush } from './bush.ts';
import type { LinkPrices } from './link-prices.ts';

const MAX_NEWTON_STEPS = 30;

/**
 * The choices that the bushes have. Each router's busiest edge is its main way; every other edge
 * starts a detour, which follows main ways until it rejoins the main path. Moving traffic between
 * detours and main paths reaches every flow on a bush, and takes no search.
 */
export class Detours {
  count = 0;
  /**
   * Choice `c` has the edges `bounds[2c]` up to `bounds[2c + 1]` as its detour, and from there up to
   * `bounds[2c + 2]` as its main path.
   */
  private bounds: Int32Array = new Int32Array(256);
  /** By edge: its direction, and its slot in its bush. */
  private dirs: Int32Array = new Int32Array(1024);
  private slots: Int32Array = new Int32Array(1024);
  /** By choice: the flows of its bush. */
  private readonly flows: Float64Array[] = [];

  private readonly network: Network;
  private readonly mainSlot: Int32Array;
  private readonly mainCost: Float64Array;

  constructor(network: Network) {
    this.network = network;
    this.mainSlot = new Int32Array(network.nodeCount);
    this.mainCost = new Float64Array(network.nodeCount);
  }

  /** Adds the choices of one bush. They hold until its edges change. */
  collect(bush: Bush, price: Float64Array): void {
    const { tail, head } = this.network;
    const { mainSlot, mainCost } = this;
    const { dirs, flowBps } = bush;
    mainSlot[bush.destination] = bush.size;
    mainCost[bush.destination] = 0;
    for (let last = bush.size - 1; last >= 0;) {
      const node = tail[dirs[last]];
      let main = last;
      let cost = mainCost[head[dirs[last]]] + price[dirs[last]];
      let slot = last - 1;
      for (; slot >= 0 && tail[dirs[slot]] === node; slot--) {
        const other = mainCost[head[dirs[slot]]] + price[dirs[slot]];
        if (flowBps[slot] > flowBps[main] || (flowBps[slot] === flowBps[main] && other < cost)) {
          main = slot;
          cost = other;
        }
      }
      mainSlot[node] = main;
      mainCost[node] = cost;
      for (; last > slot; last--) if (last !== main) this.add(bush, last, main);
    }
  }

  /** Evens out the choices from `first` on, one by one. */
  sweep(prices: LinkPrices, first: number): void {
    const { dirs, slots, bounds } = this;
    const { price } = prices;
    for (let choice = first; choice < this.count; choice++) {
      const start = bounds[2 * choice];
      const middle = bounds[2 * choice + 1];
      const end = bounds[2 * choice + 2];
      let excess = 0;
      for (let edge = start; edge < middle; edge++) excess += price[dirs[edge]];
      for (let edge = middle; edge < end; edge++) excess -= price[dirs[edge]];
      const flowBps = this.flows[choice];
      const last = excess > 0 ? middle : end;
      let room = Infinity;
      for (let edge = excess > 0 ? start : middle; edge < last; edge++) {
        if (flowBps[slots[edge]] < room) room = flowBps[slots[edge]];
      }
      if (room <= 0 || excess === 0) continue;
      const bps = this.shiftLoads(choice, prices, excess, room);
      for (let edge = start; edge < middle; edge++) flowBps[slots[edge]] -= bps;
      for (let edge = middle; edge < end; edge++) flowBps[slots[edge]] += bps;
    }
  }

  /**
   * Moves up to `room` to the cheaper side, given the `excess` price of the detour. It is one Newton
   * step, unless that overshoots badly. Returns what left the detour.
   */
  private shiftLoads(choice: number, prices: LinkPrices, excess: number, room: number): number {
    const { dirs, bounds } = this;
    const { price, stiffness } = prices;
    const start = bounds[2 * choice];
    const middle = bounds[2 * choice + 1];
    const end = bounds[2 * choice + 2];
    const sign = excess > 0 ? 1 : -1;
    const tolerance = Math.max((sign * excess) / 2, 1e-13 * price[dirs[start]]);
    let slope = 0;
    for (let edge = start; edge < end; edge++) slope += stiffness[dirs[edge]];
    let moved = 0;
    let low = 0;
    let high = room;
    let next = Math.min(room, (sign * excess) / slope);
    for (let step = 0; step < MAX_NEWTON_STEPS; step++) {
      const bps = sign * (next - moved);
      moved = next;
      let left = (slope = 0);
      for (let edge = start; edge < end; edge++) {
        const dir = dirs[edge];
        const side = edge < middle ? 1 : -1;
        prices.add(dir, -side * bps);
        left += sign * side * price[dir];
        slope += stiffness[dir];
      }
      if (left >= -tolerance && (step === 0 || left <= tolerance)) break;
      if (left > 0) low = moved;
      else high = moved;
      next = moved + left / slope;
      if (!(next > low && next < high)) next = (low + high) / 2;
    }
    return sign * moved;
  }

  private add(bush: Bush, detour: number, main: number): void {
    const { head, nodeCount } = this.network;
    const { mainSlot } = this;
    const at = 2 * this.count;
    if (at + 2 >= this.bounds.length) this.bounds = grown(this.bounds);
    while (this.bounds[at] + nodeCount > this.dirs.length) {
      this.dirs = grown(this.dirs);
      this.slots = grown(this.slots);
    }
    // Slots rise downstream, so the side that is behind takes the next step until the two meet.
    let meeting = mainSlot[head[bush.dirs[detour]]];
    for (let other = mainSlot[head[bush.dirs[main]]]; other !== meeting;) {
      if (other < meeting) other = mainSlot[head[bush.dirs[other]]];
      else meeting = mainSlot[head[bush.dirs[meeting]]];
    }
    let edge = this.bounds[at];
    for (let side = 1; side <= 2; side++) {
      let slot = side === 1 ? detour : main;
      for (; slot !== meeting; slot = mainSlot[head[bush.dirs[slot]]]) {
        this.dirs[edge] = bush.dirs[slot];
        this.slots[edge++] = slot;
      }
      this.bounds[at + side] = edge;
    }
    this.flows[this.count++] = bush.flowBps;
  }
}

function grown(array: Int32Array): Int32Array {
  const larger = new Int32Array(2 * array.length);
  larger.set(array);
  return larger;
}
