import { readFileSync } from 'node:fs';
import { importScenario } from '../../src-main/formats/import.ts';
import type { Scenario } from '../../src-main/model/scenario.ts';
import { corpusFile } from './corpus.ts';

/** A REPETITA network of the corpus, such as "rf1755", with every demand times `demandFactor`. */
export function loadRepetita(name: string, demandFactor = 1): Scenario {
  const read = (file: string) => ({
    name: file,
    bytes: readFileSync(corpusFile('repetita', file)),
  });
  const { scenario } = importScenario(read(`${name}.graph`), { demands: read(`${name}.demands`) });
  const demands = scenario.demands.map((each) => ({ ...each, rate: each.rate * demandFactor }));
  return { ...scenario, demands };
}
