// A new user's first minutes: a clone, the npm that Node 20 and 22 ship, and no compiler.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/app.ts';
import { projectRoot } from '../support/build.ts';
import { runProgram } from '../support/cli.ts';
import { npm, userEnv } from './user-shell.ts';

/** An environment whose only programs are a shell, the system's Node and this npm. */
async function withOnlyNpm(version: string) {
  const folder = tempFolder();
  await npm(folder, ['install', '--prefix', folder, `npm@${version}`]);
  const bin = path.join(folder, 'node_modules/.bin');
  for (const name of ['node', 'sh']) {
    const found = execFileSync('sh', ['-c', `command -v ${name}`], { env: userEnv });
    fs.symlinkSync(String(found).trim(), path.join(bin, name));
  }
  const noDisplay = { DISPLAY: '', WAYLAND_DISPLAY: '' };
  return { ...userEnv, ...noDisplay, PATH: bin, BACKHOE_DATA_DIR: tempFolder() };
}

test('under npm 10 with no compiler, a clone starts and compares an imported network', async () => {
  const env = await withOnlyNpm('10');
  const cwd = tempFolder();
  execFileSync('git', ['clone', '--quiet', projectRoot, cwd]);

  const child = spawn('npm', ['start', '--silent'], { cwd, env, detached: true });
  const closed = once(child, 'close');
  let stderr = '';
  child.stderr.on('data', (data) => (stderr += data));
  const [printed] = await Promise.race([once(child.stdout, 'data'), closed]);
  try {
    expect(String(printed), stderr).toMatch(/^http:/);
    const page = await fetch(String(printed).trim());
    expect(await page.text()).toContain('<title>Backhoe');
  } finally {
    // As Ctrl+C does, to npm and all that it started.
    if (child.exitCode === null) process.kill(-child.pid!, 'SIGINT');
    await closed;
  }

  const files = { 'links.csv': 'From,To,Capacity\nA,B,10G\nB,C,10G\nA,C,10G\n' };
  Object.assign(files, { 'traffic.csv': 'From,To,Rate\nA,C,9G\n' });
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(cwd, name), text);
  const compare =
    'backhoe compare links.csv --demands traffic.csv --strategies ospf,optimal --json';
  const compared = await runProgram('npx', compare.split(' '), { cwd, env });
  expect(compared.code, compared.stderr).toBe(0);
  const peaks = JSON.parse(compared.stdout).runs.map(({ strategy, final }: any) => [
    strategy,
    final.maxUtilization,
  ]);
  // With x on the direct link, the marginal costs are equal where (1 + x) = √2 (10 − x).
  const direct = (10 * Math.SQRT2 - 1) / (1 + Math.SQRT2);
  expect(Object.fromEntries(peaks)).toEqual({
    ospf: expect.closeTo(0.9, 6),
    optimal: expect.closeTo(direct / 10, 3),
  });
});

/** A project with Backhoe's scripts, and stand-ins for the Node and the npm that they call. */
function staleProject(sqlite: object) {
  const cwd = tempFolder();
  fs.cpSync(path.join(projectRoot, 'scripts'), path.join(cwd, 'scripts'), { recursive: true });
  fs.cpSync(path.join(projectRoot, 'package.json'), path.join(cwd, 'package.json'));
  const packages = { 'node_modules/better-sqlite3': sqlite };
  fs.writeFileSync(path.join(cwd, 'package-lock.json'), JSON.stringify({ packages }));
  const bin = path.join(cwd, 'node_modules/.bin');
  fs.mkdirSync(bin, { recursive: true });
  const programs = {
    node: `echo node starts >> log; "${process.execPath}" "$@"; code=$?; echo node ends >> log; exit $code`,
    npm: 'echo npm $1 >> log',
  };
  for (const [name, script] of Object.entries(programs)) {
    fs.writeFileSync(path.join(bin, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  return { cwd, read: (name: string) => fs.readFileSync(path.join(cwd, name), 'utf8') };
}

test('the Node in node_modules has ended before `npm ci` deletes it', async () => {
  const { cwd, read } = staleProject({ version: '13.0.0', gypfile: false });
  await npm(cwd, ['run', 'setup']);
  expect(read('log')).toBe('node starts\nnode ends\nnpm ci\n');
});

test('set-up puts back the `gypfile` that npm drops from the lock file', async () => {
  const { cwd, read } = staleProject({ version: '13.0.0' });
  await npm(cwd, ['run', 'setup']);
  expect(JSON.parse(read('package-lock.json')).packages).toEqual({
    'node_modules/better-sqlite3': { version: '13.0.0', gypfile: false },
  });
});
