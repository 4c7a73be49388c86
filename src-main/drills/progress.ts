// A trainee's standing: best scores by drill, and progress by skill.
import { keysOf, SKILLS, type Skill } from '../wording/drill-terms.ts';
import type { Mode } from './trainee-view.ts';

interface Tried {
  drillId: string;
  mode: Mode;
  retrySeconds: number | null;
  score: number | null;
  passed: boolean | null;
}

interface DrillProgress {
  drillId: string;
  attempts: number;
  /** Null where there is no scored attempt in that mode. */
  best: Record<Mode, number | null>;
  passed: Record<Mode, boolean>;
}

interface SkillProgress {
  skill: Skill;
  /** How many drills train it, and how many of those are passed in either mode. */
  drills: number;
  passed: number;
  /** The mean of the best scores, over the drills that were tried. Null if none was. */
  meanBest: number | null;
}

export interface Progress {
  drills: DrillProgress[];
  skills: SkillProgress[];
}

/** An attempt taken up again from its debrief does not count, since its answer was known. */
export function progressOf(
  drills: readonly { id: string; skills: readonly Skill[] }[],
  attempts: readonly Tried[],
): Progress {
  const counted = attempts.filter(
    ({ score, retrySeconds }) => score !== null && retrySeconds === null,
  );
  const byDrill = drills.map(({ id }): DrillProgress => {
    const own = counted.filter(({ drillId }) => drillId === id);
    const [practice, assessment] = (['practice', 'assessment'] as const).map((wanted) =>
      own.filter(({ mode }) => mode === wanted),
    );
    return {
      drillId: id,
      attempts: own.length,
      best: { practice: bestOf(practice), assessment: bestOf(assessment) },
      passed: {
        practice: practice.some(({ passed }) => passed),
        assessment: assessment.some(({ passed }) => passed),
      },
    };
  });
  const skills = keysOf(SKILLS).map((skill): SkillProgress => {
    const own = byDrill.filter((_, index) => drills[index].skills.includes(skill));
    const bests = own
      .filter(({ attempts }) => attempts > 0)
      .map(({ best }) => Math.max(best.practice ?? 0, best.assessment ?? 0));
    return {
      skill,
      drills: own.length,
      passed: own.filter(({ passed }) => passed.practice || passed.assessment).length,
      meanBest: bests.length > 0 ? bests.reduce((sum, each) => sum + each) / bests.length : null,
    };
  });
  return { drills: byDrill, skills };
}

function bestOf(attempts: readonly Tried[]): number | null {
  return attempts.length > 0 ? Math.max(...attempts.map(({ score }) => score ?? 0)) : null;
}
