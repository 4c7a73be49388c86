import { threadId } from 'node:worker_threads';
import { serveThread } from '../../../src-main/app/jobs/serve-thread.ts';
import { InputError } from '../../../src-main/model/errors.ts';

function spin(_: unknown, report: (progress: object) => void) {
  for (;;) report({ fraction: 0.5, text: 'spinning' });
}

function counter(start: number, emit: (count: number) => void) {
  if (start < 0) throw new InputError('start', 'must not be negative.');
  let count = start;
  return {
    add: (more: number) => (emit((count += more)), count),
    crash: () =>
      new Promise(() =>
        setImmediate(() => {
          emit(-1);
          throw new Error('a broken invariant');
        }),
      ),
  };
}

const tasks = {
  double: (values: Float64Array) => values.map((value) => 2 * value),
  thread: () => threadId,
  refuse: () => Promise.reject(new InputError('line 2', 'is odd.')),
  exit: () => process.exit(7),
  spin,
};

serveThread({
  tasks: Object.fromEntries(Object.entries(tasks).map(([name, task]) => [name, async () => task])),
  actors: { counter: async () => counter },
});
