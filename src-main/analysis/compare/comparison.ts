// Strategies or runs side by side: their labels, their ranking and the verdict.
import { isConfigured } from '../../model/config/enabled.ts';
import { describeParameter } from '../../model/parameters.ts';
import type { Scenario } from '../../model/scenario.ts';
import { findStrategy } from '../../protocols/strategies.ts';
import { formatMeasure } from '../../wording/measures.ts';
import { SAME_EXITS, sameOptimum } from '../../wording/optimum-gap.ts';
import { some } from '../../wording/phrases.ts';
import type { Recording, RunInputs } from '../recording.ts';
import { rank, spreadOf, type Measured, type Ranked } from './ranking.ts';
import { verdict } from './verdict.ts';

export interface Contender extends Measured, Pick<RunInputs, 'settings' | 'actions'> {
  /** Its place among those given, which does not change with its rank. */
  index: number;
  /** Only where it is not the comparison's. */
  scenario?: Scenario;
  /** Of the first seed. */
  recording: Recording;
  /** Where that run is in the library. */
  runId?: string;
}

export interface Comparison {
  scenario: Scenario;
  /** Best first. */
  rows: (Contender & Ranked)[];
  verdict: string[];
  /** What the reader should know of how the figures came about. */
  notes: string[];
}

export function comparisonOf(
  scenario: Scenario,
  contenders: readonly Contender[],
  notes: string[] = [],
): Comparison {
  const rows = rank(contenders);
  const configured = isConfigured(scenario);
  const scaled = new Set(rows.flatMap(({ trials }) => trials[0].result.packets?.note ?? []));
  return {
    scenario,
    rows,
    verdict: verdict(rows, configured),
    notes: [...notes, ...(configured ? exitNotes(rows) : []), ...corrections(rows), ...scaled],
  };
}

/** At the end. Where runs have ended with different exits, the least among those that deliver most. */
export function optimalCostOf({ scenario, rows }: Comparison): number {
  const optima = rows.flatMap(({ trials }) => trials.map(({ optimum }) => optimum));
  if (!isConfigured(scenario)) return optima[0].cost;
  const unroutable = Math.min(...optima.map((each) => each.unroutable)) * (1 + 1e-9);
  return Math.min(...optima.flatMap((each) => (each.unroutable <= unroutable ? each.cost : [])));
}

function exitNotes(rows: Comparison['rows']): string[] {
  const reference = rows.find(({ strategy }) => strategy === 'configured') ?? rows[0];
  const apart = rows.filter(
    ({ trials }) => !sameOptimum(trials[0].optimum, reference.trials[0].optimum),
  );
  if (apart.length === 0) return [SAME_EXITS];
  return [
    SAME_EXITS,
    `Under ${some(apart.map(({ label }) => label))}, some traffic ends with other exits than under ${reference.label}. Each is measured against the optimum for its own.`,
  ];
}

function corrections(rows: Comparison['rows']): string[] {
  const amounts = rows
    .filter(({ corrected }) => corrected)
    .map(({ label, trials }) => {
      const { median } = spreadOf(trials.map(({ excess }) => excess));
      return `${label} ${formatMeasure('lost', Math.abs(median))} ${median < 0 ? 'less' : 'more'}`;
    });
  if (amounts.length === 0) return [];
  return [
    `Not all were offered the scenario's traffic: ${some(amounts)}. Loss and cost are corrected for that.`,
  ];
}

/** Numbers the names that come more than once. */
export function distinct(names: readonly string[]): string[] {
  const count = (name: string, before = names.length): number =>
    names.slice(0, before).filter((each) => each === name).length;
  return names.map((name, index) =>
    count(name) > 1 ? `${name} #${count(name, index) + 1}` : name,
  );
}

/** Each strategy's name. Those that come more than once also get the settings in which they differ. */
export function labelsOf(entries: readonly RunInputs[]): string[] {
  const labels = entries.map((inputs) => {
    const { name, parameters } = findStrategy(inputs.strategy);
    const twins = entries.filter(({ strategy }) => strategy === inputs.strategy);
    const own = inputs.settings.parameters;
    const differences = parameters
      .filter(({ key }) => twins.some(({ settings }) => settings.parameters[key] !== own[key]))
      .map((spec) => describeParameter(spec, own[spec.key]));
    return differences.length > 0 ? `${name} (${differences.join(', ')})` : name;
  });
  return distinct(labels);
}
