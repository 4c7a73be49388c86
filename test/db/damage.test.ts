// Single values that are damaged, in a library whose pages are sound.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { backUpDaily, listBackups } from '../../db/backups.ts';
import { checksumOf, correctOneByte } from '../../db/checksums.ts';
import { TABLES } from '../../db/contents.ts';
import type { App } from '../../src-main/app/app.ts';
import { AutoBackup } from '../../src-main/app/auto-backup.ts';
import { Random } from '../../src-main/model/random.ts';
import { openApp, tempFolder } from '../support/app.ts';
import { backhoe, backhoeJson } from '../support/cli.ts';
import { damage, manyBytes, oneByte, rowsOf, withFile } from './support/damage.ts';
import { named, newRun, openLibrary, ownNames } from './support/library.ts';

/** The first release's library, which has a row in every table. It is not yet migrated. */
function firstRelease() {
  const folder = tempFolder();
  const file = path.join(folder, 'library.sqlite');
  fs.copyFileSync(path.join(import.meta.dirname, '../fixtures/format-1/library.sqlite'), file);
  return { folder, file };
}

function migrated({ backup }: { backup: boolean }) {
  const { folder, file } = firstRelease();
  openLibrary(folder).close();
  if (!backup) fs.rmSync(path.join(folder, 'backups'), { recursive: true });
  return { folder, file };
}

async function listEverything(app: App) {
  for (const list of [
    'scenarios.list',
    'runs.list',
    'drills.list',
    'class.list',
    'settings.all',
  ] as const) {
    await app.call(list);
  }
  for (const { id } of await app.call('trainees.list')) await app.call('trainees.progress', { id });
}

const COLUMNS = Object.entries(TABLES).flatMap(([table, { columns }]) =>
  Object.entries(columns).map(([column, { encoding }]) => ({ table, column, encoding })),
);
const ENCODED = COLUMNS.filter(({ encoding }) => encoding !== 'text');

test('any one wrong byte is corrected, and two are not taken for one', () => {
  const random = new Random(1, 'bytes');
  const below = (limit: number) => Math.floor(random.next() * limit);
  for (let round = 0; round < 300; round++) {
    const bytes = Uint8Array.from({ length: 2 + below(3000) }, () => below(256));
    const harmed = bytes.slice();
    const index = [0, bytes.length - 1, below(bytes.length)][round % 3];
    harmed[index] ^= 1 + below(255);
    expect(Buffer.compare(correctOneByte(harmed, checksumOf(bytes))!, bytes)).toBe(0);
    harmed[(index + 1) % bytes.length] ^= 1 + below(255);
    expect(correctOneByte(harmed, checksumOf(bytes))).toBeUndefined();
  }
});

test.for(COLUMNS)(
  'one bad byte in $table $column is found and corrected with no backup',
  async ({ table, column }) => {
    const { folder, file } = migrated({ backup: false });
    const before = rowsOf(file, table);
    damage(file, table, column, oneByte);
    const app = openApp(folder);
    await listEverything(app);
    expect((await app.call('library.check'))[0]).toMatchObject({ remedy: 'correct' });
    await app.call('library.repair');
    expect(await app.call('library.check')).toEqual([]);
    expect(rowsOf(file, table)).toEqual(before);
  },
);

test.for(ENCODED)('a ruined $table $column is rebuilt or restored', async ({ table, column }) => {
  const { folder, file } = migrated({ backup: true });
  const before = rowsOf(file, table).map((row) => row[column]);
  damage(file, table, column, manyBytes);
  const app = openApp(folder);
  await listEverything(app);
  const [{ remedy }] = await app.call('library.repair');
  expect(remedy).toBe(['outline', 'result', 'card'].includes(column) ? 'rebuild' : 'restore');
  expect(await app.call('library.check')).toEqual([]);
  const after = rowsOf(file, table).map((row) => row[column]);
  if (remedy === 'restore') expect(after).toEqual(before);
  else expect(JSON.parse(after[0])).toMatchObject(JSON.parse(before[0]));
});

test.for(ENCODED)(
  '$table $column ruined under the first release is found after the upgrade',
  async ({ table, column }) => {
    const { folder, file } = firstRelease();
    damage(file, table, column, manyBytes);
    const app = openApp(folder);
    await listEverything(app);
    expect(listBackups(file)).toEqual([]);
    await app.call('library.repair');
    for (const { kind, id } of await app.call('library.check'))
      await app.call('library.discard', { kind, id });
    expect(await app.call('library.check')).toEqual([]);
    expect(backUpDaily(file)).toBe(true);
  },
);

describe('a damaged scenario', () => {
  /** "Hit" and "Whole" are in the day's backup. */
  function backedUp() {
    const library = openLibrary();
    const { id } = library.scenarios.create(named('Hit'));
    library.scenarios.create(named('Whole'));
    backUpDaily(library.file);
    library.close();
    return { id, file: library.file, folder: library.folder };
  }

  test('is named, and stays listed even if neither of its values can be read', async () => {
    const { id, file, folder } = backedUp();
    for (const column of ['outline', 'body']) damage(file, 'scenarios', column, manyBytes);
    const app = openApp(folder);
    expect(ownNames(app.context.library)).toEqual(['Hit', 'Whole']);
    await expect(app.call('scenarios.get', { id })).rejects.toThrow(
      'The scenario "Hit" is damaged',
    );
    await app.call('library.repair');
    expect(await app.call('scenarios.get', { id })).toMatchObject({
      scenario: named('Hit'),
      counts: { nodes: 3 },
    });
  });

  test('is noticed when a digit changes and it is still valid', async () => {
    const { id, file, folder } = backedUp();
    damage(file, 'scenarios', 'body', (bytes) => bytes.write('7', bytes.indexOf('1000000')));
    await expect(openApp(folder).call('scenarios.get', { id })).rejects.toThrow('is damaged');
  });

  test('is noticed in an old library by a misspelt field', async () => {
    const { folder, file } = firstRelease();
    damage(file, 'scenarios', 'body', (bytes) => bytes.write('x', bytes.indexOf('capacity')));
    expect(await openApp(folder).call('library.check')).toMatchObject([{ parts: ['body'] }]);
  });

  test('leaves the backups as they are for days, and newer work is still copied', async () => {
    const { id, file, folder } = backedUp();
    const before = listBackups(file);
    damage(file, 'scenarios', 'body', manyBytes);
    const app = openApp(folder);
    app.context.service(AutoBackup);
    await app.call('scenarios.create', { scenario: named('Later') });
    await app.close();
    for (const day of [1, 2, 3, 4]) expect(backUpDaily(file, new Date(2100, 0, day))).toBe(false);
    expect(listBackups(file)).toEqual(before);

    fs.truncateSync(file);
    const next = openApp(folder);
    await next.call('library.restoreBackup');
    expect(await next.call('library.repair')).toMatchObject([{ name: 'Hit', remedy: 'restore' }]);
    expect(ownNames(next.context.library)).toEqual(['Hit', 'Later', 'Whole']);
    expect((await next.call('scenarios.get', { id })).scenario).toEqual(named('Hit'));
  });

  test('is kept as it reads when it is still valid and no backup has it', async () => {
    const { id, file, folder } = backedUp();
    fs.rmSync(path.join(folder, 'backups'), { recursive: true });
    damage(file, 'scenarios', 'body', (bytes) => bytes.write('Odd', bytes.indexOf('Hit')));
    const app = openApp(folder);
    expect(await app.call('library.repair')).toMatchObject([{ remedy: 'keep' }]);
    expect(await app.call('scenarios.get', { id })).toMatchObject({ name: 'Odd' });
  });

  test('is listed, checked and repaired on the command line', async () => {
    const { id, file, folder } = backedUp();
    damage(file, 'scenarios', 'body', manyBytes);
    const [ruined] = rowsOf(file, 'scenarios');
    const options = { dataFolder: folder };
    expect(await backhoe(['library', 'list'], options)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('Whole'),
      stderr: expect.stringContaining(`the scenario "Hit" (${id}) is damaged`),
    });
    expect((await backhoe(['library', 'check'], options)).code).toBe(1);
    expect(await backhoeJson(['library', 'repair'], options)).toMatchObject({
      repaired: [{ id }],
      damaged: [],
    });
    expect(openLibrary(folder).scenarios.get(id).scenario).toEqual(named('Hit'));
    const quarantine = path.join(folder, 'quarantine');
    expect(
      fs
        .readdirSync(quarantine)
        .map((name) => fs.readFileSync(path.join(quarantine, name), 'utf8')),
    ).toEqual([ruined.body]);
  });
});

test('a bad byte in the name of a column is damage, and never reaches a backup', () => {
  const { folder, file } = migrated({ backup: true });
  const text = fs.readFileSync(file, 'latin1');
  fs.writeFileSync(file, text.replaceAll('branch_seconds REAL', 'franch_seconds REAL'), 'latin1');
  expect(() => backUpDaily(file)).toThrow('it is damaged');
  const library = openLibrary(folder);
  library.recovery.accept();
  expect(library.runs.list()).toHaveLength(1);
});

test('a new run does not inherit a damaged copy of its scenario', () => {
  const first = openLibrary();
  const old = first.runs.create(newRun('Old'));
  first.close();
  damage(first.file, 'run_scenarios', 'body', manyBytes);
  const { runs } = openLibrary(first.folder);
  expect(() => runs.get(old)).toThrow('The run "Old" is damaged');
  expect(runs.get(runs.create(newRun('New'))).scenario).toEqual(named('Line'));
});

test('an edit of one label does not sign off damage in another, and deleting leaves no checksum', () => {
  const first = openLibrary();
  const id = first.runs.create(
    { ...newRun('Run'), notes: 'Denver' },
    { chunks: [Uint8Array.of(1)] },
  );
  first.close();
  damage(first.file, 'runs', 'notes', oneByte);
  const library = openLibrary(first.folder);
  library.runs.label(id, { name: 'Renamed' });
  expect(library.damage.find()).toMatchObject([{ name: 'Renamed', parts: ['notes'] }]);
  library.runs.bin(id);
  library.runs.purge(id);
  expect(withFile(first.file, (file) => file.prepare('SELECT * FROM checksums').all())).toEqual([]);
});
