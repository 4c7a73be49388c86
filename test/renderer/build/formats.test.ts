import { expect, test } from 'vitest';
import {
  clockFormat,
  delayFormat,
  factorFormat,
  metricFormat,
  namesFormat,
  optional,
  percentFormat,
  rangeFormat,
  rateFormat,
  seedFormat,
  sizeFormat,
  spanFormat,
  type Format,
} from '../../../src-renderer/build/formats.ts';

const capacity = rateFormat('positive');

test.each<[string, unknown, string, Format<any>]>([
  ['2,5 Gbps', 2.5e9, '2.5 Gb/s', capacity],
  ['1,544,000', 1.544e6, '1.544 Mb/s', capacity],
  ['0', 0, '0 b/s', rateFormat('zero')],
  ['4.1ms', 0.0041, '4.1 ms', delayFormat],
  ['0,250 ms', 0.00025, '250 µs', delayFormat],
  ['90', 90, '90 s', spanFormat('positive')],
  ['10:00', 600, '10 min', spanFormat('positive')],
  ['2 min', 120, '02:00', clockFormat],
  ['1:00:10.25', 3610.25, '1:00:10.25', clockFormat],
  ['1500 B', 12000, '1500 bytes', sizeFormat],
  ['0.7', 0.007, '0.7%', percentFormat('zero', 1)],
  ['x3', 3, '3×', factorFormat],
  [
    ' duct, "Main St, north" ,,b',
    ['duct', 'Main St, north', 'b'],
    'duct, "Main St, north", b',
    namesFormat,
  ],
  [' ', undefined, '', optional(metricFormat)],
])('%j reads as %j, shows as %j and reads back the same', (text, value, shown, format) => {
  expect(format.read(text)).toEqual(value);
  expect(format.show(value)).toBe(shown);
  expect(format.read(shown)).toEqual(value);
});

test.each<[string, string, Format<any>]>([
  ['40', 'Add a unit, such as 40G', capacity],
  ['0', 'greater than zero', capacity],
  ['-1G', 'greater than zero', capacity],
  ['fast', 'Enter a rate', capacity],
  ['5', 'Add a unit, such as 5 ms', delayFormat],
  ['-5 ms', 'not be negative', delayFormat],
  ['2:75', 'Enter a time', clockFormat],
  ['101', 'at most 100%', percentFormat('zero', 1)],
  ['', 'Enter a number', metricFormat],
  ['1e999', 'at most', metricFormat],
  ['2.5', 'whole number from 1 to 9', rangeFormat(1, 9, true)],
  ['0x10', 'whole number', seedFormat],
])('%j is refused with %j', (text, reason, format) => {
  expect(() => format.read(text)).toThrow(reason);
});
