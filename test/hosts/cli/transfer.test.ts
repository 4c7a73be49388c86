import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import {
  demandRows,
  fixture,
  fixturePath,
  linkRows,
  SWISS_DEMANDS,
  SWISS_LINKS,
} from '../../formats/support/read.ts';
import { tempFolder } from '../../support/app.ts';
import { backhoe, backhoeJson } from '../../support/cli.ts';

test('import prints the scenario alone, warns on standard error, and export gives it back', async () => {
  const cwd = tempFolder();
  const [links, matrix] = ['links-from-excel.csv', 'matrix.csv'].map((name) =>
    fixturePath(`inputs/${name}`),
  );
  const { code, stdout, stderr } = await backhoe(
    ['import', links, '--demands', matrix, '--out', 'swiss.yaml'],
    { cwd },
  );
  expect(code).toBe(0);
  const scenario = JSON.parse(stdout);
  expect(linkRows(scenario)).toEqual(SWISS_LINKS);
  expect(demandRows(scenario)).toEqual(SWISS_DEMANDS);
  expect(stderr).toMatch(/^warning: .*read as windows-1252/m);

  const exported = await backhoe(['export', 'swiss.yaml', '--format', 'graphml'], { cwd });
  writeFileSync(path.join(cwd, 'swiss.graphml'), exported.stdout);
  expect(await backhoeJson(['import', 'swiss.graphml'], { cwd })).toEqual(scenario);
});

test('the options say how to read a table', async () => {
  const cwd = tempFolder();
  writeFileSync(path.join(cwd, 'a.csv'), 'from;to;Nopeus\nA;B;1,250\nB;C;\n');
  const options = [
    '--column',
    'Nopeus=capacity:Mbps',
    '--decimal',
    'comma',
    '--default-capacity',
    '40G',
  ];
  const { links } = await backhoeJson(['import', 'a.csv', ...options], { cwd });
  expect(links).toMatchObject([{ capacity: 1.25e6 }, { capacity: 40e9 }]);
});

test('a bad file gets one message and exit code 2, and nothing is written', async () => {
  const [cwd, dataFolder] = [tempFolder(), tempFolder()];
  writeFileSync(path.join(cwd, 'cut.gml'), fixture('inputs/twins.gml').subarray(0, 150));
  expect(await backhoe(['import', 'cut.gml', '--out', 'out.backhoe'], { cwd, dataFolder })).toEqual(
    {
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/^error: cut\.gml: line 5: [^\n]+cut short\.\n$/),
    },
  );
  expect(existsSync(path.join(cwd, 'out.backhoe'))).toBe(false);
  expect(readdirSync(dataFolder)).toEqual([]);
});
