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
