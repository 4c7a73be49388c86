// A recording as charts and the timeline show it.
import type { OptimumPoint } from '../../../src-main/analysis/optimum-track.ts';
import type { Frame } from '../../../src-main/engine/frame.ts';
import { bothDirs, isForward } from '../../../src-main/graph/direction.ts';
import { describeEvent } from '../../../src-main/wording/describe-event.ts';
import type { NetworkEvent } from '../../../src-main/model/events.ts';
import { causesOf, LOSS_WORDS, totalLost } from '../../../src-main/model/loss.ts';
import type { Network } from '../../../src-main/graph/network.ts';
import { gapToOptimum, isOverloaded } from '../../../src-main/wording/optimum-gap.ts';
import { formatNumber, formatPercent } from '../../../src-main/model/units.ts';
import type { ChartMark, Series } from '../../charts/chart.ts';
import type { Tone } from '../../ui/types.ts';
import { latestBy, routingLossBps } from './moments.ts';

/** Less than this share lost is rounding. */
const NO_LOSS = 1e-9;
const SPAN_STEP_SECONDS = 30;
const COMPACT = new Intl.NumberFormat('en-US', {
  notation: 'compact',
  maximumSignificantDigits: 3,
});

export function deliveredShare({ offered, delivered }: Frame): number {
  return offered > 0 ? Math.min(1, delivered / offered) : 1;
}

export function isLosing(frame: Frame): boolean {
  return totalLost(frame.lost) > NO_LOSS * frame.offered;
}

/** Whether more is coming in than is leaving, into a backlog of packets. */
export function isQueuing({ queuing = 0 }: Frame): boolean {
  return queuing > 0;
}

/** "no route", or with several causes "62% no route, 38% overflow". */
export function causesText({ lost, offered }: Frame): string {
  const causes = causesOf(lost, offered);
  return causes
    .map((cause) => {
      const [name, part] = [LOSS_WORDS[cause].label.toLowerCase(), lost[cause] / totalLost(lost)];
      if (causes.length === 1) return name;
      return `${part < 0.01 ? '<1%' : part > 0.99 ? '>99%' : formatPercent(part)} ${name}`;
    })
    .join(', ');
}

/** Never rounds a loss away to 100%. */
export function formatDelivered(share: number): string {
  return share < 1 - NO_LOSS && share > 0.999 ? '>99.9%' : formatPercent(share, 1);
}

/** Overload sends the cost into the millions. */
export function formatCost(cost: number): string {
  return cost < 1e4 ? formatNumber(cost) : COMPACT.format(cost);
}

/** A cost beside the optimum's. While routes or links drop packets, the two carry different traffic. */
export function gapText(frame: Frame, optimum: OptimumPoint | undefined): string {
  if (isOverloaded(frame)) return 'overloaded';
  const ratio = optimum ? 1 + gapToOptimum(frame, optimum) : NaN;
  if (!optimum || Number.isNaN(ratio)) return '';
  const droppedBps = routingLossBps(frame) + frame.lost.linkLoss - optimum.unroutable;
  const comparable = droppedBps <= 1e-6 * frame.offered;
  if (!comparable || ratio < 0.999) return `optimum ${formatCost(optimum.cost)}`;
  if (ratio < 1.0005) return 'at the optimum';
  return ratio < 2
    ? `${formatPercent(ratio - 1, 1)} over optimum`
    : `${formatCost(ratio)}× optimum`;
}

export function eventTone(event: NetworkEvent): Tone {
  if (/-(down|flap)$/.test(event.type) || (event.type === 'link-loss' && event.fraction > 0))
    return 'bad';
  return /-(up|steady|loss)$/.test(event.type) ? 'good' : 'accent';
}

export function eventMarks(network: Network, events: readonly NetworkEvent[]): ChartMark[] {
  return events.map((event) => ({
    at: event.at,
    label: describeEvent(network, event),
    tone: eventTone(event),
  }));
}

/** The time axis of a growing run, which moves in steps and so mostly stands still. */
export function chartEnd(end: number, duration: number): number {
  return Math.min(duration, Math.max(2, Math.ceil(end / SPAN_STEP_SECONDS)) * SPAN_STEP_SECONDS);
}

export function runSeries(
  frames: readonly Frame[],
  optima: readonly OptimumPoint[],
): Record<'delivered' | 'delay' | 'peak' | 'cost', Series[]> {
  const times = frames.map(({ at }) => at);
  const own = (of: (frame: Frame) => number): Series => ({
    label: '',
    times,
    values: frames.map(of),
  });
  const best = (field: 'cost' | 'maxUtilization'): Series => ({
    label: 'optimum',
    times,
    values: times.map((at) => latestBy(optima, at)?.[field] ?? NaN),
    colour: 'var(--text-muted)',
    dashed: true,
  });
  return {
    delivered: [own(deliveredShare)],
    delay: [own((frame) => (frame.delivered > 0 ? frame.meanDelay : NaN))],
    peak: [own((frame) => frame.maxUtilization), best('maxUtilization')],
    cost: [own((frame) => frame.cost), best('cost')],
  };
}

/** The load on each direction of a link. */
export function linkSeries(network: Network, frames: readonly Frame[], link: number): Series[] {
  const times = frames.map(({ at }) => at);
  return bothDirs(link).map((dir) => ({
    label: `To ${network.nodeName(network.head[dir])}`,
    times,
    values: frames.map(({ loadBps }) => loadBps[dir]),
    dashed: !isForward(dir),
  }));
}

/** The stretches of a recording in which traffic was being lost. */
export function lossStretches(frames: readonly Frame[]): { from: number; to: number }[] {
  const stretches: { from: number; to: number }[] = [];
  frames.forEach((frame, index) => {
    if (!isLosing(frame)) return;
    const to = frames[index + 1]?.at ?? frame.at;
    const last = stretches.at(-1);
    if (last?.to === frame.at) last.to = to;
    else stretches.push({ from: frame.at, to });
  });
  return stretches;
}
