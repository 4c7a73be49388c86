import { InputError } from '../../model/errors.ts';
import { parseCommand } from '../console.ts';
import { DrillRun } from '../drill-run.ts';
import type { DrillInstance } from '../instance.ts';
import { takesTool, type TimedMove } from '../moves.ts';

/** The drill with nothing done. Any other run is the same until its first change, and can start from there. */
export class IdleRun {
  /** Stopped at the drill's end. */
  readonly run: DrillRun;
  /** In order of time. */
  private readonly snapshots: DrillRun[] = [];

  /** Keeps a snapshot where each of these lists of moves parts from it. */
  constructor(instance: DrillInstance, expected: readonly (readonly TimedMove[])[]) {
    const run = (this.run = new DrillRun(instance));
    const times = new Set(expected.map((moves) => firstChangeAt(instance, moves)));
    for (const at of [...times].sort((a, b) => a - b)) {
      if (at >= instance.drill.duration) break;
      run.advanceTo(at);
      this.snapshots.push(run.copy());
    }
    run.advanceTo(instance.drill.duration);
    this.snapshots.push(run);
  }

  /** A run on which to make these moves: a copy of the nearest snapshot before they change anything. */
  startFor(moves: readonly TimedMove[]): DrillRun {
    const { instance } = this.run;
    const at = firstChangeAt(instance, moves);
    const nearest = this.snapshots.findLast(({ simulation }) => simulation.now <= at);
    return nearest?.copy() ?? new DrillRun(instance);
  }
}

function firstChangeAt(instance: DrillInstance, moves: readonly TimedMove[]): number {
  const changes = (move: TimedMove): boolean => {
    try {
      const meant = move.type === 'command' ? parseCommand(move.command, instance) : move;
      return 'type' in meant && takesTool(meant);
    } catch (error) {
      // It is refused again, with its place, when it is made.
      if (error instanceof InputError) return false;
      throw error;
    }
  };
  return moves.toSorted((a, b) => a.at - b.at).find(changes)?.at ?? Infinity;
}
