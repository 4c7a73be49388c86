import { VERSION } from '../version.ts';
import { noPayload, request } from './request.ts';

export interface LibraryEvents {
  /** Another process has written to the library. */
  'library.changed': undefined;
}

export const libraryRequests = {
  'library.about': request(noPayload, (_, { library }) => ({
    version: VERSION,
    folder: library.folder,
  })),
  /** Tells of a damaged library that was set aside, until the user restores or dismisses. */
  'library.recovery': request(noPayload, (_, { library }) => library.recovery.pending()),
  'library.restoreBackup': request(noPayload, (_, { library }) => library.recovery.accept()),
  'library.dismissRecovery': request(noPayload, (_, { library }) => library.recovery.decline()),
};
