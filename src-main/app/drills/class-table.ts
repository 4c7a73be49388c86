// The instructor's table of imported attempts. Every score in it comes from a re-simulation.
import { hashOfDrill } from '../../../db/drills.ts';
import type { Library } from '../../../db/library.ts';
import type { ScoreItem } from '../../drills/scoring/scorecard.ts';
import { writeCsv } from '../../formats/export/csv.ts';
import { InputError } from '../../model/errors.ts';
import type { NamedFile } from '../../wire/messages.ts';
import type { RequestContext } from '../context.ts';
import { readAttemptFile, type AttemptFile } from './attempt-file.ts';
import { scoringHash } from './drill-identity.ts';
import { knownVersions } from './own-drills.ts';

type Stated =
  'id' | 'trainee' | 'mode' | 'number' | 'retry' | 'interruptions' | 'finishedAt' | 'seed';

interface Submission extends Pick<AttemptFile, Stated> {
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

export interface ImportOutcome {
  file: string;
  outcome: 'added' | 'duplicate' | 'refused';
  /** Why it was refused, with the place. */
  reason?: string;
}

async function submit(file: NamedFile, context: RequestContext): Promise<boolean> {
  const { drill, moves, rules, score, passed, ...attempt } = readAttemptFile(file);
  const { id, trainee, mode, number, retry, interruptions, finishedAt, seed } = attempt;
  const debrief = await context.jobs
    .run('debrief', { drill, seed, moves, rules }, { signal: context.signal })
    .catch((error) =>
      Promise.reject(error instanceof InputError ? error.within(file.name) : error),
    );
  const { scorecard } = debrief;
  const submission: Submission = {
    ...{ id, trainee, mode, number, retry, interruptions, finishedAt, seed },
    drillTitle: drill.title,
    drillHash: hashOfDrill(drill),
    scoringHash: scoringHash(drill),
    claimed: { score, passed },
    score: scorecard.score,
    passed: scorecard.passed,
    points: Object.fromEntries(scorecard.items.map((item) => [item.id, item.points])),
  };
  const { submissions } = context.library;
  if (submissions.add(submission, debrief)) return true;
  const stored = submissions.list<Submission>().find((row) => row.id === id);
  if (stored && !stored.scoringHash && stored.drillHash === submission.drillHash) {
    const completed: Submission = { ...stored, scoringHash: submission.scoringHash };
    submissions.replaceSummary(completed);
  }
  return false;
}

/** One bad file does not hold up the others. */
export function importAttempts(
  files: readonly NamedFile[],
  context: RequestContext,
): Promise<ImportOutcome[]> {
  let done = 0;
  const outcomes = files.map(async (file): Promise<ImportOutcome> => {
    try {
      return { file: file.name, outcome: (await submit(file, context)) ? 'added' : 'duplicate' };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { file: file.name, outcome: 'refused', reason: error.message };
    } finally {
      context.onProgress({ fraction: ++done / files.length, text: file.name });
    }
  });
  return Promise.all(outcomes);
}

export function classRows(library: Library): ClassRow[] {
  const rows = library.submissions.list<Submission>();
  if (rows.length === 0) return [];
  const { current, earlier } = knownVersions(library);
  const known = [...current, ...earlier];
  const inUse = new Set(current.map((version) => version.scoringHash));
  return rows.map((row) => {
    const version = known.find(
      ({ hash, scoringHash }) => hash === row.drillHash || scoringHash === row.scoringHash,
    );
    const { claimed, score, passed, mode, points, retry } = row;
    const doubts = [
      claimed.score !== score && `The file claims ${claimed.score}, and its moves score ${score}.`,
      claimed.passed && !passed && 'The file claims a pass, and its moves fail.',
      !version && 'Its drill is not the same as any in this library.',
      mode === 'assessment' &&
        (points.hints !== undefined || retry) &&
        'It is marked as an assessment, which has no hints and no second tries.',
    ];
    return {
      ...row,
      doubts: doubts.filter((doubt) => doubt !== false),
      earlierVersion: version !== undefined && !inUse.has(version.scoringHash),
    };
  });
}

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
      .concat('Interruptions', 'Claimed score', 'Check'),
    ...rows.map((row) => [
      ...[row.trainee.name, row.drillTitle, row.retry ? 'second try' : row.mode, row.number],
      ...[row.finishedAt, row.seed, row.score, row.passed ? 'pass' : 'fail'],
      ...items.map((id) => row.points[id]),
      ...[
        row.interruptions,
        row.claimed.score,
        row.doubts.join(' ') ||
          (row.earlierVersion ? 'verified, on an earlier version of the drill' : 'verified'),
      ],
    ]),
  ]);
}
