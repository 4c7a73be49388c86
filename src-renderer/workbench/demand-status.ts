import type { NetworkState } from '../../src-main/graph/network-state.ts';
import type { Network } from '../../src-main/graph/network.ts';
import { DEFAULT_FLOWS } from '../../src-main/model/equipment.ts';
import type { ScenarioDemand } from '../../src-main/model/scenario.ts';
import { formatNumber, formatPercent, formatRate } from '../../src-main/model/units.ts';
import { count, some } from '../../src-main/wording/phrases.ts';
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

/** What hashing has to spread, such as "in 1,000 flows, and large ones of 40% and 10%". */
export function flowsText({
  count: flows = DEFAULT_FLOWS,
  large = [],
}: NonNullable<ScenarioDemand['flows']>): string {
  const shares = large.map((share) => formatPercent(share));
  return `in ${count(flows, 'flow')}${large.length > 0 ? `, and large ones of ${some(shares)}` : ''}`;
}
