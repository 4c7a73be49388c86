import { Command } from 'commander';
import { App } from '../../../app/app.ts';
import { AutoBackup } from '../../../app/auto-backup.ts';
import { openBrowser } from '../../browser/open-browser.ts';
import { serve } from '../../browser/server.ts';
import { printNote, printResult, printWarning, type OutputOptions } from '../output.ts';
import { wholeNumber } from '../values.ts';

function interruption(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
  });
}

export function serveCommand(): Command {
  return new Command('serve')
    .description('run the app in a browser on this machine')
    .option('--port <n>', 'the port (default: any that is free)', wholeNumber(0, 65_535))
    .option('--open', 'open it in your browser')
    .action(async (options: OutputOptions & { port?: number; open?: boolean }) => {
      const app = new App();
      try {
        app.context.service(AutoBackup);
        const recovery = await app.call('library.recovery');
        if (recovery) printWarning(`a damaged library was set aside in ${recovery.folder}.`);
        const { url, port, close } = await serve(app, options.port);
        const interrupted = interruption();
        printResult(options, { url, port }, () => url);
        printNote('Backhoe is running at that address. Press Ctrl+C to stop it.');
        if (options.open) openBrowser(url);
        await interrupted;
        await close();
      } finally {
        await app.close();
      }
    });
}
