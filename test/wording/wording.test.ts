import { expect, test } from 'vitest';
import { shortened } from '../../src-main/wording/phrases.ts';

test('a long name keeps both its ends, and no character is cut in two', () => {
  expect(shortened('amsterdam-01', 12)).toBe('amsterdam-01');
  expect(shortened('amsterdam-core-01', 12)).toBe('amsterd…e-01');
  expect(shortened('𠮷'.repeat(9), 6)).toBe('𠮷𠮷𠮷…𠮷𠮷');
});
