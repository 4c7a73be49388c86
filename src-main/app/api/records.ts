// Trainees and their progress, and the instructor's class table.
import * as z from 'zod';
import type { Debrief } from '../../drills/debrief.ts';
import { progressOf } from '../../drills/progress.ts';
import { classCsv } from '../../formats/export/class-table.ts';
import type { Context } from '../context.ts';
import { listDrills } from '../drills/catalogue.ts';
import { classRows, importAttempts } from '../drills/class-table.ts';
import { LiveAttempts } from '../drills/live-attempts.ts';
import { byId, displayName, namedFile, noPayload, request } from './request.ts';

const MAX_FILES = 1000;

function announce<T extends { id: string }>({ emit }: Context, trainee: T): T {
  emit('trainees.changed', { id: trainee.id });
  return trainee;
}

export const recordRequests = {
  'trainees.list': request(noPayload, (_, { library }) => library.trainees.list()),
  'trainees.create': request(z.strictObject({ name: displayName }), ({ name }, context) =>
    announce(context, context.library.trainees.create(name)),
  ),
  'trainees.rename': request(byId.extend({ name: displayName }), ({ id, name }, context) =>
    announce(context, context.library.trainees.rename(id, name)),
  ),
  /** Deletes the trainee's attempts too, for good. */
  'trainees.delete': request(byId, async ({ id }, context) => {
    const { attempts, trainees } = context.library;
    await context.service(LiveAttempts).remove(attempts.list(id));
    trainees.remove(id);
    announce(context, { id });
  }),
  'trainees.progress': request(byId, ({ id }, { library }) =>
    progressOf(
      listDrills(library).filter(({ ready, binnedMs }) => ready && binnedMs === null),
      library.attempts.list(id),
    ),
  ),

  /** Each file is scored again by simulation. */
  'class.import': request(
    z.strictObject({ files: z.array(namedFile).min(1).max(MAX_FILES) }),
    ({ files }, context) =>
      importAttempts(files, context).finally(() => context.emit('class.changed', undefined)),
  ),
  'class.list': request(noPayload, (_, { library }) => classRows(library)),
  'class.debrief': request(byId, ({ id }, { library }) => library.submissions.debrief<Debrief>(id)),
  /** The rows with these ids, in their order, or else all of them. */
  'class.export': request(
    z.strictObject({ ids: z.array(z.string()).optional() }).optional(),
    (given, { library }) => {
      const all = classRows(library);
      const rowsById = new Map(all.map((row) => [row.id, row]));
      const rows = given?.ids?.flatMap((id) => rowsById.get(id) ?? []) ?? all;
      return { name: 'class.csv', bytes: new TextEncoder().encode(classCsv(rows)) };
    },
  ),
  'class.remove': request(z.strictObject({ ids: z.array(z.string()) }), ({ ids }, context) => {
    context.library.submissions.remove(ids);
    context.emit('class.changed', undefined);
  }),
};
