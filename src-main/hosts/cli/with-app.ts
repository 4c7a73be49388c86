import { App } from '../../app/app.ts';
import { backUpChanges } from '../../app/auto-backup.ts';
import { damageNotice, recoveryNotice, REPAIR_HINT } from './library-notices.ts';
import { printNote, printWarning } from './output.ts';

async function warnOfDamage(app: App): Promise<void> {
  const recovery = await app.call('library.recovery');
  const notices = (await app.call('library.check')).map(damageNotice);
  if (recovery) notices.unshift(recoveryNotice(recovery));
  for (const notice of notices) printWarning(notice);
  if (notices.length > 0) printNote(REPAIR_HINT);
}

/** Opens the library for as long as `work` takes, and backs up what that has changed. */
export async function withApp(
  work: (app: App) => Promise<void>,
  { warn = true } = {},
): Promise<void> {
  const app = new App();
  try {
    if (warn) await warnOfDamage(app);
    await work(app);
    try {
      if (!app.hasUpkeep) backUpChanges(app.context);
    } catch (error) {
      printWarning((error as Error).message);
    }
  } finally {
    await app.close();
  }
}
