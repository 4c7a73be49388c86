import { test } from 'vitest';
import { corpusDir, hasCorpus } from '../support/corpus.ts';

test('the corpus is there', ({ skip }) => {
  if (hasCorpus) return;
  const why = `there is no corpus in ${corpusDir}. Name its folder in BACKHOE_CORPUS.`;
  if (process.env.CI) throw new Error(`The corpus tests could not run: ${why}`);
  process.stderr.write(`Skipped the corpus tests: ${why}\n`);
  skip();
});
