// A live run is not lost to a full disk, the bin or another process.
import { describe, expect, test } from 'vitest';
import type { App } from '../../../src-main/app/app.ts';
import { openApp } from '../../support/app.ts';
import { sketch } from '../../support/cases.ts';

const scenario = sketch(['A-B', 'B-C', 'A-C'], [['A', 'C', 4e8]], {
  name: 'Triangle',
  duration: 200,
});
const cut = { type: 'link-down', link: 'A-C' } as const;
const start = async (app: App) => (await app.call('live.start', { scenario })).summary;

describe('on a full disk, a live run', () => {
  /** The disk fills at the start. The run goes on to a cut at 1:40. */
  async function playOnFullDisk() {
    const app = openApp();
    const { sql } = app.context.library;
    const { id } = await start(app);
    sql.get('PRAGMA max_page_count = 1');
    // A short stretch of a recording would still fit in a page that is in use.
    sql.execute(`CREATE TEMP TRIGGER swell AFTER INSERT ON run_chunks
      BEGIN INSERT OR REPLACE INTO settings VALUES ('filler', hex(zeroblob(50000))); END`);
    await app.call('live.skip', { id, to: 100 });
    await expect(app.call('live.act', { id, actions: [cut] })).rejects.toThrow('the disk is full');
    return { app, id, freeSpace: () => sql.get('PRAGMA max_page_count = 1000000') };
  }

  test.for(['playing', 'stopped'])('that is %s is exported whole', async (state) => {
    const { app, id } = await playOnFullDisk();
    if (state === 'stopped') await app.call('live.stop', { id });
    expect(await app.call('runs.list')).toMatchObject([
      { unsaved: expect.stringContaining('full') },
    ]);
    const other = openApp();
    const copy = await other.call('runs.import', { file: await app.call('runs.export', { id }) });
    expect(copy.result?.recordedSeconds).toBe(100);
    expect((await other.call('runs.inputs', { id: copy.id })).actions).toEqual([
      { ...cut, at: 100 },
    ]);
    expect(await other.call('runs.verify', { id: copy.id })).toEqual({ verified: true });
  });

  test('is named at quitting, until there is room for it', async () => {
    const { app, id, freeSpace } = await playOnFullDisk();
    await app.call('live.stop', { id });
    expect(app.unsavedWork()).toEqual([
      expect.stringMatching(/"Triangle · OSPF".*the disk is full/),
    ]);
    freeSpace();
    expect(app.unsavedWork()).toEqual([]);
    const other = openApp(app.context.library.folder);
    expect(await other.call('runs.list')).toMatchObject([
      { status: 'finished', result: { recordedSeconds: 100 } },
    ]);
    expect(await other.call('runs.verify', { id })).toEqual({ verified: true });
  });
});

test.for([10, 200])('another process cannot delete a run that is live, %d s in', async (to) => {
  const first = openApp();
  const second = openApp(first.context.library.folder);
  const { id } = await start(first);
  await first.call('live.skip', { id, to });
  await second.call('runs.bin', { id });
  await expect(second.call('runs.purge', { id })).rejects.toThrow('is live in another Backhoe');
  expect(await first.call('live.stop', { id })).toEqual({ kept: true });
  await second.call('runs.purge', { id });
  expect(await first.call('runs.list')).toEqual([]);
});

test('a short live run comes back from the bin', async () => {
  const app = openApp();
  const { id } = await start(app);
  await app.call('live.skip', { id, to: 5 });
  await app.call('runs.bin', { id });
  expect(await app.call('runs.restore', { id })).toMatchObject({
    status: 'finished',
    result: { recordedSeconds: 5 },
  });
});

test('runs of one scenario are numbered, past those in the bin', async () => {
  const app = openApp();
  const first = await start(app);
  await app.call('runs.bin', { id: first.id });
  const [second, third] = [await start(app), await start(app)];
  expect([first, second, third].map(({ name }) => name)).toEqual([
    'Triangle · OSPF',
    'Triangle · OSPF #2',
    'Triangle · OSPF #3',
  ]);
  expect(await app.call('live.stop', { id: third.id })).toEqual({ kept: false });
});
