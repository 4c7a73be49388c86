// The traffic of a configured network as its routing hands it to each interior: where it enters, and
// where it must leave. Only the way between the two is the IGP's to choose.

/** All the traffic that crosses an interior from one router to another. */
export interface Leg {
  readonly from: number;
  /** Where it leaves the interior, is delivered or is dropped. */
  readonly to: number;
  readonly bps: number;
  /** By demand: the part of it that takes this leg. */
  readonly demands: ReadonlyMap<number, number>;
}

export interface Handover {
  /** By `legKey`. */
  readonly legs: ReadonlyMap<number, Leg>;
  /** By direction: the loads of the links that are in no interior. */
  readonly fixedBps: Float64Array;
  /** By demand: the part of it that is delivered. */
  readonly arriving: Float64Array;
  /** The admitted bit/s that is not. */
  readonly unroutableBps: number;
}

/** Rates that differ by less than this part are the same, added up in another order. */
const ROUNDING = 1e-9;

export function legKey(from: number, to: number, nodeCount: number): number {
  return from * nodeCount + to;
}

export function sameHandover(a: Handover, b: Handover): boolean {
  const same = (x: number, y: number): boolean => Math.abs(x - y) <= ROUNDING * Math.max(x, y);
  return (
    a.legs.size === b.legs.size &&
    same(a.unroutableBps, b.unroutableBps) &&
    a.fixedBps.every((bps, dir) => same(bps, b.fixedBps[dir])) &&
    [...a.legs].every(([key, { bps }]) => same(bps, b.legs.get(key)?.bps ?? NaN))
  );
}

/** One row for each exit that has traffic: bit/s by the router at which it enters. */
export function trafficByExit({ legs }: Handover, nodeCount: number): Map<number, Float64Array> {
  const rows = new Map<number, Float64Array>();
  for (const { from, to, bps } of legs.values()) {
    if (bps === 0) continue;
    let row = rows.get(to);
    if (!row) rows.set(to, (row = new Float64Array(nodeCount)));
    row[from] += bps;
  }
  return rows;
}
