// Real processes, killed at any moment or writing all at once.
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import type { Library } from '../../db/library.ts';
import { Random } from '../../src-main/model/random.ts';
import { tempFolder } from '../support/app.ts';
import { migrations, named, openLibrary } from './support/library.ts';
import { bundleWriter, startWriter } from './support/start-writer.ts';
import { contentOf, extraMigrations } from './support/writes.ts';

function expectSound(library: Library) {
  expect(library.recovery.pending()).toBeUndefined();
  expect(library.sql.all('PRAGMA integrity_check')).toEqual([{ integrity_check: 'ok' }]);
  expect(library.sql.all('PRAGMA foreign_key_check')).toEqual([]);
}

function expectEdits(library: Library, { id, step }: any) {
  const { seed, description } = library.scenarios.get(id).scenario;
  // It may have died between a write and the line that tells of it.
  expect([step, step + 1]).toContain(seed);
  expect(description).toBe(contentOf(seed));
}

function expectRecording(library: Library, { id, step }: any, status: string) {
  const run = library.runs.get(id);
  const steps = Array.from(run.actions, (_, index) => index + 1);
  expect([step, step + 1]).toContain(steps.length);
  expect(run).toMatchObject({ status, actions: steps, result: steps.length });
  expect(library.runs.chunks(id).map((bytes) => Buffer.from(bytes).toString())).toEqual(
    steps.map(contentOf),
  );
}

/** Kills a writer within 25 ms of its start, or of its first write. Gives its last line. */
async function killWriter(bundle: string, random: Random, folder: string, work: string) {
  const writer = startWriter(bundle, { folder, work, tag: work });
  await writer.printed(random.next() < 0.3 ? 1 : 2);
  await setTimeout(25 * random.next());
  writer.child.kill('SIGKILL');
  const last = await writer.ended;
  expect(last.error).toBeUndefined();
  return last;
}

test('killed at 70 random moments while editing and recording, it keeps every acknowledged write', async () => {
  const [bundle, random] = [bundleWriter(), new Random(1, 'kills')];
  let acknowledged = 0;
  for (let round = 0; round < 14; round++) {
    const folder = tempFolder();
    // One dies on the remains of another, and the first may die while it creates the library.
    const works = Array.from({ length: 5 }, (_, index) =>
      (round + index) % 2 ? 'edit' : 'record',
    );
    const lasts = [];
    for (const work of works) lasts.push(await killWriter(bundle, random, folder, work));
    const library = openLibrary(folder);
    expectSound(library);
    for (const [index, last] of lasts.entries()) {
      if (!last.step) continue;
      acknowledged++;
      if (works[index] === 'edit') expectEdits(library, last);
      else expectRecording(library, last, 'interrupted');
    }
    library.close();
  }
  expect(acknowledged).toBeGreaterThan(35);
});

test('killed at 30 random moments while migrating, it has each migration once', async () => {
  const [bundle, random] = [bundleWriter(), new Random(2, 'kills')];
  for (let round = 0; round < 30; round++) {
    const before = openLibrary();
    const { id } = before.scenarios.create({ ...named('Kept'), seed: 0 });
    before.close();
    const { step = 0 } = await killWriter(bundle, random, before.folder, 'migrate');
    const library = openLibrary(before.folder, [...migrations, ...extraMigrations(step + 2)]);
    expectSound(library);
    expect(library.scenarios.get(id).scenario).toEqual({ ...named('Kept'), seed: step + 2 });
    for (let index = 0; index < step + 2; index++) {
      expect(library.sql.get(`SELECT count(*) n FROM extra_${index}`)).toEqual({ n: 5000 });
    }
    library.close();
  }
});

test('four processes create one library and write to it at the same time', async () => {
  const [bundle, folder] = [bundleWriter(), tempFolder()];
  const works = ['edit', 'record', 'edit', 'record'];
  const lasts = await Promise.all(
    works.map((work) => startWriter(bundle, { folder, work, tag: work, times: 60 }).ended),
  );
  expect(lasts).toMatchObject(works.map(() => ({ step: 60 })));
  const library = openLibrary(folder);
  expectSound(library);
  for (const index of [0, 2]) expectEdits(library, lasts[index]);
  for (const index of [1, 3]) expectRecording(library, lasts[index], 'finished');
});
