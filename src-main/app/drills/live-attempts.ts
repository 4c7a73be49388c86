// The attempts being worked, seen from the main thread: starts them, saves each move, scores them.
import { randomUUID } from 'node:crypto';
import type { AttemptRow } from '../../../db/attempts.ts';
import { parseCommand } from '../../drills/console.ts';
import type { Debrief } from '../../drills/debrief.ts';
import type { Drill } from '../../drills/drill.ts';
import type { Move, TimedMove } from '../../drills/moves.ts';
import { CURRENT_RULES } from '../../drills/rules.ts';
import type { ConsoleEntry } from '../../operator/console/console.ts';
import { instanceOf } from '../../drills/instance.ts';
import { ENGINE_VERSION } from '../../engine/version.ts';
import { InputError } from '../../model/errors.ts';
import type { Context, Service } from '../context.ts';
import type { Actor } from '../jobs/jobs.ts';
import { strategyOf } from '../../drills/playable.ts';
import type { AttemptInputs, AttemptSnapshot, AttemptUpdate, LiveAttempt } from './live-attempt.ts';
import { rulesToContinue } from '../../drills/upgrade-rules.ts';

const SAVE_EVERY_MS = 2000;

interface HeldAttempt extends AttemptInputs {
  actor: Promise<Actor<LiveAttempt>>;
  /** An author playing to record a solution. It is neither stored nor scored. */
  rehearsal: boolean;
  savedMs: number;
}

export class LiveAttempts implements Service {
  private readonly context: Context;
  private readonly live = new Map<string, HeldAttempt>();
  /** Those that were left while the library could not take their last moves. */
  private readonly unsaved = new Map<string, HeldAttempt>();
  private readonly scoring = new Map<string, Promise<Debrief>>();

  constructor(context: Context) {
    this.context = context;
  }

  isLive(id: string): boolean {
    return this.live.has(id);
  }

  /** Joins an attempt that is live, or takes it up where it was last saved. */
  async open(id: string): Promise<AttemptSnapshot> {
    if (!this.live.has(id)) {
      const { attempts, claims } = this.context.library;
      this.saveLeft(id);
      const stored = attempts.get<Drill, TimedMove>(id);
      if (stored.score !== null || this.scoring.has(id)) {
        throw new InputError('', 'This attempt is finished. Open its debrief.');
      }
      claims.hold(id, stored.drillTitle);
      try {
        if (stored.seconds > (stored.retrySeconds ?? 0)) attempts.countInterruption(id);
        const rules = rulesToContinue(stored);
        if (rules !== stored.rules) attempts.setRules(id, rules);
        this.launch(id, { ...stored, rules }, false);
      } catch (error) {
        claims.release(id);
        throw error;
      }
    }
    const snapshot = await this.use(id, (actor) => actor.call('snapshot'));
    if (snapshot.finished) this.timeIsUp(id);
    return snapshot;
  }

  /** Strikes at the drill's latest time, so that the recorded moves fit whatever the seed. */
  rehearse(drill: Drill): string {
    const id = randomUUID();
    const fixed: Drill = { ...drill, strike: [drill.strike[1], drill.strike[1]] };
    const played = { drill: fixed, seed: 1, moves: [], rules: CURRENT_RULES };
    this.launch(id, { ...played, mode: 'practice', seconds: 0 }, true);
    return id;
  }

  /** Ends a rehearsal, and gives its moves with their times counted from the strike. */
  async takeSolution(id: string): Promise<TimedMove[]> {
    const { drill, moves, rehearsal } = this.held(id);
    if (!rehearsal) throw new InputError('', 'This is not a rehearsal.');
    await this.leave(id);
    const instance = instanceOf(drill, strategyOf(drill), 1);
    return moves.map((move) => {
      // A drill file reads the line `rollback N` in another way, so it is kept as the move that it was.
      const meant = move.type === 'command' ? parseCommand(move.command, instance) : move;
      const kept = 'type' in meant && meant.type === 'rollback' ? meant : move;
      return { ...kept, at: Number((move.at - drill.strike[1]).toFixed(1)) };
    });
  }

  async use<T>(id: string, work: (actor: Actor<LiveAttempt>) => Promise<T>): Promise<T> {
    return work(await this.held(id).actor);
  }

  /** The move is in the library before it is answered. */
  async move(id: string, move: Move): Promise<ConsoleEntry> {
    const held = this.held(id);
    const entry = await (await held.actor).call('move', move);
    held.moves.push({ ...move, at: entry.at });
    held.seconds = Math.max(held.seconds, entry.at);
    this.save(id, held);
    return entry;
  }

  /** Lets the rest of the drill's time pass with nothing more done, and scores the attempt. */
  finish(id: string): Promise<Debrief> {
    const scoring = this.scoring.get(id) ?? this.score(id).finally(() => this.scoring.delete(id));
    this.scoring.set(id, scoring);
    return scoring;
  }

  /** Stops the clock. A stored attempt can be opened again. */
  async leave(id: string): Promise<void> {
    const held = this.live.get(id);
    if (!held) return;
    this.live.delete(id);
    try {
      const actor = await held.actor.catch(() => undefined);
      // Its answer comes after those to the moves that are still on their way.
      await actor?.call('complete', '').catch(() => {});
      await actor?.stop();
    } finally {
      this.unsaved.set(id, held);
      this.saveLeft(id);
    }
  }

  /** Deletes them all, or none if one is live in another process. */
  async remove(doomed: readonly AttemptRow[]): Promise<void> {
    const { attempts, claims } = this.context.library;
    for (const { id, drillTitle } of doomed) claims.assertFree(id, drillTitle);
    for (const { id } of doomed) {
      await this.leave(id);
      attempts.remove(id);
    }
  }

  unsavedWork(): string[] {
    return [...this.live, ...this.unsaved].flatMap(([id, held]) => {
      const { title } = held.drill;
      if (held.rehearsal)
        return held.moves.length > 0
          ? `The solution being recorded for “${title}” is not kept.`
          : [];
      try {
        this.save(id, held);
        return [];
      } catch {
        return `The latest moves in “${title}” could not be saved.`;
      }
    });
  }

  async close(): Promise<void> {
    await Promise.all([...this.live.keys()].map((id) => this.leave(id)));
    for (const id of this.unsaved.keys()) this.saveLeft(id);
  }

  private launch(id: string, given: AttemptInputs, rehearsal: boolean): void {
    const { drill, seed, mode, moves, rules, seconds } = given;
    const inputs = { drill, seed, mode, moves, rules, seconds };
    // One person works one drill at a time, so any other attempt has been walked away from.
    for (const other of [...this.live.keys()]) this.drop(other, 'Another drill was opened.');
    const actor = this.context.jobs.spawn('liveAttempt', inputs, {
      onEvent: (update) => this.receive(id, update),
      onDeath: (error) => {
        this.context.log(`Attempt ${id} failed: ${error.stack}`);
        this.drop(id, 'The simulation stopped. The attempt is saved, and can be resumed.');
      },
    });
    actor.catch(() => {
      this.live.delete(id);
      this.context.library.claims.release(id);
    });
    this.live.set(id, { ...inputs, actor, rehearsal, savedMs: performance.now() });
  }

  private held(id: string): HeldAttempt {
    const held = this.live.get(id);
    if (held) return held;
    throw new InputError('', 'This attempt is not under way.');
  }

  private save(id: string, held: HeldAttempt): void {
    held.savedMs = performance.now();
    if (!held.rehearsal) this.context.library.attempts.advance(id, held.seconds, held.moves);
  }

  private saveLeft(id: string): void {
    const held = this.unsaved.get(id);
    if (held) this.save(id, held);
    this.unsaved.delete(id);
    if (!this.live.has(id)) this.context.library.claims.release(id);
  }

  private receive(id: string, update: AttemptUpdate): void {
    const held = this.live.get(id);
    if (!held) return;
    held.seconds = update.at;
    this.context.emit('attempts.update', { id, ...update });
    if (update.finished) return this.timeIsUp(id);
    if (performance.now() - held.savedMs < SAVE_EVERY_MS) return;
    try {
      this.save(id, held);
    } catch (error) {
      // The next move tries again, and tells the trainee if it fails too.
      this.context.log(`Attempt ${id} was not saved: ${error}`);
    }
  }

  private timeIsUp(id: string): void {
    if (this.live.get(id)?.rehearsal) return;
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
    this.saveLeft(id);
    const { drill, seed, moves, rules } = library.attempts.get<Drill, TimedMove>(id);
    library.claims.assertFree(id, drill.title);
    const debrief = await jobs.run('debrief', { drill, seed, moves, rules });
    library.attempts.finish(
      id,
      debrief.scorecard.score,
      debrief.scorecard.passed,
      debrief,
      ENGINE_VERSION,
    );
    emit('attempts.changed', { id });
    return debrief;
  }
}
