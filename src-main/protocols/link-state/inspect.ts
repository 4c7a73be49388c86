// What OSPF and IS-IS show in the same way.
import { formatTime } from '../../model/units.ts';
import type { Section } from '../../router/labelled.ts';
import type { Throttle } from './throttle.ts';

/** In full, since two metrics that differ must never look alike. */
export function metricText(metric: number): string {
  return String(Number(metric.toPrecision(12)));
}

export function calculationSection(now: number, spf: Throttle, loadedAt: number): Section {
  return {
    title: 'Route calculation',
    hint: 'SPF finds the shortest paths in the database. The FIB then takes time to load them.',
    facts: [
      { label: 'SPF runs', hint: 'Since this router started.', value: String(spf.runs) },
      {
        label: 'Last run',
        value: spf.runs > 0 ? `${formatTime(now - spf.lastRunAt)} ago` : 'never',
      },
      {
        label: 'Next run',
        value: spf.dueAt === undefined ? 'none due' : `in ${formatTime(spf.dueAt - now)}`,
      },
      {
        label: 'Hold time',
        hint: 'The least time between runs. It doubles while changes keep coming.',
        value: formatTime(spf.holdSeconds),
      },
      {
        label: 'FIB',
        hint: 'The table by which the hardware forwards.',
        value: loadedAt > now ? `loading, ${formatTime(loadedAt - now)} left` : 'up to date',
      },
    ],
  };
}
