import { InputError } from '../model/errors.ts';
import { metricWarning } from '../wording/ospf-metric.ts';
import { Random } from '../model/random.ts';
import { answer } from '../operator/console/answer.ts';
import { parseCommand } from '../operator/console/commands.ts';
import { DrillRun, playMoves, type Step } from './drill-run.ts';
import { toolOf, type Move, type TimedMove } from './moves.ts';
import { Noc } from './noc/noc.ts';
import type { DrillInstance } from './instance.ts';
import { boardOf, type Board, type Mode } from './trainee-view.ts';

/** A move, with what the console printed for it. */
export interface ConsoleEntry {
  at: number;
  /** The line that was typed. A move made by click has none. */
  command?: string;
  lines: string[];
}

/** A drill as the trainee works it. */
export class Attempt {
  readonly run: DrillRun;
  readonly noc: Noc;
  readonly mode: Mode;
  readonly transcript: ConsoleEntry[] = [];

  private nextTickAt = 0;

  constructor(instance: DrillInstance, mode: Mode) {
    this.noc = new Noc(instance);
    this.run = new DrillRun(instance, this.noc);
    this.mode = mode;
    this.advanceTo(0);
  }

  get now(): number {
    return this.run.simulation.now;
  }

  get finished(): boolean {
    return this.now >= this.run.instance.drill.duration;
  }

  advanceTo(time: number): void {
    const until = Math.min(time, this.run.instance.drill.duration);
    for (; this.nextTickAt <= until; this.nextTickAt++) {
      this.run.advanceTo(this.nextTickAt);
      this.noc.tick(this.run);
    }
    this.run.advanceTo(until);
  }

  /** Makes a move now. One that is not possible throws, and changes nothing. */
  make(move: Move): ConsoleEntry {
    return this.entry(move, false);
  }

  /** Makes moves that were made before, each at its time. */
  replay(moves: readonly TimedMove[]): void {
    const advanceTo = (time: number): void => this.advanceTo(time);
    const make = (move: Move): ConsoleEntry => this.entry(move, true);
    playMoves({ advanceTo, make }, moves, this.run.instance.drill.duration);
  }

  board(): Board {
    return boardOf(this.run, this.noc, this.mode);
  }

  private entry(move: Move, replayed: boolean): ConsoleEntry {
    const meant = move.type === 'command' ? parseCommand(move.command, this.run.instance) : move;
    const type = 'type' in meant ? meant.type : undefined;
    if (type === 'hint' && this.mode === 'assessment')
      throw new InputError('', 'An assessment has no hints.');
    const acknowledged = 'type' in meant && meant.type === 'acknowledge' ? meant : undefined;
    const seen = acknowledged ? this.noc.alarms.select(acknowledged.alarm) : [];
    // The version that an attempt was played on may have raised more alarms than this one does.
    if (acknowledged?.alarm !== undefined && seen.length === 0 && !replayed)
      throw new InputError('', `There is no alarm ${acknowledged.alarm}.`);
    const step = this.run.make(move);
    for (const alarm of seen) alarm.acknowledged = true;
    const entry = {
      at: step.at,
      command: move.type === 'command' ? move.command : undefined,
      lines: this.reply(step),
    };
    this.transcript.push(entry);
    return entry;
  }

  private reply({ move, look, text }: Step): string[] {
    const { run } = this;
    const { drill, seed, strategy } = run.instance;
    if (look) return answer(look, run, this.noc, new Random(seed, `probe ${run.steps.length}`));
    if (move.type === 'hint') return [drill.hints[run.hintsTaken - 1]];
    if (!toolOf(move)) return [`${text}.`];
    const setsOspfMetric = move.type === 'link-metric' && strategy.id === 'ospf';
    const warning = setsOspfMetric ? metricWarning(move.metric) : undefined;
    return [`Change ${run.changes.list.length}: ${text}.`, ...(warning ? [warning] : [])];
  }
}
