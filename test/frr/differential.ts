// `npm run frr`: runs seeded random labs on real FRR routers and in Backhoe, and compares every table.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import type { AnsweredLab } from './lab.ts';
import { randomLab } from './random-lab.ts';
import { answerOf } from './real-routers.ts';
import { compareWithFrr } from './simulated-routers.ts';

function positive(text: string) {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 1 up.');
}

const { from, count, labs, answers, show } = new Command('npm run frr --')
  .description("Compares Backhoe's tables with real FRR's. Starting FRR needs root.")
  .option('--from <seed>', 'the first seed', positive, 1)
  .option('--count <labs>', 'how many labs to compare', positive, 100)
  .option('--labs <n>', 'how many run on FRR at once', positive, 8)
  .option('--answers <folder>', "where FRR's answers are kept, and used again")
  .option('--show <n>', 'how many differences to print for a lab', positive, 5)
  .parse()
  .opts<{ from: number; count: number; labs: number; answers?: string; show: number }>();

// Leaving this way removes the routers.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

async function answered(seed: number): Promise<AnsweredLab> {
  if (!answers) return answerOf(randomLab(seed));
  const file = path.join(answers, `${seed}.json`);
  if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8'));
  const lab = await answerOf(randomLab(seed));
  mkdirSync(answers, { recursive: true });
  writeFileSync(file, `${JSON.stringify(lab)}\n`);
  return lab;
}

const sum = { routes: 0, differences: 0, differing: [] as number[] };
let next = from;

async function keepBusy() {
  while (next < from + count) {
    const lab = await answered(next++);
    const name = `Lab ${lab.seed} (${lab.kind})`;
    if (lab.tables.length <= lab.steps.length) console.log(`${name}: FRR never settled.`);
    try {
      const { routes, differences, parallel } = compareWithFrr(lab);
      sum.routes += routes;
      sum.differences += differences.length;
      if (differences.length === 0) continue;
      const which = parallel > 0 ? `, ${parallel} of them between parallel IS-IS links` : '';
      console.log(`${name}: ${differences.length} differ${which}. ${JSON.stringify(lab.steps)}`);
      for (const line of differences.slice(0, show)) console.log(`  ${line}`);
    } catch (error) {
      console.log(`${name}: ${error}`);
    }
    sum.differing.push(lab.seed);
  }
}

await Promise.all(Array.from({ length: labs }, keepBusy));
console.log(`${count} labs and ${sum.routes} routes: ${sum.differences} routes differ.`);
if (sum.differing.length > 0) {
  console.log(
    `${sum.differing.length} labs differ: ${sum.differing.sort((a, b) => a - b).join(' ')}`,
  );
  process.exitCode = 1;
}
