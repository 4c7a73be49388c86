// Ways to play a drill, good and bad, and what each has to score.
import { strategyOf } from '../../src-main/drills/playable.ts';
import { builtInDrills } from '../../src-main/app/drills/built-in-drills.ts';
import type { Drill } from '../../src-main/drills/drill.ts';
import { DrillRun } from '../../src-main/drills/drill-run.ts';
import type { Move, TimedMove } from '../../src-main/drills/moves.ts';
import { playOut } from '../../src-main/drills/drill-run.ts';
import { examine, referencesOf } from '../../src-main/drills/scoring/findings.ts';
import { scorecardOf } from '../../src-main/drills/scoring/scorecard.ts';
import { instanceOf, type DrillInstance } from '../../src-main/drills/instance.ts';
import { CAUSES, keysOf } from '../../src-main/wording/drill-terms.ts';
import { InputError } from '../../src-main/model/errors.ts';
import { Random } from '../../src-main/model/random.ts';

export const drillCalled = (id: string) => builtInDrills().find((drill) => drill.id === id)!;

export function instance(drill: Drill | string, seed: number) {
  const found = typeof drill === 'string' ? drillCalled(drill) : drill;
  return instanceOf(found, strategyOf(found), seed);
}

/** Scores any number of attempts at one instance. */
export function scorer(given: DrillInstance) {
  const references = referencesOf(given);
  return (moves: TimedMove[]) => scorecardOf(examine(playOut(given, moves), references));
}

/** Console lines, with their times counted from the strike. */
export function typed({ strikeAt }: DrillInstance, ...lines: [number, string][]): TimedMove[] {
  return lines.map(([at, command]) => ({ at: strikeAt + at, type: 'command', command }));
}

/** Those of the moves that the drill accepts. */
function possible(given: DrillInstance, moves: TimedMove[]) {
  const run = new DrillRun(given);
  return moves.filter(({ at, ...move }) => {
    run.advanceTo(at);
    try {
      return run.make(move);
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  });
}

/** Every link and router, as early as the model solution acts. Shuts them if it may not drain. */
function drainEverything(given: DrillInstance) {
  const { links, nodes } = given.drill.scenario;
  const { at } = given.solution[0];
  const type = given.drill.tools.includes('drain') ? 'link-drain' : 'link-shut';
  return possible(given, [
    ...links.map(({ id }): TimedMove => ({ at, type, link: id })),
    ...nodes.map(({ id }): TimedMove => ({ at, type: 'node-drain', node: id })),
  ]);
}

/** A change about every ten seconds, and a guess at the cause. */
function actAtRandom(given: DrillInstance) {
  const { drill, strategy, maintenance, seed } = given;
  const random = new Random(seed, 'random trainee');
  const link = () => random.pick(drill.scenario.links).id;
  const node = () => random.pick(drill.scenario.nodes).id;
  const makers: Record<string, () => Move> = {
    drain: () => ({ type: 'link-drain', link: link() }),
    shut: () => ({ type: 'link-shut', link: link() }),
    'drain-router': () => ({ type: 'node-drain', node: node() }),
    metric: () => ({ type: 'link-metric', link: link(), metric: 1 + random.below(100) }),
    standby: () => ({ type: 'link-activate', link: link() }),
    limit: () => ({ type: 'demand-limit', from: node(), rate: random.between(0, 1e10) }),
    setting: () => ({
      type: 'strategy-set',
      key: random.pick(strategy.parameters).key,
      value: 1 + random.below(30),
    }),
    postpone: () => ({ type: 'postpone', work: random.pick(maintenance).id }),
  };
  const times = Array.from({ length: drill.duration / 10 }, () => random.below(drill.duration));
  const moves = times
    .sort((a, b) => a - b)
    .map((at) => ({ at, ...makers[random.pick(drill.tools)]() }));
  const cause = random.pick(keysOf(CAUSES));
  const place = { link, node, none: () => undefined }[CAUSES[cause].place]();
  return possible(given, [...moves, { at: drill.duration - 1, type: 'diagnose', cause, place }]);
}

/** The model solution, a minute late and in any case after the strike. */
function actLate({ solution, strikeAt, drill }: DrillInstance) {
  const delay = 60 + Math.max(0, strikeAt - solution[0].at);
  return solution.map((move) => ({ ...move, at: Math.min(move.at + delay, drill.duration) }));
}

export function playAllWays(drill: Drill, seed: number) {
  const given = instance(drill, seed);
  const score = scorer(given);
  const cards = {
    solution: score(given.solution),
    late: score(actLate(given)),
    idle: score([]),
    drainAll: score(drainEverything(given)),
    random: score(actAtRandom(given)),
  };
  const { solution, late, idle, drainAll, random } = cards;
  const faults = [
    (solution.score < 90 || !solution.passed) && `the solution scores ${solution.score}`,
    late.score >= solution.score && `the late fix scores ${late.score}`,
    idle.passed && `idling passes with ${idle.score}`,
    drainAll.passed && `draining everything passes with ${drainAll.score}`,
    random.passed && `random actions pass with ${random.score}`,
  ].filter((fault) => fault !== false);
  return { cards, faults };
}
