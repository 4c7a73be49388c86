import { describe, expect, test } from 'vitest';
import { ALLOWED_EXCESS, optimumOf } from '../protocols/minimum-delay/family.ts';
import { hasCorpus } from '../support/corpus.ts';
import { loadRepetita } from '../support/repetita.ts';
import { simulate } from '../support/simulate.ts';

describe.runIf(hasCorpus).each(['Abilene', 'AttMpls', 'Geant2012'])('%s at 80%%', (name) => {
  test.each(Object.entries(ALLOWED_EXCESS))('%s ends near the optimum', (id, allowed) => {
    const scenario = loadRepetita(name, 0.8);
    const { final, totals } = simulate(scenario, id, { duration: 900 }).run();
    const excess = final.cost / optimumOf(scenario).cost - 1;
    expect(excess).toBeGreaterThan(-1e-6);
    expect(excess).toBeLessThan(allowed);
    expect(totals.loopSeconds).toBe(0);
  });
});
