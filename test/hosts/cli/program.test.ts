// What all commands share: FILE, exit codes, the two output streams, and the library.
import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { writeUserFile } from '../../../src-main/app/files.ts';
import { loadScenario } from '../../../src-main/app/load-scenario.ts';
import { openApp, tempFolder } from '../../support/app.ts';
import { casesDir, loadCase } from '../../support/cases.ts';
import { backhoe, backhoeJson } from '../../support/cli.ts';
import { isPosix } from '../../support/platform.ts';

const fork = path.join(casesDir, 'fork.json');

test('FILE is a path, or a built-in scenario in any case', () => {
  expect(loadScenario(fork).scenario).toEqual(loadCase('fork'));
  expect(loadScenario('ABILENE').scenario.nodes).toHaveLength(11);
  expect(() => loadScenario('abilen')).toThrow('Did you mean "abilene"?');
  expect(() => loadScenario('./abilene')).toThrow('./abilene: there is no such file.');
  expect(() => loadScenario(casesDir)).toThrow("this folder holds no router's configuration");
});

test.for([
  [['imprt', fork], /unknown command 'imprt'.*Did you mean import/s],
  [['import'], /missing required argument/],
  [['import', fork, '--default-capacity', 'fast'], /It must be a rate in bit\/s/],
  [['import', fork, '--demands', 'gone.csv'], /gone\.csv: there is no such file/],
  [['import', fork, '--out', 'no/such/folder.json'], /its folder does not exist/],
  [['serve', '--port', '70000'], /whole number from 0 to 65535/],
] as const)('%j exits with 2 and one message', async ([args, message]) => {
  const { code, stdout, stderr } = await backhoe([...args]);
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('the command line uses the library while the app has it open', async () => {
  const app = openApp();
  app.startUpkeep();
  const heard: string[] = [];
  app.subscribe(({ event }) => heard.push(event));
  const options = { dataFolder: app.context.library.folder };

  const { id, name } = await backhoeJson(['library', 'add', fork], options);
  await vi.waitFor(() => expect(heard).toEqual(['library.changed']), 30_000);
  await app.call('scenarios.rename', { id, name: `${name} 2` });
  const renamed = { ...loadCase('fork'), name: `${name} 2` };
  expect(await backhoeJson(['import', `library:${name} 2`], options)).toEqual(renamed);

  await app.call('scenarios.create', { scenario: renamed });
  const twice = await backhoe(['import', `library:${name} 2`], options);
  expect(twice).toMatchObject({ code: 2, stderr: expect.stringContaining(`library:${id}`) });

  const { summary } = await app.call('live.start', { scenarioId: id });
  const { runs } = await backhoeJson(['library', 'list'], options);
  expect(runs).toMatchObject([{ id: summary.id, status: 'running' }]);
});

test('a name from a file cannot steer the terminal', async () => {
  const file = path.join(tempFolder(), 'odd.json');
  writeFileSync(file, JSON.stringify({ ...loadCase('fork'), name: '\x1b[2JGone' }));
  expect((await backhoe(['library', 'add', file])).stdout).toContain('\uFFFD[2JGone');
});

test.runIf(isPosix)('overwriting a file follows its link and keeps it private', () => {
  const [file, link] = ['file', 'link'].map((name) => path.join(tempFolder(), name));
  writeFileSync(file, 'old');
  chmodSync(file, 0o600);
  symlinkSync(file, link);
  writeUserFile(link, 'new');
  expect(readFileSync(file, 'utf8')).toBe('new');
  expect([lstatSync(link).isSymbolicLink(), statSync(file).mode & 0o777]).toEqual([true, 0o600]);
});
