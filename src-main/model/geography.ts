// Distances on the globe, and the time that light takes to cover them in fibre.

export interface Coordinates {
  readonly lat: number;
  readonly lon: number;
}

const EARTH_RADIUS_KM = 6371.0088;

/** About two thirds of the speed of light in a vacuum: the operator's 5 µs a kilometre. */
export const FIBRE_KM_PER_SECOND = 200_000;

/** The shortest distance over the Earth's surface, by the haversine formula. */
export function greatCircleKm(a: Coordinates, b: Coordinates): number {
  const radians = Math.PI / 180;
  const haversine =
    Math.sin(((b.lat - a.lat) * radians) / 2) ** 2 +
    Math.cos(a.lat * radians) *
      Math.cos(b.lat * radians) *
      Math.sin(((b.lon - a.lon) * radians) / 2) ** 2;
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
}

/** One-way delay over a length of fibre, in whole microseconds and never less than one. */
export function fibreDelaySeconds(lengthKm: number): number {
  return Math.max(1, Math.round((lengthKm / FIBRE_KM_PER_SECOND) * 1e6)) / 1e6;
}
