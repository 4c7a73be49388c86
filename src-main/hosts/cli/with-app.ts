import { App } from '../../app/app.ts';
import { printWarning } from './output.ts';

/** Opens the library for as long as `work` takes. */
export async function withApp(work: (app: App) => Promise<void>): Promise<void> {
  const app = new App();
  try {
    const recovery = await app.call('library.recovery');
    if (recovery) {
      const offer = recovery.backupMs === null ? '' : ' The app offers to restore its last backup.';
      printWarning(`a damaged library was set aside in ${recovery.folder}.${offer}`);
    }
    await work(app);
  } finally {
    await app.close();
  }
}
