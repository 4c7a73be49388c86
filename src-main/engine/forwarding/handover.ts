// Reads the exits off the forwarding state, by following each demand as if no link were ever full.
import { linkOf } from '../../graph/direction.ts';
import { legKey, type Handover } from '../../graph/handover.ts';
import type { NetworkState } from '../../graph/network-state.ts';
import type { Forwarding } from './forwarding.ts';

export function handoverOf(state: NetworkState, forwarding: Forwarding): Handover {
  const { nodeCount, dirCount, demandFrom, head, domains } = state.network;
  const { admittedBps } = state.demands;
  const legs = new Map<
    number,
    { from: number; to: number; bps: number; demands: Map<number, number> }
  >();
  const fixedBps = new Float64Array(dirCount);

  /** Returns the part of the demand that is not delivered. */
  const follow = (demand: number): number => {
    const addressClass = forwarding.classes.ofDemand(demand);
    const [sinks, shares] = [forwarding.sinks[addressClass], forwarding.shares[addressClass]];
    const tunnels = forwarding.tunnels.get(addressClass);
    let lost = 0;
    /** The parts that are on their way, by the leg that they have covered so far. */
    let moving = new Map([[legKey(demandFrom[demand], demandFrom[demand], nodeCount), 1]]);
    const move = (entry: number, node: number, part: number): void => {
      const key = legKey(entry, node, nodeCount);
      moving.set(key, (moving.get(key) ?? 0) + part);
    };
    const endLeg = (from: number, to: number, part: number): void => {
      if (from === to) return;
      const key = legKey(from, to, nodeCount);
      const leg = legs.get(key) ?? { from, to, bps: 0, demands: new Map<number, number>() };
      legs.set(key, leg);
      leg.bps += part * admittedBps[demand];
      leg.demands.set(demand, (leg.demands.get(demand) ?? 0) + part);
    };
    const drop = (entry: number, node: number, part: number): void => {
      endLeg(entry, node, part);
      lost += part;
    };
    const forward = (entry: number, node: number, part: number): void => {
      if (sinks[node]) return endLeg(entry, node, part);
      if (!forwarding.hasRoute(node, addressClass)) return drop(entry, node, part);
      const entered = tunnels?.get(node);
      if (entered) return entered.forEach(({ to, share }) => move(entry, to, part * share));
      for (const dir of state.network.dirsFrom(node)) {
        const taking = part * shares[dir];
        if (taking === 0) continue;
        if (!state.linkUp(linkOf(dir))) drop(entry, node, taking);
        else if (domains.interior[dir]) move(entry, head[dir], taking);
        else {
          endLeg(entry, node, taking);
          fixedBps[dir] += taking * admittedBps[demand];
          move(head[dir], head[dir], taking);
        }
      }
    };
    for (let hops = 0; moving.size > 0 && hops <= forwarding.hopLimit; hops++) {
      const front = moving;
      moving = new Map();
      for (const [key, part] of front) forward(Math.floor(key / nodeCount), key % nodeCount, part);
    }
    // What is still on its way is in a loop, and has no exit.
    for (const part of moving.values()) lost += part;
    return Math.min(1, lost);
  };

  const lost = admittedBps.map((_, demand) => follow(demand));
  const unroutableBps = lost.reduce((sum, part, demand) => sum + part * admittedBps[demand], 0);
  return { legs, fixedBps, arriving: lost.map((part) => 1 - part), unroutableBps };
}
