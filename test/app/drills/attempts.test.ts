import { expect, test } from 'vitest';
import { sampleData } from '../../drills/sample.ts';
import { openApp, tempFolder } from '../../support/app.ts';
import { sit } from './support.ts';

test('nothing sent before the debrief holds the hidden incident', async () => {
  // Two drills that differ in every hidden thing must look the same until a fault leaves a trace.
  const { scenario, variants } = sampleData();
  const secret = {
    lesson: 'SECRET',
    hints: ['SECRET', 'SECRET'],
    strike: [27, 33],
    scenario: {
      ...scenario,
      description: 'SECRET',
      links: scenario.links.map((link) => ({ ...link, riskGroups: ['SECRET'] })),
      events: [{ at: 5, type: 'link-loss', link: 'CD', fraction: 0 }],
    },
    variants: [
      {
        incident: [{ at: 0, type: 'link-loss', link: 'BC', fraction: 0.4321 }],
        cause: { kind: 'silent-loss', places: ['BC'] },
        story: 'SECRET',
        solution: [
          { at: 20, command: 'drain B C' },
          { at: 20, command: 'cause silent-loss B C' },
        ],
      },
    ],
  };
  const overhear = async (changes: object) => {
    const app = openApp();
    const sent: unknown[] = [];
    app.subscribe((event) => sent.push(event));
    const file = { name: 'drill', bytes: Buffer.from(JSON.stringify(sampleData(changes))) };
    const { id: drillId } = await app.call('drills.import', { file });
    const { id: traineeId } = await app.call('trainees.create', { name: 'Trainee' });
    const { id } = await app.call('attempts.start', {
      drillId,
      traineeId,
      mode: 'practice',
      seed: 987654,
    });
    const look = async (seconds: number) => {
      sent.push(await app.call('attempts.wait', { id, seconds }), await app.call('drills.list'));
      for (const command of [
        'help',
        'sh int',
        'sh log',
        'sh traffic',
        'sh alarms',
        'sh route A',
        'trace A C',
      ]) {
        sent.push(await app.call('attempts.move', { id, move: { type: 'command', command } }));
      }
      sent.push(await app.call('attempts.complete', { id, line: 'cause silent-loss ' }));
      sent.push(await app.call('attempts.open', { id }));
      return JSON.stringify(sent).replace(/[\da-f-]{36}/g, 'id');
    };
    await app.call('attempts.open', { id });
    const [before, after] = [await look(19), await look(90)];
    const listed = JSON.stringify(await app.call('attempts.list', { traineeId }));
    await expect(app.call('attempts.replay', { id })).rejects.toThrow('Finish the attempt first');
    await expect(app.call('attempts.export', { id })).rejects.toThrow('Finish the attempt first');
    return { before, all: after + listed, debrief: await app.call('attempts.finish', { id }) };
  };
  const [plain, hidden] = [await overhear({ variants }), await overhear(secret)];
  expect(hidden.before).toBe(plain.before);
  expect(hidden.all).toContain('A customer in Aspen Hill');
  expect(hidden.all).not.toMatch(
    /SECRET|0\.4321|987654|link-loss|strike|riskGroups|solution|variants/,
  );
  expect(hidden.debrief).toMatchObject({ story: 'SECRET', seed: 987654 });
});

test('an interrupted attempt resumes where it was, and scores as if it had not been', async () => {
  const folder = tempFolder();
  const first = openApp(folder);
  const { id, traineeId, type, wait } = await sit(first);
  await wait(40);
  await type('ping A C');
  await type('drain A B');
  await wait(12);
  const left = await first.call('attempts.open', { id });
  await first.close();

  const app = openApp(folder);
  expect(await app.call('attempts.open', { id })).toEqual(left);
  expect(left.at).toBe(52);
  const { scorecard } = await app.call('attempts.finish', { id });
  expect(scorecard).toMatchObject({ score: 80, passed: true });
  expect(await app.call('attempts.list', { traineeId })).toMatchObject([
    { score: 80, interruptions: 1 },
  ]);
  await expect(app.call('attempts.open', { id })).rejects.toThrow('finished');
});

test('an assessment runs at once, cannot be paused, and keeps its drill closed', async () => {
  const app = openApp();
  const { id, drillId, snapshot, type } = await sit(app, { mode: 'assessment' });
  expect(snapshot.playing).toBe(true);
  await expect(app.call('attempts.control', { id, playing: false })).rejects.toThrow(
    'cannot be paused',
  );
  await expect(type('hint')).rejects.toThrow('no hints');
  for (const method of ['drills.open', 'drills.export', 'drills.duplicate'] as const) {
    await expect(app.call(method, { id: drillId })).rejects.toThrow('assessment on this drill');
  }
});

test('when the time is up, the attempt is scored without being asked', async () => {
  const app = openApp();
  const { id, traineeId } = await sit(app);
  await app.call('attempts.control', { id, playing: true, speed: 100 });
  const scores = async () =>
    (await app.call('attempts.list', { traineeId })).map(({ score }) => score);
  await expect.poll(scores, { timeout: 60_000 }).toEqual([25]);
});

test('a debrief leads to a replay with the truth, and to a second try that does not count', async () => {
  const app = openApp();
  const { id, traineeId, drillId, type, wait } = await sit(app);
  await wait(25);
  await type('ping A C');
  await wait(75);
  await type('drain A B');
  const { scorecard } = await app.call('attempts.finish', { id });

  const { runId } = await app.call('attempts.replay', { id });
  const run = await app.call('runs.get', { id: runId });
  expect(run.scenario.events).toMatchObject([{ at: 20, type: 'link-loss' }]);
  expect(run.actions).toEqual([{ at: 100, type: 'link-drain', link: 'AB' }]);
  expect(await app.call('runs.verify', { id: runId })).toEqual({ verified: true });
  expect(await app.call('attempts.replay', { id })).toEqual({ runId });

  const again = await app.call('attempts.retry', { id, at: 30 });
  const snapshot = await app.call('attempts.open', again);
  expect(snapshot).toMatchObject({
    at: 30,
    briefing: { mode: 'practice' },
    transcript: [{ at: 25 }],
  });
  await app.call('attempts.move', { ...again, move: { type: 'link-drain', link: 'AB' } });
  expect((await app.call('attempts.finish', again)).scorecard.score).toBe(80);
  const { drills } = await app.call('trainees.progress', { id: traineeId });
  expect(drills.find((each) => each.drillId === drillId)?.best.practice).toBe(scorecard.score);
});

test('an author records a solution by playing it, and only a validated drill can be played', async () => {
  const app = openApp();
  const events = [{ at: 50, type: 'link-loss' as const, link: 'AB', fraction: 0.5 }];
  const scenario = await app.call('scenarios.create', {
    scenario: { ...sampleData().scenario, version: 1, events },
  });
  const { id } = await app.call('drills.create', { scenarioId: scenario.id });
  const { id: traineeId } = await app.call('trainees.create', { name: 'Trainee' });
  const start = () => app.call('attempts.start', { drillId: id, traineeId, mode: 'practice' });
  await expect(start()).rejects.toThrow('draft');

  const rehearsal = await app.call('drills.rehearse', { id, variant: 0 });
  await app.call('attempts.wait', { id: rehearsal.id, seconds: rehearsal.strikeAt + 30 });
  for (const command of ['drain A B', 'cause silent-loss A B']) {
    await app.call('attempts.move', { id: rehearsal.id, move: { type: 'command', command } });
  }
  const solution = await app.call('drills.takeSolution', { id: rehearsal.id });
  expect(solution.map(({ at }) => at)).toEqual([30, 30]);
  const { drill } = await app.call('drills.open', { id });
  drill.variants[0].solution = solution;
  await app.call('drills.save', { id, drill });
  expect(await app.call('drills.validate', { id })).toMatchObject({ valid: true });
  await start();

  await app.call('drills.save', { id, drill: { ...drill, title: 'Changed' } });
  await expect(start()).rejects.toThrow('draft');
});
