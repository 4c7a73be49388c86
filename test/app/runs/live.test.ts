import { describe, expect, test } from 'vitest';
import type { App } from '../../../src-main/app/app.ts';
import { LiveRuns } from '../../../src-main/app/runs/live-runs.ts';
import { openApp, tempFolder } from '../../support/app.ts';
import { sketch } from '../../support/cases.ts';
import { simulate } from '../../support/simulate.ts';

const triangle = sketch(['A-B', 'B-C', 'A-C'], [['A', 'C', 4e8]], { duration: 100 });
const cut = { type: 'link-down', link: 'A-C' } as const;

const start = async (app: App, rest = {}) =>
  (await app.call('live.start', { scenario: triangle, ...rest })).summary.id;

function nextEvent(app: App, name: string, wanted: (payload: any) => boolean = () => true) {
  return new Promise<any>((resolve) => {
    app.subscribe(({ event, payload }) => event === name && wanted(payload) && resolve(payload));
  });
}

async function cutAt20(app: App) {
  const id = await start(app, { startAt: 20 });
  await app.call('live.act', { id, actions: [cut] });
  await app.call('live.skip', { id, to: 100 });
  return id;
}

describe('a live run', () => {
  test('gives the same digest at any speed, stepped, paused and inspected', async () => {
    const app = openApp();
    const actions = [{ ...cut, at: 20 }];
    const expected = simulate(triangle, 'ospf', { actions }).run().digest;
    for (const speed of [200, 5000]) {
      const id = await start(app, { actions, startAt: 19.5 });
      for (const to of ['event', 'event', 'message', 'message'] as const) {
        await app.call('live.step', { id, to });
        await app.call('runs.inspect', { id, router: 0, link: 1, trace: { to: 2 }, messages: {} });
      }
      const end = nextEvent(app, 'live.update', (update) => update.id === id && update.finished);
      await app.call('live.control', { id, speed, playing: true, watchMessages: true });
      expect((await end).added.standing.result.digest).toBe(expected);
    }
  });

  test('steps to the detection of a cut, and shows the traffic lost until then', async () => {
    const app = openApp();
    const id = await start(app, { startAt: 5 });
    await app.call('live.act', { id, actions: [cut] });
    const { trace } = await app.call('runs.inspect', { id, trace: { demand: 0 } });
    expect(trace).toMatchObject({
      delivered: 0,
      lost: { deadLink: 1 },
      paths: [{ fate: 'deadLink' }],
    });
    await app.call('live.step', { id, to: 'event' });
    const { recording } = await app.call('runs.get', { id });
    expect(recording.log).toContainEqual(
      expect.objectContaining({ at: 5.15, text: 'Both ends see A–C go down.' }),
    );
    expect(recording.standing!.at).toBe(5.15);
  });

  test('takes none of a batch of actions if one is wrong, and carries on', async () => {
    const app = openApp();
    const id = await start(app);
    const actions = [cut, { type: 'link-down', link: 'A-D' } as const];
    await expect(app.call('live.act', { id, actions })).rejects.toThrow(/A-D/);
    await app.call('live.skip', { id, to: 10 });
    expect((await app.call('runs.get', { id })).actions).toEqual([]);
  });

  test('is in the library after a restart, and verifies', async () => {
    const folder = tempFolder();
    const first = openApp(folder);
    const id = await start(first, { startAt: 20 });
    await first.call('live.act', { id, actions: [cut] });
    await first.call('live.skip', { id, to: 33.3 });
    await first.close();

    const app = openApp(folder);
    const run = await app.call('runs.get', { id });
    expect(run.summary).toMatchObject({
      status: 'finished',
      result: { recordedSeconds: 33.3, incidents: 1 },
    });
    expect(run.actions).toEqual([{ ...cut, at: 20 }]);
    expect(
      run.recording.frames.find((frame) => frame.at === 20.0 && frame.lost.deadLink === 4e8),
    ).toBeDefined();
    // One link at 40%, then two.
    expect(run.recording.optima.at(-1)!.cost).toBeCloseTo((2 * 0.4) / 0.6, 5);
    expect(await app.call('runs.verify', { id })).toEqual({ verified: true });
  });

  test('is not kept if it is left at once with nothing done', async () => {
    const app = openApp();
    const [idle, named] = [await start(app), await start(app)];
    await app.call('runs.label', { id: named, notes: 'Keep this one.' });
    expect(await app.call('live.stop', { id: idle })).toEqual({ kept: false });
    expect(await app.call('live.stop', { id: named })).toEqual({ kept: true });
    expect((await app.call('runs.list')).map(({ id }) => id)).toEqual([named]);
  });

  test('is kept up to its last frame when its simulation fails, and the app carries on', async () => {
    const app = openApp();
    const id = await start(app);
    await app.call('live.skip', { id, to: 42 });
    const stopped = nextEvent(app, 'live.stopped');
    const broken = app.context
      .service(LiveRuns)
      .use(id, (actor) => actor.call('inspect', null as any));
    await expect(broken).rejects.toThrow();
    expect(await stopped).toMatchObject({
      id,
      failed: true,
      reason: expect.stringMatching(/seed 1/),
    });
    const { summary, recording } = await app.call('runs.get', { id });
    expect(summary.status).toBe('interrupted');
    expect(recording.frames.at(-1)!.at).toBe(42);
    expect(await app.call('runs.verify', { id: await cutAt20(app) })).toEqual({ verified: true });
  });
});

describe('a recorded run', () => {
  test('can be inspected at any moment, in any order', async () => {
    const app = openApp();
    const id = await cutAt20(app);
    await app.call('live.stop', { id });
    for (const [at, hops] of [
      [50, 2],
      [10, 1],
      [90, 2],
    ]) {
      const seen = await app.call('runs.inspect', { id, at, trace: { from: 0, to: 2 }, link: 0 });
      expect(seen.faithful).toBe(true);
      expect(seen.trace!.paths.map(({ dirs }) => dirs.length)).toEqual([hops]);
      expect(seen.link!.directions[0].demands).toEqual(hops === 2 ? [{ demand: 0, bps: 4e8 }] : []);
    }
  });

  test('branches with only the actions taken by then, and compares with its branch', async () => {
    const app = openApp();
    const id = await cutAt20(app);
    const before = await app.call('live.branch', { id, at: 15 });
    const after = await app.call('live.branch', { id, at: 25 });
    expect(before.summary).toMatchObject({ parentId: id, branchSeconds: 15 });
    expect([before.update.addedActions.length, after.update.addedActions.length]).toEqual([0, 1]);
    expect([before.differsAt, after.differsAt]).toEqual([undefined, undefined]);
    await app.call('live.skip', { id: before.summary.id, to: 100 });
    const { rows } = await app.call('compare.stored', { ids: [id, before.summary.id] });
    expect(rows.map(({ runId, spreads }) => [runId, spreads.lost.median > 0])).toEqual([
      [before.summary.id, false],
      [id, true],
    ]);
  });

  test('travels as one file, with its labels', async () => {
    const [app, other] = [openApp(), openApp()];
    const id = await cutAt20(app);
    const labels = { name: '<b>Cut</b>', notes: '=1+1', bookmarks: [{ at: 20, label: 'here' }] };
    await app.call('runs.label', { id, ...labels });
    const file = await app.call('runs.export', { id });
    const imported = await other.call('runs.import', { file });
    expect(imported).toMatchObject(labels);
    const [sent, got] = [
      await app.call('runs.get', { id }),
      await other.call('runs.get', { id: imported.id }),
    ];
    expect(got.recording).toEqual(sent.recording);
    expect(await other.call('runs.verify', { id: imported.id })).toEqual({ verified: true });
  });

  test("lends its operator's actions to a comparison", async () => {
    const app = openApp();
    const contenders = [
      { strategy: 'ospf', parameters: { fastDetection: false } },
      { strategy: 'ospf' },
    ];
    const { rows, verdict } = await app.call('compare.run', {
      runId: await cutAt20(app),
      contenders,
      seeds: 2,
    });
    expect(rows.map(({ index }) => index)).toEqual([1, 0]);
    expect(rows[1].trials.map(({ result }) => result.seed)).toEqual([1, 2]);
    // Without fast detection the cut goes unseen for the dead interval, less part of a hello interval.
    expect(rows[1].spreads.convergence.least).toBeGreaterThan(29);
    expect(rows[1].spreads.convergence.most).toBeLessThan(41);
    expect(verdict[0]).toMatch(/^OSPF \(fast detection on\) did best.*failure was not yet known/);
    expect(await app.call('runs.verify', { id: rows[1].runId! })).toEqual({ verified: true });
  });
});
