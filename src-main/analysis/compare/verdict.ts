import { LOSS_CAUSES, totalLost, type LossCause } from '../../model/loss.ts';
import { formatMeasure, type Measures } from '../../model/measures.ts';
import { formatNumber, formatRate } from '../../model/units.ts';
import type { OptimumPoint } from '../optimum-track.ts';
import type { Entrant, Ranked } from './ranking.ts';

type Row = Entrant & Ranked;

/** The controller that sees everything is the yardstick, and not a protocol that could be deployed. */
const YARDSTICK = 'optimal';

const MOSTLY: Record<LossCause, string> = {
  noRoute: 'for want of a route',
  deadLink: 'into links whose failure was not yet known',
  loop: 'in loops',
  overflow: 'on overloaded links',
  linkLoss: 'on a faulty link',
  policed: 'to rate limits',
};

const value = (row: Row, measure: keyof Measures): number => row.spreads[measure].median;
const show = (row: Row, measure: keyof Measures): string =>
  formatMeasure(measure, value(row, measure));
const names = (rows: readonly Row[]): string =>
  new Intl.ListFormat('en-GB').format(rows.map(({ label }) => label));

/** What the figures say, as sentences, the main finding first. `rows` are in order of rank. */
export function verdict(rows: readonly Row[], optimum: OptimumPoint): string[] {
  const protocols = rows.filter(({ strategy }) => strategy !== YARDSTICK);
  const field = protocols.length > 0 ? protocols : rows;
  return [
    headline(field),
    ...limits(optimum),
    ...gaps(field),
    ...speed(field),
    ...troubles(field),
    ...overhead(field),
  ];
}

function loss(row: Row): string {
  if (value(row, 'lost') === 0) return 'lost no traffic';
  const bitsTo = (cause: LossCause): number =>
    row.trials.reduce((sum, { result }) => sum + result.totals.lostBits[cause], 0);
  const main = LOSS_CAUSES.reduce((a, b) => (bitsTo(b) > bitsTo(a) ? b : a));
  const all = row.trials.reduce((sum, { result }) => sum + totalLost(result.totals.lostBits), 0);
  const part = bitsTo(main) > 0.995 * all ? 'all' : bitsTo(main) > all / 2 ? 'mostly' : 'above all';
  return `lost ${show(row, 'lost')} of the traffic, ${part} ${MOSTLY[main]}`;
}

function headline(rows: readonly Row[]): string {
  const [best, second] = rows;
  if (!second) return `${best.label} ${loss(best)}.`;
  const worst = rows[rows.length - 1];
  const near = (a: Row, b: Row, measure: keyof Measures): boolean => {
    const [x, y] = [a.spreads[measure], b.spreads[measure]];
    return x.least <= 1.01 * y.most && y.least <= 1.01 * x.most;
  };
  const level = rows.filter((row) => near(best, row, 'lost') && near(best, row, 'meanCost'));
  const last = level.includes(worst) ? '' : ` ${worst.label} ${loss(worst)}${cost(worst)}.`;
  function cost(row: Row): string {
    return value(worst, 'lost') > 2 * value(best, 'lost')
      ? ''
      : `, at a mean cost of ${show(row, 'meanCost')}`;
  }
  if (level.length > 1)
    return `${names(level)} are too close to call. ${best.label} ${loss(best)}${cost(best)}.${last}`;
  return `${best.label} did best: it ${loss(best)}${cost(best)}.${last}`;
}

function limits({ fits, unroutable }: OptimumPoint): string[] {
  return [
    ...(unroutable > 0
      ? [
          `At the end, ${formatRate(unroutable)} has no path at all, so no routing could deliver it.`,
        ]
      : []),
    ...(fits
      ? []
      : [
          'At the end, no routing fits the capacities: the network needs more capacity or less traffic.',
        ]),
  ];
}

function gaps(rows: readonly Row[]): string[] {
  const close = rows.filter((row) => value(row, 'gap') <= 0.02);
  const far = rows
    .filter((row) => value(row, 'gap') > 0.02)
    .sort((a, b) => value(b, 'gap') - value(a, 'gap'));
  const sentences = close.length > 0 ? [`${names(close)} ended within 2% of the optimum.`] : [];
  for (const row of far.slice(0, 1)) {
    const gap = value(row, 'gap');
    const above =
      gap >= 9
        ? `at ${formatNumber(gap + 1)} times the optimum's cost`
        : `${show(row, 'gap')} above the optimum's cost`;
    sentences.push(`${row.label} ended ${above}, with its busiest link at ${show(row, 'peak')}.`);
  }
  return sentences;
}

function speed(rows: readonly Row[]): string[] {
  const settled = rows.filter((row) => Number.isFinite(value(row, 'convergence')));
  settled.sort((a, b) => value(a, 'convergence') - value(b, 'convergence'));
  const [quick, slow] = [settled[0], settled[settled.length - 1]];
  if (!quick || value(slow, 'convergence') <= 2 * value(quick, 'convergence')) return [];
  return [
    `${quick.label} settled soonest, in ${show(quick, 'convergence')}; ${slow.label} took ${show(slow, 'convergence')}.`,
  ];
}

function troubles(rows: readonly Row[]): string[] {
  const restless = rows.filter((row) => value(row, 'convergence') === Infinity);
  const looping = rows.filter((row) => value(row, 'loopSeconds') > 0);
  const loops = new Intl.ListFormat('en-GB').format(
    looping.map((row) => `${row.label} (${show(row, 'loopSeconds')})`),
  );
  return [
    ...(restless.length > 0
      ? [`${names(restless)} had not settled after at least one incident.`]
      : []),
    ...(looping.length > 0 ? [`Routes formed loops under ${loops}.`] : []),
  ];
}

function overhead(rows: readonly Row[]): string[] {
  const sorted = rows.toSorted((a, b) => value(a, 'controlBps') - value(b, 'controlBps'));
  const [quiet, loud] = [sorted[0], sorted[sorted.length - 1]];
  const times = value(loud, 'controlBps') / value(quiet, 'controlBps');
  if (!(times >= 3 && times < Infinity)) return [];
  return [
    `${loud.label} sent ${formatNumber(times)} times as much control traffic as ${quiet.label}.`,
  ];
}
