// The library's file is deleted, emptied or replaced, while it is open or while it is not.
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { backUpDaily, listBackups } from '../../db/backups.ts';
import type { Library } from '../../db/library.ts';
import { openApp, tempFolder } from '../support/app.ts';
import { backhoe, backhoeJson, runProgram } from '../support/cli.ts';
import { isPosix } from '../support/platform.ts';
import { named, openLibrary, ownNames } from './support/library.ts';

/** A backup of some other library. */
function otherLibrary() {
  const other = openLibrary();
  other.scenarios.create(named('Other'));
  backUpDaily(other.file);
  return listBackups(other.file)[0].file;
}

/** What a crash at this moment would leave. Copying it from this process would drop its locks. */
async function namesAfterCrash({ folder }: Library) {
  const dataFolder = tempFolder();
  await runProgram('cp', ['-R', `${folder}/.`, dataFolder]);
  return ownNames(openLibrary(dataFolder));
}

const LOSSES: Record<string, (library: Library) => void> = {
  deleted: ({ file }) => fs.rmSync(file),
  'left without its log': ({ file }) => fs.rmSync(`${file}-wal`),
  'deleted with its folder': ({ folder }) => fs.rmSync(folder, { recursive: true }),
  'moved away': ({ file }) => fs.renameSync(file, `${file}.old`),
  'cut to 0 bytes': ({ file }) => fs.truncateSync(file),
  'overwritten with text': ({ file }) => fs.writeFileSync(file, 'Dear diary, '.repeat(500)),
  'replaced by another': ({ file }) => fs.renameSync(otherLibrary(), file),
};

describe.runIf(isPosix)('while it is open, a library that is', () => {
  test.for(Object.keys(LOSSES))('%s loses no save', async (loss) => {
    const library = openLibrary();
    library.scenarios.create(named('Before'));
    LOSSES[loss](library);
    library.scenarios.create(named('Later'));
    expect(await namesAfterCrash(library)).toEqual(['Before', 'Later']);
    library.close();
    const reopened = openLibrary(library.folder);
    expect(ownNames(reopened)).toEqual(['Before', 'Later']);
    expect(reopened.damage.find()).toEqual([]);
  });

  test('deleted just before quitting is written back', () => {
    const library = openLibrary();
    library.scenarios.create(named('Before'));
    LOSSES.deleted(library);
    expect(() => openLibrary(library.folder)).toThrow('another Backhoe has it open');
    library.close();
    expect(ownNames(openLibrary(library.folder))).toEqual(['Before']);
  });

  test('deleted under two processes becomes one library again', () => {
    const first = openLibrary();
    const second = openLibrary(first.folder);
    first.scenarios.create(named('A'));
    LOSSES.deleted(first);
    second.scenarios.create(named('B'));
    first.scenarios.create(named('C'));
    expect([first, second].map(ownNames)).toEqual([
      ['A', 'B', 'C'],
      ['A', 'B', 'C'],
    ]);
    expect(first.recovery.pending()).toBeUndefined();
  });

  test.for(['renameSync', 'copyFileSync'] as const)(
    'replaced by %s offers what the other file holds',
    (replace) => {
      const first = openLibrary();
      first.scenarios.create(named('Mine'));
      first.close();
      const library = openLibrary(first.folder);
      // As the app does at its start.
      library.storage.cacheAll();
      fs[replace](otherLibrary(), library.file);
      library.scenarios.create(named('Later'));
      expect(library.recovery.pending()).toMatchObject({ cause: 'replaced' });
      library.recovery.accept();
      expect(ownNames(library)).toEqual(['Later', 'Mine', 'Other']);
    },
  );

  test('emptied beyond rescue acknowledges no more saves, and says so at quitting', async () => {
    const first = openLibrary();
    first.scenarios.create(named('Before'));
    backUpDaily(first.file);
    first.close();
    const app = openApp(first.folder);
    fs.truncateSync(first.file);
    await expect(app.call('scenarios.create', { scenario: named('Later') })).rejects.toThrow(
      'from outside Backhoe',
    );
    expect(app.unsavedWork()).toHaveLength(1);
    await app.close();
    const library = openLibrary(first.folder);
    library.recovery.accept();
    expect(ownNames(library)).toEqual(['Before']);
  });
});

test('checkpoints are not taken for an overwritten file', () => {
  const first = openLibrary();
  const second = openLibrary(first.folder);
  for (const library of [first, second, first, second]) {
    library.scenarios.create(named('More'));
    library.sql.get('PRAGMA wal_checkpoint(TRUNCATE)');
  }
  expect([first.storage.rescues, second.storage.rescues]).toEqual([0, 0]);
});

test('a library cut to 0 bytes is reported even with no backup', () => {
  const library = openLibrary();
  library.close();
  fs.truncateSync(library.file);
  expect(openLibrary(library.folder).recovery.pending()).toMatchObject({
    cause: 'missing',
    backupMs: null,
  });
});

test('what the command line adds is backed up, and restored after the file is emptied', async () => {
  const options = { dataFolder: tempFolder() };
  await backhoeJson(['library', 'add', 'abilene'], options);
  fs.truncateSync(`${options.dataFolder}/library.sqlite`);
  expect((await backhoe(['drill', 'list'], options)).stderr).toMatch(/missing or empty/);
  expect((await backhoe(['library', 'list'], options)).stderr).toMatch(
    /missing or empty.*restore the backup/,
  );
  await backhoeJson(['library', 'repair'], options);
  expect(ownNames(openLibrary(options.dataFolder))).toEqual(['Abilene']);
});

test('commits and checkpoints ask for a full sync, which macOS needs', () => {
  const { sql } = openLibrary();
  expect(sql.get('PRAGMA fullfsync')).toEqual({ fullfsync: 1 });
  expect(sql.get('PRAGMA checkpoint_fullfsync')).toEqual({ checkpoint_fullfsync: 1 });
});
