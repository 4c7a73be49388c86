// Runs in the library, with the types that its store leaves to its callers.
import { isDeepStrictEqual } from 'node:util';
import { unlessDamaged } from '../../../db/cells.ts';
import type { Library } from '../../../db/library.ts';
import type { NewRun, RunAddition, RunSummary } from '../../../db/runs.ts';
import { recordedSeconds, type Recording, type RunInputs } from '../../analysis/recording.ts';
import type { RunSettings } from '../../engine/settings.ts';
import { ENGINE_VERSION } from '../../engine/version.ts';
import { decodeChunks, encodeChunk } from '../../formats/backhoe/chunks.ts';
import { inTimeOrder, type NetworkEvent } from '../../model/events.ts';
import { queuedBits, totalLost } from '../../model/loss.ts';
import { freeRunName, isNamedAfter } from './run-names.ts';

/** The few figures that a list of runs shows. */
export interface RunFigures {
  recordedSeconds: number;
  incidents: number;
  offeredBits: number;
  lostBits: number;
  /** In packet mode: still waiting at overloaded links, if any is. */
  queuedBits?: number;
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
    ...(queuedBits(result.totals) > 0 && { queuedBits: queuedBits(result.totals) }),
    meanDelay: result.totals.meanDelay,
    maxUtilization: result.final.maxUtilization,
  };
  return { chunks: [encodeChunk(stretch)], actions, result: figures };
}

export type RunLabelling = Omit<NewRun, 'scenario' | 'strategy' | 'inputs'>;

/** `script` is what a run had yet to repeat of an earlier run's actions when it was first stored. */
type StoredSettings = RunSettings & { script?: NetworkEvent[] };

/** The run is this engine's, unless `labelling` names another or, with null, none. */
export function createRun(
  library: Library,
  inputs: RunInputs,
  labelling: RunLabelling,
  first: RunAddition,
): string {
  const { scenario, strategy, settings } = inputs;
  const script = inTimeOrder(inputs.actions).slice(first.actions?.length ?? 0);
  const stored: StoredSettings = script.length > 0 ? { ...settings, script } : settings;
  const { engineVersion = ENGINE_VERSION } = labelling;
  return library.runs.create(
    { ...labelling, engineVersion, scenario, strategy, inputs: stored },
    first,
  );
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
    .filter(({ name, binnedMs }) => isNamedAfter(name, labelling.name) && binnedMs === null)
    .filter(({ engineVersion }) => engineVersion === ENGINE_VERSION)
    .find(({ id, result }) =>
      isDeepStrictEqual([unlessDamaged(() => readInputs(library, id)), result], asStored),
    );
  if (twin) return twin.id;
  const name = freeRunName(library, labelling.name);
  return createRun(library, inputs, { ...labelling, name }, whole);
}

function readRun(library: Library, id: string): { inputs: RunInputs; script: NetworkEvent[] } {
  const { scenario, strategy, inputs, actions } = library.runs.get<
    StoredSettings,
    NetworkEvent,
    RunFigures
  >(id);
  const { script = [], ...settings } = inputs;
  return { inputs: { scenario, strategy, settings, actions }, script };
}

export function readInputs(library: Library, id: string): RunInputs {
  return readRun(library, id).inputs;
}

/** A run's inputs, with the actions of an earlier run that it had yet to repeat. */
export function plannedInputs(library: Library, id: string): RunInputs {
  const { inputs, script: pending } = readRun(library, id);
  for (const taken of inputs.actions) {
    const index = pending.findIndex((action) => isDeepStrictEqual(action, taken));
    if (index >= 0) pending.splice(index, 1);
  }
  return { ...inputs, actions: inTimeOrder([...inputs.actions, ...pending]) };
}

export function openRun(library: Library, id: string): OpenedRun {
  return {
    ...readInputs(library, id),
    summary: library.runs.summary(id),
    recording: decodeChunks(library.runs.chunks(id)),
  };
}
