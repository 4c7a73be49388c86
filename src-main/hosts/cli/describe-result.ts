import type { RunResult } from '../../engine/result.ts';
import {
  isResidue,
  LOSS_CAUSES,
  LOSS_WORDS,
  queuedBits,
  totalLost,
  type ByCause,
} from '../../model/loss.ts';
import { formatMeasure } from '../../wording/measures.ts';
import { hadOverload, isOverloaded } from '../../wording/optimum-gap.ts';
import { some } from '../../wording/phrases.ts';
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

const MAX_INCIDENTS = 40;

function byCause(lost: ByCause, offered: number, format: (amount: number) => string): string[][] {
  return LOSS_CAUSES.filter((cause) => !isResidue(lost[cause], offered)).map((cause) => [
    `  Lost: ${LOSS_WORDS[cause].label.toLowerCase()}`,
    format(lost[cause]),
  ]);
}

function finalRows(final: RunResult['final']): string[][] {
  const { queuing = 0, queuedBits = 0 } = final;
  const trend = `${queuing < 0 ? 'shrinking' : 'growing'} by ${formatRate(Math.abs(queuing))}`;
  return [
    ['At the end'],
    ['  Delivered', `${formatRate(final.delivered)} of ${formatRate(final.offered)}`],
    ...(queuedBits > 0 ? [['  Queued', `${formatBits(queuedBits)}, ${trend}`]] : []),
    ...byCause(final.lost, final.offered, formatRate),
    ['  Mean delay', formatTime(final.meanDelay)],
    ['  Peak utilization', formatPercent(final.maxUtilization, 1)],
    ['  Cost', formatNumber(final.cost) + (isOverloaded(final) ? ', a penalty for overload' : '')],
  ];
}

function totalRows(totals: RunResult['totals'], overloaded: boolean): string[][] {
  const { offeredBits, lostBits } = totals;
  const [lost, queued] = [totalLost(lostBits), queuedBits(totals)];
  const part = (bits: number): string =>
    `${formatMeasure('lost', offeredBits > 0 ? bits / offeredBits : 0)} of ${formatBits(offeredBits)}`;
  return [
    ['Over the run'],
    ...(queued > 0 ? [['  Still queued', part(queued)]] : []),
    ['  Lost', lost === 0 && queued > 0 ? 'none so far' : part(lost)],
    ...byCause(lostBits, offeredBits, formatBits),
    ['  Mean delay', formatTime(totals.meanDelay)],
    ...Object.entries(totals.delayPercentiles ?? {}).map(([name, seconds]) => [
      `  Delay, ${name}`,
      formatTime(seconds),
    ]),
    ...(totals.priorities ?? [])
      .filter((level) => level.offeredBits > 0)
      .map(({ priority, offeredBits, deliveredBits, meanDelay }) => [
        `  Priority ${priority}`,
        `${formatPercent(deliveredBits / offeredBits, 1)} delivered${deliveredBits > 0 ? `, in ${formatTime(meanDelay)}` : ''}`,
      ]),
    ['  In loops', formatTime(totals.loopSeconds)],
    ['  Control', `${totals.controlMessages} messages, ${formatBytes(totals.controlBytes)}`],
    [
      '  Mean cost',
      formatNumber(totals.meanCost) + (overloaded ? ', with a penalty for overload' : ''),
    ],
  ];
}

/** A run result, for a person to read. */
export function describeResult({
  strategy,
  seed,
  digest,
  final,
  totals,
  incidents,
  oscillating,
  packets,
}: RunResult): string {
  const figures = table(
    [...finalRows(final), ...totalRows(totals, hadOverload({ final, totals, packets }))],
    2,
  );
  const rows = incidents
    .slice(0, MAX_INCIDENTS)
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
    ...(oscillating ? [`Routing never settles on ${some(oscillating)}.`] : []),
    figures,
    ...(rows.length > 0
      ? [table([['At', 'Incident', 'Convergence', 'Lost'], ...rows], 2) + more]
      : []),
  ].join('\n\n');
}
