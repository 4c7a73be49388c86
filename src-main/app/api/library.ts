import * as z from 'zod';
import { ENGINE_VERSION } from '../../engine/version.ts';
import { ITEM_KINDS } from '../../wording/library-damage.ts';
import { Repair } from '../repair.ts';
import { VERSION } from '../version.ts';
import { byId, noPayload, request } from './request.ts';

export const libraryRequests = {
  'library.about': request(noPayload, (_, { library }) => ({
    version: VERSION,
    engineVersion: ENGINE_VERSION,
    folder: library.folder,
  })),
  /** Tells of a library file that was set aside, until the user restores or dismisses. */
  'library.recovery': request(noPayload, (_, { library }) => library.recovery.pending()),
  'library.restoreBackup': request(noPayload, (_, { library }) => library.recovery.accept()),
  'library.dismissRecovery': request(noPayload, (_, { library }) => library.recovery.decline()),
  /** Lists the damaged items. Only a `thorough` check always reads a large library's recordings. */
  'library.check': request(
    z.strictObject({ thorough: z.boolean() }).optional(),
    (given, { service }) => service(Repair).check(given?.thorough ?? false),
  ),
  /** Repairs every damaged item that has a remedy, and lists those. */
  'library.repair': request(noPayload, (_, { service }) => service(Repair).repair()),
  /** Deletes a damaged item for good. */
  'library.discard': request(
    byId.extend({ kind: z.enum(ITEM_KINDS) }),
    ({ kind, id }, { service }) => service(Repair).discard(kind, id),
  ),
};
