import type { LogEntry } from '../engine/narrator.ts';
import type { Frame } from '../engine/recorder.ts';
import { Simulation } from '../engine/simulation.ts';
import { CAUSES, TOOLS } from '../model/drill-terms.ts';
import { InputError, placed } from '../model/errors.ts';
import type { Action, NetworkEvent } from '../model/events.ts';
import { formatClock } from '../model/units.ts';
import { reversal } from './configuration.ts';
import { parseCommand, type Look } from './console/commands.ts';
import { checkPlace } from './drill.ts';
import { ImpactMeter } from './impact.ts';
import { Maintenance } from './maintenance.ts';
import {
  describeMove,
  toolOf,
  type ConfigMove,
  type Diagnosis,
  type Move,
  type TimedMove,
} from './moves.ts';
import type { Situation } from './situation.ts';

/** The simulation runs this far past the drill's end, to find out which changes were still needed. */
export const TAIL_SECONDS = 90;

/** A move as it was understood. A console line that only looks stays a line, beside what it asks. */
export interface Step {
  at: number;
  move: Move;
  look?: Look;
}

export interface Change {
  /** From 1. */
  number: number;
  at: number;
  text: string;
  undoneAt?: number;
}

export interface ExerciseWatcher {
  onFrame(frame: Frame, simulation: Simulation): void;
  onLog(entry: LogEntry): void;
}

/** The true course of a drill: its network, its planned work, and what the trainee's moves do. */
export class Exercise {
  readonly situation: Situation;
  readonly simulation: Simulation;
  readonly impact: ImpactMeter;
  readonly maintenance: Maintenance;
  readonly steps: Step[] = [];
  readonly changes: Change[] = [];
  /** What has been done to the network by the trainee, and by the maintenance crews. */
  readonly traineeActions: NetworkEvent[] = [];
  readonly crewActions: NetworkEvent[] = [];
  diagnosis: (Diagnosis & { at: number }) | undefined;
  hintsTaken = 0;

  private readonly undoers: (() => void)[] = [];

  constructor(situation: Situation, watcher?: ExerciseWatcher) {
    const { drill, network, strategy } = situation;
    const duration = drill.duration + TAIL_SECONDS;
    this.situation = situation;
    this.impact = new ImpactMeter(network, duration);
    this.maintenance = new Maintenance(situation.maintenance);
    this.simulation = new Simulation(network, strategy, {
      duration,
      parameters: network.scenario.strategy?.parameters,
      onLog: (entry) => watcher?.onLog(entry),
      onFrame: (frame, simulation) => {
        this.impact.frame(frame, simulation);
        watcher?.onFrame(frame, simulation);
      },
    });
  }

  advanceTo(time: number): void {
    const { simulation, maintenance } = this;
    for (let at = maintenance.nextAt; at <= time; at = maintenance.nextAt) {
      simulation.advanceTo(at);
      for (const action of maintenance.advance(at)) this.crewActions.push(simulation.act(action));
    }
    simulation.advanceTo(time);
  }

  /** Makes a move now. One that is not possible throws, and changes nothing. */
  make(given: Move): Step {
    const at = this.simulation.now;
    let meant = given.type === 'command' ? parseCommand(given.command, this.situation) : given;
    if ('type' in meant && meant.type === 'undo' && meant.change === undefined) {
      meant = {
        ...meant,
        change: this.changes.findLast(({ undoneAt }) => undoneAt === undefined)?.number,
      };
    }
    const step: Step = 'look' in meant ? { at, move: given, look: meant } : { at, move: meant };
    this.carryOut(step.move, at);
    this.steps.push(step);
    return step;
  }

  /** A move that has been made, as a sentence without a full stop. */
  describe(move: Move): string {
    const text = describeMove(this.situation.network, move);
    return move.type === 'undo' && move.change
      ? `${text} (${this.changes[move.change - 1].text})`
      : text;
  }

  private carryOut(move: Move, at: number): void {
    const { drill, network } = this.situation;
    const tool = toolOf(move);
    if (tool && !drill.tools.includes(tool)) {
      throw new InputError('', `"${TOOLS[tool]}" is not among the actions that this drill allows.`);
    }
    switch (move.type) {
      case 'command':
      case 'acknowledge':
        return;
      case 'hint':
        if (this.hintsTaken >= drill.hints.length)
          throw new InputError('', 'There are no more hints.');
        this.hintsTaken++;
        return;
      case 'diagnose':
        placed('place', () => checkPlace(network.scenario, CAUSES[move.cause].place, move.place));
        this.diagnosis = { ...move, at };
        return;
      case 'undo':
        return this.undo(move.change, at);
      case 'postpone':
        this.maintenance.postpone(move.work, at);
        return this.note(move, at, () =>
          this.maintenance.reinstate(move.work, this.simulation.now),
        );
      default:
        return this.configure(move, at);
    }
  }

  private configure(move: ConfigMove, at: number): void {
    this.simulation.check(move);
    const back = reversal(this.simulation, move);
    this.act([move]);
    this.note(move, at, () => this.act(back));
  }

  private act(actions: readonly Action[]): void {
    for (const action of actions) this.simulation.check(action);
    for (const action of actions) this.traineeActions.push(this.simulation.act(action));
  }

  private note(move: Move, at: number, undo: () => void): void {
    this.changes.push({
      number: this.changes.length + 1,
      at,
      text: describeMove(this.situation.network, move),
    });
    this.undoers.push(undo);
  }

  private undo(number: number | undefined, at: number): void {
    if (number === undefined) throw new InputError('', 'There is nothing to undo.');
    const change = this.changes.at(number - 1);
    if (!change) throw new InputError('', `There is no change ${number}.`);
    if (change.undoneAt !== undefined)
      throw new InputError('', `Change ${number} was undone at ${formatClock(change.undoneAt)}.`);
    this.undoers[change.number - 1]();
    change.undoneAt = at;
  }
}

interface Playable {
  advanceTo(time: number): void;
  make(move: Move): unknown;
}

/** Makes each move at its time. A fault is placed by the move's number in the list. */
export function playMoves(target: Playable, moves: readonly TimedMove[], endAt: number): void {
  const ordered = [...moves.entries()].sort(([, a], [, b]) => a.at - b.at);
  for (const [index, { at, ...move }] of ordered) {
    placed(`moves[${index}]`, () => {
      if (at < 0 || at > endAt)
        throw new InputError('', `its time, ${at} s, is not within the drill's ${endAt} s.`);
      target.advanceTo(at);
      target.make(move);
    });
  }
}

/** A whole exercise, stopped at the drill's end. */
export function playOut(situation: Situation, moves: readonly TimedMove[]): Exercise {
  const exercise = new Exercise(situation);
  playMoves(exercise, moves, situation.drill.duration);
  exercise.advanceTo(situation.drill.duration);
  return exercise;
}
