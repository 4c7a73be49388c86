import { expect } from 'vitest';

/** Expects a relative error of at most `relative`, or an absolute one of at most `absolute`. */
export function expectClose(actual: number, expected: number, relative: number, absolute = 0) {
  const allowed = Math.max(absolute, relative * Math.abs(expected));
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(allowed);
}
