// The figures by which What if sets routings side by side, on the screen and the command line.
import { causesOf, totalLost, type ByCause } from '../model/loss.ts';
import { formatMeasure } from './measures.ts';
import { isOverloaded } from './optimum-gap.ts';
import { formatNumber, formatPercent, formatTime } from '../model/units.ts';

export interface Figures {
  offered: number;
  delivered: number;
  lost: ByCause;
  meanDelay: number;
  maxUtilization: number;
  cost: number;
}

export function losesTraffic({ lost, offered }: Pick<Figures, 'lost' | 'offered'>): boolean {
  return causesOf(lost, offered).length > 0;
}

export function lostText(figures: Pick<Figures, 'lost' | 'offered'>): string {
  const { lost, offered } = figures;
  return formatMeasure('lost', losesTraffic(figures) ? totalLost(lost) / offered : 0);
}

export function delayText({
  delivered,
  meanDelay,
}: Pick<Figures, 'delivered' | 'meanDelay'>): string {
  return delivered > 0 ? formatTime(meanDelay) : '–';
}

/** Each row is a name, and a figure for each routing. The cost means nothing past capacity. */
export function outcomeRows(routings: readonly Figures[]): string[][] {
  const costs = routings.map((each) => (isOverloaded(each) ? '–' : formatNumber(each.cost)));
  return [
    ['Lost', ...routings.map(lostText)],
    ['Delay', ...routings.map(delayText)],
    ['Peak utilization', ...routings.map((each) => formatPercent(each.maxUtilization))],
    ...(routings.every(isOverloaded) ? [] : [['Cost', ...costs]]),
  ];
}
