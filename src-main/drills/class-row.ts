// An attempt that a trainee has handed in, as the instructor's class table shows it.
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
  /** What the re-simulation gives. */
  score: number;
  passed: boolean;
  points: Partial<Record<ScoreItem['id'], number>>;
}

export interface ClassRow extends Submission {
  /** Empty when the score is verified. */
  doubts: string[];
  /** Its drill has since been deleted, or changed in more than its wording. */
  earlierVersion: boolean;
}

export function doubtsAbout(row: Submission, drillIsKnown: boolean): string[] {
  const { claimed, score, passed, mode, points, retry } = row;
  const doubts = [
    claimed.score !== score && `The file claims ${claimed.score}, and its moves score ${score}.`,
    claimed.passed && !passed && 'The file claims a pass, and its moves fail.',
    !drillIsKnown && 'Its drill is not the same as any in this library.',
    mode === 'assessment' &&
      (points.hints !== undefined || retry) &&
      'It is marked as an assessment, which has no hints and no second tries.',
  ];
  return doubts.filter((doubt) => doubt !== false);
}
