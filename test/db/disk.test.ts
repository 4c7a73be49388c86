import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '../support/app.ts';
import { cliBundle } from '../support/build.ts';
import { onReadOnlyFolder, onSmallDisk } from '../support/disks.ts';
import { isPosix } from '../support/platform.ts';
import { migrations, named, openLibrary, ownNames } from './support/library.ts';
import { bundleWriter, writerArgument, writerEnv } from './support/start-writer.ts';
import { extraMigrations } from './support/writes.ts';

const FULL = /: (the disk is full|the disk refused|the file would be larger)/;

function closedLibrary(description = '') {
  const library = openLibrary();
  library.scenarios.create({ ...named('Kept'), description });
  library.close();
  return library;
}

async function writeUntilFull(folder: string, work: string, kilobytes: number) {
  const command = [process.execPath, bundleWriter(), writerArgument({ folder, work, tag: work })];
  const { stdout } = await onSmallDisk(folder, kilobytes, command, { env: writerEnv });
  return stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

test.runIf(isPosix)(
  'a full disk stops a recording with a clear message, and keeps what was acknowledged',
  async () => {
    const { folder } = closedLibrary();
    const [{ id, step }, { error }] = (await writeUntilFull(folder, 'record', 800)).slice(-2);
    expect(error).toMatch(/^The library could not be saved/);
    expect(error).toMatch(FULL);
    const library = openLibrary(folder);
    expect(library.sql.get('PRAGMA integrity_check')).toEqual({ integrity_check: 'ok' });
    expect(library.runs.chunks(id)).toHaveLength(step);
    expect(library.runs.summary(id).status).toBe('interrupted');
    expect(ownNames(library)).toEqual(['Kept']);
  },
);

test.runIf(isPosix)('a full disk during a migration or its backup loses nothing', async () => {
  const { folder } = closedLibrary('x'.repeat(300_000));
  const lines = await writeUntilFull(folder, 'migrate', 900);
  expect(lines.at(-1).error).toMatch(FULL);
  const library = openLibrary(folder, [...migrations, ...extraMigrations(lines.length)]);
  expect(library.recovery.pending()).toBeUndefined();
  expect(ownNames(library)).toEqual(['Kept']);
});

test.runIf(isPosix)(
  'a library in a read-only folder is refused clearly, and left as it was',
  async () => {
    const { folder, file } = closedLibrary();
    const before = readFileSync(file);
    const env = { ...process.env, BACKHOE_DATA_DIR: folder };
    const command = [process.execPath, cliBundle, 'serve'];
    expect(await onReadOnlyFolder(folder, command, { env, timeout: 60_000 })).toEqual({
      code: 1,
      stdout: '',
      stderr: `error: The library ${file} could not be opened: it or its folder is read-only.\n`,
    });
    expect(readFileSync(file).equals(before)).toBe(true);
  },
);

test.runIf(isPosix).for([
  ['a full disk', FULL, (folder: string, command: string[]) => onSmallDisk(folder, 4, command)],
  ['a read-only folder', /read-only/, onReadOnlyFolder],
] as const)('%s does not damage a file being overwritten', async ([, message, run]) => {
  const folder = tempFolder();
  const file = path.join(folder, 'mine.backhoe');
  writeFileSync(file, 'precious');
  const command = [process.execPath, cliBundle, 'import', 'abilene', '--out', file];
  const { code, stderr } = await run(folder, command);
  expect([code, stderr]).toEqual([1, expect.stringMatching(message)]);
  expect(stderr.trim().split('\n')).toEqual([expect.stringContaining(file)]);
  expect(readdirSync(folder)).toEqual(['mine.backhoe']);
  expect(readFileSync(file, 'utf8')).toBe('precious');
});
