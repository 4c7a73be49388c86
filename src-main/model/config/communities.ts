// BGP communities (RFC 1997), as unsigned 32-bit numbers.

export const COMMUNITY = {
  internet: 0,
  'graceful-shutdown': 0xffff0000,
  blackhole: 0xffff029a,
  'no-export': 0xffffff01,
  'no-advertise': 0xffffff02,
  'local-AS': 0xffffff03,
  'no-peer': 0xffffff04,
} as const;

const HALF = 0x10000;
const BY_NAME: ReadonlyMap<string, number> = new Map(Object.entries(COMMUNITY));
const NAMES: ReadonlyMap<number, string> = new Map(
  Array.from(BY_NAME, ([name, value]) => [value, name]),
);

export function parseCommunity(text: string): number | undefined {
  const halves = /^(\d{1,5}):(\d{1,5})$/.exec(text);
  if (!halves) return BY_NAME.get(text);
  const [high, low] = [Number(halves[1]), Number(halves[2])];
  return high < HALF && low < HALF ? high * HALF + low : undefined;
}

export function formatCommunities(communities: readonly number[]): string {
  return communities
    .map((value) => NAMES.get(value) ?? `${Math.floor(value / HALF)}:${value % HALF}`)
    .join(' ');
}

/** As a route carries them: in rising order, and each once. */
export function sortedCommunities(communities: readonly number[]): number[] {
  return [...new Set(communities)].sort((a, b) => a - b);
}

export function communityFault(text: string): string | undefined {
  if (parseCommunity(text) !== undefined) return undefined;
  return /^\d+:\d+$/.test(text)
    ? `each half of the community ${text} must be at most ${HALF - 1}`
    : 'must be a community, such as "64500:100" or "no-export"';
}
