// Runs in the library, with the types that its store leaves to its callers.
import { isDeepStrictEqual } from 'node:util';
import type { Library } from '../../../db/library.ts';
import type { NewRun, RunAddition, RunSummary } from '../../../db/runs.ts';
import { recordedSeconds, type Recording, type RunInputs } from '../../analysis/recording.ts';
import type { RunSettings } from '../../engine/settings.ts';
import type { NetworkEvent } from '../../model/events.ts';
import { totalLost } from '../../model/loss.ts';
import { decodeChunks, encodeChunk } from './chunks.ts';

/** The few figures that a list of runs shows. */
export interface RunFigures {
  recordedSeconds: number;
  incidents: number;
  offeredBits: number;
  lostBits: number;
  meanDelay: number;
  /** At the end. */
  maxUtilization: number;
}

export type ListedRun = RunSummary<RunFigures>;

export interface OpenedRun extends RunInputs {
  summary: ListedRun;
  recording: Recording;
}

export function additionOf(stretch: Recording, actions: readonly NetworkEvent[]): RunAddition {
  const result = stretch.standing?.result;
  const figures: RunFigures | undefined = result && {
    recordedSeconds: recordedSeconds(stretch),
    incidents: result.incidents.length,
    offeredBits: result.totals.offeredBits,
    lostBits: totalLost(result.totals.lostBits),
    meanDelay: result.totals.meanDelay,
    maxUtilization: result.final.maxUtilization,
  };
  return { chunks: [encodeChunk(stretch)], actions, result: figures };
}

export type RunLabelling = Omit<NewRun, 'scenario' | 'strategy' | 'inputs'>;

export function createRun(
  library: Library,
  inputs: RunInputs,
  labelling: RunLabelling,
  first: RunAddition,
): string {
  const { scenario, strategy, settings } = inputs;
  return library.runs.create({ ...labelling, scenario, strategy, inputs: settings }, first);
}

/** Stores a finished run, unless the library already has the very same under that name. */
export function keepRun(
  library: Library,
  inputs: RunInputs,
  labelling: RunLabelling,
  recording: Recording,
): string {
  const whole = { ...additionOf(recording, inputs.actions), status: 'finished' as const };
  const asStored = JSON.parse(JSON.stringify([inputs, whole.result]));
  const twin = library.runs
    .list()
    .filter(({ name, binnedMs }) => name === labelling.name && binnedMs === null)
    .find(({ id, result }) => isDeepStrictEqual([readInputs(library, id), result], asStored));
  return twin?.id ?? createRun(library, inputs, labelling, whole);
}

export function readInputs(library: Library, id: string): RunInputs {
  const { scenario, strategy, inputs, actions } = library.runs.get<
    RunSettings,
    NetworkEvent,
    RunFigures
  >(id);
  return { scenario, strategy, settings: inputs, actions };
}

export function openRun(library: Library, id: string): OpenedRun {
  return {
    ...readInputs(library, id),
    summary: library.runs.summary(id),
    recording: decodeChunks(library.runs.chunks(id)),
  };
}
