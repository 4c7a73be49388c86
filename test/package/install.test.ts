// Installs Backhoe outside the checkout, as a user would, with the system's own Node and npm.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/app.ts';
import { projectRoot } from '../support/build.ts';
import { runProgram } from '../support/cli.ts';
import { startHost } from '../support/host.ts';
import { npm, userEnv as env } from './user-shell.ts';

async function expectWorking(backhoe: string) {
  const systemNode = execFileSync('node', ['-p', 'process.execPath'], { env, encoding: 'utf8' });
  const command = [systemNode.trim(), backhoe];
  const args = ['compare', 'abilene', '--duration', '20', '--json'];
  const compared = await runProgram(command[0], [backhoe, ...args], { env, cwd: tempFolder() });
  expect(compared.code, compared.stderr).toBe(0);
  const { optimalCost, runs } = JSON.parse(compared.stdout);
  expect(runs.map(({ strategy }: any) => strategy)).toContain('ospf');
  expect(optimalCost).toBeGreaterThan(0);
  expect((await runProgram(command[0], [backhoe, 'run', 'nowhere'], { env })).code).toBe(2);

  const schema = 'schema/scenario.schema.json';
  expect(readFileSync(path.join(realpathSync(backhoe), '../../dist', schema), 'utf8')).toBe(
    readFileSync(path.join(projectRoot, schema), 'utf8'),
  );

  const dataFolder = tempFolder();
  const host = await startHost(dataFolder, command);
  const page = await fetch(host.url).then((response) => response.text(), String);
  expect(await host.stop('SIGTERM')).toBe(0);
  expect(page).toContain('<title>Backhoe');
  expect(readdirSync(dataFolder)).toContain('library.sqlite');
}

test('installed globally from `npm pack`, it compares and serves', async () => {
  const folder = tempFolder();
  await npm(projectRoot, ['pack', '--pack-destination', folder]);
  await npm(folder, ['install', '--global', '--prefix', folder, `./${readdirSync(folder)[0]}`]);
  await expectWorking(path.join(folder, 'bin/backhoe'));
});

test('installed in a project from a git URL, it compares and serves', async () => {
  const folder = tempFolder();
  writeFileSync(path.join(folder, 'package.json'), '{}');
  const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: projectRoot, encoding: 'utf8' });
  await npm(folder, ['install', `git+${pathToFileURL(projectRoot)}#${commit.trim()}`]);
  await expectWorking(path.join(folder, 'node_modules/.bin/backhoe'));
});
