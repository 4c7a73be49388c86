import { formatPercent, formatRate, formatTime } from '../../model/units.ts';
import { gapToOptimum } from '../../wording/optimum-gap.ts';
import { losesTraffic, lostText } from '../../wording/outcome-table.ts';
import { count } from '../../wording/phrases.ts';
import type { Tuning } from './tuning.ts';

type Found = Omit<Tuning, 'verdict' | 'warnings'>;

/** So near the optimum, there is nothing worth finding. */
const NEGLIGIBLE_GAP = 0.01;
/** A smaller rise is rounding. */
const MIN_RISE = 1 + 1e-9;
/** A smaller rise in delay is not worth a sentence. */
const MIN_DELAY_RISE = 1.05;

/** With as many decimals as it takes to tell the two apart. */
function fromTo(was: number, now: number): string {
  const decimals = [0, 1, 2, 3].find((n) => formatPercent(was, n) !== formatPercent(now, n)) ?? 4;
  return `from ${formatPercent(was, decimals)} to ${formatPercent(now, decimals)}`;
}

function describeChange(was: number, now: number): string {
  if (now > was * MIN_RISE) return `rises ${fromTo(was, now)}`;
  return was > now * MIN_RISE ? `falls ${fromTo(was, now)}` : `stays at ${formatPercent(now)}`;
}

/** What the changes make worse, which nobody should apply without having read. */
export function tuningWarnings({ before, after }: Found): string[] {
  const warnings: string[] = [];
  const [failedBefore, failedAfter] = [before.underFailures, after.underFailures];
  if (after.maxUtilization > before.maxUtilization * MIN_RISE) {
    const reason = failedBefore
      ? 'That is the price of planning for failures.'
      : 'They lower the cost instead. To avoid that, tune for the peak.';
    warnings.push(
      `These changes raise the peak ${fromTo(before.maxUtilization, after.maxUtilization)}. ${reason}`,
    );
  }
  if (
    failedBefore &&
    failedAfter &&
    failedAfter.maxUtilization > failedBefore.maxUtilization * MIN_RISE
  ) {
    warnings.push(
      `These changes raise the peak in the worst failure ${fromTo(failedBefore.maxUtilization, failedAfter.maxUtilization)}.`,
    );
  }
  if (after.delivered * MIN_RISE < before.delivered && lostText(before) !== lostText(after)) {
    warnings.push(`These changes raise the loss from ${lostText(before)} to ${lostText(after)}.`);
  }
  return warnings;
}

/** What the changes achieve, what they cost, and what metrics cannot mend. */
export function tuningVerdict(found: Found, configured = false): string[] {
  const { after, optimum } = found;
  const verdict = found.changes.length > 0 ? describeResult(found) : [whyNoChange(found)];
  if (!optimum.fits) {
    verdict.push(
      configured
        ? 'No routing to the same exits fits the capacities: move traffic to other exits by policy, or add capacity.'
        : 'No routing fits the capacities, so no metrics can: some link must be overloaded.',
    );
  } else if (after.overload > 0) {
    verdict.push('A link is still overloaded. More changes or more effort may clear it.');
  }
  if (after.unroutable > 0) {
    verdict.push(
      `${formatRate(after.unroutable)} has no ${configured ? 'route' : 'path, whatever the metrics'}.`,
    );
  }
  return verdict;
}

function whyNoChange({ before, optimum, objective }: Found): string {
  if (before.cost === 0) return 'No traffic is carried, so there is nothing to tune.';
  const near = gapToOptimum(before, optimum) <= NEGLIGIBLE_GAP;
  const aside = near
    ? ` These metrics are within ${formatPercent(NEGLIGIBLE_GAP)} of the optimum.`
    : '';
  return `No change was found that lowers the ${objective}.${aside}`;
}

function describeResult({
  before,
  after,
  optimum,
  changes,
  changeCount,
  objective,
}: Found): string[] {
  const ends = changeCount < changes.length ? ' (both ends of a link count as one)' : '';
  const peak = describeChange(before.maxUtilization, after.maxUtilization);
  const sentences = [`With ${count(changeCount, 'change')}${ends}, the peak ${peak}.`];
  if (before.underFailures && after.underFailures) {
    const worst = describeChange(
      before.underFailures.maxUtilization,
      after.underFailures.maxUtilization,
    );
    sentences.push(`In the worst failure it ${worst}.`);
  }
  if (losesTraffic(before) && after.delivered > before.delivered * MIN_RISE) {
    sentences.push(`Loss falls from ${lostText(before)} to ${lostText(after)}.`);
  }
  if (after.meanDelay > before.meanDelay * MIN_DELAY_RISE) {
    const [was, now] = [before, after].map(({ meanDelay }) => formatTime(meanDelay));
    sentences.push(`The mean delay rises from ${was} to ${now}.`);
  }
  if (objective === 'peak' && after.maxUtilization < optimum.maxUtilization - NEGLIGIBLE_GAP / 2) {
    sentences.push('The optimum is the routing of least cost, so its peak can be higher.');
  }
  return sentences;
}
