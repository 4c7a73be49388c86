import { byCause, causesOf, totalLost, type LossCause } from '../../model/loss.ts';
import {
  formatMeasure,
  LOSS_TIE,
  YARDSTICK,
  type Measures,
  type Spread,
} from '../../wording/measures.ts';
import { isOverloaded } from '../../wording/optimum-gap.ts';
import { formatNumber } from '../../model/units.ts';
import { some } from '../../wording/phrases.ts';
import { COST_TIE, pathlessOf, type Measured, type Ranked } from './ranking.ts';

type Row = Measured & Ranked;

const MAX_NAMED = 4;

/** A cause with less than this part of a loss goes unnamed. */
const MIN_NAMED_PART = 0.005;

const HOW_LOST: Record<LossCause, string> = {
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
const list = (items: readonly string[]): string => some(items, MAX_NAMED);
const names = (rows: readonly Row[]): string => list(rows.map(({ label }) => label));
const pathless = ({ trials }: Row): number => pathlessOf(trials);
const by = (rows: readonly Row[], measure: keyof Measures): Row[] =>
  rows.toSorted((a, b) => value(a, measure) - value(b, measure));

/** What the figures say, as sentences, the main finding first. `rows` are in order of rank. */
export function verdict(rows: readonly Row[], configured = false): string[] {
  const protocols = rows.filter(({ strategy }) => strategy !== YARDSTICK);
  const field = protocols.length > 0 ? protocols : rows;
  const findings = [overloads, gaps, delay, speed, troubles, overhead, startUp];
  return [
    ...headline(field),
    ...limits(field, configured),
    ...findings.flatMap((finding) => finding(field)),
    ...rankingExceptions(rows),
  ];
}

function loss(row: Row): string {
  const backlog = `${show(row, 'queued')} of the traffic still queued at the end`;
  if (value(row, 'lost') === 0)
    return value(row, 'queued') > 0 ? `left ${backlog}` : 'lost no traffic';
  const andQueued = value(row, 'queued') > 0 ? `, and left ${backlog}` : '';
  return `lost ${show(row, 'lost')} of the traffic${causes(row)}${andQueued}`;
}

/** How a loss divides among its causes, over all the seeds. */
function causes(row: Row): string {
  const bits = byCause((cause) =>
    row.trials.reduce((sum, { result }) => sum + result.totals.lostBits[cause], 0),
  );
  const allBits = totalLost(bits);
  const all = causesOf(bits, allBits);
  const named = all.filter((cause) => bits[cause] >= MIN_NAMED_PART * allBits);
  if (named.length === 0) return '';
  if (named.length === 1) return `, ${all.length > 1 ? 'nearly all' : 'all'} ${HOW_LOST[named[0]]}`;
  const part = (cause: LossCause): string =>
    `${formatMeasure('lost', (value(row, 'lost') * bits[cause]) / allBits)} ${HOW_LOST[cause]}`;
  return ` (${named.map(part).join(', ')})`;
}

/** Whether two ranges over the seeds meet, once widened by `slack`. */
function overlap(x: Spread, y: Spread, slack: number): boolean {
  return x.least <= y.most + slack && y.least <= x.most + slack;
}

/** As in the ranking, loss decides, and cost does where losses tie. Seeds that disagree decide nothing. */
function headline(rows: readonly Row[]): string[] {
  const [best, worst] = [rows[0], rows[rows.length - 1]];
  if (best === worst) return [`${best.label} ${loss(best)}.`];
  const minLoss = best.undelivered.median;
  const losesAlike = (row: Row): boolean => Math.abs(row.undelivered.median - minLoss) <= LOSS_TIE;
  const level = rows.filter((row) =>
    losesAlike(row)
      ? overlap(best.spreads.meanCost, row.spreads.meanCost, COST_TIE * value(best, 'meanCost'))
      : overlap(best.undelivered, row.undelivered, COST_TIE * (minLoss - pathless(best))),
  );
  const byCost = losesAlike(rows.find((row) => !level.includes(row)) ?? worst);
  const record = (row: Row): string =>
    loss(row) +
    (byCost ? `, with a delay of ${show(row, 'delay')} and a peak of ${show(row, 'peak')}` : '');
  const outdone = (row: Row): boolean =>
    losesAlike(row) &&
    (['delay', 'peak'] as const).every((key) => value(row, key) < value(best, key));
  const standing = byCost && rows.some(outdone) ? 'ranks first only on mean cost' : 'did best';
  const first =
    level.length > 1
      ? `${names(level)} are too close to call: ${best.label} ${record(best)}.`
      : `${best.label} ${standing}: it ${record(best)}.`;
  return [level.includes(worst) ? first : `${first} ${worst.label} ${record(worst)}.`];
}

/** The first place at which the ranking's order is not that of the losses as they read. */
function rankingExceptions(rows: readonly Row[]): string[] {
  const shown = ({ undelivered }: Row): string => formatMeasure('lost', undelivered.median);
  for (const [place, row] of rows.entries()) {
    const passed = rows
      .slice(place + 1)
      .find(
        (each) => each.undelivered.median < row.undelivered.median && shown(each) !== shown(row),
      );
    if (!passed) continue;
    const margin =
      row.undelivered.median - passed.undelivered.median > LOSS_TIE
        ? 'the error of correcting for unequal traffic'
        : `${formatMeasure('lost', LOSS_TIE)} of the traffic`;
    return [
      `${row.label} ranks above ${passed.label} though it lost more: losses within ${margin} are a tie, which mean cost decides.`,
    ];
  }
  return [];
}

/** What no routing could have mended. Runs that met different incidents may differ in this. */
function limits(rows: readonly Row[], configured: boolean): string[] {
  const among = (these: Row[]): string => (these.length < rows.length ? ` of ${names(these)}` : '');
  const cutOff = rows.filter((row) => pathless(row) > 0);
  const overloaded = rows.filter(({ trials }) => !trials[0].optimum.fits);
  const sentences = [];
  if (cutOff.length > 0) {
    const [least, most] = [Math.min, Math.max].map((pick) => pick(...cutOff.map(pathless)));
    const part = `${most > 1.05 * least ? 'At least ' : ''}${formatMeasure('lost', least)}`;
    sentences.push(
      `${part} of the traffic${among(cutOff)} had no ${configured ? 'route to an exit, so no way across the interior' : 'path at all, so no routing'} could deliver it.`,
    );
  }
  if (overloaded.length > 0) {
    sentences.push(
      `At the end${among(overloaded)}, no routing ${configured ? 'to the same exits ' : ''}fits the capacities: the network needs ${configured ? 'other exits, ' : ''}more capacity or less traffic.`,
    );
  }
  return sentences;
}

function overloads(rows: readonly Row[]): string[] {
  const over = rows.filter((row) => isOverloaded({ maxUtilization: value(row, 'finalPeak') }));
  const each = over.map((row) => `${show(row, 'finalPeak')} under ${row.label}`);
  return over.length > 0 ? [`The busiest link ended overloaded: at ${list(each)}.`] : [];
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
  return [
    ...sentences,
    `${farthest.label} ended with its busiest link at ${show(farthest, 'finalPeak')}, and ${above}.`,
  ];
}

/** Dropping traffic can flatter the delay, which a reader of the table would not guess. */
function delay(rows: readonly Row[]): string[] {
  const [[best], [quickest]] = [rows, by(rows, 'delay')];
  const losesMore = quickest.undelivered.median > 2 * best.undelivered.median + LOSS_TIE;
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
