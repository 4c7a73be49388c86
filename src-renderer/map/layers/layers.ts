import type { Exits } from '../../../src-main/analysis/inspect/exits.ts';
import type { Area } from './areas.ts';
import type { MapSession } from './sessions.ts';

/** What the map shows of routing, besides routers and links. A layer that is off is left out. */
export interface MapLayers {
  areas?: readonly Area[];
  /** See `neighboursOf`. */
  neighbours?: ReadonlyMap<number, string>;
  sessions?: readonly MapSession[];
  exits?: Exits;
}

/** The colours of areas and of exits, in order. They leave out those that could be taken for a fault or a path. */
export const LAYER_COLOURS = [1, 3, 2, 4, 6, 7, 10, 9].map((place) => `--series-${place}`);

export function layerColour(place: number): string {
  return `var(${LAYER_COLOURS[place % LAYER_COLOURS.length]})`;
}

/** Exits go by letters: A to Z, then A2 and so on. */
export function exitLetter(place: number): string {
  const round = Math.floor(place / 26);
  return String.fromCharCode(65 + (place % 26)) + (round > 0 ? round + 1 : '');
}
