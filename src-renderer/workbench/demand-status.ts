import type { NetworkState } from '../../src-main/graph/network-state.ts';
import type { Network } from '../../src-main/graph/network.ts';
import { formatNumber, formatPercent, formatRate } from '../../src-main/model/units.ts';
import type { Tone } from '../ui/types.ts';

/** A router, or an address with the router that has it. A prefix that stands for hosts may be at several. */
export function destinationName(network: Network, demand: number): string {
  const router = network.nodeName(network.demandTo[demand]);
  const addressed = network.addressedTo.get(demand);
  const { to } = network.demands[demand];
  return !addressed ? router : addressed.behindStatic ? to : `${to} (${router})`;
}

/** Gives each demand's condition in a word or two. */
export function demandStatus(
  state: NetworkState,
): (demand: number, lostBps: number) => { label: string; tone: Tone } {
  const { demandFrom, demandTo, addressedTo, domains } = state.network;
  const { limitBps, factor, offeredBps } = state.demands;
  const part = state.components();
  return (demand, lostBps) => {
    const origin = part[demandFrom[demand]];
    // An address may be at several routers, or may come to be.
    const atOne =
      !addressedTo.has(demand) || !(domains.configured || addressedTo.get(demand)?.behindStatic);
    const parted = atOne && origin !== part[demandTo[demand]];
    if (origin < 0 || parted) return { label: 'No path', tone: 'bad' };
    if (limitBps[demand] < Infinity)
      return { label: `Limited to ${formatRate(limitBps[demand])}`, tone: 'warn' };
    if (factor[demand] !== 1)
      return { label: `${formatNumber(factor[demand])}× rate`, tone: 'warn' };
    if (lostBps > 0)
      return {
        label: `Losing ${formatPercent(Math.min(1, lostBps / offeredBps[demand]), 1)}`,
        tone: 'bad',
      };
    return { label: 'Normal', tone: 'neutral' };
  };
}
