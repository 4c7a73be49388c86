// The instructor's table of imported attempts. Every score in it comes from a re-simulation.
import { hashOfDrill } from '../../../db/drills.ts';
import type { Library } from '../../../db/library.ts';
import { checkSubmission, type ClassRow, type Submission } from '../../drills/class-row.ts';
import { ENGINE_VERSION } from '../../engine/version.ts';
import { readAttemptFile } from '../../formats/backhoe/attempt-file.ts';
import { InputError } from '../../model/errors.ts';
import type { NamedFile } from '../../wire/messages.ts';
import type { RequestContext } from '../context.ts';
import { scoringHash } from './drill-identity.ts';
import { knownVersions } from './own-drills.ts';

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
    engineVersion: attempt.engineVersion,
    checkedWith: ENGINE_VERSION,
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
    return {
      ...row,
      ...checkSubmission(row, version !== undefined),
      earlierVersion: version !== undefined && !inUse.has(version.scoringHash),
    };
  });
}
