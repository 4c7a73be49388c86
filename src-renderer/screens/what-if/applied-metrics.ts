// Which tuned metrics can still be taken back, read off the scenario's edit history.
import { reverseValue, type MetricChange } from '../../../src-main/model/link-values.ts';
import type { Scenario, ScenarioLink } from '../../../src-main/model/scenario.ts';
import type { Step } from '../../editing/history.ts';

export const APPLY_LABEL = 'Apply tuned metrics';
export const REVERT_LABEL = 'Take back tuned metrics';

type Edit = Step<{ scenario: Scenario }>;

export interface Reversal {
  /** The old metrics, of the interfaces that still have the tuned ones. */
  changes: MetricChange[];
  /** True if nothing has been edited since, so that the editor's own undo does it. */
  isLastEdit: boolean;
}

function metricAt(link: ScenarioLink | undefined, end: string): number | undefined {
  if (link?.from === end) return link.metric;
  return link?.to === end ? reverseValue(link, 'metric') : undefined;
}

function stillInForce({ before, after }: Edit, scenario: Scenario): MetricChange[] {
  const [old, now] = [before.scenario, scenario].map(
    ({ links }) => new Map(links.map((link) => [link.id, link])),
  );
  return after.scenario.links.flatMap((link) =>
    [link.from, link.to].flatMap((from) => {
      const [was, tuned] = [metricAt(old.get(link.id), from), metricAt(link, from)];
      const inForce =
        was !== undefined && was !== tuned && metricAt(now.get(link.id), from) === tuned;
      return inForce ? { link: link.id, from, metric: was } : [];
    }),
  );
}

/** Of the latest tuning that has been neither taken back nor wholly overwritten. */
export function latestReversal(done: readonly Edit[], scenario: Scenario): Reversal | undefined {
  let reverted = 0;
  for (const edit of done.toReversed()) {
    if (edit.label === REVERT_LABEL) reverted++;
    if (edit.label !== APPLY_LABEL) continue;
    if (reverted > 0) {
      reverted--;
      continue;
    }
    const changes = stillInForce(edit, scenario);
    if (changes.length > 0) return { changes, isLastEdit: edit === done.at(-1) };
  }
  return undefined;
}
