import { backUpDaily } from '../../../db/backups.ts';

/** Gives false if the library holds a damaged item. */
export function backUpTask(libraryFile: string): boolean {
  return backUpDaily(libraryFile);
}
