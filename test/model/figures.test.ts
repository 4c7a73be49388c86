import fc from 'fast-check';
import { expect, test } from 'vitest';
import { byCause, withoutResidue } from '../../src-main/model/loss.ts';
import { gapToOptimum } from '../../src-main/wording/optimum-gap.ts';
import {
  formatBits,
  formatBytes,
  formatNumber,
  formatPercent,
  formatRate,
  formatTime,
} from '../../src-main/model/units.ts';

test('no figure has an exponent or a negative zero, and no size a fraction of a bit or byte', () => {
  const anySize = fc
    .tuple(fc.integer({ min: -9999, max: 9999 }), fc.integer({ min: -30, max: 30 }))
    .map(([digits, exponent]) => digits * 10 ** exponent);
  const formats = [formatNumber, formatRate, formatBits, formatBytes, formatTime, formatPercent];
  fc.assert(
    fc.property(anySize, (value) => {
      for (const format of formats) expect(format(value)).not.toMatch(/\de|^-0(?![.\d])/i);
      for (const format of [formatBits, formatBytes])
        expect(format(value)).not.toMatch(/\.\d+ b$/i);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('the very small and the very large read as a person would write them', () => {
  expect([1.11e-6, 12.4, 1234].map(formatBits)).toEqual(['0 b', '12 b', '1.23 kb']);
  expect([1.11e-6, 0.25].map(formatRate)).toEqual(['0 b/s', '0.25 b/s']);
  expect([1e-16, 2.5e-7, 1.234e9].map(formatNumber)).toEqual(['0', '0.00000025', '1.23 billion']);
  expect([formatTime(3e-14), formatPercent(-1e-12, 1)]).toEqual(['0 s', '0.0%']);
});

test('there is a gap to the optimum only while no link is overloaded', () => {
  const optimum = { cost: 40, maxUtilization: 0.7 };
  expect(gapToOptimum({ cost: 50, maxUtilization: 1 }, optimum)).toBe(0.25);
  expect(gapToOptimum({ cost: 61_445, maxUtilization: 1.23 }, optimum)).toBeNaN();
  expect(gapToOptimum(optimum, { cost: 400, maxUtilization: 1.01 })).toBeNaN();
});

test('the trace that a loop leaves is counted with the main cause, and alone is no loss', () => {
  const none = byCause(() => 0);
  const lost = { ...none, deadLink: 64, overflow: 512, loop: 0.125 };
  expect(withoutResidue(lost, 1e9)).toEqual({ ...lost, overflow: 512.125, loop: 0 });
  expect(withoutResidue({ ...none, loop: 1.11e-6 }, 1e9)).toEqual(none);
  expect(withoutResidue({ ...none, loop: 0.125 }, 10).loop).toBe(0.125);
});
