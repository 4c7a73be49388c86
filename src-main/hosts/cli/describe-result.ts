import type { RunResult } from '../../engine/result.ts';
import { LOSS_CAUSES, LOSS_WORDS, totalLost, type ByCause } from '../../model/loss.ts';
import { formatMeasure } from '../../model/measures.ts';
import {
  formatBits,
  formatBytes,
  formatClock,
  formatNumber,
  formatPercent,
  formatRate,
  formatTime,
} from '../../model/units.ts';
import { table } from './output.ts';

const MOST_INCIDENTS = 40;

function losses(lost: ByCause, format: (amount: number) => string): string[][] {
  return LOSS_CAUSES.filter((cause) => lost[cause] > 0).map((cause) => [
    `  Lost: ${LOSS_WORDS[cause].label.toLowerCase()}`,
    format(lost[cause]),
  ]);
}

/** A run result, for a person to read. */
export function describeResult({
  strategy,
  seed,
  digest,
  final,
  totals,
  incidents,
  packets,
}: RunResult): string {
  const lostPart = totals.offeredBits > 0 ? totalLost(totals.lostBits) / totals.offeredBits : 0;
  const figures = table(
    [
      ['At the end'],
      ['  Cost', formatNumber(final.cost)],
      ['  Peak utilization', formatPercent(final.maxUtilization, 1)],
      ['  Mean delay', formatTime(final.meanDelay)],
      ['  Delivered', `${formatRate(final.delivered)} of ${formatRate(final.offered)}`],
      ...losses(final.lost, formatRate),
      ['Over the run'],
      ['  Mean cost', formatNumber(totals.meanCost)],
      ['  Mean delay', formatTime(totals.meanDelay)],
      ['  Lost', `${formatMeasure('lost', lostPart)} of ${formatBits(totals.offeredBits)}`],
      ...losses(totals.lostBits, formatBits),
      ...Object.entries(totals.delayPercentiles ?? {}).map(([name, seconds]) => [
        `  Delay, ${name}`,
        formatTime(seconds),
      ]),
      ['  In loops', formatTime(totals.loopSeconds)],
      ['  Control', `${totals.controlMessages} messages, ${formatBytes(totals.controlBytes)}`],
    ],
    2,
  );
  const rows = incidents
    .slice(0, MOST_INCIDENTS)
    .map(({ at, type, convergenceTime, lostBits }) => [
      formatClock(at),
      type,
      formatMeasure('convergence', convergenceTime ?? Infinity),
      formatBits(lostBits),
    ]);
  const more =
    incidents.length > rows.length
      ? `\n…and ${incidents.length - rows.length} more, which --json lists.`
      : '';
  return [
    `${strategy}, seed ${seed}, digest ${digest.slice(0, 12)}`,
    ...(packets?.note ? [packets.note] : []),
    figures,
    ...(rows.length > 0
      ? [table([['At', 'Incident', 'Convergence', 'Lost'], ...rows], 2) + more]
      : []),
  ].join('\n\n');
}
