// The attempts being worked, seen from the main thread: starts them, saves each move, scores them.
import { randomUUID } from 'node:crypto';
import type { Debrief } from '../../drills/debrief.ts';
import type { Drill } from '../../drills/drill.ts';
import type { Move, TimedMove } from '../../drills/moves.ts';
import type { Exchange } from '../../drills/session.ts';
import { InputError } from '../../model/errors.ts';
import type { Context, Service } from '../context.ts';
import type { Actor } from '../jobs/jobs.ts';
import type { AttemptInputs, AttemptSnapshot, AttemptUpdate, LiveAttempt } from './live-attempt.ts';

const SAVE_EVERY_MS = 2000;

interface Sitting extends AttemptInputs {
  actor: Promise<Actor<LiveAttempt>>;
  /** An author playing to record a solution. It is neither stored nor scored. */
  rehearsal: boolean;
  savedMs: number;
}

export class LiveAttempts implements Service {
  private readonly context: Context;
  private readonly sittings = new Map<string, Sitting>();
  private readonly scoring = new Map<string, Promise<Debrief>>();

  constructor(context: Context) {
    this.context = context;
  }

  /** Joins an attempt that is live, or takes it up where it was last saved. */
  async open(id: string): Promise<AttemptSnapshot> {
    if (!this.sittings.has(id)) {
      const { attempts } = this.context.library;
      const stored = attempts.get<Drill, TimedMove>(id);
      if (stored.score !== null || this.scoring.has(id)) {
        throw new InputError('', 'This attempt is finished. Open its debrief.');
      }
      if (stored.seconds > (stored.retrySeconds ?? 0)) attempts.countInterruption(id);
      this.seat(id, stored, false);
    }
    const snapshot = await this.use(id, (actor) => actor.call('snapshot'));
    if (snapshot.finished) this.timeIsUp(id);
    return snapshot;
  }

  /** Strikes at the drill's latest time, so that the recorded moves fit whatever the seed. */
  rehearse(drill: Drill): string {
    const id = randomUUID();
    const fixed: Drill = { ...drill, strike: [drill.strike[1], drill.strike[1]] };
    this.seat(id, { drill: fixed, seed: 1, mode: 'practice', moves: [], seconds: 0 }, true);
    return id;
  }

  /** Ends a rehearsal, and gives its moves with their times counted from the strike. */
  async takeSolution(id: string): Promise<TimedMove[]> {
    const { drill, moves, rehearsal } = this.sitting(id);
    if (!rehearsal) throw new InputError('', 'This is not a rehearsal.');
    await this.leave(id);
    return moves.map((move) => ({ ...move, at: Number((move.at - drill.strike[1]).toFixed(1)) }));
  }

  async use<T>(id: string, work: (actor: Actor<LiveAttempt>) => Promise<T>): Promise<T> {
    return work(await this.sitting(id).actor);
  }

  /** The move is in the library before it is answered. */
  async move(id: string, move: Move): Promise<Exchange> {
    const sitting = this.sitting(id);
    const exchange = await (await sitting.actor).call('move', move);
    sitting.moves.push({ ...move, at: exchange.at });
    sitting.seconds = Math.max(sitting.seconds, exchange.at);
    this.save(id, sitting);
    return exchange;
  }

  /** Lets the rest of the drill's time pass with nothing more done, and scores the attempt. */
  finish(id: string): Promise<Debrief> {
    const scoring = this.scoring.get(id) ?? this.score(id).finally(() => this.scoring.delete(id));
    this.scoring.set(id, scoring);
    return scoring;
  }

  /** Stops the clock. A stored attempt can be opened again. */
  async leave(id: string): Promise<void> {
    const sitting = this.sittings.get(id);
    if (!sitting) return;
    this.sittings.delete(id);
    try {
      const actor = await sitting.actor.catch(() => undefined);
      // Its answer comes after those to the moves that are still on their way.
      await actor?.call('complete', '').catch(() => {});
      await actor?.stop();
    } finally {
      this.save(id, sitting);
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.sittings.keys()].map((id) => this.leave(id)));
  }

  private seat(id: string, given: AttemptInputs, rehearsal: boolean): void {
    const { drill, seed, mode, moves, seconds } = given;
    const inputs = { drill, seed, mode, moves, seconds };
    // One person works one drill at a time, so any other sitting has been walked away from.
    for (const other of [...this.sittings.keys()]) this.drop(other, 'Another drill was opened.');
    const actor = this.context.jobs.spawn('liveAttempt', inputs, {
      onEvent: (update) => this.receive(id, update),
      onDeath: (error) => {
        this.context.log(`Attempt ${id} failed: ${error.stack}`);
        this.drop(id, 'The simulation stopped. The attempt is saved, and can be resumed.');
      },
    });
    actor.catch(() => this.sittings.delete(id));
    this.sittings.set(id, { ...inputs, actor, rehearsal, savedMs: performance.now() });
  }

  private sitting(id: string): Sitting {
    const sitting = this.sittings.get(id);
    if (sitting) return sitting;
    throw new InputError('', 'This attempt is not under way.');
  }

  private save(id: string, sitting: Sitting): void {
    sitting.savedMs = performance.now();
    if (!sitting.rehearsal)
      this.context.library.attempts.advance(id, sitting.seconds, sitting.moves);
  }

  private receive(id: string, update: AttemptUpdate): void {
    const sitting = this.sittings.get(id);
    if (!sitting) return;
    sitting.seconds = update.at;
    this.context.emit('attempts.update', { id, ...update });
    if (update.finished) return this.timeIsUp(id);
    if (performance.now() - sitting.savedMs < SAVE_EVERY_MS) return;
    try {
      this.save(id, sitting);
    } catch (error) {
      // The next move tries again, and tells the trainee if it fails too.
      this.context.log(`Attempt ${id} was not saved: ${error}`);
    }
  }

  private timeIsUp(id: string): void {
    if (this.sittings.get(id)?.rehearsal) return;
    // Whoever asks for the debrief tries again, and hears why if it fails.
    this.finish(id).catch((error) => this.context.log(`Attempt ${id} was not scored: ${error}`));
  }

  private drop(id: string, reason: string): void {
    this.leave(id).catch((error) => this.context.log(`Attempt ${id} was not saved: ${error}`));
    this.context.emit('attempts.stopped', { id, reason });
  }

  private async score(id: string): Promise<Debrief> {
    const { library, jobs, emit } = this.context;
    const earlier = library.attempts.debrief<Debrief>(id);
    if (earlier) return earlier;
    await this.leave(id);
    const { drill, seed, moves } = library.attempts.get<Drill, TimedMove>(id);
    const debrief = await jobs.run('debrief', { drill, seed, moves });
    library.attempts.finish(id, debrief.scorecard.score, debrief.scorecard.passed, debrief);
    emit('attempts.changed', { id });
    return debrief;
  }
}
