// The optimum, the sweep and tuning, for a worker thread or the command line. Each checks its
// scenario itself, since a large one takes longer than the window should wait.
import { diagnose, type Diagnosis } from '../../analysis/what-if/diagnose.ts';
import type { FailureSet } from '../../analysis/what-if/failures.ts';
import { SettledRun } from '../../analysis/what-if/settled-run.ts';
import {
  sweepSettled,
  sweepWithDelivery,
  type MeasuredSweep,
} from '../../analysis/what-if/sweep.ts';
import type { TuneOptions } from '../../analysis/what-if/metric-tuning.ts';
import { tuneMetrics } from '../../analysis/what-if/tune.ts';
import type { Tuning } from '../../analysis/what-if/tuning.ts';
import { changesCsv, failuresCsv, worstCasesCsv } from '../../formats/export/what-if-tables.ts';
import { ecmpLoads } from '../../graph/ecmp.ts';
import { loadsByLink } from '../../graph/link-cost.ts';
import { stateAt } from '../../graph/network-state.ts';
import { Network } from '../../graph/network.ts';
import type { Action } from '../../model/events.ts';
import { formatPercent } from '../../model/units.ts';
import { parseEvent, parseScenario } from '../../model/validate.ts';
import { OptimumSolver, type Optimum } from '../../optimum/solver.ts';
import type { ReportProgress } from '../../wire/messages.ts';
import { assumptionsOf, unsettledNotes } from '../../wording/assumptions.ts';

/** A scenario as it stands at one moment. */
interface Subject {
  scenario: unknown;
  at: number;
}

const networkOf = ({ scenario }: Subject): Network => new Network(parseScenario(scenario));

export interface OptimumReport extends Omit<Optimum, 'loadBps'> {
  at: number;
  /** Only on a configured network, whose exits it keeps: false if they never came to rest. */
  exitsSettled?: boolean;
  links: Record<string, [number, number]>;
  /** Of the links that are up, `[from→to, to→from]`. */
  utilization: Record<string, [number, number]>;
}

export function optimumTask(input: Subject & { gap?: number }): OptimumReport {
  const { at, gap } = input;
  const network = networkOf(input);
  const run = network.domains.configured ? SettledRun.at(network, at) : undefined;
  const state = run?.state ?? stateAt(network, at);
  const { loadBps, ...figures } = new OptimumSolver(network).solve(state, {
    gap,
    handover: run?.handover,
  });
  const shares = loadBps.map((bps, dir) => bps / state.capacityBps[dir]);
  return {
    at,
    ...figures,
    ...(run && { exitsSettled: run.settled }),
    links: loadsByLink(state, loadBps),
    utilization: loadsByLink(state, shares),
  };
}

export interface SettledLoads {
  /** By direction. */
  loadBps: Float64Array;
  /** The admitted bit/s that routing does not deliver. */
  unroutable: number;
  settled: boolean;
}

export function loadsTask(input: Subject): SettledLoads {
  const network = networkOf(input);
  if (network.domains.configured) {
    const { loadBps, handover, settled } = SettledRun.at(network, input.at);
    return { loadBps, unroutable: handover.unroutableBps, settled };
  }
  const state = stateAt(network, input.at);
  return { loadBps: ecmpLoads(state), unroutable: state.unroutableBps(), settled: true };
}

export interface SweepReport extends MeasuredSweep {
  assumptions: string[];
  csv: { failures: string; links: string };
}

export function sweepTask(
  input: Subject & { failures: readonly FailureSet[] },
  report: ReportProgress,
): SweepReport {
  const network = networkOf(input);
  const state = stateAt(network, input.at);
  const options = {
    failures: input.failures,
    onProgress: (fraction: number) => report({ fraction, text: 'Trying each failure' }),
  };
  const sweep = network.domains.configured
    ? sweepSettled(SettledRun.at(network, input.at), options)
    : sweepWithDelivery(state, options);
  const csv = { failures: failuresCsv(network, sweep), links: worstCasesCsv(network, sweep) };
  return { ...sweep, assumptions: [...assumptionsOf(state), ...unsettledNotes(sweep)], csv };
}

export function diagnoseTask(input: Subject & { actions: readonly Action[] }): Diagnosis {
  const { at, actions } = input;
  const network = networkOf(input);
  const checked = actions.map((action) => parseEvent(network.scenario, { ...action, at }));
  return diagnose(network, at, checked);
}

export function tuneTask(
  input: Subject & Omit<TuneOptions, 'onProgress'>,
  report: ReportProgress,
): Tuning & { csv: string } {
  const tuning = tuneMetrics(networkOf(input), {
    ...input,
    onProgress(fraction, { maxUtilization }) {
      const text = `Best so far: peak ${formatPercent(maxUtilization)}`;
      report({ fraction, text });
    },
  });
  return { ...tuning, csv: changesCsv(tuning) };
}
