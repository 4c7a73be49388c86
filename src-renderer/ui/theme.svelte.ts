import { MediaQuery } from 'svelte/reactivity';
import { Preference } from './preferences.svelte.ts';

export type ThemeName = 'light' | 'dark';

const systemIsDark = new MediaQuery('(prefers-color-scheme: dark)');
const reducedMotion = new MediaQuery('(prefers-reduced-motion: reduce)');

export const theme = {
  choice: new Preference<ThemeName | 'system'>('theme', 'system'),
  get name(): ThemeName {
    if (this.choice.value !== 'system') return this.choice.value;
    return systemIsDark.current ? 'dark' : 'light';
  },
  get reducedMotion(): boolean {
    return reducedMotion.current;
  },
};

export function applyTheme(): void {
  const { dataset } = document.documentElement;
  if (dataset.theme !== theme.name) dataset.theme = theme.name;
}

/**
 * A design token's value, for canvases, which cannot read CSS. Takes `--x` or `var(--x)`. An effect
 * that calls this runs again when the theme changes.
 */
export function token(name: string): string {
  applyTheme();
  const property = /--[\w-]+/.exec(name)?.[0];
  if (property === undefined) return name;
  return getComputedStyle(document.documentElement).getPropertyValue(property).trim();
}

const SERIES_COLOURS = 10;

/** The CSS colour of the nth series of a chart. */
export function seriesColour(index: number): string {
  return `var(--series-${(index % SERIES_COLOURS) + 1})`;
}
