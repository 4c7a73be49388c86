import type { Frame } from '../../engine/frame.ts';
import type { RunResult } from '../../engine/result.ts';
import { queuedBits, totalLost } from '../../model/loss.ts';
import type { Measures } from '../../wording/measures.ts';
import { gapToOptimum, isOverloaded } from '../../wording/optimum-gap.ts';
import type { Excess } from '../excess-traffic.ts';
import type { OptimumPoint } from '../optimum-track.ts';
import type { Recording } from '../recording.ts';

/** The end state is a mean over this last part of a run, since circuits and packets never hold still. */
const FINAL_FRACTION = 0.05;
/** A microloop can multiply a load for some milliseconds, which says nothing of the routing's worth. */
const TRANSIENT_SECONDS = 1;
/** A start that raises the mean cost before the first incident by more than this is worth a word. */
const START_UP_EXCESS = 1.05;

export interface Trial {
  result: RunResult;
  measures: Measures;
  /** How much more than the scenario's traffic chance offered it, as a part of that. */
  excess: number;
  /** The figures that follow the amount of traffic, as they would be without that excess. */
  nominal: Pick<Measures, 'lost' | 'queued' | 'meanCost' | 'gap'>;
  /** At the end. */
  optimum: OptimumPoint;
  /** The part of the offered traffic that had no path at all, and that any routing would lose. */
  pathless: number;
  /** True if routing was still improving from its first routes when measuring began. */
  startedUnsettled: boolean;
}

export function trialOf({ frames, optima, standing }: Required<Recording>, measureFrom = 0): Trial {
  const { result, at: end } = standing;
  const { totals } = result;
  const optimum = optima[optima.length - 1];
  const closingFrom = Math.max(
    end * (1 - FINAL_FRACTION),
    (end + (result.incidents.at(-1)?.at ?? 0)) / 2,
    optimum.at,
  );
  const closing = (figure: (frame: Frame) => number): number =>
    timeMean(frames, closingFrom, end, figure);
  // Dropping traffic lowers the cost, so a gap means something only if all that has a path arrives.
  const droppedBps =
    closing(({ lost }) => lost.noRoute + lost.deadLink + lost.loop + lost.linkLoss) -
    optimum.unroutable;
  const routesAll = droppedBps <= 0.01 * closing(({ offered }) => offered);
  const lostBits = totalLost(totals.lostBits);
  const pathlessBits = held(optima, measureFrom, end).reduce(
    (sum, [{ unroutable }, seconds]) => sum + unroutable * seconds,
    0,
  );
  const times = result.incidents
    .filter(({ at }) => at >= measureFrom)
    .map(({ convergenceTime }) => convergenceTime ?? Infinity);
  const finalPeak = closing(({ maxUtilization }) => maxUtilization);
  const finalCost = closing(({ cost }) => cost);
  // Routing that swings in and out of overload has a mean peak that fits. Counted loads only stray.
  const swings = !result.packets && closing((frame) => Number(isOverloaded(frame))) > 0;
  const gapAt = (cost: number): number =>
    routesAll && !swings ? gapToOptimum({ cost, maxUtilization: finalPeak }, optimum) : NaN;
  const excessRate = (sum: keyof Excess, from: number): number => growth(frames, from, end, sum);

  const seconds = Math.max(0, end - measureFrom);
  const backlogBits = queuedBits(totals);
  const nominalBits = totals.offeredBits - excessRate('offeredBits', measureFrom) * seconds;
  const undeliveredBits = lostBits + backlogBits;
  const nominalUndelivered = partOf(
    Math.max(0, undeliveredBits - excessRate('lostBits', measureFrom) * seconds),
    nominalBits,
  );
  const queuedPart = partOf(backlogBits, undeliveredBits);
  return {
    result,
    optimum,
    pathless: Math.min(nominalUndelivered, partOf(pathlessBits, nominalBits)),
    startedUnsettled: startedUnsettled(frames, measureFrom, result.incidents[0]?.at ?? end),
    excess: partOf(totals.offeredBits - nominalBits, nominalBits),
    nominal: {
      lost: nominalUndelivered * (1 - queuedPart),
      queued: nominalUndelivered * queuedPart,
      meanCost: Math.max(0, totals.meanCost - excessRate('costSeconds', measureFrom)),
      gap: gapAt(finalCost - excessRate('costSeconds', closingFrom)),
    },
    measures: {
      lost: partOf(lostBits, totals.offeredBits),
      queued: partOf(backlogBits, totals.offeredBits),
      lostBits,
      convergence: times.length > 0 ? times.reduce((a, b) => Math.max(a, b)) : NaN,
      delay: totals.meanDelay,
      meanCost: totals.meanCost,
      peak: lastingPeak(frames, measureFrom, end),
      finalPeak,
      gap: gapAt(finalCost),
      loopSeconds: totals.loopSeconds,
      controlBps: end > measureFrom ? (8 * totals.controlBytes) / (end - measureFrom) : 0,
    },
  };
}

function partOf(amount: number, whole: number): number {
  return whole > 0 ? amount / whole : 0;
}

/** How fast a sum of the excess traffic grew between two moments, by the frames nearest to them. */
function growth(frames: Recording['frames'], from: number, to: number, sum: keyof Excess): number {
  const [first, last] = [from, to].map((moment) => frames.findLast(({ at }) => at <= moment));
  if (!first?.excess || !last?.excess) return 0;
  return partOf(last.excess[sum] - first.excess[sum], last.at - first.at);
}

/** The frames, or the like, that hold between two moments, each with how long it does. */
function held<T extends { at: number }>(
  frames: readonly T[],
  from: number,
  to: number,
): [T, number][] {
  return frames
    .map((frame, index): [T, number] => [
      frame,
      Math.min(to, frames[index + 1]?.at ?? to) - Math.max(from, frame.at),
    ])
    .filter(([, seconds]) => seconds > 0);
}

function timeMean(
  frames: readonly Frame[],
  from: number,
  to: number,
  figure: (frame: Frame) => number,
): number {
  if (to <= from) return figure(frames[frames.length - 1]);
  return held(frames, from, to).reduce(
    (mean, [frame, seconds]) => mean + (figure(frame) * seconds) / (to - from),
    0,
  );
}

function lastingPeak(frames: readonly Frame[], from: number, to: number): number {
  const worstFirst = held(frames, from, to).sort(([a], [b]) => b.maxUtilization - a.maxUtilization);
  let spareSeconds = Math.min(TRANSIENT_SECONDS, (to - from) * FINAL_FRACTION);
  const [frame] =
    worstFirst.find(([, seconds]) => (spareSeconds -= seconds) < 0) ?? frames.slice(-1);
  return frame.maxUtilization;
}

function startedUnsettled(
  frames: readonly Frame[],
  from: number,
  firstIncidentAt: number,
): boolean {
  if (firstIncidentAt <= from) return false;
  const meanCostFrom = (start: number): number =>
    timeMean(frames, start, firstIncidentAt, ({ cost }) => cost);
  const atRest = meanCostFrom((from + firstIncidentAt) / 2);
  const [[first]] = held(frames, from, firstIncidentAt);
  return first.cost > meanCostFrom(from) && meanCostFrom(from) > START_UP_EXCESS * atRest;
}
