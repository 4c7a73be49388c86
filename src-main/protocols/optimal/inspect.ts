import { formatClock, formatNumber, formatPercent } from '../../model/units.ts';
import type { Section } from '../../router/labelled.ts';
import type { Controller } from './controller.ts';

export function inspectController({ installed, pending }: Controller): Section[] {
  if (!installed) return [];
  const facts = [
    { label: 'State', value: pending ? 'Reacting to a change' : 'Up to date' },
    { label: 'Routes made for', value: formatClock(Math.max(0, installed.madeAt), 3) },
    {
      label: 'Planned cost',
      hint: 'The mean number of packets in the network.',
      value: formatNumber(installed.optimum.cost),
    },
    {
      label: 'Planned peak utilization',
      value: formatPercent(installed.optimum.maxUtilization, 1),
    },
  ];
  return [
    {
      title: 'Controller',
      hint: 'It sets this router’s table. The router decides nothing.',
      facts,
    },
  ];
}
