// A distance is a count of hops. Above its bits lies the count of drained hops among them, so that
// any path with fewer of those is shorter, and a drained one is the last resort.

const DRAINED_HOP = 2 ** 15;
/** The paper's D, whatever the count at which a router gives up. */
export const UNREACHABLE = 2 ** 30;
/** In an update: left out, by split horizon. */
export const OMITTED = UNREACHABLE + 1;

export function hopsOf(distance: number): number {
  return distance & (DRAINED_HOP - 1);
}

/** min(dis.v + 1, D). */
export function oneHopMore(distance: number, drained: boolean, infinity: number): number {
  if (distance >= UNREACHABLE || hopsOf(distance) + 1 >= infinity) return UNREACHABLE;
  return distance + 1 + (drained ? DRAINED_HOP : 0);
}

export function distanceText(distance: number): string {
  if (distance >= UNREACHABLE) return 'unreachable';
  const hops = hopsOf(distance);
  const drained = Math.floor(distance / DRAINED_HOP);
  return `${hops} ${hops === 1 ? 'hop' : 'hops'}${drained > 0 ? ` (${drained} drained)` : ''}`;
}
