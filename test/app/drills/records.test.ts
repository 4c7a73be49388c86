import { describe, expect, test } from 'vitest';
import type { App } from '../../../src-main/app/app.ts';
import { sampleData } from '../../drills/sample.ts';
import { openApp, tempFolder } from '../../support/app.ts';
import { dataOf, fileOf, sit } from './support.ts';

const ownDrills = async (app: App) =>
  (await app.call('drills.list')).filter(({ builtIn, binnedMs }) => !builtIn && !binnedMs);
const importSample = (app: App, changes: object = {}) =>
  app.call('drills.import', { file: fileOf(sampleData(changes)) });

test('a class table tells rewording from a revision, and exports the rows that are asked for', async () => {
  const app = openApp();
  const { id, drillId } = await sit(app);
  await app.call('attempts.finish', { id });
  const data = dataOf(await app.call('attempts.export', { id }));
  const { drill } = await app.call('drills.open', { id: drillId });
  const handIn = (name: string) =>
    app.call('class.import', {
      files: [fileOf({ ...data, id: name, trainee: { id: name, name } })],
    });
  const checks = async () =>
    (await app.call('class.list')).map(({ doubts, earlierVersion }) => [doubts, earlierVersion]);

  await handIn('Early');
  const variants = [{ ...drill.variants[0], story: 'Retold.' }];
  const reworded = {
    ...drill,
    title: 'New',
    briefing: 'New.',
    hints: ['New.'],
    level: 2,
    variants,
  };
  await app.call('drills.save', { id: drillId, drill: reworded as typeof drill });
  await handIn('Late');
  expect(await checks()).toEqual(Array(2).fill([[], false]));
  await app.call('drills.save', { id: drillId, drill: { ...drill, passMark: 80 } });
  expect(await checks()).toEqual(Array(2).fill([[], true]));

  const csv = Buffer.from((await app.call('class.export', { ids: ['Late'] })).bytes).toString();
  expect(csv.trim().split('\r\n').slice(1)).toEqual([
    expect.stringMatching(/^Late,.*on an earlier version/),
  ]);
});

describe('importing a drill', () => {
  test('again, revised, takes its place and leaves the other version in the bin', async () => {
    const app = openApp();
    const { id } = await importSample(app);
    const revised = await importSample(app, { title: 'Retitled', passMark: 80 });
    expect(revised).toMatchObject({ id, ready: true, outcome: 'revised' });
    expect(await ownDrills(app)).toMatchObject([{ id, title: 'Retitled', passMark: 80 }]);
    await app.call('drills.restore', { id: revised.earlierId! });
    expect((await app.call('drills.open', { id: revised.earlierId! })).drill.passMark).toBe(70);
  });

  test('leaves alone another drill that only has the same network or origin', async () => {
    const app = openApp();
    const { id } = await importSample(app, { id: 'square' });
    await importSample(app, { id: 'square', title: 'Another', duration: 130 });
    const elsewhere = openApp();
    const copy = await app.call('drills.duplicate', { id });
    for (const each of [id, copy.id])
      await elsewhere.call('drills.import', {
        file: await app.call('drills.export', { id: each }),
      });
    expect([(await ownDrills(app)).length, (await ownDrills(elsewhere)).length]).toEqual([3, 2]);
  });

  test('that is built in adds nothing', async () => {
    const app = openApp();
    const file = await app.call('drills.export', { id: 'first-cut' });
    expect(await app.call('drills.import', { file })).toMatchObject({ id: 'first-cut' });
  });
});

test('an attempt keeps its number, and deleting one frees none', async () => {
  const app = openApp();
  const { id: first, drillId, traineeId } = await sit(app);
  const start = async () =>
    (await app.call('attempts.start', { drillId, traineeId, mode: 'practice' })).id;
  const [second, third] = [await start(), await start()];
  for (const id of [first, third]) await app.call('attempts.delete', { id });
  await app.call('drills.bin', { id: drillId });
  expect((await importSample(app)).id).toBe(drillId);
  await start();
  expect(await app.call('attempts.list', { traineeId })).toMatchObject([
    { number: 4 },
    { number: 2 },
  ]);
  await app.call('attempts.finish', { id: second });
  expect(dataOf(await app.call('attempts.export', { id: second })).number).toBe(2);
});

test("a save does not overwrite another window's edit", async () => {
  const app = openApp();
  const { id } = await importSample(app);
  const { drill, revision } = await app.call('drills.open', { id });
  const save = (title: string) =>
    app.call('drills.save', { id, revision, drill: { ...drill, title } });
  await save('First');
  await expect(save('Second')).rejects.toThrow('another window');
  await save('First');
});

test('a live attempt is listed as live, and another process cannot take or delete it', async () => {
  const folder = tempFolder();
  const [app, other] = [openApp(folder), openApp(folder)];
  const { id, traineeId } = await sit(app);
  expect(await app.call('attempts.list', { traineeId })).toMatchObject([{ live: true }]);
  for (const method of ['attempts.open', 'attempts.finish', 'attempts.delete'] as const)
    await expect(other.call(method, { id })).rejects.toThrow('live in another');
  await expect(other.call('trainees.delete', { id: traineeId })).rejects.toThrow('live in another');
  await app.call('attempts.leave', { id });
  expect(await app.call('attempts.list', { traineeId })).toMatchObject([{ live: false }]);
  await other.call('attempts.delete', { id });
});

test('a rollback is recorded in a solution as the move that it was', async () => {
  const app = openApp();
  const { id } = await app.call('drills.rehearse', {
    id: (await importSample(app)).id,
    variant: 0,
  });
  for (const command of ['drain A B', 'drain C D', 'rollback 1'])
    await app.call('attempts.move', { id, move: { type: 'command', command } });
  const solution = await app.call('drills.takeSolution', { id });
  expect(solution[2]).toEqual({ at: -20, type: 'rollback', commits: 1 });
});
