// The class table as CSV.
import type { ClassRow } from '../../drills/class-row.ts';
import type { ScoreItem } from '../../drills/scoring/scorecard.ts';
import { writeCsv } from './csv.ts';

const ITEMS: Record<ScoreItem['id'], string> = {
  impact: 'Impact',
  time: 'Time',
  diagnosis: 'Diagnosis',
  harm: 'No harm',
  'clean-up': 'Clean-up',
  hints: 'Hints',
  required: 'Required objective',
};

export function classCsv(rows: readonly ClassRow[]): string {
  const items = Object.keys(ITEMS) as ScoreItem['id'][];
  return writeCsv([
    ['Trainee', 'Drill', 'Mode', 'Attempt', 'Finished', 'Seed', 'Score', 'Result']
      .concat(Object.values(ITEMS))
      .concat('Interruptions', 'Claimed score', 'Check', 'Engine', 'Checked with'),
    ...rows.map((row) => [
      ...[row.trainee.name, row.drillTitle, row.retry ? 'second try' : row.mode, row.number],
      ...[row.finishedAt, row.seed, row.score, row.passed ? 'pass' : 'fail'],
      ...items.map((id) => row.points[id]),
      ...[
        row.interruptions,
        row.claimed.score,
        [...row.doubts, row.mismatch?.text ?? []].flat().join(' ') ||
          (row.earlierVersion ? 'verified, on an earlier version of the drill' : 'verified'),
        row.engineVersion,
        row.checkedWith,
      ],
    ]),
  ]);
}
