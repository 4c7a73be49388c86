// The drills on offer, and writing them. Only `open`, `export` and `rehearse` give answers away.
import { randomInt } from 'node:crypto';
import * as z from 'zod';
import { hashOfDrill } from '../../../db/drills.ts';
import { draftFrom } from '../../drills/draft.ts';
import { parseDraft, type Drill, type DrillInput } from '../../drills/drill.ts';
import { describeMove, type Move } from '../../drills/moves.ts';
import { InputError } from '../../model/errors.ts';
import { Network } from '../../graph/network.ts';
import type { Context } from '../context.ts';
import { checkOwn, listDrills, revealDrill } from '../drills/catalogue.ts';
import { readDrillFile, writeDrillFile } from '../../formats/backhoe/drill-file.ts';
import { checkDrill } from '../../drills/playable.ts';
import { withFreshId } from '../drills/drill-identity.ts';
import { LiveAttempts } from '../drills/live-attempts.ts';
import { addDrill, findSame, importDrill, purgeDrill, saveDrill } from '../drills/own-drills.ts';
import { byId, checkedLater, namedFile, noPayload, request } from './request.ts';

function add({ library, emit }: Context, drill: Drill, ready: boolean): { id: string } {
  const id = addDrill(library, withFreshId(drill), ready);
  emit('drills.changed', { id });
  return { id };
}

/** What keeps a draft from being played, if anything does. */
function problemOf(draft: Drill): { place: string; reason: string } | undefined {
  try {
    checkDrill(draft);
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { place: error.place, reason: error.reason };
  }
}

/** What an author is told of a draft: its problem, and each variant's solution in words. */
function reviewOf(draft: Drill): { problem: ReturnType<typeof problemOf>; solutions: string[][] } {
  const network = new Network(draft.scenario);
  function inWords(move: Move): string {
    try {
      return describeMove(network, move);
    } catch {
      return `${move.type}, on something that this network does not have`;
    }
  }
  const solutions = draft.variants.map(({ solution }) => solution.map(inWords));
  return { problem: problemOf(draft), solutions };
}

function onOwn(change: 'bin' | 'restore' | 'purge', id: string, { library, emit }: Context): void {
  checkOwn(id);
  if (change === 'purge') purgeDrill(library, id);
  else library.drills[change](id);
  emit('drills.changed', { id });
}

export const drillRequests = {
  'drills.list': request(noPayload, (_, { library }) => listDrills(library)),

  /** A draft from a scenario, whose events become the hidden incident. */
  'drills.create': request(z.strictObject({ scenarioId: z.string() }), ({ scenarioId }, context) =>
    add(context, draftFrom(context.library.scenarios.get(scenarioId).scenario), false),
  ),
  /** With `drill`, the copy is a draft that holds those edits, which the original could not take. */
  'drills.duplicate': request(
    byId.extend({ drill: checkedLater<DrillInput>().optional() }),
    (given, context) => {
      const found = revealDrill(context.library, given.id);
      const drill = given.drill === undefined ? found.drill : parseDraft(given.drill);
      const ready = found.ready && drill === found.drill;
      return add(context, { ...drill, title: `${drill.title.slice(0, 195)} copy` }, ready);
    },
  ),
  'drills.open': request(byId, ({ id }, { library }) => {
    const found = revealDrill(library, id);
    return { ...found, ...reviewOf(found.drill) };
  }),
  /**
   * Refuses a field that is not sound. Fields that do not yet fit together are a `problem`. With the
   * `revision` that `open` or `save` last gave, it does not overwrite another window's edits.
   */
  'drills.save': request(
    byId.extend({ drill: checkedLater<DrillInput>(), revision: z.string().optional() }),
    (given, context) => {
      checkOwn(given.id);
      const drill = parseDraft(given.drill);
      const revision = saveDrill(context.library, given.id, drill, given.revision);
      context.emit('drills.changed', { id: given.id });
      return { ...reviewOf(drill), revision };
    },
  ),
  /** Starts a sitting that is worked with `attempts.*`, and ended by `takeSolution` or `leave`. */
  'drills.rehearse': request(byId.extend({ variant: z.int().min(0) }), (given, context) => {
    const { drill } = revealDrill(context.library, given.id);
    const variant = drill.variants.at(given.variant);
    if (!variant) throw new InputError('variant', 'the drill has no such variant.');
    const alone = checkDrill({ ...drill, variants: [variant] });
    return { id: context.service(LiveAttempts).rehearse(alone), strikeAt: drill.strike[1] };
  }),
  /** The rehearsal's moves, ready to be saved as its variant's `solution`. */
  'drills.takeSolution': request(byId, ({ id }, { service }) =>
    service(LiveAttempts).takeSolution(id),
  ),
  /** A drill that passes becomes ready to play, until it is next changed. */
  'drills.validate': request(byId, async ({ id }, context) => {
    const { drill } = revealDrill(context.library, id);
    const validation = await context.jobs.run('validateDrill', checkDrill(drill), context);
    context.library.drills.markReady(id, hashOfDrill(drill), validation.valid);
    context.emit('drills.changed', { id });
    return validation;
  }),

  /** "Drill me on this network": a validated drill's id, or why there is none. */
  'drills.generate': request(
    z.strictObject({ scenarioId: z.string(), seed: z.int().optional() }),
    async ({ scenarioId, seed = randomInt(1e6) }, context) => {
      const { scenario } = context.library.scenarios.get(scenarioId);
      const generated = await context.jobs.run('generateDrill', { scenario, seed }, context);
      return 'drill' in generated ? add(context, generated.drill, true) : generated;
    },
  ),

  'drills.export': request(byId, ({ id }, { library }) =>
    writeDrillFile(checkDrill(revealDrill(library, id).drill)),
  ),
  /**
   * One that fails validation comes in as a draft. One that is there already is not added again, and
   * a revision takes the place of its drill.
   */
  'drills.import': request(z.strictObject({ file: namedFile }), async ({ file }, context) => {
    const drill = readDrillFile(file);
    const same = findSame(context.library, drill);
    if (same) return same;
    const { valid } = await context.jobs.run('validateDrill', drill, context);
    const imported = findSame(context.library, drill) ?? importDrill(context.library, drill, valid);
    context.emit('drills.changed', { id: imported.id });
    return imported;
  }),
  'drills.bin': request(byId, ({ id }, context) => onOwn('bin', id, context)),
  'drills.restore': request(byId, ({ id }, context) => onOwn('restore', id, context)),
  'drills.purge': request(byId, ({ id }, context) => onOwn('purge', id, context)),
};
