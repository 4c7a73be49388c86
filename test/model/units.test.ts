import { expect, test } from 'vitest';
import { fibreDelaySeconds, greatCircleKm } from '../../src-main/model/geography.ts';
import {
  formatClock,
  formatNumber,
  formatPercent,
  formatRate,
  formatTime,
  parseRate,
  parseSize,
  parseTime,
} from '../../src-main/model/units.ts';
import { expectClose } from '../support/close.ts';

test.each([
  ['10G', 1e10],
  ['2.5 Gbps', 2.5e9],
  ['100 Mbit/s', 1e8],
  ['622.08 Mb/s', 622_080_000],
  ['64k', 64_000],
  ['1.6T', 1.6e12],
  ['10GE', 1e10],
  ['100GbE', 1e11],
  [' 10 gbps ', 1e10],
  ['1e9', 1e9],
  ['1.5e3 Mbps', 1.5e9],
  ['9600 bps', 9600],
])('the rate %j is %d bit/s', (text, bps) => expect(parseRate(text)).toBe(bps));

test.each(['', 'fast', '10 GB/s', '10 MBps', '1,5G', '10 G G', '1e', '3ms', '1e999', '0x10'])(
  '%j is not a rate',
  (text) => expect(parseRate(text)).toBeUndefined(),
);

test.each([
  ['3ms', 0.003],
  ['4.1 ms', 0.0041],
  ['250 µs', 0.00025],
  ['250us', 0.00025],
  ['20 ns', 2e-8],
  ['1.5', 1.5],
  ['2 s', 2],
  ['10 min', 600],
  ['2h', 7200],
])('the time %j is %d s', (text, seconds) => expect(parseTime(text)).toBe(seconds));

test.each(['soon', '5m', '10G', '00:30'])('%j is not a time', (text) =>
  expect(parseTime(text)).toBeUndefined(),
);

test('sizes tell bits from bytes', () => {
  const sizes = ['8000', '8 kbit', '8kb', '1000 B', '1000 bytes', '1 kB'].map(parseSize);
  expect(sizes).toEqual(Array(6).fill(8000));
});

test('figures are shown with the units that operators use', () => {
  expect([0, 999, 999.6e6, 2.5e9, 1.234e12].map(formatRate)).toEqual([
    '0 b/s',
    '999 b/s',
    '1 Gb/s',
    '2.5 Gb/s',
    '1.23 Tb/s',
  ]);
  expect([0, 0.00025, 0.0045, 0.9999, 900, 9000].map(formatTime)).toEqual([
    '0 s',
    '250 µs',
    '4.5 ms',
    '1 s',
    '15 min',
    '2.5 h',
  ]);
  expect([1234.5, 0.12345, NaN].map(formatNumber)).toEqual(['1,235', '0.123', '–']);
  expect([formatClock(134), formatClock(134.15, 3), formatClock(3661)]).toEqual([
    '02:14',
    '02:14.150',
    '1:01:01',
  ]);
  expect(formatPercent(0.9714, 1)).toBe('97.1%');
  expect([51 / 40, Math.fround(51 / 40)].map((each) => formatPercent(each))).toEqual([
    '128%',
    '128%',
  ]);
});

test('light in fibre takes 50 ms from the equator to a pole', () => {
  const km = greatCircleKm({ lat: 0, lon: 30 }, { lat: 90, lon: 0 });
  expectClose(km, 10_000, 1e-3);
  expectClose(fibreDelaySeconds(km), 0.05, 1e-3);
  expectClose(greatCircleKm({ lat: 0, lon: 179.5 }, { lat: 0, lon: -179.5 }), km / 90, 1e-9);
});
