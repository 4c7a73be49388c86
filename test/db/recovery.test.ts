import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { backUpDaily, listBackups } from '../../db/backups.ts';
import { AutoBackup } from '../../src-main/app/auto-backup.ts';
import { openApp, tempFolder } from '../support/app.ts';
import { migrations, named, newRun, openLibrary, ownNames } from './support/library.ts';

const PAGE = 4096;

/** A closed library. "Old" and a run are in its backup, and "New" is not. */
function usedLibrary(steps = migrations) {
  const library = openLibrary(undefined, steps);
  library.scenarios.create(named('Old'));
  library.runs.create(newRun('Run'), { chunks: [Uint8Array.of(7)], status: 'finished' });
  backUpDaily(library.file);
  library.scenarios.create(named('New'));
  library.close();
  return library;
}

function scribbleOn(file: string, table: string) {
  const database = new Database(file);
  const page = database.prepare('SELECT rootpage FROM sqlite_schema WHERE name = ?').pluck();
  const start = ((page.get(table) as number) - 1) * PAGE;
  database.close();
  fs.writeFileSync(file, fs.readFileSync(file).fill(0x55, start, start + PAGE));
}

const DAMAGE: Record<string, (file: string) => void> = {
  'overwritten with text': (file) => fs.writeFileSync(file, 'Dear diary, '.repeat(500)),
  emptied: (file) => fs.truncateSync(file),
  'cut short': (file) => fs.truncateSync(file, 3 * PAGE + 100),
  'with one bad page': (file) => scribbleOn(file, 'scenarios'),
  "replaced by another program's": (file) => {
    fs.rmSync(file);
    new Database(file).exec('CREATE TABLE recipes (name)').close();
  },
};

describe('a damaged library', () => {
  test.for(Object.keys(DAMAGE))('%s is set aside whole, and its backup is offered', (kind) => {
    const { file, folder } = usedLibrary();
    DAMAGE[kind](file);
    const damaged = fs.readFileSync(file);

    const first = openLibrary(folder);
    first.scenarios.create(named('Since'));
    backUpDaily(file);
    first.close();

    const library = openLibrary(folder);
    const offer = library.recovery.pending()!;
    expect(offer.backupMs).toBeGreaterThan(0);
    expect(ownNames(library)).toEqual(['Since']);
    library.recovery.accept();
    expect(ownNames(library)).toEqual(['Old', 'Since']);
    expect(library.runs.chunks(library.runs.list()[0].id)).toEqual([Uint8Array.of(7)]);
    expect(library.recovery.pending()).toBeUndefined();
    expect(fs.readFileSync(path.join(offer.folder, 'library.sqlite')).equals(damaged)).toBe(true);
  });

  test('passes over a backup that is damaged too', () => {
    const { file, folder } = usedLibrary();
    backUpDaily(file, new Date('2100-01-01'));
    scribbleOn(listBackups(file)[0].file, 'scenarios');
    DAMAGE.emptied(file);
    const library = openLibrary(folder);
    library.recovery.accept();
    expect(ownNames(library)).toEqual(['Old']);
  });

  test('is offered its newest backup after a copy of the folder has reset the files’ times', () => {
    const folder = tempFolder();
    const file = path.join(folder, 'library.sqlite');
    fs.copyFileSync(new URL('../fixtures/format-1/library.sqlite', import.meta.url), file);
    const used = openLibrary(folder);
    for (const day of [1, 2]) {
      used.scenarios.create(named(`Day ${day}`));
      backUpDaily(file, new Date(Date.UTC(2020, 0, day)));
    }
    used.close();
    ['daily-2020-01-02', 'daily-2020-01-01', 'format-2'].forEach((name, copied) => {
      const seconds = Date.now() / 1000 + copied;
      fs.utimesSync(path.join(folder, 'backups', `${name}.sqlite`), seconds, seconds);
    });

    DAMAGE.emptied(file);
    const library = openLibrary(folder);
    library.recovery.accept();
    expect(ownNames(library)).toContain('Day 2');
  });

  test('that has vanished has its backup offered too', () => {
    const { file, folder } = usedLibrary();
    fs.rmSync(file);
    const library = openLibrary(folder);
    library.recovery.accept();
    expect(ownNames(library)).toEqual(['Old']);
  });

  test('without a backup is still set aside', () => {
    const { file, folder } = usedLibrary();
    fs.rmSync(path.join(folder, 'backups'), { recursive: true });
    DAMAGE['cut short'](file);
    const { recovery } = openLibrary(folder);
    expect(recovery.pending()?.backupMs).toBeNull();
    expect(() => recovery.accept()).toThrow('There is no backup');
    recovery.decline();
    expect(recovery.pending()).toBeUndefined();
  });

  test('too large to check at every start is checked after a query meets the damage', () => {
    const large = openLibrary();
    large.runs.create(newRun('Long'), { chunks: [randomBytes(33e6)] });
    large.close();
    scribbleOn(large.file, 'settings');
    const library = openLibrary(large.folder);
    expect(() => library.settings.all()).toThrow(/damaged\. Start Backhoe again/);
    expect(() => openLibrary(large.folder)).toThrow('another Backhoe has it open');
    library.close();
    expect(openLibrary(large.folder).recovery.pending()).toBeDefined();
  });

  test('never replaces a good backup', () => {
    const { file } = usedLibrary();
    const before = listBackups(file);
    scribbleOn(file, 'scenarios');
    expect(() => backUpDaily(file)).toThrow('could not be backed up: it is damaged');
    expect(listBackups(file)).toEqual(before);
  });
});

describe('formats', () => {
  const next = [...migrations, 'ALTER TABLE scenarios ADD COLUMN colour TEXT'];

  test('a library from a newer version is refused untouched', () => {
    const { file, folder } = usedLibrary(next);
    const before = fs.readFileSync(file);
    expect(() => openLibrary(folder)).toThrow(/left untouched\. Use a newer Backhoe/);
    expect(fs.readFileSync(file).equals(before)).toBe(true);
    expect(ownNames(openLibrary(folder, next))).toEqual(['New', 'Old']);
  });

  test('a migration backs up first', () => {
    const { file, folder } = usedLibrary();
    expect(ownNames(openLibrary(folder, next))).toEqual(['New', 'Old']);
    const backup = new Database(listBackups(file)[0].file, { readonly: true });
    expect(backup.pragma('user_version', { simple: true })).toBe(migrations.length);
    expect(backup.prepare('SELECT id FROM scenarios').all()).toHaveLength(2);
    backup.close();
  });

  test('a migration that fails changes nothing', () => {
    const { folder } = usedLibrary();
    expect(() => openLibrary(folder, [...migrations, 'DELETE FROM scenarios; OOPS'])).toThrow();
    expect(ownNames(openLibrary(folder))).toEqual(['New', 'Old']);
  });

  test('a library is not migrated under an older Backhoe that has it open', () => {
    expect(() => openLibrary(openLibrary().folder, next)).toThrow('Close that one first');
  });

  test('a backup in an older format is migrated as it is restored', () => {
    const { file, folder } = usedLibrary();
    DAMAGE.emptied(file);
    const library = openLibrary(folder, next);
    library.recovery.accept();
    expect(ownNames(library)).toEqual(['Old']);
  });
});

describe('automatic backups', () => {
  test('keep three days', () => {
    const { file } = openLibrary();
    for (const day of [1, 2, 3, 3, 4]) backUpDaily(file, new Date(Date.UTC(2030, 0, day)));
    expect(listBackups(file).map((backup) => path.basename(backup.file))).toEqual(
      [4, 3, 2].map((day) => `daily-2030-01-0${day}.sqlite`),
    );
  });

  test('are made while the app runs and when it quits', async () => {
    const app = openApp();
    const { library, service } = app.context;
    const backedUp = () =>
      listBackups(library.file)
        .slice(0, 1)
        .map(({ file }) => {
          const backup = new Database(file, { readonly: true });
          const count = backup.prepare('SELECT count(*) FROM scenarios').pluck().get();
          backup.close();
          return count;
        });
    for (const name of ['Backed up at once', 'Not within the hour']) {
      library.scenarios.create(named(name));
      await service(AutoBackup).check();
      expect(backedUp()).toEqual([1]);
    }
    await app.close();
    expect(backedUp()).toEqual([2]);
  });
});
