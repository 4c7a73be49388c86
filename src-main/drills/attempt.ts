import { InputError } from '../model/errors.ts';
import { Random } from '../model/random.ts';
import { changeLines, warningLines, type ConsoleEntry } from '../operator/console/console.ts';
import { answer } from '../operator/console/show.ts';
import type { Poll } from '../operator/monitor/counters.ts';
import { Monitor } from '../operator/monitor/monitor.ts';
import { Complaints } from './complaints.ts';
import { parseCommand, showHelp, showMaintenance, type DrillQuery } from './console.ts';
import { DrillRun, playMoves, type Step } from './drill-run.ts';
import type { DrillInstance } from './instance.ts';
import { takesTool, type Move, type TimedMove } from './moves.ts';
import { Noise } from './noise.ts';
import { boardOf, type Board, type Mode } from './trainee-view.ts';

/** A drill as the trainee works it: its run, and what they get to see of it. */
export class Attempt {
  readonly run: DrillRun;
  readonly monitor: Monitor;
  readonly complaints: Complaints;
  readonly mode: Mode;
  readonly polls: Poll[] = [];
  readonly transcript: ConsoleEntry[] = [];

  private readonly noise: Noise;
  private nextTickAt = 0;

  constructor(instance: DrillInstance, mode: Mode) {
    const { network, seed, drill } = instance;
    this.monitor = new Monitor(network, seed, drill.pollSeconds);
    this.complaints = new Complaints(network, seed);
    this.noise = new Noise(seed);
    this.run = new DrillRun(instance, this.monitor);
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
    const { run, monitor } = this;
    const until = Math.min(time, run.instance.drill.duration);
    for (; this.nextTickAt <= until; this.nextTickAt++) {
      run.advanceTo(this.nextTickAt);
      monitor.watch(run.simulation);
      this.noise.tick(run.simulation, monitor);
      const poll = monitor.collect(run.simulation);
      if (poll) this.polls.push(poll);
      this.complaints.tick(this.now, run.impact.shortfallBits);
    }
    run.advanceTo(until);
  }

  /** Makes a move now. One that is not possible throws, and changes nothing. */
  make(move: Move): ConsoleEntry {
    return this.enter(move, false);
  }

  /** Makes moves that were made before, each at its time. */
  replay(moves: readonly TimedMove[]): void {
    const advanceTo = (time: number): void => this.advanceTo(time);
    const make = (move: Move): ConsoleEntry => this.enter(move, true);
    playMoves({ advanceTo, make }, moves, this.run.instance.drill.duration);
  }

  board(): Board {
    return boardOf(this.run, this.monitor.alarms.list, this.complaints.list, this.mode);
  }

  private enter(move: Move, replayed: boolean): ConsoleEntry {
    const { alarms } = this.monitor;
    const meant = move.type === 'command' ? parseCommand(move.command, this.run.instance) : move;
    if ('type' in meant && meant.type === 'hint' && this.mode === 'assessment')
      throw new InputError('', 'An assessment has no hints.');
    if ('type' in meant && meant.type === 'acknowledge') {
      // The version that an attempt was played on may have raised more alarms than this one does.
      if (!replayed || (meant.alarm ?? 0) <= alarms.list.length) alarms.acknowledge(meant.alarm);
    }
    const step = this.run.make(move);
    const command = move.type === 'command' ? move.command : undefined;
    const entry = { at: step.at, command, lines: this.reply(step) };
    this.transcript.push(entry);
    return entry;
  }

  private reply({ move, query, text }: Step): string[] {
    const { instance, simulation, changes, hintsTaken } = this.run;
    if (query) return this.answer(query);
    if (move.type === 'hint') return [instance.drill.hints[hintsTaken - 1]];
    if (!takesTool(move)) return [`${text}.`];
    const warnings = move.type === 'postpone' ? [] : warningLines(simulation, move);
    return [...changeLines(changes.list[changes.list.length - 1]), ...warnings];
  }

  private answer(query: DrillQuery): string[] {
    const { instance, simulation, changes, maintenance, steps } = this.run;
    if (query.query === 'help') return showHelp(instance, query);
    if (query.query === 'maintenance') return showMaintenance(maintenance);
    const random = new Random(instance.seed, `probe ${steps.length}`);
    return answer(query, { simulation, monitor: this.monitor, changes }, random);
  }
}
