import type { NetworkState } from '../../src-main/graph/network-state.ts';
import { formatNumber, formatPercent, formatRate } from '../../src-main/model/units.ts';
import type { Tone } from '../ui/types.ts';

/** Gives each demand's condition in a word or two. */
export function demandStatus(
  state: NetworkState,
): (demand: number, lostBps: number) => { label: string; tone: Tone } {
  const { demandFrom, demandTo } = state.network;
  const { limitBps, factor, offeredBps } = state.demands;
  const part = state.components();
  return (demand, lostBps) => {
    const origin = part[demandFrom[demand]];
    if (origin < 0 || origin !== part[demandTo[demand]]) return { label: 'No path', tone: 'bad' };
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
