// Working a drill. Until an attempt is scored, nothing here gives its seed or its incident away.
import { randomInt } from 'node:crypto';
import * as z from 'zod';
import type { AttemptRow, NewAttempt, StoredAttempt } from '../../../db/attempts.ts';
import type { Drill } from '../../drills/drill.ts';
import { moveSchema, type TimedMove } from '../../drills/moves.ts';
import { CURRENT_RULES } from '../../drills/rules.ts';
import { variantIndex } from '../../drills/instance.ts';
import { InputError } from '../../model/errors.ts';
import type { Context } from '../context.ts';
import { exportAttempt } from '../drills/export-attempt.ts';
import { findDrill } from '../drills/catalogue.ts';
import { LiveAttempts } from '../drills/live-attempts.ts';
import { rulesToContinue } from '../../drills/upgrade-rules.ts';
import { keepRun } from '../runs/stored-runs.ts';
import { byId, request } from './request.ts';

export interface ListedAttempt extends Omit<AttemptRow, 'seed'> {
  /** Null until the attempt is scored. */
  seed: number | null;
  /** It is under way, whether or not a page is showing it. */
  live: boolean;
}

const PLAYERS = { idle: 'Doing nothing', model: 'Model solution' };

function begin({ library, emit }: Context, attempt: NewAttempt): { id: string } {
  const id = library.attempts.create(attempt);
  emit('attempts.changed', { id });
  return { id };
}

/** A seed that does not repeat the variant of the attempt before. */
function freshSeed(drill: Drill, before: AttemptRow | undefined): number {
  const seed = randomInt(1, 1e6);
  const repeats = before && variantIndex(drill, seed) === variantIndex(drill, before.seed);
  return repeats && drill.variants.length > 1 ? freshSeed(drill, before) : seed;
}

function scored({ library }: Context, id: string): StoredAttempt<Drill, TimedMove> {
  const attempt = library.attempts.get<Drill, TimedMove>(id);
  if (attempt.score === null) throw new InputError('', 'Finish the attempt first.');
  return attempt;
}

export const attemptRequests = {
  /** From the newest. Those with no score can be resumed with `attempts.open`. */
  'attempts.list': request(
    z.strictObject({ traineeId: z.string() }),
    (given, { library, service }) =>
      library.attempts.list(given.traineeId).map((row): ListedAttempt => ({
        ...row,
        seed: row.score === null ? null : row.seed,
        live: service(LiveAttempts).isLive(row.id),
      })),
  ),
  /** Makes an attempt, for `attempts.open`. With a `seed`, a whole class meets the same incident. */
  'attempts.start': request(
    z.strictObject({
      drillId: z.string(),
      traineeId: z.string(),
      mode: z.enum(['practice', 'assessment']),
      seed: z.int().optional(),
    }),
    ({ drillId, traineeId, mode, seed }, context) => {
      const { library } = context;
      const { drill, ready, title } = findDrill(library, drillId);
      if (!ready) throw new InputError(title, 'this is a draft. It has to pass validation first.');
      const before = library.attempts
        .list(library.trainees.get(traineeId).id)
        .find((each) => each.drillId === drillId);
      seed ??= freshSeed(drill, before);
      return begin(context, {
        traineeId,
        drillId,
        drill,
        seed,
        mode,
        retrySeconds: null,
        moves: [],
        rules: CURRENT_RULES,
      });
    },
  ),
  /** "Try again from here": a practice attempt with the same incident, and the moves before `at`. */
  'attempts.retry': request(byId.extend({ at: z.number().min(0) }), ({ id, at }, context) => {
    const earlier = scored(context, id);
    const retrySeconds = Math.min(Math.floor(at * 10) / 10, earlier.drill.duration - 1);
    const moves = earlier.moves.filter((move) => move.at < retrySeconds);
    const rules = rulesToContinue({ ...earlier, moves });
    return begin(context, { ...earlier, mode: 'practice', retrySeconds, moves, rules });
  }),
  /** Begins, joins or resumes. Practice opens paused, and an assessment's clock runs at once. */
  'attempts.open': request(byId, ({ id }, { service }) => service(LiveAttempts).open(id)),
  'attempts.control': request(
    byId.extend({
      playing: z.boolean().optional(),
      speed: z.number().min(0.1).max(100).optional(),
    }),
    ({ id, ...playback }, { service }) =>
      service(LiveAttempts).use(id, (actor) => actor.call('control', playback)),
  ),
  /** Lets time pass at once, in either mode. */
  'attempts.wait': request(byId.extend({ seconds: z.number().min(0) }), (given, { service }) =>
    service(LiveAttempts).use(given.id, (actor) => actor.call('wait', given.seconds)),
  ),
  /** A click or a console line. One that is not possible fails with what to tell the trainee. */
  'attempts.move': request(byId.extend({ move: moveSchema }), ({ id, move }, { service }) =>
    service(LiveAttempts).move(id, move),
  ),
  'attempts.complete': request(byId.extend({ line: z.string().max(500) }), (given, { service }) =>
    service(LiveAttempts).use(given.id, (actor) => actor.call('complete', given.line)),
  ),
  /** Stops the clock and keeps the attempt. Resuming it counts as an interruption. */
  'attempts.leave': request(byId, ({ id }, { service }) => service(LiveAttempts).leave(id)),
  /** Ends the attempt if it has not ended, and gives its debrief. */
  'attempts.finish': request(byId, ({ id }, { service }) => service(LiveAttempts).finish(id)),
  /** Stores it as a run, with the truth shown, for Operate or Compare. */
  'attempts.replay': request(
    byId.extend({ player: z.enum(['trainee', 'idle', 'model']).default('trainee') }),
    async ({ id, player }, context) => {
      const { drill, seed, moves, rules, traineeId } = scored(context, id);
      const played = { drill, seed, moves, rules, player };
      const { inputs, recording } = await context.jobs.run('recordAttempt', played, context);
      const { library, emit } = context;
      const who = player === 'trainee' ? library.trainees.get(traineeId).name : PLAYERS[player];
      const name = `${who.slice(0, 60)} (${drill.title.slice(0, 100)})`;
      const notes = `A replay of a drill, with seed ${seed}.`;
      const runId = keepRun(library, inputs, { name, notes }, recording);
      emit('runs.changed', { id: runId });
      return { runId };
    },
  ),
  'attempts.export': request(byId, ({ id }, { library }) => exportAttempt(library, id)),
  'attempts.delete': request(byId, async ({ id }, { library, service, emit }) => {
    await service(LiveAttempts).remove(library.attempts.list().filter((row) => row.id === id));
    emit('attempts.changed', { id });
  }),
};
