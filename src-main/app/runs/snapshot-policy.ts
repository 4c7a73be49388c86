// How much memory and time a run's snapshots may take. docs/performance.md has the reasons.
import { totalmem } from 'node:os';
import type { SnapshotPolicy } from '../../operator/rewind/rewindable-run.ts';

const MAX_BUDGET_BYTES = 512 * 2 ** 20;
const MAX_SHARE_OF_MEMORY = 1 / 16;
/** Ten minutes of circuits on 315 routers fill 140 MB. */
const JOURNAL_SHARE = 1 / 2;
/** The work between snapshots, which is how long a look into the past can take. */
const SPACING_MS_PER_ROUTER = 2;
const MIN_SPACING_MS = 80;
/** However large a snapshot is, it adds no more than this to the work. */
const MAX_OVERHEAD = 1 / 3;

export function snapshotPolicy(routerCount: number): SnapshotPolicy {
  const budgetBytes = Math.min(MAX_BUDGET_BYTES, MAX_SHARE_OF_MEMORY * totalmem());
  return {
    budgetBytes,
    journalBytes: JOURNAL_SHARE * budgetBytes,
    nowMs: () => performance.now(),
    spacingMs: (costMs) =>
      Math.max(MIN_SPACING_MS, SPACING_MS_PER_ROUTER * routerCount, costMs / MAX_OVERHEAD),
  };
}
