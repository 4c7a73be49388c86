// What the command line says about a library that needs attention.
import type { Result } from '../../app/api/index.ts';
import { peekAtRecovery } from '../../app/repair.ts';
import { quote } from '../../model/errors.ts';
import {
  describeDamage,
  formatBackupTime,
  type DamagedItem,
} from '../../wording/library-damage.ts';
import { printWarning } from './output.ts';

type Recovery = NonNullable<Result<'library.recovery'>>;

export const itemName = ({ kind, name, id }: DamagedItem): string =>
  `the ${kind} ${quote(name)}${name === id ? '' : ` (${id})`}`;

export function damageNotice(item: DamagedItem): string {
  return `${itemName(item)} is damaged. ${describeDamage(item)}`;
}

export function recoveryNotice({ cause, folder, backupMs }: Recovery): string {
  const happened = {
    damaged: `a damaged library was set aside in ${folder}.`,
    missing: `the library was missing or empty, so a new one was begun. Anything left of the damaged one was set aside in ${folder}.`,
    replaced: `another file took the library's place while it was open, and was set aside in ${folder}.`,
  }[cause];
  if (backupMs === null) return cause === 'replaced' ? happened : `${happened} There is no backup.`;
  const offer =
    cause === 'replaced'
      ? 'add what that file holds'
      : `restore the backup of ${formatBackupTime(backupMs)}`;
  return `${happened} Repair will ${offer}.`;
}

export const REPAIR_HINT = 'Run `backhoe library repair`, or open the app.';

/** For a command that reads the library only in passing: tells of a loss that it came upon. */
export async function withRecoveryWarning(work: () => Promise<unknown>): Promise<void> {
  const before = peekAtRecovery();
  try {
    await work();
  } finally {
    const found = before ? undefined : peekAtRecovery();
    if (found) printWarning(`${recoveryNotice(found)} ${REPAIR_HINT}`);
  }
}
