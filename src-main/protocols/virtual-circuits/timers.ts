// A router's timers, and how finely circuits and measurements follow time.
import { reportSeconds, type CircuitSettings } from './settings.ts';

/** Jobs that are done once after a wait, however often they are asked for meanwhile. */
export type Job = 'report' | 'repair' | 'update';
/** The key of `sample` is the time that it stands for. `batch` and `adopt` belong to the warm-up. */
export type CircuitTimer = Job | 'sample' | 'batch' | 'adopt';

const MIN_SAMPLE_SECONDS = 0.1;

/** The time between a router's readings of its loads: at most a second, and a whole part of its interval. */
export function sampleSeconds(settings: CircuitSettings): number {
  const interval = Math.min(settings.updateInterval, reportSeconds(settings));
  return Math.max(MIN_SAMPLE_SECONDS, wholePart(interval, 1));
}

/** The time between turnovers of circuits: finer for brief circuits, coarser for many demands. */
export function tickSeconds(
  settings: CircuitSettings,
  demandCount: number,
  holdingSeconds: number,
): number {
  const period = sampleSeconds(settings);
  // With hundreds of demands, up to a twentieth of the circuits turn over in a tick. With tens of
  // thousands, more do.
  const coarse = Math.max(
    Math.min(Math.floor(demandCount / 300), holdingSeconds / 20),
    period * Math.ceil(demandCount / 10_000),
  );
  if (coarse > period) return wholePart(settings.updateInterval, coarse);
  const finest = Math.min(10, Math.ceil(1000 / Math.max(1, demandCount)));
  return period / Math.min(finest, Math.ceil((10 * period) / holdingSeconds));
}

/** The longest time, up to `maxSeconds`, that goes a whole number of times into an interval. */
function wholePart(intervalSeconds: number, maxSeconds: number): number {
  return intervalSeconds / Math.ceil(intervalSeconds / maxSeconds);
}

/** How long an asynchronous origin gathers reports before it acts on them. */
export function gatheringSeconds({ updateInterval }: CircuitSettings, demandCount: number): number {
  return Math.min(updateInterval, Math.max(MIN_SAMPLE_SECONDS, demandCount / 2000));
}

/** How many whole periods fit into `time`, forgiving the rounding of a time that ends one. */
export function periodsIn(time: number, periodSeconds: number): number {
  return Math.floor(time / periodSeconds + 1e-6);
}

export function nextMultiple(time: number, periodSeconds: number): number {
  return (periodsIn(time, periodSeconds) + 1) * periodSeconds;
}
