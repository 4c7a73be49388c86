/** Why traffic is lost. Engine, traceroute and charts all use these words. */
export const LOSS_CAUSES = [
  'noRoute',
  'deadLink',
  'loop',
  'overflow',
  'linkLoss',
  'policed',
] as const;

export type LossCause = (typeof LOSS_CAUSES)[number];
export type ByCause = Record<LossCause, number>;

export const LOSS_WORDS: Record<LossCause, { label: string; explanation: string }> = {
  noRoute: {
    label: 'No route',
    explanation: 'A router had no next hop, or the source or the destination was down.',
  },
  deadLink: {
    label: 'Dead link',
    explanation: 'Sent into a failed link before the router had stopped using it.',
  },
  loop: { label: 'Loop', explanation: 'Went round in circles until the hop limit ran out.' },
  overflow: { label: 'Overflow', explanation: 'More arrived at a link than it could carry.' },
  linkLoss: { label: 'Link errors', explanation: 'Dropped by a faulty link that stayed up.' },
  policed: { label: 'Rate limit', explanation: 'Refused at the edge by a rate limit.' },
};

export function byCause(valueOf: (cause: LossCause, index: number) => number): ByCause {
  return Object.fromEntries(
    LOSS_CAUSES.map((cause, index) => [cause, valueOf(cause, index)]),
  ) as ByCause;
}

export function totalLost(lost: ByCause): number {
  return LOSS_CAUSES.reduce((sum, cause) => sum + lost[cause], 0);
}

/**
 * True for less than a bit, or a bit a second, that is also no real part of what was offered. Fluid
 * traffic that goes round a loop thins out at every turn, and such a trace is left at the hop limit.
 */
export function isResidue(amount: number, offered: number): boolean {
  return amount < 0.5 && amount <= 1e-6 * offered;
}

/** The causes of a loss, the greatest first. */
export function causesOf(lost: ByCause, offered: number): LossCause[] {
  return LOSS_CAUSES.filter((cause) => !isResidue(lost[cause], offered)).sort(
    (a, b) => lost[b] - lost[a],
  );
}

/** Counts residue with the main cause, which keeps the total. Residue alone is no loss. */
export function withoutResidue(lost: ByCause, offered: number): ByCause {
  const causes = causesOf(lost, offered);
  const residue = totalLost(byCause((cause) => (causes.includes(cause) ? 0 : lost[cause])));
  return byCause((cause) =>
    causes.includes(cause) ? lost[cause] + (cause === causes[0] ? residue : 0) : 0,
  );
}

/** No more than this part of the traffic is on its way in a network that keeps up with it. */
export const MAX_IN_TRANSIT = 0.01;

/** What a run left waiting. Where a stored result does not say, it is what is unaccounted for. */
export function queuedBits(totals: {
  offeredBits: number;
  deliveredBits: number;
  lostBits: ByCause;
  queuedBits?: number;
}): number {
  const missingBits = totals.offeredBits - totals.deliveredBits - totalLost(totals.lostBits);
  return totals.queuedBits ?? (missingBits > MAX_IN_TRANSIT * totals.offeredBits ? missingBits : 0);
}
