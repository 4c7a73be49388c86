// Electing a segment's designated router and its backup (RFC 2328, section 9.4).
import { NOBODY } from './messages.ts';

/** Addresses, as a hello gives them. */
export interface Choice {
  readonly designated: number;
  readonly backup: number;
}

export interface Candidate extends Choice {
  readonly routerId: number;
  readonly address: number;
  readonly priority: number;
}

/** `others` are the neighbours that hear us. One that already has the job keeps it. */
export function elect(own: Candidate, others: readonly Candidate[]): Choice {
  const first = choose([own, ...others]);
  const changes = (job: keyof Choice): boolean =>
    (first[job] === own.address) !== (own[job] === own.address);
  if (!changes('designated') && !changes('backup')) return first;
  // Step 4: without a second round, it could name itself for both.
  return choose([{ ...own, ...first }, ...others]);
}

function choose(all: readonly Candidate[]): Choice {
  const ranked = all
    .filter(({ priority }) => priority > 0)
    .sort((a, b) => b.priority - a.priority || b.routerId - a.routerId);
  const rest = ranked.filter(({ designated, address }) => designated !== address);
  const backup = rest.find((each) => each.backup === each.address) ?? rest.at(0);
  const designated = ranked.find((each) => each.designated === each.address) ?? backup;
  return { designated: designated?.address ?? NOBODY, backup: backup?.address ?? NOBODY };
}
