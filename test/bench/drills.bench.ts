// From "Finish" to the debrief, through the API with a cold worker, for each built-in drill.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { App } from '../../src-main/app/app.ts';
import { builtInDrills } from '../../src-main/app/drills/built-in-drills.ts';
import { instance } from '../drills/players.ts';
import { measure, report } from './measure.ts';

const folder = mkdtempSync(path.join(tmpdir(), 'backhoe-bench-'));
for (const drill of builtInDrills()) {
  const app = new App(folder);
  const { id: traineeId } = await app.call('trainees.create', { name: drill.id });
  const start = { drillId: drill.id, traineeId, mode: 'practice', seed: 1 } as const;
  const { id } = await app.call('attempts.start', start);
  await app.call('attempts.open', { id });
  let now = 0;
  for (const { at, ...move } of instance(drill, 1).solution) {
    await app.call('attempts.wait', { id, seconds: at - now });
    await app.call('attempts.move', { id, move });
    now = at;
  }
  const { result, seconds } = await measure(() => app.call('attempts.finish', { id }));
  const figure = `${seconds.toFixed(2)} s, score ${result.scorecard.score}`;
  report(`Score and debrief: ${drill.title}`, figure, { text: '2 s', met: seconds < 2 });
  await app.close();
}
rmSync(folder, { recursive: true });
