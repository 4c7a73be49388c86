// Tables that FRR 8.4.4 built where it departs from the RFCs, or where they are silent.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { compareWithFrr } from '../../frr/simulated-routers.ts';

const folder = path.join(import.meta.dirname, '../../fixtures/frr-isis-levels');

test.each(readdirSync(folder))('every table of %s equals FRR’s', (file) => {
  const lab = JSON.parse(readFileSync(path.join(folder, file), 'utf8'));
  const { routes, differences } = compareWithFrr(lab);
  expect(differences).toEqual([]);
  expect(routes).toBeGreaterThan(50);
});
