// Some of the random labs, with the tables that FRR 8.4.4 built. `npm run frr -- --answers FOLDER` records more.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { compareWithFrr } from './simulated-routers.ts';

const folder = path.resolve(import.meta.dirname, '../fixtures/frr-random-labs');

test.each(readdirSync(folder))("every table of lab %s is FRR's, after each step too", (file) => {
  const lab = JSON.parse(readFileSync(path.join(folder, file), 'utf8'));
  const { routes, differences } = compareWithFrr(lab);
  expect(lab.tables).toHaveLength(lab.steps.length + 1);
  expect(routes).toBeGreaterThan(0);
  expect(differences).toEqual([]);
});
