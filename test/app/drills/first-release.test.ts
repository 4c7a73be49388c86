// Attempts that the first release recorded, with moves that today's rules would read in another way.
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { loadDrill, playDrill } from '../../../src-main/app/drills/commands.ts';
import { checkDrill } from '../../../src-main/drills/playable.ts';
import { debriefTask } from '../../../src-main/app/jobs/drill-tasks.ts';
import { sample, striking } from '../../drills/sample.ts';
import { openApp, tempFolder } from '../../support/app.ts';
import { dataOf, fileOf } from './support.ts';

const FOLDER = path.join(import.meta.dirname, '../../fixtures/drill-rules-1');
const NAMES = ['undo-out-of-order', 'rollback', 'paused-ping', 'brief-shut'];
const pathOf = (name: string) => path.join(FOLDER, `${name}.backhoe-attempt`);
const files = NAMES.map((name) => ({ name, bytes: readFileSync(pathOf(name)) }));
const [outOfOrder, rollback, pausedPing] = files.map(dataOf);

function openLibrary() {
  const folder = tempFolder();
  copyFileSync(path.join(FOLDER, 'library.sqlite'), path.join(folder, 'library.sqlite'));
  return openApp(folder);
}

test('their files score what they scored then, and an edited score is still caught', async () => {
  const app = openApp();
  await app.call('drills.import', { file: fileOf(rollback.drill) });
  const raised = fileOf({ ...outOfOrder, id: 'raised', score: 100 });
  await app.call('class.import', { files: [...files, raised] });
  const rows = new Map((await app.call('class.list')).map((row) => [row.id, row]));
  for (const { id, score } of files.map(dataOf))
    expect(rows.get(id)).toMatchObject({ score, doubts: [], earlierVersion: false });
  expect(rows.get('raised')?.doubts).toEqual(['The file claims 100, and its moves score 60.']);
});

test('the command line plays a file by its own rules, and a bare list by the current ones', () => {
  const listed = (moves: unknown) => {
    const file = path.join(tempFolder(), 'moves.json');
    writeFileSync(file, JSON.stringify(moves));
    return { file };
  };
  const drill = loadDrill('planned-maintenance');
  const { moves } = outOfOrder;
  expect(playDrill(drill, { file: pathOf(NAMES[0]) }, 1)).toMatchObject({ score: 60, rules: 1 });
  expect(playDrill(drill, listed({ actions: moves, rules: 1 }), 1).score).toBe(60);
  expect(playDrill(drill, listed(moves), 1)).toMatchObject({ score: 100, rules: 2 });
  // Only under rules 1 is the link still drained at this last line.
  const mended = [...moves, { at: 300, command: 'undrain bir man' }];
  expect(playDrill(drill, listed(mended), 1)).toMatchObject({ score: 100, rules: 1 });
  expect(playDrill(checkDrill(pausedPing.drill), listed(pausedPing.moves), 1).score).toBe(100);
});

test('its class table stays verified when the drill is reworded', async () => {
  const app = openLibrary();
  const { id } = (await app.call('drills.list')).find(({ builtIn }) => !builtIn)!;
  const { drill } = await app.call('drills.open', { id });
  await app.call('drills.save', { id, drill: { ...drill, briefing: 'In other words.' } });
  expect(await app.call('class.list')).toMatchObject(
    NAMES.map(() => ({ doubts: [], earlierVersion: false })),
  );
});

test('its attempts keep their numbers, and replay the same changes', async () => {
  const app = openLibrary();
  const [{ id: traineeId }] = await app.call('trainees.list');
  const attempts = await app.call('attempts.list', { traineeId });
  expect(attempts.map(({ number }) => number)).toEqual([5, 4, 3, 2, 1, 1]);
  const { id } = rollback;
  expect(dataOf(await app.call('attempts.export', { id }))).toEqual({ ...rollback, rules: 1 });
  const { runId } = await app.call('attempts.replay', { id });
  expect((await app.call('runs.get', { id: runId })).actions.at(-1)).toEqual({
    at: 50,
    type: 'link-metric',
    link: 'CD',
    from: 'C',
    metric: 2,
  });
});

test('an unfinished one goes on by the current rules only if they read it the same', async () => {
  const app = openLibrary();
  const [{ id: traineeId }] = await app.call('trainees.list');
  const [plain, rolledBack] = await app.call('attempts.list', { traineeId });
  const { board } = await app.call('attempts.open', { id: rolledBack.id });
  expect(board.changes.map(({ undoneAt }) => undoneAt)).toEqual([50, undefined]);

  const { id } = plain;
  const type = (command: string) =>
    app.call('attempts.move', { id, move: { type: 'command', command } });
  await app.call('attempts.open', { id });
  await type('metric C D 3');
  expect((await type('rollback 1')).lines[0]).toContain('Change 2 is undone');
  await app.call('attempts.finish', { id });
  expect(dataOf(await app.call('attempts.export', { id })).rules).toBe(2);
});

test('its loop-free alternates are given up as they were then, with no hold-down', () => {
  const links = Object.entries({ SD: 1, SM: 1, MD: 5, SN: 10, ND: 1 }).map(([id, metric]) => ({
    id,
    from: id[0],
    to: id[1],
    metric,
    capacity: '10G',
  }));
  const drill = sample({
    ...striking({ at: 0, type: 'link-down', link: 'SD' }),
    scenario: {
      version: 1,
      name: 'Alternate',
      nodes: [...'SDMN'].map((id) => ({ id })),
      links,
      demands: [{ from: 'S', to: 'D', rate: '1G' }],
      strategy: { id: 'ospf', parameters: { loopFreeAlternates: true } },
    },
  });
  const lost = (rules: number) => debriefTask({ drill, seed: 2, moves: [], rules }).impact.idle[20];
  // The first figure is what the first release gives for this seed.
  expect(lost(1)).toBe(0.2158);
  expect(lost(2)).toBeLessThan(0.2158);
});
