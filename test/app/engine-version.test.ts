import { copyFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { replayFile } from '../../src-main/app/runs/commands.ts';
import { ENGINE_VERSION } from '../../src-main/engine/version.ts';
import { openApp, tempFolder } from '../support/app.ts';
import { sketch } from '../support/cases.ts';
import { dataOf, fileOf, sit } from './drills/support.ts';

const CAUSES = [
  ['edited', ENGINE_VERSION],
  ['other-engine', ENGINE_VERSION + 1],
  ['unknown-engine', undefined],
] as const;

test('a run keeps the engine that it names, and one that does not verify is explained by it', async () => {
  const app = openApp();
  const scenario = sketch(['A-B'], [['A', 'B', 4e8]], { duration: 5 });
  const { rows } = await app.call('compare.run', { scenario, contenders: [{ strategy: 'ospf' }] });
  const honest = dataOf(await app.call('runs.export', { id: rows[0].runId! }));
  expect(honest.engineVersion).toBe(ENGINE_VERSION);

  const file = path.join(tempFolder(), 'run');
  for (const [cause, engineVersion] of CAUSES) {
    const result = { ...honest.result, totals: { ...honest.result.totals, meanCost: 0 } };
    const changed = fileOf({ ...honest, engineVersion, result });
    const { id, ...summary } = await app.call('runs.import', { file: changed });
    expect(summary.engineVersion).toBe(engineVersion ?? null);
    expect(dataOf(await app.call('runs.export', { id })).engineVersion).toBe(engineVersion);
    const refused = { verified: false, mismatch: { cause } };
    expect(await app.call('runs.verify', { id })).toMatchObject(refused);
    writeFileSync(file, changed.bytes);
    expect(replayFile(file, true, () => {})).toMatchObject(refused);

    writeFileSync(file, fileOf({ ...honest, engineVersion }).bytes);
    const replayed = replayFile(file, true, () => {});
    expect(replayed).toEqual({
      ...honest.result,
      engineVersion: engineVersion ?? null,
      verified: true,
    });
  }
});

test('the class table says why a score differs, and trusts none for naming another engine', async () => {
  const app = openApp();
  const { id } = await sit(app);
  await app.call('attempts.finish', { id });
  const honest = dataOf(await app.call('attempts.export', { id }));
  expect(honest).toMatchObject({ engineVersion: ENGINE_VERSION, passed: false });

  const files = CAUSES.flatMap(([cause, engineVersion]) => [
    fileOf({ ...honest, id: cause, engineVersion, score: 100, passed: true }),
    fileOf({ ...honest, id: `honest ${cause}`, engineVersion }),
  ]);
  files.push(fileOf({ ...honest, engineVersion: '2' }));
  const outcomes = await app.call('class.import', { files });
  expect(outcomes.at(-1)?.reason).toMatch(/engineVersion/);
  const rows = new Map((await app.call('class.list')).map((row) => [row.id, row]));
  for (const [cause, engineVersion] of CAUSES) {
    const forged = rows.get(cause)!;
    expect(forged).toMatchObject({ score: honest.score, passed: false, mismatch: { cause } });
    expect([forged.engineVersion, forged.checkedWith]).toEqual([engineVersion, ENGINE_VERSION]);
    expect(forged.doubts).toHaveLength(2);
    expect(rows.get(`honest ${cause}`)).toMatchObject({ doubts: [], mismatch: undefined });
    const csv = Buffer.from((await app.call('class.export', { ids: [cause] })).bytes).toString();
    expect(csv).toContain(forged.mismatch!.text);
    expect(csv).not.toContain('verified');
  }
});

test("an older library's runs and attempts are not passed off as this engine's", async () => {
  const folder = tempFolder();
  const fixture = path.join(import.meta.dirname, '../fixtures/format-1/library.sqlite');
  copyFileSync(fixture, path.join(folder, 'library.sqlite'));
  const app = openApp(folder);
  const [run] = await app.call('runs.list');
  const [{ id: traineeId }] = await app.call('trainees.list');
  const [, finished] = await app.call('attempts.list', { traineeId });
  expect([run.engineVersion, finished.engineVersion]).toEqual([null, null]);
  expect(await app.call('runs.verify', { id: run.id })).toEqual({ verified: true });
  const exported = dataOf(await app.call('attempts.export', { id: finished.id }));
  expect(exported).not.toHaveProperty('engineVersion');
});
