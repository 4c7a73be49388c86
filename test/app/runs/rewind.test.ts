import { expect, test } from 'vitest';
import { recordRun } from '../../../src-main/analysis/simulate.ts';
import { resolveInputs } from '../../../src-main/analysis/run-inputs.ts';
import { keepRun } from '../../../src-main/app/runs/stored-runs.ts';
import { openApp } from '../../support/app.ts';
import { sketch } from '../../support/cases.ts';

const scenario = sketch(['A-B', 'B-C', 'A-C'], [['A', 'C', 4e8]], { duration: 100 });
const cut = { type: 'link-down', link: 'A-C' } as const;

test('a live run is looked into as it plays, and its branch outlives it', async () => {
  const app = openApp();
  const hopsAt = async (id: string, at: number) =>
    (await app.call('runs.inspect', { id, at, trace: { demand: 0 } })).trace!.paths[0].dirs.length;
  const { id } = (await app.call('live.start', { scenario, startAt: 20 })).summary;
  expect(await hopsAt(id, 10)).toBe(1);
  // Commands take effect in the order given, without waiting for each other's answers.
  const [, [taken]] = await Promise.all([
    app.call('live.skip', { id, to: 30 }),
    app.call('live.act', { id, actions: [cut] }),
    app.call('live.skip', { id, to: 100 }),
  ]);
  expect(taken.at).toBe(30);
  expect([await hopsAt(id, 40), await hopsAt(id, 29)]).toEqual([2, 1]);

  // A sends to C on direction 4 until the cut, and then round by B on direction 0.
  const waysToC = async (at: number) =>
    (await app.call('runs.routes', { id, at, router: 0 }))!.at(-1)!.nextHops;
  expect([await waysToC(30.1), await waysToC(31)]).toEqual([
    [{ dir: 4, share: 1 }],
    [{ dir: 0, share: 1 }],
  ]);
  await expect(app.call('runs.routes', { id, at: 1, router: 3 })).rejects.toThrow(
    'no such element',
  );

  const branch = (await app.call('live.branch', { id, at: 100, duration: 200 })).summary.id;
  await app.call('runs.bin', { id });
  await app.call('runs.purge', { id });
  await app.call('live.act', { id: branch, actions: [{ ...cut, type: 'link-up' }] });
  await app.call('live.skip', { id: branch, to: 200 });
  await app.call('live.stop', { id: branch });
  const hops = await Promise.all([150, 10, 50].map((at) => hopsAt(branch, at)));
  expect(hops).toEqual([1, 1, 2]);
  expect(await app.call('runs.verify', { id: branch })).toEqual({ verified: true });
});

test('a stored run is faithful, and so is its branch, up to where its recording differs', async () => {
  const app = openApp();
  const inputs = resolveInputs(scenario, {});
  const other = recordRun({ ...inputs, actions: [{ ...cut, at: 40 }] }, () => {});
  const id = keepRun(app.context.library, inputs, { name: 'Of another engine' }, other);
  for (const at of [90, 39.9, 40, 5]) {
    expect((await app.call('runs.inspect', { id, at })).faithful).toBe(at < 40);
  }
  const next = await app.call('runs.inspect', { id, at: 5, toNextMessage: true, messages: {} });
  expect(next.at).toBeGreaterThan(5);
  expect(next.messages!.messages[0].sentAt).toBe(next.at);

  expect((await app.call('live.branch', { id, at: 30 })).differsAt).toBeUndefined();
  const late = await app.call('live.branch', { id, at: 50 });
  expect([late.differsAt, late.update.added.frames[0].at]).toEqual([40, 0]);
  expect(await app.call('runs.verify', { id: late.summary.id })).toEqual({ verified: true });
});
