// `npm run storms`: the long run of the conformance storms, on every core.
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { Command, InvalidArgumentError, Option } from 'commander';
import { STRATEGIES } from '../../../src-main/protocols/strategies.ts';
import { CONFIGURED_STORMS } from './generators.ts';
import type { StormReport } from './storm-worker.ts';

const PROGRESS_EVERY = 250;
const MAX_FAULTS = 10;

function positive(text: string) {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 1 up.');
}

const ids = [...STRATEGIES, ...CONFIGURED_STORMS].map(({ id }) => id);
const { strategy, from, count, threads } = new Command('npm run storms --')
  .description('Takes strategies through seeded storms of failures, with the checkers watching.')
  .addOption(
    new Option('--strategy <id...>', 'only these strategies or kinds of network').choices(ids),
  )
  .option('--from <seed>', 'the first seed, to resume a run or repeat one storm', positive, 1)
  .option('--count <storms>', 'how many storms each strategy meets', positive, 2000)
  .option('--threads <n>', 'how many storms run at once', positive, availableParallelism())
  .parse()
  .opts<{ strategy?: string[]; from: number; count: number; threads: number }>();

const workers = Array.from(
  { length: Math.min(threads, count) },
  () => new Worker(new URL('storm-worker.ts', import.meta.url)),
);

async function weather(id: string) {
  const sum = { storms: 0, faults: 0, events: 0, ambushes: 0, looped: 0, slowestSeconds: 0 };
  let next = from;
  async function keepBusy(worker: Worker) {
    while (next < from + count && sum.faults < MAX_FAULTS) {
      const seed = next++;
      worker.postMessage({ id, seed });
      const [storm] = (await once(worker, 'message')) as [StormReport];
      if ('error' in storm) {
        sum.faults++;
        console.error(count === 1 ? storm.error : String(storm.error));
        console.error(`  Repeat it: npm run storms -- --strategy ${id} --from ${seed} --count 1`);
      } else {
        sum.events += storm.events;
        sum.ambushes += storm.ambushes;
        sum.looped += Number(storm.loopSeconds > 0);
        sum.slowestSeconds = Math.max(sum.slowestSeconds, storm.recoverySeconds);
      }
      if (++sum.storms % PROGRESS_EVERY === 0) console.error(`${id}: ${sum.storms} of ${count}`);
    }
  }
  await Promise.all(workers.map(keepBusy));
  console.log(
    `${id}: ${sum.storms} storms, ${sum.faults} failed; ${sum.events} events checked, ` +
      `${sum.ambushes} failures in mid-round; ${sum.looped} storms had a loop; ` +
      `all routes were back within ${sum.slowestSeconds} s of the storm's end`,
  );
  return sum;
}

const all = { storms: 0, faults: 0 };
for (const id of strategy ?? ids) {
  const { storms, faults } = await weather(id);
  all.storms += storms;
  all.faults += faults;
}
await Promise.all(workers.map((worker) => worker.terminate()));
console.log(`In all: ${all.storms} storms, ${all.faults} failed.`);
if (all.faults > 0) process.exitCode = 1;
