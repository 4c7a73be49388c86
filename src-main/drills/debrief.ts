import { describeEvent } from '../wording/describe-event.ts';
import { inTimeOrder, type NetworkEvent } from '../model/events.ts';
import { withNeededVersion } from '../model/scenario-version.ts';
import type { Scenario } from '../model/scenario.ts';
import { playOut, type DrillRun } from './drill-run.ts';
import { describeCause, type TimedMove } from './moves.ts';
import { examine, referencesOf } from './scoring/findings.ts';
import { scorecardOf, type Scorecard } from './scoring/scorecard.ts';
import type { ImpactSeries } from './scoring/yardsticks.ts';
import { Attempt } from './attempt.ts';
import type { DrillInstance } from './instance.ts';
import { cardOf, type DrillCard } from './trainee-view.ts';

export interface Moment {
  at: number;
  kind: 'incident' | 'maintenance' | 'alarm' | 'complaint' | 'look' | 'change' | 'other';
  text: string;
  /** What the console printed. */
  lines?: string[];
}

export interface Debrief {
  drill: DrillCard;
  seed: number;
  scorecard: Scorecard;
  story: string;
  lesson: string;
  cause: string | undefined;
  /** What really happened, what the trainee saw, what the trainee did, and what the model does. */
  happened: Moment[];
  saw: Moment[];
  did: Moment[];
  solution: Moment[];
  /** By second: the weighted part of customers' traffic that was lost. */
  impact: Record<keyof ImpactSeries, number[]>;
}

export function scoreMoves(instance: DrillInstance, moves: readonly TimedMove[]): Scorecard {
  return scorecardOf(examine(playOut(instance, moves), referencesOf(instance)));
}

export function debriefOf(instance: DrillInstance, moves: readonly TimedMove[]): Debrief {
  const { drill, network, cause, story, seed } = instance;
  const attempt = new Attempt(instance, 'practice');
  attempt.replay(moves);
  attempt.advanceTo(drill.duration);
  const findings = examine(attempt.run, referencesOf(instance));
  const told = (events: readonly NetworkEvent[], kind: Moment['kind']): Moment[] =>
    events
      .filter(({ at }) => at <= drill.duration)
      .map((event) => ({ at: event.at, kind, text: describeEvent(network, event) }));
  return {
    drill: cardOf(drill),
    seed,
    scorecard: scorecardOf(findings),
    story,
    lesson: drill.lesson,
    cause: cause && describeCause(network, cause.kind, cause.places[0]),
    happened: inOrder(
      told(network.scenario.events, 'incident'),
      told(findings.trainee.crewActions, 'maintenance').map(asPlanned),
    ),
    saw: inOrder(
      attempt.monitor.alarms.list.map(({ firstAt, text, count }) => ({
        at: firstAt,
        kind: 'alarm',
        text: count > 1 ? `${text} (${count} times)` : text,
      })),
      attempt.complaints.list.map(({ at, text }) => ({ at, kind: 'complaint', text })),
    ),
    did: stepsOf(findings.trainee).map((moment, index) =>
      moment.kind === 'look' ? { ...moment, lines: attempt.transcript[index].lines } : moment,
    ),
    solution: stepsOf(findings.model),
    impact: {
      trainee: rounded(findings.impact.trainee),
      idle: rounded(findings.impact.idle),
      model: rounded(findings.impact.model),
    },
  };
}

function rounded(values: Float64Array): number[] {
  return Array.from(values, (value) => Number(value.toPrecision(4)));
}

function asPlanned(moment: Moment): Moment {
  return {
    ...moment,
    text: `Planned work: ${moment.text.replace(/ (is cut|fails)$/, ' is taken down')}`,
  };
}

function inOrder(...lists: Moment[][]): Moment[] {
  return lists.flat().sort((a, b) => a.at - b.at);
}

function stepsOf(run: DrillRun): Moment[] {
  return run.steps.map(({ at, move, query, text }) => {
    const changes = !['diagnose', 'acknowledge', 'hint'].includes(move.type);
    return {
      at,
      kind: query ? 'look' : changes ? 'change' : 'other',
      text,
    };
  });
}

/** A run as a scenario and a list of actions, so that it can be replayed with the truth shown. */
export function asRun({ instance, crewActions, changes }: DrillRun): {
  scenario: Scenario;
  actions: NetworkEvent[];
} {
  const { scenario } = instance.network;
  return {
    scenario: withNeededVersion({
      ...scenario,
      events: inTimeOrder([...scenario.events, ...crewActions]),
    }),
    actions: changes.actions,
  };
}
