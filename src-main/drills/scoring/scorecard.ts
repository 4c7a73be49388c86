// Turns findings into points. docs/drills-instructor.md gives the rules.
import { HINT_POINTS } from '../../wording/drill-terms.ts';
import { formatClock, formatNumber, formatPercent } from '../../model/units.ts';
import { describeCause } from '../moves.ts';
import type { Findings } from './findings.ts';
import { judgeObjectives, type ObjectiveResult } from './objectives.ts';
import { atStake, clamp, harm, mitigation, prevented, sum } from './yardsticks.ts';

export interface ScoreItem {
  id: 'impact' | 'time' | 'diagnosis' | 'harm' | 'clean-up' | 'hints' | 'required';
  label: string;
  points: number;
  outOf: number;
  reason: string;
}

export interface Scorecard {
  /** From 0 to 100: the sum of the items' points. */
  score: number;
  passed: boolean;
  passMark: number;
  objectives: ObjectiveResult[];
  items: ScoreItem[];
}

/** An item that does not apply to a drill is left out, and the others share its weight. */
type Mark = Omit<ScoreItem, 'points' | 'outOf'> & { weight: number; earned: number };

/** Missing a required objective leaves a score at least this far below the pass mark. */
const MISSED_MARGIN = 10;

const outage = (seconds: number): string => `${formatNumber(seconds)} s`;

function impactMark({ impact }: Findings): Mark | undefined {
  if (atStake(impact) === 0) return undefined;
  const earned = prevented(impact);
  const reason =
    `Customers lost as much as in ${outage(sum(impact.trainee))} of total outage. Doing nothing costs ${outage(sum(impact.idle))} ` +
    `and the model solution ${outage(sum(impact.model))}, so you prevented ${formatPercent(earned)} of what it prevents.`;
  return { id: 'impact', label: 'Customer impact', weight: 40, earned, reason };
}

function timeMark({ impact, trainee, model, named }: Findings): Mark | undefined {
  if (atStake(impact) > 0) {
    const { traineeAt, modelAt, idleAt } = mitigation(impact);
    const earned = clamp((idleAt - traineeAt) / (idleAt - modelAt));
    const reason =
      traineeAt <= modelAt
        ? 'You had the incident in hand no later than the model solution.'
        : earned > 0
          ? `You had the incident in hand by ${formatClock(traineeAt)}, and the model solution by ${formatClock(modelAt)}.`
          : `Customers suffered until ${formatClock(idleAt)}, as long as if nothing had been done.`;
    return { id: 'time', label: 'Time to mitigate', weight: 15, earned, reason };
  }
  if (!model.diagnosis) return undefined;
  const mark = { id: 'time', label: 'Time to diagnose', weight: 15 } as const;
  if (!trainee.diagnosis || !named.kind || !named.place)
    return { ...mark, earned: 0, reason: 'The cause was not found.' };
  const [ownAt, modelAt, endAt] = [
    trainee.diagnosis.at,
    model.diagnosis.at,
    trainee.instance.drill.duration,
  ];
  const reason = `You named the cause at ${formatClock(ownAt)}, and the model solution at ${formatClock(modelAt)}.`;
  return { ...mark, earned: ownAt <= modelAt ? 1 : (endAt - ownAt) / (endAt - modelAt), reason };
}

function diagnosisMark({ trainee: { instance, diagnosis }, named }: Findings): Mark | undefined {
  const { cause, network, onsetAt } = instance;
  if (!cause) return undefined;
  const truth = `The answer: ${describeCause(network, cause.kind, cause.places[0]).replace(/^./, (first) => first.toLowerCase())}`;
  let reason = `You named no cause. ${truth}.`;
  if (diagnosis) {
    const said = describeCause(network, diagnosis.cause, diagnosis.place);
    const part = named.place
      ? 'The place was right, and the kind was not.'
      : named.kind
        ? 'The kind was right, and the place was not.'
        : 'That was not it.';
    if (diagnosis.at < onsetAt)
      reason = `You named a cause before anything had happened, which counts as a guess. ${truth}.`;
    else
      reason =
        named.kind && named.place ? `Right. ${said}.` : `You said "${said}". ${part} ${truth}.`;
  }
  return {
    id: 'diagnosis',
    label: 'Diagnosis',
    weight: 20,
    earned: 0.4 * Number(named.kind) + 0.6 * Number(named.place),
    reason,
  };
}

function harmMark({ impact, trainee }: Findings): Mark {
  const { seconds, severity } = harm(impact);
  const clean =
    trainee.changes.list.length > 0 ? 'Your changes made nothing worse.' : 'You changed nothing.';
  const reason =
    severity > 0
      ? `Your own changes cost customers as much as ${outage(seconds)} of total outage.`
      : clean;
  return { id: 'harm', label: 'No harm done', weight: 15, earned: 1 - severity, reason };
}

function cleanUpMark({ needless, trainee }: Findings): Mark {
  const listed = needless.slice(0, 3).map(({ text }) => `${text}.`);
  const more =
    needless.length > listed.length
      ? [`So are ${needless.length - listed.length} more changes.`]
      : [];
  const reason =
    needless.length > 0
      ? ['Left in place, though no longer needed:', ...listed, ...more].join(' ')
      : 'Nothing was left in place that was not needed.';
  const earned =
    needless.length === 0
      ? 1
      : clamp(1 - needless.length / Math.min(3, trainee.changes.list.length));
  return { id: 'clean-up', label: 'Clean-up', weight: 10, earned, reason };
}

export function scorecardOf(findings: Findings): Scorecard {
  const { hintsTaken, instance } = findings.trainee;
  const marks = [impactMark, timeMark, diagnosisMark, harmMark, cleanUpMark].flatMap(
    (mark) => mark(findings) ?? [],
  );
  const weights = marks.reduce((total, { weight }) => total + weight, 0);
  let shared = 0;
  const items = marks.map(({ weight, earned, ...item }): ScoreItem => {
    // Rounding the running total makes the whole points add up to 100.
    const outOf =
      Math.round((100 * (shared + weight)) / weights) - Math.round((100 * shared) / weights);
    shared += weight;
    return { ...item, outOf, points: Math.round(outOf * earned) };
  });
  const total = (): number => items.reduce((points, item) => points + item.points, 0);
  if (hintsTaken > 0) {
    const reason = `${hintsTaken} taken, at ${HINT_POINTS} points each.`;
    items.push({
      id: 'hints',
      label: 'Hints',
      points: -Math.min(total(), HINT_POINTS * hintsTaken),
      outOf: 0,
      reason,
    });
  }
  const objectives = judgeObjectives(findings);
  const { passMark } = instance.drill;
  const missed = objectives.filter(({ required, met }) => required && !met);
  const ceiling = Math.max(0, passMark - MISSED_MARGIN);
  if (missed.length > 0 && total() > ceiling) {
    const texts = missed.map(({ text }) => `"${text}"`).join(' and ');
    const reason = `Without ${texts}, an attempt scores at most ${ceiling}.`;
    items.push({
      id: 'required',
      label: 'Required objective',
      points: ceiling - total(),
      outOf: 0,
      reason,
    });
  }
  return { score: total(), passed: total() >= passMark, passMark, objectives, items };
}
