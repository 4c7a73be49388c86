import { describe, expect, test } from 'vitest';
import { inputsForEach } from '../../../src-main/analysis/compare/plan.ts';
import { openApp } from '../../support/app.ts';
import { sketch } from '../../support/cases.ts';

const triangle = (more = {}) =>
  sketch(['A-B', 'B-C', 'A-C'], [['A', 'C', 4e8]], { duration: 100, ...more });
const cut = { at: 20, type: 'link-down', link: 'A-C' } as const;
const slowDown = { at: 5, type: 'strategy-set', key: 'fastDetection', value: false } as const;
const ospf = { strategy: 'ospf' };
const variants = [true, false].map((fastDetection) => ({ ...ospf, parameters: { fastDetection } }));

/** All traffic is lost until the cut is detected: in 150 ms, or in the 30 to 40 s of the dead interval. */
function detection({ spreads }: { spreads: { lost: { median: number } } }): string {
  const seconds = 100 * spreads.lost.median;
  if (seconds >= 0.15 && seconds < 1) return 'fast';
  return seconds >= 30 && seconds < 41 ? 'slow' : `${seconds} s`;
}

async function start(payload: object) {
  const app = openApp();
  const { summary } = await app.call('live.start', { scenario: triangle(), ...payload });
  return { app, runId: summary.id };
}

describe('a comparison from a run', () => {
  test("has the run's settings", async () => {
    const settings = { parameters: { fastDetection: false } };
    const { app, runId } = await start({ settings, actions: [cut], startAt: 100 });
    const { rows } = await app.call('compare.run', { runId, contenders: [ospf] });
    const { recording } = await app.call('runs.get', { id: runId });
    expect(rows.map(detection)).toEqual(['slow']);
    expect(rows[0].trials[0].result).toEqual(recording.standing?.result);
  });

  test("has the scenario's settings for a strategy that the run did not use", async () => {
    const scenario = triangle({ strategy: { id: 'ospf', parameters: { fastDetection: false } } });
    const { app, runId } = await start({ scenario, strategy: 'optimal', actions: [cut] });
    const { rows } = await app.call('compare.run', { runId, contenders: [ospf] });
    expect(rows.map(detection)).toEqual(['slow']);
  });

  test('meets each action once, replayed or not, and after the run has stopped', async () => {
    const repair = { ...cut, at: 80, type: 'link-up' } as const;
    const { app, runId } = await start({ actions: [cut, repair], startAt: 17 });
    const met = async () =>
      (await app.call('compare.run', { runId, contenders: [ospf] })).rows[0].actions;
    expect(await met()).toEqual([cut, repair]);
    await app.call('live.skip', { id: runId, to: 30 });
    await app.call('live.stop', { id: runId });
    expect(await met()).toEqual([cut, repair]);
    expect(await app.call('runs.inputs', { id: runId })).toMatchObject({ actions: [cut] });
    const file = await app.call('runs.export', { id: runId });
    const { id } = await app.call('runs.import', { file });
    expect(await app.call('runs.verify', { id })).toEqual({ verified: true });
  });

  test('repeats a change of setting, unless the contenders are given their own', async () => {
    const { app, runId } = await start({ actions: [slowDown, cut], startAt: 100 });
    const asRun = await app.call('compare.run', { runId, contenders: [ospf] });
    expect([asRun.rows.map(detection), asRun.notes]).toEqual([['slow'], []]);
    const { rows, notes } = await app.call('compare.run', { runId, contenders: variants });
    expect(rows.map((row) => [row.label, detection(row)])).toEqual([
      ['OSPF (fast detection on)', 'fast'],
      ['OSPF (fast detection off)', 'slow'],
    ]);
    expect(notes).toEqual([expect.stringMatching(/Fast detection.*at 00:05 is left out/)]);
  });
});

test("a scenario's scheduled change does not override the variants either", async () => {
  const app = openApp();
  const scenario = triangle({ events: [slowDown, cut] });
  const { rows } = await app.call('compare.run', { scenario, contenders: variants });
  expect(rows.map(detection)).toEqual(['fast', 'slow']);
  expect(await app.call('runs.verify', { id: rows[0].runId ?? '' })).toEqual({ verified: true });
});

test('a stored run that is simulated on takes the actions that it had yet to replay', async () => {
  const { app, runId } = await start({ actions: [cut], startAt: 100 });
  const early = await app.call('live.start', { scenario: triangle(), actions: [cut], startAt: 17 });
  const { rows } = await app.call('compare.stored', { ids: [runId, early.summary.id] });
  expect(rows.map(detection)).toEqual(['fast', 'fast']);
});

test("the command line's comparison has the scenario's settings, under those that it is given", () => {
  const parameters = { fastDetection: false, deadInterval: 30 };
  const scenario = triangle({ strategy: { id: 'ospf', parameters } });
  const [{ settings }] = inputsForEach(scenario, ['ospf'], { parameters: { deadInterval: '20' } });
  expect(settings.parameters).toMatchObject({ fastDetection: false, deadInterval: 20 });
});
