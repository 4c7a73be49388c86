// Storms on configured networks. `npm run storms` runs many more.
import { describe, expect, test } from 'vitest';
import { isisStorms } from '../isis/storms.ts';
import { runConfiguredStorm } from './configured-storm.ts';
import { CONFIGURED_STORMS } from './generators.ts';

const STORMS = 6;

describe.each(CONFIGURED_STORMS)('$id', (generator) => {
  test('conserves traffic through storms, and comes to rest with the right tables', () => {
    for (let seed = 1; seed <= STORMS; seed++) {
      expect(runConfiguredStorm(generator, seed).simulation.finished).toBe(true);
    }
  });

  test('shows its state as text, and goes on the same unseen and in a copy', () => {
    expect(runConfiguredStorm(generator, STORMS + 1, true).simulation.finished).toBe(true);
  });
});

test('the checkers fire on routers that are given no time to recover', () => {
  expect(() => {
    for (let seed = 1; seed <= 30; seed++) {
      runConfiguredStorm({ ...isisStorms, recoverySeconds: 0.01 }, seed);
    }
  }).toThrow(/(rest|cold start) checker:/);
});
