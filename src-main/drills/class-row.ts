// An attempt that a trainee has handed in, as the instructor's class table shows it.
import { explainMismatch, type Mismatch } from '../analysis/mismatch.ts';
import type { ScoreItem } from './scoring/scorecard.ts';
import type { Mode } from './trainee-view.ts';

export interface Submission {
  id: string;
  trainee: { id: string; name: string };
  mode: Mode;
  number: number;
  retry: boolean;
  interruptions: number;
  finishedAt: string;
  seed: number;
  drillTitle: string;
  drillHash: string;
  /** Some stored rows have only `drillHash`. */
  scoringHash?: string;
  /** What the file says. */
  claimed: { score: number; passed: boolean };
  /** The engine that the file names, if it names one. */
  engineVersion?: number;
  /** The engine of the re-simulation. Older rows have neither. */
  checkedWith?: number;
  /** What the re-simulation gives. */
  score: number;
  passed: boolean;
  points: Partial<Record<ScoreItem['id'], number>>;
}

export interface ClassRow extends Submission {
  /** Empty when the score is verified. */
  doubts: string[];
  /** Only where the file claims another score than its moves earn, or a pass that they do not. */
  mismatch?: Mismatch;
  /** Its drill has since been deleted, or changed in more than its wording. */
  earlierVersion: boolean;
}

/** The engine that a file names explains a doubt, and never takes it away. */
export function checkSubmission(
  row: Submission,
  drillIsKnown: boolean,
): Pick<ClassRow, 'doubts' | 'mismatch'> {
  const { claimed, score, passed, mode, points, retry } = row;
  const doubts = [
    claimed.score !== score && `The file claims ${claimed.score}, and its moves score ${score}.`,
    claimed.passed && !passed && 'The file claims a pass, and its moves fail.',
    !drillIsKnown && 'Its drill is not the same as any in this library.',
    mode === 'assessment' &&
      (points.hints !== undefined || retry) &&
      'It is marked as an assessment, which has no hints and no second tries.',
  ];
  const differs = claimed.score !== score || (claimed.passed && !passed);
  return {
    doubts: doubts.filter((doubt) => doubt !== false),
    mismatch: differs ? explainMismatch(row.engineVersion, row.checkedWith) : undefined,
  };
}
