import { linkOf, reverseOf, type Dir } from '../../graph/direction.ts';
import { maxUtilization } from '../../graph/link-cost.ts';
import type { NetworkState } from '../../graph/network-state.ts';
import { Random } from '../../model/random.ts';
import type { Failure } from './failures.ts';
import { MetricMoves, type Move } from './metric-moves.ts';
import type { Measure, Objective } from './objectives.ts';
import { SettledRouting } from './settled-routing.ts';
import { TuningGoal } from './tuning-goal.ts';

export interface SearchRules {
  seed: number;
  objective: Objective;
  /** Metrics that give a higher peak with nothing failed are never the best. */
  maxPeak: number;
  /** By direction: 1 where the metric may change. */
  tunable: Uint8Array;
  maxChanges: number;
  /** Both ends of a link get the same new metric, and count as one change. */
  bothEnds: boolean;
  failures: readonly Failure[];
}

/**
 * What a changed metric adds to the score, so that none is changed for nothing; and what each
 * multiple between its old and new values adds, or metrics that tie would drift off together.
 */
const PENALTY = { change: 1.5e-4, multiple: 4e-5 };

const MOVE_PROBABILITY = {
  /** To take a change back. */
  undo: 0.1,
  /** To have another changed metric make up for it, as one on the same path could. */
  merge: 0.3,
  /** To change both ends of a link although the rules do not ask for it. */
  bothEnds: 0.3,
  /** To draw the move from the routing under a critical failure. */
  underFailure: 0.7,
  /** To try once more to mend what a move has made worse, before giving it up. */
  followUp: 0.8,
};

/** A walk through the settings of the metrics, which remembers the best that it has seen. */
export class MetricSearch {
  readonly routing: SettledRouting;
  readonly original: Float64Array;
  /** By the exact objective, and every failure. */
  best: { metric: Float64Array; loadBps: Float64Array; score: number };

  private readonly rules: SearchRules;
  private readonly random: Random;
  private readonly moves: MetricMoves;
  private readonly goal: TuningGoal;
  private readonly earlierBps: Float64Array;
  private score = Infinity;

  constructor(state: NetworkState, rules: SearchRules) {
    this.rules = rules;
    this.routing = new SettledRouting(state);
    this.original = this.routing.metric.slice();
    this.earlierBps = this.routing.loadBps.slice();
    this.random = new Random(rules.seed, 'tuning');
    this.moves = new MetricMoves(this.routing, this.random, rules.objective);
    this.goal = new TuningGoal(this.routing, rules.objective, rules.failures);
    this.best = { metric: this.original, loadBps: this.earlierBps, score: Infinity };
    this.goTo(this.original);
  }

  /** Takes on other metrics, whatever they score, and keeps them if they are the best yet. */
  goTo(metric: Float64Array): void {
    const { routing } = this;
    routing.update(new Map(metric.entries()));
    routing.journal.commit();
    this.review(this.rules.objective.exact);
    if (this.score >= this.best.score) return;
    if (maxUtilization(routing.state, routing.loadBps) > this.rules.maxPeak) return;
    this.best = { metric: metric.slice(), loadBps: routing.loadBps.slice(), score: this.score };
  }

  /**
   * Tries moves for some amount of work. One that raises the score by about `temperature` may still
   * be taken, which lets the walk out of a local minimum.
   */
  walk(work: number, temperature: number, measure: Measure): void {
    const { routing, random } = this;
    this.review(measure);
    for (const end = routing.work + work; routing.work < end; routing.work += 10) {
      const limit = this.score + random.exponential(temperature);
      this.settle(this.tryMoves(limit), limit);
    }
    this.goTo(routing.metric);
  }

  /** Goes only downhill from the best setting, then takes back what does not earn its price. */
  polish(work: number): void {
    this.goTo(this.best.metric);
    this.walk(work, 0, this.rules.objective.exact);
    this.goTo(this.best.metric);
    for (const dir of this.changed()) {
      this.undo(dir);
      this.settle(this.scoreWithin(this.score), this.score);
    }
    this.goTo(this.routing.metric);
  }

  /** Makes a move, and perhaps others that make up for its harm. Returns the score after them. */
  private tryMoves(limit: number): number {
    const { routing, random, moves, earlierBps } = this;
    const bothEnds = this.rules.bothEnds || random.next() < MOVE_PROBABILITY.bothEnds;
    earlierBps.set(routing.loadBps);
    if (random.next() < MOVE_PROBABILITY.undo) {
      if (!this.takeOneBack()) return Infinity;
    } else if (!this.make(this.propose(), bothEnds)) return Infinity;
    let score = this.scoreWithin(limit);
    while (score > limit && score < Infinity && random.next() < MOVE_PROBABILITY.followUp) {
      const mark = routing.journal.length;
      const mended = this.make(moves.relieve(earlierBps), bothEnds)
        ? this.scoreWithin(score)
        : score;
      if (mended < score) score = mended;
      else routing.journal.rollBack(mark);
    }
    return score;
  }

  private takeOneBack(): boolean {
    const { random } = this;
    const changed = this.changed();
    if (changed.length === 0) return false;
    const [dir, other] = [random.pick(changed), random.pick(changed)];
    const change = this.routing.metric[dir] - this.original[dir];
    this.undo(dir);
    if (other !== dir && random.next() < MOVE_PROBABILITY.merge) {
      this.make(this.moves.shift(other, random.pick([change, -change])), this.rules.bothEnds);
    }
    return true;
  }

  private propose(): Move | undefined {
    const { goal, random, moves } = this;
    if (goal.critical.length === 0 || random.next() > MOVE_PROBABILITY.underFailure)
      return moves.propose();
    const outage = goal.critical[Math.floor(goal.critical.length * random.next() ** 2)];
    return goal.under(outage, () => moves.propose());
  }

  /** Makes a move if the rules allow it. Past the limit on changes, it takes the place of others. */
  private make(move: Move | undefined, bothEnds: boolean): boolean {
    if (!move) return false;
    const { tunable, maxChanges } = this.rules;
    const dirs = bothEnds ? [move.dir, reverseOf(move.dir)] : [move.dir];
    if (!dirs.every((dir) => tunable[dir])) return false;
    this.routing.update(new Map(dirs.map((dir) => [dir, move.metric])));
    while (maxChanges < Infinity && this.changeCount() > maxChanges) {
      const others = this.changed().filter((dir) => linkOf(dir) !== linkOf(move.dir));
      this.undo(others.length > 0 ? this.random.pick(others) : reverseOf(move.dir));
    }
    return true;
  }

  private undo(dir: Dir): void {
    const dirs = this.rules.bothEnds ? [dir, reverseOf(dir)] : [dir];
    this.routing.update(new Map(dirs.map((each) => [each, this.original[each]])));
  }

  /** Keeps what was tried if its score is within the limit, and otherwise takes it back. */
  private settle(score: number, limit: number): void {
    if (score > limit) return this.routing.journal.rollBack(0);
    this.routing.journal.commit();
    this.score = score;
  }

  private review(measure: Measure): void {
    this.score = this.goal.review(measure) + this.price();
  }

  private scoreWithin(limit: number): number {
    const price = this.price();
    return this.goal.score(limit - price) + price;
  }

  private price(): number {
    const { original } = this;
    const { metric } = this.routing;
    let price = 0;
    for (let dir = 0; dir < metric.length; dir++) {
      if (metric[dir] === original[dir]) continue;
      const ratio = metric[dir] / original[dir];
      price += PENALTY.change + PENALTY.multiple * Math.max(ratio, 1 / ratio);
    }
    return price;
  }

  private changed(): number[] {
    const { metric } = this.routing;
    const dirs: Dir[] = [];
    for (let dir = 0; dir < metric.length; dir++) {
      if (metric[dir] !== this.original[dir]) dirs.push(dir);
    }
    return dirs;
  }

  private changeCount(): number {
    const { original } = this;
    const { metric } = this.routing;
    let count = 0;
    for (let dir = 0; dir < metric.length; dir += 2) {
      const ends =
        Number(metric[dir] !== original[dir]) + Number(metric[dir + 1] !== original[dir + 1]);
      count += this.rules.bothEnds ? Math.min(1, ends) : ends;
    }
    return count;
  }
}
