// Round times for the timeline and for new incidents.

const ROUND_SECONDS = [
  0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600,
  1800, 3600,
];

/** The shortest round length of time that is at least `seconds`. */
export function roundStep(seconds: number): number {
  return ROUND_SECONDS.find((step) => step >= seconds) ?? Math.ceil(seconds / 3600) * 3600;
}

export function snap(seconds: number, step: number): number {
  return Number((Math.round(seconds / step) * step).toFixed(3));
}

/** A time for the next incident: a tenth of the run after `latest`, or less if the end is near. */
export function timeAfter(latest: number, duration: number): number {
  const gap = Math.min(roundStep(duration / 10), Math.max(0, duration - latest) / 2);
  return Number((latest + gap).toFixed(3));
}
