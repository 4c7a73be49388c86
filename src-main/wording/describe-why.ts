// The words of a "why this way?" answer that the page and the command line share.

export const PREFIX_VERDICTS = {
  used: 'Longest match',
  unrouted: 'No usable route',
  shorter: 'Less specific',
} as const;

export const SOURCE_VERDICTS = {
  chosen: 'Chosen',
  outranked: 'Outranked',
  none: 'No route',
} as const;

export const CANDIDATE_VERDICTS = {
  best: 'Best',
  shared: 'Also used',
  lost: 'Lost',
  dropped: 'Dropped',
} as const;

/** Such as "external, preference 20, metric 0". */
export function describeRanking(route: {
  kind?: string;
  preference?: number;
  metric?: number;
}): string {
  const { kind, preference, metric } = route;
  return [
    kind,
    preference !== undefined && `preference ${preference}`,
    metric !== undefined && `metric ${Number(metric.toFixed(3))}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** `owner` is the name of the router that has the next hop's address. */
export function describeResolution(
  {
    address,
    prefix,
    source,
    metric,
  }: { address: string; prefix?: string; source?: string; metric?: number },
  owner?: string,
): string {
  const hop = owner === undefined ? address : `${address} (${owner})`;
  if (prefix === undefined) return `No route leads to ${hop}.`;
  if (source === 'Connected') return `${hop} is on the connected subnet ${prefix}.`;
  const route = source === 'Static' ? 'static' : source;
  return `${hop} is reached by the ${route} route to ${prefix}${metric === undefined ? '' : `, at ${describeRanking({ metric })}`}.`;
}
