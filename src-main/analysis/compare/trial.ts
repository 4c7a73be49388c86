import type { Frame } from '../../engine/recorder.ts';
import type { RunResult } from '../../engine/result.ts';
import { totalLost } from '../../model/loss.ts';
import type { Measures } from '../../model/measures.ts';
import type { OptimumPoint } from '../optimum-track.ts';
import type { Recording } from '../recording.ts';

/** The end state is a mean over this last part of a run, since circuits and packets never hold still. */
const CLOSING_PART = 0.05;
/** A microloop can multiply a load for some milliseconds, which says nothing of the routing's worth. */
const FLEETING_SECONDS = 1;
/** A start that raises the mean cost before the first incident by more than this is worth a word. */
const START_UP_EXCESS = 1.05;

export interface Trial {
  result: RunResult;
  measures: Measures;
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
    end * (1 - CLOSING_PART),
    (end + (result.incidents.at(-1)?.at ?? 0)) / 2,
    optimum.at,
  );
  const closing = (figure: (frame: Frame) => number): number =>
    timeMean(frames, closingFrom, end, figure);
  // Dropping traffic lowers the cost, so a gap means something only if all that has a path is routed.
  const droppedBps =
    closing(({ lost }) => lost.noRoute + lost.deadLink + lost.loop) - optimum.unroutable;
  const routesAll = droppedBps <= 0.01 * closing(({ offered }) => offered);
  const lostBits = totalLost(totals.lostBits);
  const pathlessBits = held(optima, measureFrom, end).reduce(
    (sum, [{ unroutable }, seconds]) => sum + unroutable * seconds,
    0,
  );
  const times = result.incidents
    .filter(({ at }) => at >= measureFrom)
    .map(({ convergenceTime }) => convergenceTime ?? Infinity);
  return {
    result,
    optimum,
    pathless: totals.offeredBits > 0 ? Math.min(lostBits, pathlessBits) / totals.offeredBits : 0,
    startedUnsettled: startedUnsettled(frames, measureFrom, result.incidents[0]?.at ?? end),
    measures: {
      lost: totals.offeredBits > 0 ? lostBits / totals.offeredBits : 0,
      lostBits,
      convergence: times.length > 0 ? times.reduce((a, b) => Math.max(a, b)) : NaN,
      delay: totals.meanDelay,
      meanCost: totals.meanCost,
      peak: lastingPeak(frames, measureFrom, end),
      finalPeak: closing(({ maxUtilization }) => maxUtilization),
      gap: routesAll && optimum.cost > 0 ? closing(({ cost }) => cost) / optimum.cost - 1 : NaN,
      loopSeconds: totals.loopSeconds,
      controlBps: end > measureFrom ? (8 * totals.controlBytes) / (end - measureFrom) : 0,
    },
  };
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
  let spareSeconds = Math.min(FLEETING_SECONDS, (to - from) * CLOSING_PART);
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
