import type { App } from '../../../src-main/app/app.ts';
import { sampleData } from '../../drills/sample.ts';

export const fileOf = (data: unknown, name = 'sample.backhoe-drill') => ({
  name,
  bytes: Buffer.from(typeof data === 'string' ? data : JSON.stringify(data, null, 2)),
});

export const dataOf = ({ bytes }: { bytes: Uint8Array }) =>
  JSON.parse(Buffer.from(bytes).toString());

/** Imports the sample drill, and opens an attempt at it. */
export async function sit(app: App, { name = 'Trainee', mode = 'practice', changes = {} } = {}) {
  const { id: drillId } = await app.call('drills.import', { file: fileOf(sampleData(changes)) });
  const { id: traineeId } = await app.call('trainees.create', { name });
  const { id } = await app.call('attempts.start', { drillId, traineeId, mode: mode as 'practice' });
  const snapshot = await app.call('attempts.open', { id });
  const type = (command: string) =>
    app.call('attempts.move', { id, move: { type: 'command', command } });
  const wait = (seconds: number) => app.call('attempts.wait', { id, seconds });
  return { id, drillId, traineeId, snapshot, type, wait };
}
