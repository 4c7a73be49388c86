// Takes the place of the browser tests on a machine that has no browser.
import { test } from 'vitest';

test('the browser tests', ({ skip }) => {
  const why = 'no Chromium or Chrome was found. Install one, or name it in BACKHOE_BROWSER.';
  if (process.env.CI) throw new Error(`The browser tests could not run: ${why}`);
  process.stderr.write(`Skipped the browser tests: ${why}\n`);
  skip();
});
