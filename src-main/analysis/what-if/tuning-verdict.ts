import { formatPercent, formatRate } from '../../model/units.ts';
import { count } from '../../model/wording.ts';
import type { Tuning } from './tune.ts';

/** So near the optimum, there is nothing worth finding. */
const NEAR = 0.01;

/** What the changes achieve, what they cost, and what metrics cannot mend. */
export function tuningVerdict({
  before,
  after,
  optimum,
  changes,
}: Omit<Tuning, 'verdict'>): string[] {
  const verdict: string[] = [];
  const span = (was: number, now: number): string => {
    const [from, to] = [was, now].map((peak) => formatPercent(peak));
    return from === to ? `stays at ${to}` : `goes from ${from} to ${to}`;
  };
  if (before.cost === 0) verdict.push('No traffic is carried, so there is nothing to tune.');
  else if (changes.length === 0) {
    const near = before.cost <= (1 + NEAR) * optimum.cost;
    const aside = near ? ` These metrics are within ${formatPercent(NEAR)} of the optimum.` : '';
    verdict.push(`No change was found that helps.${aside}`);
  } else {
    const peak = span(before.maxUtilization, after.maxUtilization);
    verdict.push(`With ${count(changes.length, 'metric')} changed, the peak ${peak}.`);
    if (before.underFailures && after.underFailures) {
      const worst = span(before.underFailures.maxUtilization, after.underFailures.maxUtilization);
      verdict.push(`In the worst failure it ${worst}.`);
    }
    if (after.cost > before.cost) {
      verdict.push('In return, the cost is higher while nothing has failed.');
    }
  }
  if (!optimum.fits) {
    verdict.push(
      'No routing fits the capacities, so no metrics can: some link must be overloaded.',
    );
  } else if (after.overload > 0) {
    verdict.push('A link is still overloaded. More changes or more effort may clear it.');
  }
  if (after.unroutable > 0) {
    verdict.push(`${formatRate(after.unroutable)} has no path, whatever the metrics.`);
  }
  return verdict;
}
