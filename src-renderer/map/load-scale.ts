import type { Tone } from '../ui/types.ts';

/**
 * The bands of utilization. Blues give way to amber and crimson, which differ in every common kind
 * of colour blindness, and the line widens too.
 */
export const LOAD_BANDS = [
  { upTo: 1e-6, colour: '--load-idle', widthPx: 2.5 },
  { upTo: 0.3, colour: '--load-1', widthPx: 4 },
  { upTo: 0.6, colour: '--load-2', widthPx: 4.75 },
  { upTo: 0.8, colour: '--load-3', widthPx: 5.5 },
  { upTo: 0.9, colour: '--load-4', widthPx: 6.5 },
  { upTo: 1, colour: '--load-5', widthPx: 7.25 },
  { upTo: Infinity, colour: '--load-6', widthPx: 8.5 },
] as const;

export function loadBand(utilization: number): number {
  return Math.max(
    0,
    LOAD_BANDS.findIndex((band) => utilization <= band.upTo),
  );
}

/** The CSS colour of a utilization, as the map draws it. */
export function loadColour(utilization: number): string {
  return `var(${LOAD_BANDS[loadBand(utilization)].colour})`;
}

export function loadTone(utilization: number): Tone {
  return utilization > 1 ? 'bad' : utilization > 0.9 ? 'warn' : 'neutral';
}
