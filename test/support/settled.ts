import { expect } from 'vitest';
import type { RunResult } from '../../src-main/engine/result.ts';
import { expectClose } from './close.ts';

/** Expects a run to end, to 1e-9, as one entry of a case's answers says. */
export function expectSettledAs({ final }: RunResult, expected: any) {
  expect(Object.keys(final.links).sort()).toEqual(Object.keys(expected.loads).sort());
  for (const [link, pair] of Object.entries<number[]>(expected.loads)) {
    pair.forEach((bps, end) => expectClose(final.links[link][end], bps, 1e-9));
  }
  expectClose(final.cost, expected.cost, 1e-9);
  expectClose(final.maxUtilization, expected.maxUtilization, 1e-9);
  expectClose(final.lost.noRoute, expected.unroutable, 1e-9);
  expect(final.lost).toMatchObject({ deadLink: 0, loop: 0 });
}
