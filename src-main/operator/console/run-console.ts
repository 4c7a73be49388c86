// The console in Operate: it looks at any moment of a run, and acts at a live run's present.
import type { Simulation } from '../../engine/simulation.ts';
import { InputError } from '../../model/errors.ts';
import { isConfigAction } from '../../model/events.ts';
import { Random } from '../../model/random.ts';
import { describeEvent } from '../../wording/describe-event.ts';
import type { Instruction } from '../actions/grammar/commands.ts';
import { helpLines, parseLine } from '../actions/grammar/parse.ts';
import type { Query } from '../actions/grammar/queries.ts';
import { runGrammar } from '../actions/grammar/run-commands.ts';
import { ChangeLog } from '../changes/change-log.ts';
import { checkEffect } from '../changes/check-effect.ts';
import type { Monitor } from '../monitor/monitor.ts';
import {
  changeLines,
  describeAcknowledgement,
  warningLines,
  type ConsoleEntry,
} from './console.ts';
import { answer, type Operations } from './show.ts';

export class RunConsole {
  private readonly mode: 'live' | 'past';
  private probesSent = 0;

  constructor(mode: 'live' | 'past') {
    this.mode = mode;
  }

  /** A line that is not possible throws, and changes nothing. */
  enter(simulation: Simulation, monitor: Monitor, command: string): ConsoleEntry {
    const { now: at, settings } = simulation;
    const grammar = runGrammar(simulation, at);
    const meant = parseLine(command, grammar);
    const operations = { simulation, monitor, changes: new ChangeLog(simulation) };
    if (!('query' in meant)) return { at, command, lines: this.carryOut(meant, operations) };
    if (meant.query === 'help') return { at, command, lines: helpLines(grammar.commands, meant) };
    const random = new Random(settings.seed, `probe ${this.probesSent++}`);
    return { at, command, lines: answer(meant, operations, random) };
  }

  private carryOut(
    meant: Exclude<Instruction, Query>,
    { simulation, monitor, changes }: Operations,
  ): string[] {
    if (this.mode === 'past' || simulation.finished) {
      throw new InputError(
        '',
        'The console can only look at a moment that has passed. Branch from here to change it.',
      );
    }
    if (meant.type === 'undo') return [`${changes.undo(meant.change)}.`];
    if (meant.type === 'rollback') return [`${changes.rollBack(meant.commits)}.`];
    if (meant.type === 'acknowledge') {
      monitor.alarms.acknowledge(meant.alarm);
      return [`${describeAcknowledgement(meant.alarm)}.`];
    }
    if (isConfigAction(meant))
      return [...changeLines(changes.make(meant)), ...warningLines(simulation, meant)];
    checkEffect(simulation, meant);
    return [`${describeEvent(simulation.network, simulation.act(meant))}.`];
  }
}
