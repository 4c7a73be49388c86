import type { LogEntry } from '../engine/narrator.ts';
import type { Frame } from '../engine/frame.ts';
import { Simulation, type Observer } from '../engine/simulation.ts';
import { copyGraph, sharedBy } from '../engine/snapshots/copy.ts';
import type { Dir } from '../graph/direction.ts';
import { CAUSES } from '../wording/drill-terms.ts';
import { InputError, placed } from '../model/errors.ts';
import type { NetworkEvent } from '../model/events.ts';
import { ChangeLog } from '../operator/changes/change-log.ts';
import { parseCommand, type DrillQuery } from './console.ts';
import { checkPlace } from './drill.ts';
import { FirstChangeLog } from './first-change-log.ts';
import { ImpactMeter } from './impact.ts';
import { Maintenance } from './maintenance.ts';
import { checkTools, describeMove, type Diagnosis, type Move, type TimedMove } from './moves.ts';
import type { DrillInstance } from './instance.ts';

/** The simulation runs this far past the drill's end, to find out which changes were still needed. */
export const TAIL_SECONDS = 90;

/** A move as it was understood. A console line that only looks stays a line, beside what it asks. */
export interface Step {
  at: number;
  move: Move;
  query?: DrillQuery;
  /** What it did, as a sentence without a full stop. */
  text: string;
}

/** The true course of a drill: its network, its planned work, and what the trainee's moves do. */
export class DrillRun implements Observer {
  readonly instance: DrillInstance;
  readonly simulation: Simulation;
  readonly impact: ImpactMeter;
  readonly maintenance: Maintenance;
  readonly steps: Step[] = [];
  readonly changes: ChangeLog;
  /** What the maintenance crews have done to the network. */
  readonly crewActions: NetworkEvent[] = [];
  diagnosis: (Diagnosis & { at: number }) | undefined;
  hintsTaken = 0;

  private readonly watcher: Observer;
  /** By the number of a change: the work that it postponed. */
  private readonly postponed = new Map<number, string>();

  constructor(instance: DrillInstance, watcher: Observer = {}) {
    const { drill, network, strategy } = instance;
    const duration = drill.duration + TAIL_SECONDS;
    this.instance = instance;
    this.impact = new ImpactMeter(network, duration);
    this.maintenance = new Maintenance(instance.maintenance);
    this.watcher = watcher;
    const parameters = network.scenario.strategy?.parameters;
    this.simulation = new Simulation(network, strategy, { duration, parameters }, this);
    this.changes = new (instance.rules === 1 ? FirstChangeLog : ChangeLog)(this.simulation);
  }

  onFrame(frame: Frame, simulation: Simulation): void {
    this.impact.frame(frame, simulation);
    this.watcher.onFrame?.(frame, simulation);
  }

  onLog(entry: LogEntry): void {
    this.watcher.onLog?.(entry);
  }

  onNotice(dirs: readonly Dir[], up: boolean, simulation: Simulation): void {
    this.watcher.onNotice?.(dirs, up, simulation);
  }

  /** A run that goes on from here by itself, with nobody watching. */
  copy(): DrillRun {
    const { instance, watcher } = this;
    const shared = [instance, ...sharedBy(this.simulation)];
    return copyGraph(this, { shared, replaced: [[watcher, {}]] });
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
    const meant = given.type === 'command' ? parseCommand(given.command, this.instance) : given;
    const move = 'query' in meant ? given : meant;
    const text = this.carryOut(move, at) ?? describeMove(this.instance.network, move);
    const step: Step = { at, move, text, ...('query' in meant && { query: meant }) };
    this.steps.push(step);
    return step;
  }

  /** Says what it did, where the move alone does not. */
  private carryOut(move: Move, at: number): string | undefined {
    const { drill, network } = this.instance;
    checkTools(move, drill.tools);
    switch (move.type) {
      case 'undo': {
        const { number } = this.changes.standing(move.change ?? this.changes.latest);
        const work = this.postponed.get(number);
        if (work !== undefined) this.maintenance.reinstate(work, at);
        return this.changes.undo(number);
      }
      case 'rollback':
        return this.changes.rollBack(move.commits);
      case 'postpone':
        this.maintenance.postpone(move.work, at);
        this.postponed.set(this.changes.note(describeMove(network, move)).number, move.work);
        break;
      case 'command':
      case 'acknowledge':
        break;
      case 'hint':
        if (this.hintsTaken >= drill.hints.length)
          throw new InputError('', 'There are no more hints.');
        this.hintsTaken++;
        break;
      case 'diagnose':
        placed('place', () => checkPlace(network.scenario, CAUSES[move.cause].place, move.place));
        this.diagnosis = { ...move, at };
        break;
      default:
        this.changes.make(move);
    }
    return undefined;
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

/** A whole run, stopped at the drill's end. */
export function playOut(instance: DrillInstance, moves: readonly TimedMove[]): DrillRun {
  const run = new DrillRun(instance);
  playMoves(run, moves, instance.drill.duration);
  run.advanceTo(instance.drill.duration);
  return run;
}

/** The same, for moves that name no rules. If only rules 1 allow them, they were written for those. */
export function playWritten(instance: DrillInstance, moves: readonly TimedMove[]): DrillRun {
  try {
    return playOut(instance, moves);
  } catch (refusal) {
    if (!(refusal instanceof InputError) || instance.rules === 1) throw refusal;
    try {
      return playOut({ ...instance, rules: 1 }, moves);
    } catch {
      throw refusal;
    }
  }
}
