// The kinds of field that only the editor has.
import { flowsSchema } from '../../src-main/model/equipment.ts';
import { checkSchema } from '../../src-main/model/schema-check.ts';
import { InputError } from '../../src-main/model/errors.ts';
import { formatClock } from '../../src-main/model/units.ts';
import {
  numberCodec,
  percentCodec,
  rateCodec,
  sizeCodec,
  timeCodec,
  type Codec,
} from '../ui/codecs.ts';

export { delayCodec } from '../ui/codecs.ts';

export const capacityCodec = rateCodec({ positive: true });
export const trafficCodec = rateCodec();
export const packetSizeCodec = sizeCodec({ positive: true });
export const metricCodec = numberCodec({ positive: true, max: 1e9 });
export const peakCodec = percentCodec({ positive: true, max: 10 });

export const seedCodec: Codec<number> = {
  ...numberCodec({ integer: true, min: Number.MIN_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER }),
  format: String,
};

/** A moment of the run: "02:30", or "02:30.25". */
export const clockCodec: Codec<number> = {
  ...timeCodec(),
  format: (seconds) => formatClock(seconds, 6).replace(/\.?0{0,6}$/, ''),
};

export const factorCodec: Codec<number> = {
  format: (factor) => `${factor}×`,
  parse: (text) => numberCodec({ max: 1e6 }).parse(text.replace(/^\s*[x×]|[x×]\s*$/i, '')),
};

export const yesNoCodec: Codec<boolean> = {
  format: (value) => (value ? 'Yes' : 'No'),
  parse(text) {
    if (/^\s*(y|yes|true|1)\s*$/i.test(text)) return true;
    if (/^\s*(n|no|false|0)?\s*$/i.test(text)) return false;
    throw new InputError('', 'Enter yes or no.');
  },
};

/** Names with commas between them. One that holds a comma is put in quotes. */
export const namesCodec: Codec<string[]> = {
  format: (names) => names.map((name) => (name.includes(',') ? `"${name}"` : name)).join(', '),
  parse: (text) =>
    [...text.matchAll(/\s*(?:"([^"]*,[^"]*)"\s*(?=,|$)|([^,]+))/g)]
      .map((match) => (match[1] ?? match[2]).trim())
      .filter(Boolean),
};

/** Large flows' shares of a demand: "30%, 10%". */
export const sharesCodec: Codec<number[]> = {
  format: (shares) => shares.map(percentCodec().format).join(', '),
  parse(text) {
    const share = percentCodec({ positive: true, max: 1 });
    const words = text
      .replaceAll(/\s*%/g, ' ')
      .split(/[\s,;]+/)
      .filter(Boolean);
    return checkSchema(
      flowsSchema.shape.large.unwrap(),
      words.map((word) => share.parse(word)),
    );
  },
};

/** Two numbers with a comma between them, each no further from zero than its limit. */
export function pairCodec(limits: [number, number], expected: string): Codec<[number, number]> {
  return {
    format: (pair) => pair.join(', '),
    parse(text) {
      const parts = text
        .trim()
        .split(/\s*[,;\s]\s*/)
        .map((part) => Number(part || NaN));
      if (parts.length === 2 && parts.every((part, place) => Math.abs(part) <= limits[place])) {
        return [parts[0], parts[1]];
      }
      throw new InputError('', `Enter ${expected}.`);
    },
  };
}
