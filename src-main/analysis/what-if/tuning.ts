// What a search for better metrics has found.
import type { BestOutcome } from './delivery.ts';
import type { ObjectiveName } from './objectives.ts';
import type { Delivery, Outcome } from './outcome.ts';
import type { MeasuredSweep } from './sweep.ts';

/** The metric that router `from` gives the link toward `to` goes from `was` to `metric`. */
export interface MetricChange {
  link: string;
  from: string;
  to: string;
  was: number;
  metric: number;
}

export interface Tuned extends Outcome, Delivery {
  /** With failures taken into account: the highest peak under any, and how many overload a link. */
  underFailures?: {
    maxUtilization: number;
    meanCost: number;
    overloading: number;
    examined: number;
  };
}

export interface Tuning {
  objective: ObjectiveName;
  before: Tuned;
  after: Tuned;
  /** What any routing that keeps off drained links and routers could reach, with nothing failed. */
  optimum: BestOutcome;
  /** One for each interface. */
  changes: MetricChange[];
  /** The changes as `maxChanges` counts them. */
  changeCount: number;
  /** What it comes to, in sentences. */
  verdict: string[];
  /** What the changes make worse. */
  warnings: string[];
  assumptions: string[];
}

export type Findings = Omit<Tuning, 'changeCount' | 'verdict' | 'warnings'>;

export function tunedBy({ baseline, failures, counts }: MeasuredSweep): Tuned {
  if (failures.length === 0) return baseline;
  const underFailures = {
    maxUtilization: failures.reduce((peak, each) => Math.max(peak, each.maxUtilization), 0),
    meanCost: failures.reduce((sum, each) => sum + each.cost, 0) / failures.length,
    overloading: counts.overloading,
    examined: counts.examined,
  };
  return { ...baseline, underFailures };
}
