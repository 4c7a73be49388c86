import type { Strategy } from '../router/protocol.ts';
import { InputError } from '../model/errors.ts';
import { playOut } from './drill-run.ts';
import type { Drill } from './drill.ts';
import { examine, referencesOf } from './scoring/findings.ts';
import { scorecardOf, type Scorecard } from './scoring/scorecard.ts';
import { atStake, sum } from './scoring/yardsticks.ts';
import { instanceOf } from './instance.ts';

const MIN_SOLUTION_SCORE = 90;

interface VariantCheck {
  /** The lowest that the model solution scored, and the highest that doing nothing did. */
  solutionScore: number;
  idleScore: number;
  /** The least customer impact that the solution prevents. At 0, only the diagnosis is at stake. */
  savedSeconds: number;
  /** Empty if the variant is sound. */
  problems: string[];
}

export interface Validation {
  valid: boolean;
  variants: VariantCheck[];
}

/** Plays each variant with its earliest and its latest strike: the solution must pass, and idling fail. */
export function validateDrill(
  drill: Drill,
  strategy: Strategy,
  onProgress?: (fraction: number) => void,
): Validation {
  const variants = drill.variants.map((_, index) => {
    onProgress?.(index / drill.variants.length);
    const checks = [...new Set(drill.strike)].map((at) =>
      checkVariant({ ...drill, strike: [at, at] }, strategy, index),
    );
    return {
      solutionScore: Math.min(...checks.map(({ solutionScore }) => solutionScore)),
      idleScore: Math.max(...checks.map(({ idleScore }) => idleScore)),
      savedSeconds: Math.min(...checks.map(({ savedSeconds }) => savedSeconds)),
      problems: checks.find(({ problems }) => problems.length > 0)?.problems ?? [],
    };
  });
  return { valid: variants.every(({ problems }) => problems.length === 0), variants };
}

function unplayable(problem: string): VariantCheck {
  return { solutionScore: 0, idleScore: 0, savedSeconds: 0, problems: [problem] };
}

function checkVariant(drill: Drill, strategy: Strategy, index: number): VariantCheck {
  const instance = instanceOf(drill, strategy, index + 1);
  if (instance.solution.length === 0) return unplayable('It has no model solution yet.');
  try {
    const references = referencesOf(instance);
    const solved = examine(playOut(instance, instance.solution), references);
    const [solution, idle] = [solved, examine(references.idle, references)].map(scorecardOf);
    const problems = shortcomings(solution);
    if (idle.passed)
      problems.push(
        `Doing nothing passes, with ${idle.score} points. Make the incident hurt, or require the cause to be named.`,
      );
    if (sum(solved.impact.model) > 1.05 * sum(solved.impact.idle) + 0.01)
      problems.push('The model solution is worse for customers than doing nothing.');
    return {
      solutionScore: solution.score,
      idleScore: idle.score,
      savedSeconds: atStake(solved.impact),
      problems,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const step = error.place.replace(
      /^moves\[(\d+)\].*/,
      (_, number) => `Step ${Number(number) + 1} of the model solution`,
    );
    return unplayable(step ? `${step}: ${error.reason}` : error.reason);
  }
}

function shortcomings({ score, passMark, objectives, items }: Scorecard): string[] {
  const missed = objectives
    .filter(({ met }) => !met)
    .map(({ text }) => `The model solution misses an objective: ${text}.`);
  if (score >= Math.max(MIN_SOLUTION_SCORE, passMark)) return missed;
  const lost = items
    .filter(({ points, outOf }) => points < outOf)
    .map(({ label, reason }) => `${label}: ${reason}`);
  return [...missed, `The model solution scores only ${score}. ${lost.join(' ')}`];
}
