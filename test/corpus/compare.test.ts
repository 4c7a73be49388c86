import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { backhoeJson } from '../support/cli.ts';
import { expectClose } from '../support/close.ts';
import { corpusFile, hasCorpus } from '../support/corpus.ts';

// All the strategies, but for one minute of the ten: the whole takes too long for a test.
test.runIf(hasCorpus)('`backhoe compare` takes Geant2012 as it comes', async () => {
  const known = JSON.parse(readFileSync(corpusFile('repetita', 'expected.json'), 'utf8')).Geant2012;
  const { optimalCost, runs, ranking } = await backhoeJson(
    ['compare', 'Geant2012.graph', '--demands', 'Geant2012.demands', '--duration', '60'],
    { cwd: corpusFile('repetita') },
  );
  const costUnder = (id: string) => runs.find((run: any) => run.strategy === id).final.cost;
  expect(runs).toHaveLength(12);
  expectClose(optimalCost, known.optimalCost, 1e-6);
  expectClose(costUnder('ospf'), known.ospfCost, 1e-9);
  expectClose(costUnder('optimal'), known.optimalCost, 1e-6);
  expect(ranking[0]).toBe('optimal');
  expect(ranking.indexOf('second-derivative')).toBeLessThan(ranking.indexOf('ospf'));
});
