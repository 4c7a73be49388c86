import { Command } from 'commander';
import type { App } from '../../../app/app.ts';
import { openBrowser } from '../../browser/open-browser.ts';
import { serve } from '../../browser/server.ts';
import { printNote, printResult, printWarning, type OutputOptions } from '../output.ts';
import { wholeNumber } from '../values.ts';
import { withApp } from '../with-app.ts';

interface ServeOptions extends OutputOptions {
  port?: number;
  open?: boolean;
}

/** npm passes a Ctrl+C on, so one press may arrive twice within this time. */
const ECHO_MS = 1000;

/**
 * Resolves when it is time to stop. Further signals are ignored, so that they do not cut saving
 * short. Where work would be lost, a first Ctrl+C at a terminal only says so.
 */
function interruption(app: App): Promise<void> {
  let warnedMs: number | undefined;
  let stopping = false;
  return new Promise((resolve) => {
    const hear = (signal: string): void => {
      const pressed = signal === 'SIGINT' && process.stderr.isTTY;
      if (stopping || (pressed && warnedMs !== undefined && Date.now() - warnedMs < ECHO_MS))
        return;
      const losses = app.unsavedWork();
      for (const loss of losses) printWarning(loss);
      if (losses.length > 0 && pressed && warnedMs === undefined) {
        warnedMs = Date.now();
        return printNote('Backhoe is still running. Press Ctrl+C again to stop it anyway.');
      }
      if (losses.length > 0) process.exitCode = 1;
      stopping = true;
      resolve();
    };
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => hear(signal));
  });
}

async function serveUntilInterrupted(app: App, options: ServeOptions): Promise<void> {
  app.startUpkeep();
  const { url, port, close } = await serve(app, options.port);
  const interrupted = interruption(app);
  printResult(options, { url, port }, () => url);
  printNote('Backhoe is running at that address. Press Ctrl+C to stop it.');
  if (options.open) openBrowser(url);
  await interrupted;
  await close();
}

export function serveCommand(): Command {
  return new Command('serve')
    .description('run the app in a browser on this machine')
    .option('--port <n>', 'the port (default: any that is free)', wholeNumber(0, 65_535))
    .option('--open', 'open it in your browser')
    .action((options: ServeOptions) => withApp((app) => serveUntilInterrupted(app, options)));
}
