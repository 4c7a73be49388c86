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
} from '../../../src-renderer/editing/codecs.ts';
import { optional, rateCodec, timeCodec, type Codec } from '../../../src-renderer/ui/codecs.ts';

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
  ['5', 'Add a unit, such as 5 Gb/s or 5 Mb/s.', rateCodec()],
  [' 0.5 ', 'Add a unit, such as 0.5 Gb/s or 0.5 Mb/s.', rateCodec()],
  ['100000', 'Add a unit, such as 100000 Mb/s or 100000 kb/s.', capacityCodec],
  ['0.003', 'Add a unit, such as 0.003 ms or 0.003 s.', delayCodec],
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

test('a plain time is seconds, unless it is typed over one that shows in milliseconds', () => {
  expect([timeCodec().parse('30'), timeCodec().parse('30', 40)]).toEqual([30, 30]);
  expect(() => optional(timeCodec()).parse('100', 0.05)).toThrow('100 ms or 100 s');
  expect([timeCodec().parse('100 ms', 0.05), timeCodec().parse('0', 0.05)]).toEqual([0.1, 0]);
});

test('a slow rate is taken once it has its unit', () => {
  expect(['5 b/s', '64k'].map((text) => rateCodec().parse(text))).toEqual([5, 64_000]);
});
