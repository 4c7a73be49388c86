// `npm run fuzz -- [SEEDS]` damages each sample in that many ways.
import { ALL_SAMPLES, fuzz } from './fuzz.ts';

const seeds = Number(process.argv[2] ?? 2000);
const counts = { accepted: 0, refused: 0, failed: 0 };
for (const name of Object.keys(ALL_SAMPLES)) {
  for (let seed = 0; seed < seeds; seed++) {
    try {
      counts[fuzz(name, seed)]++;
    } catch (error) {
      counts.failed++;
      console.error(`${error}`);
    }
  }
}
console.log(counts);
process.exitCode = Number(counts.failed > 0);
