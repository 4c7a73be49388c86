// Finds the prefixes on which BGP never settles. It only looks: no router acts on what it finds.
import { formatPrefix, type Prefix } from '../../model/address.ts';
import type { PrefixId } from '../../router/prefixes.ts';
import { pathLength, type Attributes } from './attributes.ts';
import type { BgpContext } from './speaker.ts';

/** A prefix oscillates once one router has changed its mind this often, over at least this long. */
const MIN_CHANGES = 16;
const MIN_SECONDS = 20;
/** It has stopped when it has been still for three times its longest pause, and at least this long. */
const MIN_QUIET_SECONDS = 5;
const MAX_LOGGED = 3;

interface Churn {
  readonly prefix: Prefix;
  readonly firstAt: number;
  lastAt: number;
  longestPauseSeconds: number;
  /** By router, up to `MIN_CHANGES`. */
  readonly changes: Uint8Array;
  found: boolean;
}

export class OscillationWatch {
  /** Since the network last changed. */
  private readonly churns = new Map<PrefixId, Churn>();
  private logged = 0;

  /** What follows a failure or a commit has a cause, and is counted afresh. */
  networkChanged(): void {
    this.churns.clear();
    this.logged = 0;
  }

  /** A router has left one best path for another, or for none. */
  note(context: BgpContext, id: PrefixId, old: Attributes, next: Attributes | undefined): void {
    // Path hunting goes on to ever longer paths, and ends. A cycle has to come back.
    if (next && pathLength(next) > pathLength(old)) return;
    const { now, node } = context;
    if (now < -MIN_SECONDS) return;
    let churn = this.churns.get(id);
    if (!churn) {
      const prefix = context.table.prefixes.at(id);
      const changes = new Uint8Array(context.nodeCount);
      churn = { prefix, firstAt: now, lastAt: now, longestPauseSeconds: 0, changes, found: false };
      this.churns.set(id, churn);
    }
    churn.longestPauseSeconds = Math.max(churn.longestPauseSeconds, now - churn.lastAt);
    churn.lastAt = now;
    if (churn.changes[node] < MIN_CHANGES) churn.changes[node]++;
    // The log takes nothing from the warm-up.
    else if (!churn.found && now >= 0 && now - churn.firstAt >= MIN_SECONDS) {
      churn.found = true;
      if (++this.logged > MAX_LOGGED) return;
      context.log(
        `BGP does not settle on ${formatPrefix(churn.prefix)}: its best path keeps changing, though the network does not.`,
      );
    }
  }

  oscillating(now: number): Prefix[] {
    const prefixes: Prefix[] = [];
    for (const { prefix, found, lastAt, longestPauseSeconds } of this.churns.values()) {
      const quiet = now - lastAt > Math.max(MIN_QUIET_SECONDS, 3 * longestPauseSeconds);
      if (found && !quiet) prefixes.push(prefix);
    }
    return prefixes;
  }
}
