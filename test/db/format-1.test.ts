// What the first release wrote. Every later version must pass this with the fixtures unchanged.
import { copyFileSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import type { App } from '../../src-main/app/app.ts';
import { openApp, tempFolder } from '../support/app.ts';

const FOLDER = path.join(import.meta.dirname, '../fixtures/format-1');
const fixture = (name: string) => ({ name, bytes: readFileSync(path.join(FOLDER, name)) });
const written = (name: string) => JSON.parse(fixture(name).bytes.toString());

async function expectRun(app: App, id: string) {
  const { name, notes, bookmarks, scenario, settings, actions, result } =
    written('two-cuts.backhoe-run');
  const run = await app.call('runs.get', { id });
  expect(run).toMatchObject({ summary: { name, notes, bookmarks }, scenario, settings, actions });
  expect(run.recording.standing).toMatchObject({ at: 30, result });
  expect(run.recording.log.filter(({ kind }) => kind === 'action')).toMatchObject([{ at: 20 }]);
  // At the end 2 Gb/s goes from A to C by way of D, against the written direction of both links.
  expect(Array.from(run.recording.frames.at(-1)!.loadBps)).toEqual([
    0, 0, 0, 0, 0, 2e9, 0, 2e9, 0, 0,
  ]);
}

test('the library opens whole', async () => {
  const folder = tempFolder();
  copyFileSync(path.join(FOLDER, 'library.sqlite'), path.join(folder, 'library.sqlite'));
  const app = openApp(folder);
  expect(await app.call('library.recovery')).toBeFalsy();
  expect(app.context.library.settings.get('theme')).toBe('dark');

  const own = (await app.call('scenarios.list')).find(({ builtIn }) => !builtIn)!;
  const { scenario } = await app.call('scenarios.get', { id: own.id });
  expect(scenario).toMatchObject(written('two-cuts.backhoe-run').scenario);
  await expectRun(app, (await app.call('runs.list'))[0].id);

  const drill = (await app.call('drills.list')).find(({ builtIn }) => !builtIn)!;
  expect(await app.call('drills.open', { id: drill.id })).toMatchObject({
    ready: true,
    drill: written('sample.backhoe-drill'),
  });
  const [trainee] = await app.call('trainees.list');
  const [interrupted, finished] = await app.call('attempts.list', { traineeId: trainee.id });
  expect(await app.call('attempts.finish', { id: finished.id })).toMatchObject({
    scorecard: { score: 80 },
  });
  expect(await app.call('attempts.open', { id: interrupted.id })).toMatchObject({
    at: 40,
    board: { changes: [{ at: 40 }] },
  });
  expect(await app.call('class.list')).toMatchObject([{ trainee, score: 80, doubts: [] }]);
});

test('the scenario, run, drill and attempt files open whole', async () => {
  const app = openApp();
  const preview = await app.call('import.preview', { files: [fixture('square.backhoe')] });
  expect(preview).toMatchObject({ scenario: written('two-cuts.backhoe-run').scenario });
  await expectRun(
    app,
    (await app.call('runs.import', { file: fixture('two-cuts.backhoe-run') })).id,
  );

  const { id, ready } = await app.call('drills.import', { file: fixture('sample.backhoe-drill') });
  expect(ready).toBe(true);
  expect((await app.call('drills.open', { id })).drill).toMatchObject(
    written('sample.backhoe-drill'),
  );
  await app.call('class.import', { files: [fixture('sample.backhoe-attempt')] });
  expect(await app.call('class.list')).toMatchObject([{ score: 80, doubts: [] }]);
});
