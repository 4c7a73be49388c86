// A drill that is being worked, on a thread of its own. The truth stays on this thread: what it
// gives out comes from drills/trainee-view.ts, the polled counters and the console.
import { completeCommand } from '../../drills/console.ts';
import type { Completion } from '../../operator/actions/grammar/parse.ts';
import type { Move } from '../../drills/moves.ts';
import type { Poll } from '../../operator/monitor/counters.ts';
import { Attempt } from '../../drills/attempt.ts';
import type { ConsoleEntry } from '../../operator/console/console.ts';
import { instanceOf } from '../../drills/instance.ts';
import { briefingOf, type Board, type Briefing, type Mode } from '../../drills/trainee-view.ts';
import { InputError } from '../../model/errors.ts';
import { Pacer } from '../runs/pacer.ts';
import { strategyOf, type Played, MAX_MOVES } from '../../drills/playable.ts';

/** Moves are made on a grid of this many to the second, so that their times read well. */
const MOMENTS_PER_SECOND = 10;
const TELL_EVERY_MS = 200;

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
  transcript: ConsoleEntry[];
}

export class LiveAttempt {
  private readonly attempt: Attempt;
  private readonly pacer: Pacer;
  private readonly emit: (update: AttemptUpdate) => void;
  private moveCount: number;
  private speed = 1;
  private told = { board: '', polls: 0, ms: -Infinity };

  constructor(inputs: AttemptInputs, emit: (update: AttemptUpdate) => void) {
    const { drill, seed, mode, moves, rules, seconds } = inputs;
    const attempt = new Attempt(instanceOf(drill, strategyOf(drill), seed, rules), mode);
    attempt.replay(moves);
    attempt.advanceTo(seconds);
    this.attempt = attempt;
    this.emit = emit;
    this.moveCount = moves.length;
    this.told.polls = attempt.polls.length;
    this.pacer = new Pacer(
      attempt,
      (wallSeconds) => attempt.now + wallSeconds * this.speed,
      () => (attempt.finished || performance.now() - this.told.ms >= TELL_EVERY_MS) && this.tell(),
    );
    if (mode === 'assessment') this.pacer.play();
  }

  snapshot(): AttemptSnapshot {
    const { run, polls, mode, transcript } = this.attempt;
    return {
      ...this.clock(),
      briefing: briefingOf(run.instance, mode),
      board: this.attempt.board(),
      polls,
      transcript,
    };
  }

  control({ playing, speed = this.speed }: { playing?: boolean; speed?: number }): void {
    if (this.attempt.mode === 'assessment' && (playing === false || speed < 1)) {
      throw new InputError('', 'An assessment cannot be paused or slowed.');
    }
    this.speed = speed;
    if (playing) this.pacer.play();
    else if (playing === false) this.pacer.pause();
    this.tell();
  }

  /** Lets so many seconds go by at once. */
  wait(seconds: number): void {
    this.attempt.advanceTo(this.attempt.now + seconds);
    this.tell();
  }

  move(move: Move): ConsoleEntry {
    const { attempt } = this;
    attempt.advanceTo(Math.ceil(attempt.now * MOMENTS_PER_SECOND - 1e-6) / MOMENTS_PER_SECOND);
    try {
      if (attempt.finished) throw new InputError('', 'The time is up.');
      if (this.moveCount >= MAX_MOVES) {
        throw new InputError('', `An attempt holds at most ${MAX_MOVES} moves.`);
      }
      const entry = attempt.make(move);
      this.moveCount++;
      return entry;
    } finally {
      this.tell();
    }
  }

  complete(line: string): Completion {
    return completeCommand(line, this.attempt.run.instance);
  }

  private clock(): Pick<AttemptUpdate, 'at' | 'playing' | 'speed' | 'finished'> {
    const { now, finished } = this.attempt;
    return { at: now, playing: this.pacer.playing && !finished, speed: this.speed, finished };
  }

  private tell(): void {
    const board = this.attempt.board();
    const { polls } = this.attempt;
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
