// `npm run storms`: the long run of the conformance storms.
import { Command, InvalidArgumentError, Option } from 'commander';
import type { Strategy } from '../../../src-main/engine/strategy.ts';
import { findStrategy, STRATEGIES } from '../../../src-main/strategies/registry.ts';
import { runStorm } from './run-storm.ts';

/** Inspecting and replaying costs several times the storm itself, so only some storms have it. */
const INSPECT_EVERY = 20;
const PROGRESS_EVERY = 250;
const MOST_FAULTS = 10;

function whole(text: string) {
  if (/^\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number.');
}

const { strategy, from, count } = new Command('npm run storms --')
  .description('Takes strategies through seeded storms of failures, with the checkers watching.')
  .addOption(new Option('--strategy <id...>', 'only these').choices(STRATEGIES.map(({ id }) => id)))
  .option('--from <seed>', 'the first seed, to resume a run or repeat one storm', whole, 1)
  .option('--count <storms>', 'how many storms each strategy meets', whole, 2000)
  .parse()
  .opts<{ strategy?: string[]; from: number; count: number }>();

function weather(each: Strategy) {
  const sum = { storms: 0, faults: 0, events: 0, ambushes: 0, looped: 0, slowestSeconds: 0 };
  for (let seed = from; seed < from + count && sum.faults < MOST_FAULTS; seed++) {
    try {
      const storm = runStorm(each, seed, { inspect: seed % INSPECT_EVERY === 0 });
      sum.events += storm.events;
      sum.ambushes += storm.ambushes;
      sum.looped += Number(storm.loopSeconds > 0);
      sum.slowestSeconds = Math.max(sum.slowestSeconds, storm.recoverySeconds);
    } catch (error) {
      sum.faults++;
      process.exitCode = 1;
      console.error(count === 1 ? error : String(error));
      console.error(
        `  Repeat it: npm run storms -- --strategy ${each.id} --from ${seed} --count 1`,
      );
    }
    if (++sum.storms % PROGRESS_EVERY === 0) console.error(`${each.id}: done up to seed ${seed}`);
  }
  console.log(
    `${each.id}: ${sum.storms} storms, ${sum.faults} failed; ${sum.events} events checked, ` +
      `${sum.ambushes} failures in mid-round; ${sum.looped} storms had a loop; ` +
      `all routes were back within ${sum.slowestSeconds} s of the storm's end`,
  );
}

for (const each of strategy?.map(findStrategy) ?? STRATEGIES) weather(each);
