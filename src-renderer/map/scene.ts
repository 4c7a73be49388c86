import type { Network } from '../../src-main/graph/network.ts';
import { token } from '../ui/theme.svelte.ts';
import { LAYER_COLOURS, type MapLayers } from './layers/layers.ts';
import { LOAD_BANDS } from './load-scale.ts';
import type { Status } from './status.ts';
import type { LinkLabels, MapCondition, MapMark, MapPaths } from './types.ts';

/** Everything that the map shows of a network, besides where its routers stand. */
export interface Scene {
  network: Network;
  condition: MapCondition;
  /** By direction. Without it, links are drawn plain. */
  utilization: ArrayLike<number> | undefined;
  linkLabels: LinkLabels;
  paths: MapPaths | undefined;
  marks: readonly MapMark[];
  selectedNodes: ReadonlySet<number>;
  selectedLinks: ReadonlySet<number>;
  layers?: MapLayers;
  /** How far each legend reaches from the bottom left corner. */
  legends?: { width: number; height: number }[];
}

const TOKENS = {
  sea: '--map-sea',
  land: '--map-land',
  coast: '--map-coast',
  router: '--map-router',
  link: '--map-link',
  path: '--map-path',
  message: '--map-message',
  site: '--map-site',
  session: '--map-session',
  text: '--text',
  muted: '--text-muted',
  surface: '--surface',
  border: '--border-strong',
  accent: '--accent',
  warn: '--warn',
  bad: '--bad',
  onTone: '--on-accent',
  font: '--font',
} as const;

export type Palette = Record<keyof typeof TOKENS, string> & { loads: string[]; layers: string[] };

/** By default, the colours of the theme that is showing. */
export function readPalette(read = token): Palette {
  const named = Object.entries(TOKENS).map(([name, property]) => [name, read(property)]);
  return {
    ...Object.fromEntries(named),
    loads: LOAD_BANDS.map((band) => read(band.colour)),
    layers: LAYER_COLOURS.map((colour) => read(colour)),
  };
}

export function inkOf(palette: Palette, { tone }: Status): string {
  return tone === 'neutral' || tone === 'good' ? palette.muted : palette[tone];
}

/** The colour of the area or the exit that has some place in its list. */
export function layerInk({ layers }: Palette, place: number): string {
  return layers[place % layers.length];
}
