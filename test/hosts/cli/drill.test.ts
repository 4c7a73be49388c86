import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { sampleData } from '../../drills/sample.ts';
import { tempFolder } from '../../support/app.ts';
import { backhoe, backhoeJson } from '../../support/cli.ts';

function written(name: string, data: unknown) {
  const file = path.join(tempFolder(), name);
  writeFileSync(file, JSON.stringify(data));
  return file;
}

test('drill list gives ids, titles and levels', async () => {
  const drills = await backhoeJson(['drill', 'list']);
  expect(drills).toHaveLength(12);
  expect(drills[0]).toMatchObject({ id: 'first-cut', title: 'First cut', level: 1 });
});

test('drill play scores the solution, idling and a file of actions', async () => {
  const play = (...args: string[]) =>
    backhoeJson(['drill', 'play', 'one-duct', '--seed', '7', ...args]);
  const solved = await play('--solution');
  expect(solved).toMatchObject({ score: 100, passed: true });
  expect(solved.objectives[0]).toMatchObject({ id: 'protect', met: true });
  expect(await play('--idle')).toMatchObject({ score: 25, passed: false });
  expect(await play('--actions', written('actions.json', solved.actions))).toEqual(solved);
});

test('drill validate takes a file, and fails one that is not sound', async () => {
  expect(await backhoeJson(['drill', 'validate', written('a', sampleData())])).toMatchObject({
    valid: true,
  });
  const unsolved = sampleData({ variants: [{ ...sampleData().variants[0], solution: [] }] });
  expect(await backhoe(['drill', 'validate', written('b', unsolved)])).toMatchObject({
    code: 2,
    stdout: expect.stringContaining('no model solution'),
  });
});

test('bad input gets one message and exit code 2', async () => {
  const actions = written('actions.json', [{ at: 5, command: 'drian London Bristol' }]);
  const cases: [string[], RegExp][] = [
    [['one-dcut', '--idle'], /Did you mean "one-duct"/],
    [['one-duct'], /--solution, --idle or --actions/],
    [['one-duct', '--idle', '--solution'], /cannot be used with/],
    [['first-cut', '--actions', actions], /actions.json: moves\[0\]: .*Did you mean "drain"/],
  ];
  for (const [args, message] of cases) {
    const { code, stdout, stderr } = await backhoe(['drill', 'play', ...args]);
    expect([code, stdout, stderr.trim().split('\n').length]).toEqual([2, '', 1]);
    expect(stderr).toMatch(message);
  }
});
