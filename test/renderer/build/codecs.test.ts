import { expect, test } from 'vitest';
import {
  capacityCodec,
  clockCodec,
  delayCodec,
  factorCodec,
  namesCodec,
  packetSizeCodec,
  pairCodec,
  seedCodec,
  trafficCodec,
  yesNoCodec,
} from '../../../src-renderer/build/codecs.ts';
import type { Codec } from '../../../src-renderer/ui/codecs.ts';

const coordinates = pairCodec([90, 180], 'coordinates');

test.each<[string, unknown, string, Codec<any>]>([
  ['1544000', 1.544e6, '1.544 Mb/s', capacityCodec],
  ['0', 0, '0 b/s', trafficCodec],
  ['4.1ms', 0.0041, '4.1 ms', delayCodec],
  ['2 min', 120, '02:00', clockCodec],
  ['1:00:10.25', 3610.25, '1:00:10.25', clockCodec],
  ['x3', 3, '3×', factorCodec],
  ['12345678901', 12345678901, '12345678901', seedCodec],
  ['y', true, 'Yes', yesNoCodec],
  ['39.74 -104.99', [39.74, -104.99], '39.74, -104.99', coordinates],
  [
    ' duct, "Main St, north" ,,b',
    ['duct', 'Main St, north', 'b'],
    'duct, "Main St, north", b',
    namesCodec,
  ],
])('%j reads as %j, shows as %j and reads back the same', (text, value, shown, codec) => {
  expect(codec.parse(text)).toEqual(value);
  expect(codec.format(value)).toBe(shown);
  expect(codec.parse(shown)).toEqual(value);
});

test.each<[string, string, Codec<any>]>([
  ['40', 'Add a unit, such as 40 Gb/s or 40 Mb/s.', capacityCodec],
  ['0', 'greater than zero', capacityCodec],
  ['5', 'Add a unit, such as 5 ms.', delayCodec],
  ['1500', '1500 bytes or 1500 bits', packetSizeCodec],
  ['2:75', 'Enter a time', clockCodec],
  ['1.5', 'whole number', seedCodec],
  ['91, 0', 'Enter coordinates', coordinates],
  ['40,', 'Enter coordinates', coordinates],
])('%j is refused with %j', (text, reason, codec) => {
  expect(() => codec.parse(text)).toThrow(reason);
});
