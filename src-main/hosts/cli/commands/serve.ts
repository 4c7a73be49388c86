import { Command } from 'commander';
import type { App } from '../../../app/app.ts';
import { openBrowser } from '../../browser/open-browser.ts';
import { serve } from '../../browser/server.ts';
import { interruption } from '../interruption.ts';
import { printNote, printResult, type OutputOptions } from '../output.ts';
import { wholeNumber } from '../values.ts';
import { withApp } from '../with-app.ts';

interface ServeOptions extends OutputOptions {
  port?: number;
  open?: boolean;
}

async function serveUntilInterrupted(app: App, options: ServeOptions): Promise<void> {
  app.startUpkeep();
  const { url, port, close } = await serve(app, options.port);
  const interrupted = interruption(app);
  printResult(options, { url, port }, () => url);
  printNote('Backhoe is running at that address. Press Ctrl+C to stop it.');
  if (options.open) openBrowser(url);
  if (!(await interrupted)) process.exitCode = 1;
  await close();
}

export function serveCommand(): Command {
  return new Command('serve')
    .description('run the app in a browser on this machine')
    .option('--port <n>', 'the port (default: any that is free)', wholeNumber(0, 65_535))
    .option('--open', 'open it in your browser')
    .action((options: ServeOptions) =>
      // The page checks the library as it opens, and offers the repairs.
      withApp((app) => serveUntilInterrupted(app, options), { warn: false }),
    );
}
