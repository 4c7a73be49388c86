import { expect, test } from 'vitest';
import { SQUARE } from '../operator/square.ts';
import { openApp } from '../support/app.ts';

test('the console acts on a live run, looks at its past, and goes on in a branch', async () => {
  const app = openApp();
  const type = async (id: string, line: string, at?: number) =>
    (await app.call('runs.command', { id, at, line })).lines.join('\n');
  const { id } = (await app.call('live.start', { scenario: SQUARE, startAt: 10 })).summary;
  expect(await type(id, 'route A C via D')).toMatch(/^Change 1: /);
  await app.call('live.skip', { id, to: 20 });
  await type(id, 'undo');
  await expect(type(id, 'cut A Z')).rejects.toThrow('There is no router "Z"');
  await app.call('live.skip', { id, to: 30 });
  await expect(type(id, 'cut A B', 15)).rejects.toThrow('Branch from here');
  await app.call('live.stop', { id });

  const tables = await Promise.all([5, 15, undefined].map((at) => type(id, 'show route A C', at)));
  expect(tables.map((table) => table.includes('static'))).toEqual([false, true, false]);
  await expect(type(id, 'cut A B')).rejects.toThrow('Branch from here');
  expect(await app.call('runs.verify', { id })).toEqual({ verified: true });

  const branch = (await app.call('live.branch', { id, at: 25 })).summary.id;
  expect(await type(branch, 'rollback 1')).toContain('Change 1 is made again');
});
