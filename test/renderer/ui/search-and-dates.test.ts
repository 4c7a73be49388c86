import { expect, test } from 'vitest';
import { formatWhen } from '../../../src-renderer/ui/dates.ts';
import { matches } from '../../../src-renderer/ui/search.ts';

test('a search needs every word, in any text, case or accent, and takes no patterns', () => {
  expect(matches(' geant  RING ', 'GÉANT', undefined, 'A ring')).toBe(true);
  expect(matches('geant grid', 'GÉANT', 'A ring')).toBe(false);
  expect(matches('.*', 'GÉANT')).toBe(false);
});

test('a time is told by the calendar, not by hours gone', () => {
  const now = new Date(2026, 2, 1, 0, 10);
  const told = (...parts: [number, number, number, number]) =>
    formatWhen(new Date(...parts).getTime(), now);
  expect([told(2026, 2, 1, 0), told(2026, 1, 28, 23), told(2026, 1, 27, 23)]).toEqual([
    'Today 00:00',
    'Yesterday 23:00',
    '27 Feb 2026',
  ]);
});
