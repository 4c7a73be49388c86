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

export function formatRouteMetric(metric: number): string {
  return String(Number(metric.toFixed(3)));
}

/** "OSPF route to 10.0.0.0/8" or, for a source with a long name, "route to 10.0.0.0/8 from Gallager". */
export function describeRoute(source: string, prefix: string): string {
  if (source === 'Connected' || source === 'Static')
    return `${source.toLowerCase()} route to ${prefix}`;
  return source === source.toUpperCase()
    ? `${source} route to ${prefix}`
    : `route to ${prefix} from ${source}`;
}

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
    metric !== undefined && `metric ${formatRouteMetric(metric)}`,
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
  if (prefix === undefined || source === undefined) return `${hop} has no route that leads to it.`;
  if (source === 'Connected') return `${hop} is on the connected subnet ${prefix}.`;
  const distance = metric === undefined ? '' : `, at metric ${formatRouteMetric(metric)}`;
  return `${hop} is reached by the ${describeRoute(source, prefix)}${distance}.`;
}
