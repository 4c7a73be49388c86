import { dump } from 'js-yaml';
import { describe, expect, test } from 'vitest';

import { builtInDrills } from '../../../src-main/app/drills/built-in-drills.ts';
import { readDrillFile, writeDrillFile } from '../../../src-main/formats/backhoe/drill-file.ts';
import { sample, sampleData } from '../../drills/sample.ts';
import { openApp } from '../../support/app.ts';
import { dataOf, fileOf, sit } from './support.ts';

describe('a drill file', () => {
  test('comes back as it went, to the letter', () => {
    for (const drill of builtInDrills()) {
      expect(JSON.stringify(readDrillFile(writeDrillFile(drill)))).toBe(JSON.stringify(drill));
    }
  });

  test('may be YAML, or UTF-16', () => {
    expect(readDrillFile(fileOf(dump(sampleData())))).toEqual(sample());
    const bytes = Buffer.from(`\ufeff${JSON.stringify(sampleData())}`, 'utf16le');
    expect(readDrillFile({ name: 'wide', bytes })).toEqual(sample());
  });

  test('in a legacy code page is refused, not guessed at', () => {
    const bytes = Buffer.from(JSON.stringify(sampleData({ title: 'Zürich' }), null, 2), 'latin1');
    expect(() => readDrillFile({ name: 'old', bytes })).toThrow(
      /^old: line 5: .*Save the file as UTF-8/,
    );
  });

  const variant = (changes: object) => ({
    variants: [{ ...sampleData().variants[0], ...changes }],
  });
  const scenario = (changes: object) => ({ scenario: { ...sampleData().scenario, ...changes } });

  test.each([
    [{ format: 'backhoe-run' }, /not a drill file/],
    [{ version: 2 }, /line 3: version: .*newer Backhoe/],
    [{ brefing: 'x' }, /unknown field "brefing". Did you mean "briefing"/],
    [{ level: 4 }, /line 6: level: must be 1 or 2 or 3/],
    [{ strike: [20, 500] }, /strike: .*before the end/],
    [
      variant({ incident: [{ at: 0, type: 'link-down', link: 'ABB' }] }),
      /variants\[0\].incident\[0\].*"ABB"/,
    ],
    [
      variant({ cause: { kind: 'router', places: ['AB'] } }),
      /variants\[0\].cause.places: there is no router "AB"/,
    ],
    [variant({ solution: [{ at: 1, type: 'script' }] }), /solution\[0\].*unknown type "script"/],
    [
      scenario({ links: [{ id: 'x', from: 'A', to: 'Z', capacity: 1 }] }),
      /line \d+: scenario.links\[0\].*"Z"/,
    ],
    [scenario({ strategy: { id: 'ospff' } }), /scenario.strategy: .*Did you mean "ospf"/],
    [scenario({ demands: [] }), /scenario.demands: a drill needs traffic/],
  ])('with %j is refused with the place and the cause', (changes, message) => {
    expect(() => readDrillFile(fileOf(sampleData(changes)))).toThrow(message);
    expect(() => readDrillFile(fileOf(sampleData(changes)))).toThrow(/^sample.backhoe-drill: /);
  });

  test('that is broken leaves the library as it was', async () => {
    const app = openApp();
    const file = fileOf(JSON.stringify(sampleData(), null, 2).slice(0, 300));
    await expect(app.call('drills.import', { file })).rejects.toThrow(/line \d+/);
    expect(await app.call('drills.list')).toHaveLength(12);
  });
});

test('the class table scores each attempt file again, and says which it doubts', async () => {
  const trainee = openApp();
  const { id, drillId, type, wait } = await sit(trainee, { name: '=1+1' });
  await wait(80);
  await type('drain A B');
  await trainee.call('attempts.finish', { id });
  const honest = await trainee.call('attempts.export', { id });
  const data = dataOf(honest);
  const easier = { ...data.drill, passMark: 50, objectives: [{ kind: 'diagnose' }] };

  const app = openApp();
  await app.call('drills.import', { file: await trainee.call('drills.export', { id: drillId }) });
  const files = [
    honest,
    fileOf({ ...data, id: 'raised', score: 100, passed: true }, 'raised'),
    fileOf({ ...data, id: 'eased', drill: easier }, 'eased'),
    fileOf({ ...data, id: 'impossible', moves: [{ at: 5, command: 'drain A C' }] }, 'impossible'),
    fileOf('Dear instructor', 'letter'),
  ];
  const outcomes = await app.call('class.import', { files });
  expect(outcomes.map(({ outcome }) => outcome)).toEqual([
    'added',
    'added',
    'added',
    'refused',
    'refused',
  ]);
  expect(outcomes[3].reason).toMatch(/^impossible: moves\[0\]: No link joins/);
  expect(await app.call('class.import', { files: [honest] })).toMatchObject([
    { outcome: 'duplicate' },
  ]);

  const rows = Object.fromEntries((await app.call('class.list')).map((row) => [row.id, row]));
  expect(rows[id]).toMatchObject({ score: 53, passed: false, doubts: [] });
  expect(rows.raised).toMatchObject({ score: 53, passed: false });
  expect(rows.raised.doubts[0]).toBe('The file claims 100, and its moves score 53.');
  expect(rows.eased.doubts).toEqual(['Its drill is not the same as any in this library.']);
  const csv = Buffer.from((await app.call('class.export')).bytes).toString();
  expect(
    csv.split('\r\n').filter((line) => line.startsWith(`"'=1+1",Sample,practice,1,`)),
  ).toHaveLength(3);
});
