// Packs the desktop app around a placeholder for Electron's binary, and runs what was packed.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { extractAll } from '@electron/asar';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/app.ts';
import { projectRoot } from '../support/build.ts';
import { runProgram } from '../support/cli.ts';

/** In Electron's binary this marks the fuses. A version, a count and a digit for each follow. */
const FUSE_MARK = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08';
const FUSES = {
  runAsNode: 0,
  nodeOptions: 2,
  inspectArguments: 3,
  asarIntegrity: 4,
  onlyFromAsar: 5,
  fileProtocolPrivileges: 7,
};

function placeholderElectron() {
  const folder = tempFolder();
  for (const name of ['resources', 'locales']) fs.mkdirSync(path.join(folder, name));
  fs.writeFileSync(path.join(folder, 'locales/en-US.pak'), '');
  fs.writeFileSync(path.join(folder, 'electron'), `${FUSE_MARK}10110001`);
  return folder;
}

test('the packed app has its fuses set, holds only what it needs, and passes its self-test', async () => {
  const [output, unpacked] = [tempFolder(), tempFolder()];
  const builder = path.join(projectRoot, 'node_modules/electron-builder/cli.js');
  const packing = await runProgram(
    process.execPath,
    [
      builder,
      ...['--config', 'electron.config.ts', '--linux', 'dir', '--publish', 'never'],
      `-c.electronDist=${placeholderElectron()}`,
      `-c.directories.output=${output}`,
    ],
    { cwd: projectRoot },
  );
  expect(packing.code, packing.stdout).toBe(0);
  const packed = path.join(
    output,
    fs.readdirSync(output).find((name) => /unpacked/.test(name))!,
  );

  const wire = fs
    .readFileSync(path.join(packed, 'backhoe-desktop'), 'latin1')
    .slice(FUSE_MARK.length);
  const enabled = Object.entries(FUSES).flatMap(([name, at]) => (wire[at] === '1' ? name : []));
  expect(enabled).toEqual(['asarIntegrity', 'onlyFromAsar']);

  extractAll(path.join(packed, 'resources/app.asar'), unpacked);
  const list = (...parts: string[]) => fs.readdirSync(path.join(...parts)).sort();
  expect(list(unpacked)).toEqual(['LICENSE', 'dist', 'node_modules', 'package.json']);
  expect(list(unpacked, 'node_modules')).toEqual(['better-sqlite3']);
  expect(list(packed, 'resources/app.asar.unpacked/node_modules/better-sqlite3/prebuilds')).toEqual(
    ['linux-arm64.node', 'linux-x64.node'],
  );

  const { main } = JSON.parse(fs.readFileSync(path.join(unpacked, 'package.json'), 'utf8'));
  const standIn = pathToFileURL(path.join(import.meta.dirname, 'electron-in-node.ts')).href;
  const { code, stdout, stderr } = await runProgram(
    process.execPath,
    ['--import', standIn, path.join(unpacked, main), '--self-test'],
    { cwd: unpacked, env: { ...process.env, TMPDIR: tempFolder() } },
  );
  expect([code, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/window opened.*verified.*Self-test passed/s);
});
