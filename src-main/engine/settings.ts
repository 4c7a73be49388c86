import { InputError, quote } from '../model/errors.ts';
import { estimatePacketWork, MAX_SCALE } from '../workload/packet-work.ts';
import { resolveParameters, type ParameterValues } from '../model/parameters.ts';
import type { Scenario } from '../model/scenario.ts';
import { formatNumber } from '../model/units.ts';
import type { Strategy } from '../router/protocol.ts';

export type TrafficMode = 'fluid' | 'packet';

/** With the scenario, the strategy and the operator's actions, these decide a run. */
export interface RunSettings {
  parameters: ParameterValues;
  seed: number;
  duration: number;
  traffic: TrafficMode;
  /** In packet mode, how many of the scenario's packets one simulated packet stands for. */
  scale: number;
  /** When the totals start. */
  measureFrom: number;
}

/** Checks the given settings, and takes the rest from the scenario and the defaults. */
export function resolveSettings(
  scenario: Scenario,
  strategy: Strategy,
  given: Partial<RunSettings> = {},
): RunSettings {
  const parameters = resolveParameters(strategy.parameters, given.parameters);
  strategy.check?.(parameters);
  const settings = {
    parameters,
    seed: given.seed ?? scenario.seed,
    duration: given.duration ?? scenario.duration,
    traffic: given.traffic ?? 'fluid',
    scale: given.traffic === 'packet' ? (given.scale ?? 1) : 1,
    measureFrom: given.measureFrom ?? 0,
  };
  if (settings.measureFrom >= settings.duration) {
    throw new InputError(
      'measure-from',
      `must be before the end of the run at ${settings.duration} s, not ${settings.measureFrom} s.`,
    );
  }
  if (settings.traffic === 'packet') checkPacketWork(scenario, settings);
  return settings;
}

function checkPacketWork(scenario: Scenario, { duration, scale }: RunSettings): void {
  if (!(scale >= 1 && scale <= MAX_SCALE)) {
    const most = formatNumber(MAX_SCALE);
    throw new InputError('scale', `must be a number from 1 to ${most}, not ${quote(scale)}.`);
  }
  const { refusal } = estimatePacketWork(scenario, duration, scale);
  if (refusal) throw new InputError('', refusal);
}
