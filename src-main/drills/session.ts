import { InputError } from '../model/errors.ts';
import { metricWarning } from '../wording/ospf-metric.ts';
import { Random } from '../model/random.ts';
import { answer } from './console/answer.ts';
import { parseCommand } from './console/commands.ts';
import { Exercise, playMoves, type Step } from './exercise.ts';
import { toolOf, type Move, type TimedMove } from './moves.ts';
import { Noc } from './noc/noc.ts';
import type { Situation } from './situation.ts';
import { boardOf, type Board, type Mode } from './trainee-view.ts';

/** A move, with what the console printed for it. */
export interface Exchange {
  at: number;
  /** The line that was typed. A move made by click has none. */
  command?: string;
  lines: string[];
}

/** A drill as the trainee works it. */
export class Session {
  readonly exercise: Exercise;
  readonly noc: Noc;
  readonly mode: Mode;
  readonly transcript: Exchange[] = [];

  private nextTickAt = 0;

  constructor(situation: Situation, mode: Mode) {
    this.noc = new Noc(situation);
    this.exercise = new Exercise(situation, this.noc);
    this.mode = mode;
    this.advanceTo(0);
  }

  get now(): number {
    return this.exercise.simulation.now;
  }

  get finished(): boolean {
    return this.now >= this.exercise.situation.drill.duration;
  }

  advanceTo(time: number): void {
    const until = Math.min(time, this.exercise.situation.drill.duration);
    for (; this.nextTickAt <= until; this.nextTickAt++) {
      this.exercise.advanceTo(this.nextTickAt);
      this.noc.tick(this.exercise);
    }
    this.exercise.advanceTo(until);
  }

  /** Makes a move now. One that is not possible throws, and changes nothing. */
  make(move: Move): Exchange {
    return this.exchange(move, false);
  }

  /** Makes moves that were made before, each at its time. */
  replay(moves: readonly TimedMove[]): void {
    const advanceTo = (time: number): void => this.advanceTo(time);
    const make = (move: Move): Exchange => this.exchange(move, true);
    playMoves({ advanceTo, make }, moves, this.exercise.situation.drill.duration);
  }

  board(): Board {
    return boardOf(this.exercise, this.noc, this.mode);
  }

  private exchange(move: Move, replayed: boolean): Exchange {
    const meant =
      move.type === 'command' ? parseCommand(move.command, this.exercise.situation) : move;
    const type = 'type' in meant ? meant.type : undefined;
    if (type === 'hint' && this.mode === 'assessment')
      throw new InputError('', 'An assessment has no hints.');
    const acknowledged = 'type' in meant && meant.type === 'acknowledge' ? meant : undefined;
    const seen = acknowledged ? this.noc.alarms.select(acknowledged.alarm) : [];
    // The version that an attempt was played on may have raised more alarms than this one does.
    if (acknowledged?.alarm !== undefined && seen.length === 0 && !replayed)
      throw new InputError('', `There is no alarm ${acknowledged.alarm}.`);
    const step = this.exercise.make(move);
    for (const alarm of seen) alarm.acknowledged = true;
    const exchange = {
      at: step.at,
      command: move.type === 'command' ? move.command : undefined,
      lines: this.reply(step),
    };
    this.transcript.push(exchange);
    return exchange;
  }

  private reply({ move, look, text }: Step): string[] {
    const { exercise } = this;
    const { drill, seed, strategy } = exercise.situation;
    if (look)
      return answer(look, exercise, this.noc, new Random(seed, `probe ${exercise.steps.length}`));
    if (move.type === 'hint') return [drill.hints[exercise.hintsTaken - 1]];
    if (!toolOf(move)) return [`${text}.`];
    const setsOspfMetric = move.type === 'link-metric' && strategy.id === 'ospf';
    const warning = setsOspfMetric ? metricWarning(move.metric) : undefined;
    return [`Change ${exercise.changes.list.length}: ${text}.`, ...(warning ? [warning] : [])];
  }
}
