// `npm run drills [SEEDS]` plays every built-in drill in five ways over many seeds.
import { builtInDrills } from '../../src-main/app/drills/built-in-drills.ts';
import { table } from '../../src-main/wording/text-table.ts';
import { playAllWays } from './players.ts';

const WAYS = ['solution', 'late', 'idle', 'drainAll', 'random'] as const;
const seeds = Array.from({ length: Number(process.argv[2] ?? 50) }, (_, index) => index + 1);

const rows = builtInDrills().map((drill) => {
  const plays = seeds.map((seed) => playAllWays(drill, seed));
  plays.forEach(({ faults }, index) => {
    for (const fault of faults) console.error(`${drill.id}, seed ${seeds[index]}: ${fault}`);
    if (faults.length > 0) process.exitCode = 1;
  });
  const ranges = WAYS.map((way) => {
    const scores = plays.map(({ cards }) => cards[way].score);
    return [...new Set([Math.min(...scores), Math.max(...scores)])].join('–');
  });
  return [drill.id, ...ranges];
});
console.log(table([['Drill', 'Solution', 'Late', 'Idle', 'Drain all', 'Random'], ...rows], 1));
