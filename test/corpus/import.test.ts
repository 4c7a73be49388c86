import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ecmpLoads } from '../../src-main/graph/ecmp.ts';
import { loadsByLink } from '../../src-main/graph/link-cost.ts';
import { linkRows, read } from '../formats/support/read.ts';
import { expectClose } from '../support/close.ts';
import { corpusFile, hasCorpus } from '../support/corpus.ts';
import { loadRepetita } from '../support/repetita.ts';
import { simulate } from '../support/simulate.ts';

const expectedIn = (folder: string) =>
  hasCorpus
    ? Object.entries<any>(JSON.parse(readFileSync(corpusFile(folder, 'expected.json'), 'utf8')))
    : [];

describe.runIf(hasCorpus)('the importer', () => {
  test.each(expectedIn('zoo'))(
    'reads the Topology Zoo’s %s alike in both formats, and it runs',
    (name, expected) => {
      const [graphml, gml] = ['graphml', 'gml'].map(
        (format) => read(readFileSync(corpusFile('zoo', `${name}.${format}`))).scenario,
      );
      for (const { nodes, links } of [graphml, gml]) {
        expect({ nodes: nodes.length, links: links.length }).toEqual(expected);
      }
      expect(linkRows(gml).sort()).toEqual(linkRows(graphml).sort());

      const simulation = simulate(graphml, 'ospf', { duration: 1 });
      const { final } = simulation.run();
      const { state } = simulation;
      expect(final.offered).toBeGreaterThan(0);
      expectClose(final.delivered, final.offered - state.unroutableBps(), 1e-9);
      for (const [id, loads] of Object.entries(loadsByLink(state, ecmpLoads(state)))) {
        loads.forEach((bps, side) => expectClose(final.links[id][side], bps, 1e-9, 1e-3));
      }
    },
  );

  test.each(expectedIn('repetita'))(
    'reads REPETITA’s %s with the expected counts',
    (name, expected) => {
      const { nodes, links } = loadRepetita(name);
      expect(expected).toMatchObject({ nodes: nodes.length, links: links.length });
    },
  );
});
