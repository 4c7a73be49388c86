// The kinds of field that the drill editor has. Their limits are those of the drill format.
import type { Drill } from '../../../../src-main/drills/drill.ts';
import { InputError } from '../../../../src-main/model/errors.ts';
import { formatClock } from '../../../../src-main/model/units.ts';
import { textCodec, timeCodec, type Bounds, type Codec } from '../../../ui/codecs.ts';
import type { Draft } from './draft.svelte.ts';

export const MAX_ITEMS = { hints: 10, guide: 20, variants: 50, maintenance: 10, incident: 200 };

export function textUpTo(most: number, required = false): Codec<string> {
  const plain = textCodec({ required });
  return {
    format: plain.format,
    parse(text) {
      if (text.trim().length > most)
        throw new InputError('', `Must be at most ${most} characters.`);
      return plain.parse(text);
    },
  };
}

export const sentenceCodec = textUpTo(500, true);
export const proseCodec = textUpTo(10_000);

export function wholeClock(bounds: Bounds): Codec<number> {
  return { ...timeCodec({ integer: true, ...bounds }), format: (seconds) => formatClock(seconds) };
}

/** A time counted from the strike: "+01:30", or "−00:10" for one before it. */
export const offsetCodec: Codec<number> = {
  format: (seconds) => `${seconds < 0 ? '−' : '+'}${formatClock(Math.abs(seconds))}`,
  parse: (text) =>
    (/^\s*[-−]/.test(text) ? -1 : 1) *
    timeCodec({ max: 3600 }).parse(text.replace(/^\s*[-−+]/, '')),
};

/** The props of a control for one field of the drill. */
export function bound<K extends keyof Drill>(
  draft: Draft,
  key: K,
  label: string,
): { label: string; value: Drill[K]; onchange(value: Drill[K]): void } {
  return {
    label,
    value: draft.drill[key],
    onchange: (value) => draft.edit(`Change ${label.toLowerCase()}`, { [key]: value }),
  };
}
