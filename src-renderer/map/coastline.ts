// The world's coastline, projected and packed when the page is built, so that it costs nothing to open.
import { mercatorY, wrapDegrees } from './projection.ts';

/** A closed outline, as longitudes that never jump and Mercator northings. */
export interface Ring {
  xs: Float32Array;
  ys: Float32Array;
  /** West, top, east and bottom. */
  box: Float32Array;
}

const ANTARCTIC_LATITUDE = -60;

/** From outlines of `[lon, lat]` points. Each becomes its length, its box, its xs and its ys. */
export function packRings(outlines: number[][][]): Float32Array {
  const shown = outlines.filter((points) => points[0][1] > ANTARCTIC_LATITUDE);
  return Float32Array.from(
    shown.flatMap((points) => {
      let lon = points[0][0];
      const xs = points.map(([next]) => (lon += wrapDegrees(next - lon)));
      const ys = points.map(([, lat]) => mercatorY(lat));
      const box = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
      return [points.length, ...box, ...xs, ...ys];
    }),
  );
}

export function unpackRings(packed: Float32Array): Ring[] {
  const rings: Ring[] = [];
  let at = 0;
  const take = (count: number): Float32Array => packed.subarray(at, (at += count));
  while (at < packed.length) {
    const length = packed[at++];
    rings.push({ box: take(4), xs: take(length), ys: take(length) });
  }
  return rings;
}
