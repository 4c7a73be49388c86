// A drill that is being worked, on a thread of its own. The truth stays on this thread: what it
// gives out comes from drills/trainee-view.ts, the polled counters and the console.
import { completeCommand, type Completion } from '../../drills/console/commands.ts';
import type { Move } from '../../drills/moves.ts';
import type { Poll } from '../../drills/noc/counters.ts';
import { Session, type Exchange } from '../../drills/session.ts';
import { situationOf } from '../../drills/situation.ts';
import { briefingOf, type Board, type Briefing, type Mode } from '../../drills/trainee-view.ts';
import { InputError } from '../../model/errors.ts';
import { Pacer } from '../runs/pacer.ts';
import { strategyOf } from './drill-file.ts';
import type { Played } from './drill-tasks.ts';

/** Moves are made on a grid of this many to the second, so that their times read well. */
const MOMENTS_PER_SECOND = 10;
const TELL_EVERY_MS = 200;
export const MAX_MOVES = 5000;

export interface AttemptInputs extends Played {
  mode: Mode;
  /** How far the clock has come. */
  seconds: number;
}

export interface AttemptUpdate {
  at: number;
  playing: boolean;
  speed: number;
  /** The time is up. */
  finished: boolean;
  /** Left out when it is as in the update before. */
  board?: Board;
  /** Those since the update before. A poll may come again after a snapshot: its `at` tells. */
  polls: Poll[];
}

/** All that the trainee has been shown so far. */
export interface AttemptSnapshot extends Required<AttemptUpdate> {
  briefing: Briefing;
  transcript: Exchange[];
}

export class LiveAttempt {
  private readonly session: Session;
  private readonly pacer: Pacer;
  private readonly emit: (update: AttemptUpdate) => void;
  private moveCount: number;
  private speed = 1;
  private told = { board: '', polls: 0, ms: -Infinity };

  constructor(inputs: AttemptInputs, emit: (update: AttemptUpdate) => void) {
    const { drill, seed, mode, moves, rules, seconds } = inputs;
    const session = new Session(situationOf(drill, strategyOf(drill), seed, rules), mode);
    session.replay(moves);
    session.advanceTo(seconds);
    this.session = session;
    this.emit = emit;
    this.moveCount = moves.length;
    this.told.polls = session.noc.counters.polls.length;
    this.pacer = new Pacer(
      session,
      (wallSeconds) => session.now + wallSeconds * this.speed,
      () => (session.finished || performance.now() - this.told.ms >= TELL_EVERY_MS) && this.tell(),
    );
    if (mode === 'assessment') this.pacer.play();
  }

  snapshot(): AttemptSnapshot {
    const { exercise, noc, mode, transcript } = this.session;
    return {
      ...this.clock(),
      briefing: briefingOf(exercise.situation, mode),
      board: this.session.board(),
      polls: noc.counters.polls,
      transcript,
    };
  }

  control({ playing, speed = this.speed }: { playing?: boolean; speed?: number }): void {
    if (this.session.mode === 'assessment' && (playing === false || speed < 1)) {
      throw new InputError('', 'An assessment cannot be paused or slowed.');
    }
    this.speed = speed;
    if (playing) this.pacer.play();
    else if (playing === false) this.pacer.pause();
    this.tell();
  }

  /** Lets so many seconds go by at once. */
  wait(seconds: number): void {
    this.session.advanceTo(this.session.now + seconds);
    this.tell();
  }

  move(move: Move): Exchange {
    const { session } = this;
    session.advanceTo(Math.ceil(session.now * MOMENTS_PER_SECOND - 1e-6) / MOMENTS_PER_SECOND);
    try {
      if (session.finished) throw new InputError('', 'The time is up.');
      if (this.moveCount >= MAX_MOVES) {
        throw new InputError('', `An attempt holds at most ${MAX_MOVES} moves.`);
      }
      const exchange = session.make(move);
      this.moveCount++;
      return exchange;
    } finally {
      this.tell();
    }
  }

  complete(line: string): Completion {
    return completeCommand(line, this.session.exercise.situation);
  }

  private clock(): Pick<AttemptUpdate, 'at' | 'playing' | 'speed' | 'finished'> {
    const { now, finished } = this.session;
    return { at: now, playing: this.pacer.playing && !finished, speed: this.speed, finished };
  }

  private tell(): void {
    const board = this.session.board();
    const { polls } = this.session.noc.counters;
    const before = this.told;
    this.told = { board: JSON.stringify(board), polls: polls.length, ms: performance.now() };
    this.emit({
      ...this.clock(),
      board: this.told.board === before.board ? undefined : board,
      polls: polls.slice(before.polls),
    });
  }
}

export function liveAttemptActor(
  inputs: AttemptInputs,
  emit: (update: AttemptUpdate) => void,
): LiveAttempt {
  return new LiveAttempt(inputs, emit);
}
