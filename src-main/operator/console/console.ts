// What a console says of the things that are done at it, or by click.
import type { Simulation } from '../../engine/simulation.ts';
import type { Action } from '../../model/events.ts';
import { metricWarning } from '../../wording/ospf-metric.ts';
import type { Change } from '../changes/change-log.ts';

/** Something that an operator did, with what the console printed for it. */
export interface ConsoleEntry {
  at: number;
  /** The line that was typed. What is done by click has none. */
  command?: string;
  lines: string[];
}

export function changeLines({ number, text }: Change): string[] {
  return [`Change ${number}: ${text}.`];
}

/** What a real router would say against an action that the simulation takes. */
export function warningLines({ strategy }: Simulation, action: Action): string[] {
  const setsOspfMetric = action.type === 'link-metric' && strategy.id === 'ospf';
  const warning = setsOspfMetric ? metricWarning(action.metric) : undefined;
  return warning ? [warning] : [];
}

export function describeAcknowledgement(alarm: number | undefined): string {
  return alarm === undefined ? 'All alarms are acknowledged' : `Alarm ${alarm} is acknowledged`;
}
