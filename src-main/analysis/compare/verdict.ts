import { LOSS_CAUSES, totalLost, type LossCause } from '../../model/loss.ts';
import { formatMeasure, YARDSTICK, type Measures } from '../../model/measures.ts';
import { formatNumber } from '../../model/units.ts';
import { some } from '../../model/wording.ts';
import { LOSS_TIE, spreadOf, type Entrant, type Ranked } from './ranking.ts';

type Row = Entrant & Ranked;

/** Costs within this part of each other are level, and within twice this of the optimum, at it. */
const COST_TIE = 0.01;
const MOST_NAMED = 4;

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
const list = (items: readonly string[]): string => some(items, MOST_NAMED);
const names = (rows: readonly Row[]): string => list(rows.map(({ label }) => label));
const pathless = ({ trials }: Row): number => spreadOf(trials.map((each) => each.pathless)).median;
const by = (rows: readonly Row[], measure: keyof Measures): Row[] =>
  rows.toSorted((a, b) => value(a, measure) - value(b, measure));

/** What the figures say, as sentences, the main finding first. `rows` are in order of rank. */
export function verdict(rows: readonly Row[]): string[] {
  const protocols = rows.filter(({ strategy }) => strategy !== YARDSTICK);
  const field = protocols.length > 0 ? protocols : rows;
  return [headline, limits, gaps, delay, speed, troubles, overhead, startUp].flatMap((finding) =>
    finding(field),
  );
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

/** Whether the ranges over the seeds meet, once widened by `slack`. */
function overlap(a: Row, b: Row, measure: keyof Measures, slack: number): boolean {
  const [x, y] = [a.spreads[measure], b.spreads[measure]];
  return x.least <= y.most + slack && y.least <= x.most + slack;
}

/** As in the ranking, loss decides, and cost does where losses tie. Seeds that disagree decide nothing. */
function headline(rows: readonly Row[]): string[] {
  const [best, worst] = [rows[0], rows[rows.length - 1]];
  if (best === worst) return [`${best.label} ${loss(best)}.`];
  const losesAlike = (row: Row): boolean =>
    Math.abs(value(row, 'lost') - value(best, 'lost')) <= LOSS_TIE;
  const level = rows.filter((row) =>
    losesAlike(row)
      ? overlap(best, row, 'meanCost', COST_TIE * value(best, 'meanCost'))
      : overlap(best, row, 'lost', COST_TIE * (value(best, 'lost') - pathless(best))),
  );
  const byCost = losesAlike(rows.find((row) => !level.includes(row)) ?? worst);
  const record = (row: Row): string =>
    loss(row) + (byCost ? `, at a mean cost of ${show(row, 'meanCost')}` : '');
  const first =
    level.length > 1
      ? `${names(level)} are too close to call: ${best.label} ${record(best)}.`
      : `${best.label} did best: it ${record(best)}.`;
  return [level.includes(worst) ? first : `${first} ${worst.label} ${record(worst)}.`];
}

/** What no routing could have mended. Runs that met different incidents may differ in this. */
function limits(rows: readonly Row[]): string[] {
  const among = (these: Row[]): string => (these.length < rows.length ? ` of ${names(these)}` : '');
  const cutOff = rows.filter((row) => pathless(row) > 0);
  const overloaded = rows.filter(({ trials }) => !trials[0].optimum.fits);
  const sentences = [];
  if (cutOff.length > 0) {
    const [least, most] = [Math.min, Math.max].map((pick) => pick(...cutOff.map(pathless)));
    const part = `${most > 1.05 * least ? 'At least ' : ''}${formatMeasure('lost', least)}`;
    sentences.push(
      `${part} of the traffic${among(cutOff)} had no path at all, so no routing could deliver it.`,
    );
  }
  if (overloaded.length > 0) {
    sentences.push(
      `At the end${among(overloaded)}, no routing fits the capacities: the network needs more capacity or less traffic.`,
    );
  }
  return sentences;
}

function gaps(rows: readonly Row[]): string[] {
  const close = rows.filter((row) => value(row, 'gap') <= 2 * COST_TIE);
  const sentences = close.length > 0 ? [`${names(close)} ended within 2% of the optimum.`] : [];
  const far = rows.filter((row) => value(row, 'gap') > 2 * COST_TIE);
  const farthest = by(far, 'gap').at(-1);
  if (!farthest) return sentences;
  const gap = value(farthest, 'gap');
  const above =
    gap >= 9
      ? `at ${formatNumber(gap + 1)} times the optimum's cost`
      : `${show(farthest, 'gap')} above the optimum's cost`;
  const busiest = `with its busiest link at ${show(farthest, 'finalPeak')}`;
  return [...sentences, `${farthest.label} ended ${above}, ${busiest}.`];
}

/** Dropping traffic can flatter the delay, which a reader of the table would not guess. */
function delay(rows: readonly Row[]): string[] {
  const [[best], [quickest]] = [rows, by(rows, 'delay')];
  const losesMore = value(quickest, 'lost') > 2 * value(best, 'lost') + LOSS_TIE;
  if (!losesMore || show(quickest, 'delay') === show(best, 'delay')) return [];
  return [
    `${quickest.label} has the lowest delay, but delay counts only the traffic that arrived.`,
  ];
}

/** A strategy that never moved a route, as under a surge, is not credited with settling soonest. */
function speed(rows: readonly Row[]): string[] {
  const moved = rows.filter(
    (row) => value(row, 'convergence') > 0 && value(row, 'convergence') < Infinity,
  );
  const [quick, ...others] = by(moved, 'convergence');
  const slow = others.at(-1);
  if (!slow || value(slow, 'convergence') <= 2 * value(quick, 'convergence')) return [];
  return [
    `${quick.label} settled soonest, in ${show(quick, 'convergence')}; ${slow.label} took ${show(slow, 'convergence')}.`,
  ];
}

function troubles(rows: readonly Row[]): string[] {
  const restless = rows.filter((row) => value(row, 'convergence') === Infinity);
  const loops = rows
    .filter((row) => value(row, 'loopSeconds') > 0)
    .map((row) => `${row.label} for ${show(row, 'loopSeconds')}`);
  return [
    ...(restless.length > 0
      ? [`${names(restless)} had not settled after at least one incident.`]
      : []),
    ...(loops.length > 0 ? [`Routes formed loops under ${list(loops)}.`] : []),
  ];
}

function overhead(rows: readonly Row[]): string[] {
  const sorted = by(rows, 'controlBps');
  const [quiet, loud] = [sorted[0], sorted[sorted.length - 1]];
  const times = value(loud, 'controlBps') / value(quiet, 'controlBps');
  if (!(times >= 3 && times < Infinity)) return [];
  return [
    `${loud.label} sent ${formatNumber(times)} times as much control traffic as ${quiet.label}.`,
  ];
}

function startUp(rows: readonly Row[]): string[] {
  const slow = rows.filter(({ trials }) => trials.every((trial) => trial.startedUnsettled));
  if (slow.length === 0) return [];
  return [
    `The figures include the start-up of ${names(slow)}: measure from a later time to leave it out.`,
  ];
}
