import { expect, onTestFinished, test } from 'vitest';
import { Jobs } from '../../../src-main/app/jobs/jobs.ts';
import { WorkerDiedError } from '../../../src-main/app/jobs/thread.ts';
import { InputError } from '../../../src-main/model/errors.ts';
import { CancelledError } from '../../../src-main/wire/errors.ts';

function pool(size: number): any {
  const jobs = new Jobs(new URL('sample-worker.ts', import.meta.url), size);
  onTestFinished(() => jobs.close());
  return jobs;
}

test('runs many tasks on no more threads than its size', async () => {
  const jobs = pool(2);
  const threads = await Promise.all(Array.from({ length: 9 }, () => jobs.run('thread')));
  expect(new Set(threads).size).toBe(2);
  expect(await jobs.run('double', Float64Array.of(1, Infinity))).toEqual(
    Float64Array.of(2, Infinity),
  );
});

test('a task that fails or kills its thread is an error, and the pool carries on', async () => {
  const jobs = pool(1);
  await expect(jobs.run('refuse')).rejects.toStrictEqual(new InputError('line 2', 'is odd.'));
  await expect(jobs.run('exit')).rejects.toBeInstanceOf(WorkerDiedError);
  await expect(jobs.run('double', () => 'cannot be cloned')).rejects.toThrow(/clone/);
  expect(await jobs.run('thread')).toBeGreaterThan(0);
});

test('cancels a task in an endless loop, and one that is still waiting', async () => {
  const jobs = pool(1);
  const [busy, waiting] = [new AbortController(), new AbortController()];
  const progress = Promise.withResolvers();
  const spinning = jobs.run('spin', 0, { signal: busy.signal, onProgress: progress.resolve });
  const second = jobs.run('spin', 0, { signal: waiting.signal });
  const third = jobs.run('thread');
  expect(await progress.promise).toEqual({ fraction: 0.5, text: 'spinning' });
  waiting.abort();
  await expect(second).rejects.toBeInstanceOf(CancelledError);
  busy.abort();
  await expect(spinning).rejects.toBeInstanceOf(CancelledError);
  expect(await third).toBeGreaterThan(0);
});

test('closing cancels what runs and what waits', async () => {
  const jobs = pool(1);
  const outcomes = Promise.allSettled([jobs.run('spin'), jobs.run('spin'), jobs.run('spin')]);
  await new Promise(setImmediate);
  await jobs.close();
  expect((await outcomes).map((each: any) => each.reason.name)).toEqual(
    Array(3).fill('CancelledError'),
  );
});

test('an actor keeps its state, and its death comes after its last event', async () => {
  const heard: unknown[] = [];
  const actor = await pool(1).spawn('counter', 10, {
    onEvent: (count: number) => heard.push(count),
    onDeath: (error: Error) => heard.push(error.message),
  });
  expect(await Promise.all([actor.call('add', 1), actor.call('add', 2)])).toEqual([11, 13]);
  await expect(actor.call('crash')).rejects.toBeInstanceOf(WorkerDiedError);
  expect(heard).toEqual([11, 13, -1, 'The calculation stopped unexpectedly: a broken invariant']);
  await expect(actor.call('add', 1)).rejects.toBeInstanceOf(WorkerDiedError);
});

test('an actor that refuses its input does not start', async () => {
  await expect(pool(1).spawn('counter', -1)).rejects.toBeInstanceOf(InputError);
});

test('an actor takes over the thread that was prepared for it', async () => {
  const jobs = pool(1);
  jobs.prepare('counter');
  const prepared = await jobs.run('thread');
  const actor = await jobs.spawn('counter', 10);
  expect(await jobs.run('thread')).toBeGreaterThan(prepared);
  expect(await actor.call('add', 1)).toBe(11);
});
