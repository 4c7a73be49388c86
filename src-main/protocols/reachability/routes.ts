// From the advertisements that a router holds to the routers that it sends each prefix's traffic to.
import { reverseOf } from '../../graph/direction.ts';
import { NodeHeap, sameDistance } from '../../graph/node-heap.ts';
import type { PrefixId } from '../../router/prefixes.ts';
import { KINDS, type Advertisement, type Announcement } from './messages.ts';

export type Database = readonly (Advertisement | undefined)[];

export interface Candidate {
  readonly router: number;
  readonly distance: number;
  readonly announcement: Announcement;
}

/** By router. A dead router's last word stays in the database, so a link counts only if both ends list it. */
export function distancesFrom(origin: number, database: Database): Float64Array {
  const listed = new Set(database.flatMap((each) => each?.links.map(({ dir }) => dir) ?? []));
  const distance = new Float64Array(database.length).fill(Infinity);
  const heap = new NodeHeap(database.length);
  heap.offer(origin, (distance[origin] = 0));
  while (heap.size > 0) {
    const node = heap.take();
    for (const { dir, neighbor, metric } of database[node]?.links ?? []) {
      if (distance[node] + metric >= distance[neighbor] || !listed.has(reverseOf(dir))) continue;
      heap.offer(neighbor, (distance[neighbor] = distance[node] + metric));
    }
  }
  return distance;
}

/** By prefix: what the other routers that can be reached say of it, the best first. */
export function candidatesOf(
  origin: number,
  database: Database,
  areas: readonly string[],
): Map<PrefixId, Candidate[]> {
  const byPrefix = new Map<PrefixId, Candidate[]>();
  distancesFrom(origin, database).forEach((distance, router) => {
    if (router === origin || distance === Infinity) return;
    for (const announcement of database[router]?.prefixes ?? []) {
      const { id, area } = announcement;
      if (area !== undefined && !areas.includes(area)) continue;
      const known = byPrefix.get(id) ?? [];
      byPrefix.set(id, known);
      known.push({ router, distance, announcement });
    }
  });
  for (const candidates of byPrefix.values()) candidates.sort(compareCandidates);
  return byPrefix;
}

/** A type 2 external's metric leaves out the distance, which only breaks a tie. */
export function metricOf({ distance, announcement: { kind, metric } }: Candidate): number {
  return kind === 'external 2' ? metric : distance + metric;
}

export function compareCandidates(a: Candidate, b: Candidate): number {
  const difference = (x: number, y: number): number => (sameDistance(x, y) ? 0 : x - y);
  return (
    KINDS.indexOf(a.announcement.kind) - KINDS.indexOf(b.announcement.kind) ||
    difference(metricOf(a), metricOf(b)) ||
    (a.announcement.kind === 'external 2' ? difference(a.distance, b.distance) : 0)
  );
}
