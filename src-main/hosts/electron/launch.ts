// The desktop app's life, from its command line to its exit.
import { mkdirSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { app, dialog } from 'electron';
import { App } from '../../app/app.ts';
import { appendLog } from '../../app/log.ts';
import { dataFolder, rendererFolder } from '../../app/paths.ts';
import { VERSION } from '../../app/version.ts';
import { Desktop } from './desktop.ts';
import { confinePages, servePage } from './page-origin.ts';
import { selfTest } from './self-test.ts';

/** The files on a command line. Linux desktops may pass them as URLs. */
function filesIn(argv: readonly string[], workingFolder: string): string[] {
  // Unpackaged, the program is Electron itself and the app's folder comes next.
  const given = argv.filter((each) => !each.startsWith('-')).slice(app.isPackaged ? 1 : 2);
  return given.map((each) =>
    each.startsWith('file:///') ? fileURLToPath(each) : path.resolve(workingFolder, each),
  );
}

/** Chromium's own files go beside the library, which makes it one instance for each library. */
function claim(folder: string, files: string[]): boolean {
  try {
    const own = path.join(folder, 'desktop');
    mkdirSync(own, { recursive: true, mode: 0o700 });
    app.setPath('userData', own);
  } catch {
    // Opening the library is about to fail for the same reason, and says it better.
  }
  // The files go as data, because Chromium reorders and adds to a second instance's arguments.
  return app.requestSingleInstanceLock({ files });
}

function filesFrom(data: unknown): string[] {
  const { files } = (data ?? {}) as { files?: unknown };
  return Array.isArray(files) ? files.filter((file) => typeof file === 'string') : [];
}

function closeOnQuit(core: App): void {
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void core.close().finally(() => app.exit(0));
  });
}

/** Everything before the first `await` has to happen before Electron is ready. */
export async function launch(argv: readonly string[], pageFolder = rendererFolder): Promise<void> {
  const testing = argv.includes('--self-test');
  const folder = testing ? mkdtempSync(path.join(tmpdir(), 'backhoe-self-test-')) : dataFolder();
  const files = filesIn(argv, process.cwd());
  if (!claim(folder, files)) return app.quit();

  let desktop: Desktop | undefined;
  const open = (more: string[]): void => void (desktop ? desktop.open(more) : files.push(...more));
  app.on('second-instance', (_event, _argv, _folder, data) => open(filesFrom(data)));
  app.on('open-file', (event, file) => {
    event.preventDefault();
    open([file]);
  });
  confinePages();

  try {
    await app.whenReady();
    app.setAboutPanelOptions({ applicationName: 'Backhoe', applicationVersion: VERSION });
    const core = new App(folder);
    core.context.log(`Backhoe ${VERSION} started on ${process.platform} ${process.arch}.`);
    servePage(pageFolder);
    desktop = new Desktop(core);
    if (testing) return await selfTest(core, desktop).then(() => app.exit(0));
    core.startUpkeep();
    closeOnQuit(core);
    desktop.open(files);
    // Closing the window while it loads fails the load, and is no reason for an error box.
    await desktop.load().catch((error) => core.context.log(`The page did not load: ${error}`));
  } catch (error) {
    const { message, stack } = error as Error;
    appendLog(folder, `Starting failed: ${stack}`);
    if (testing) console.error(`Self-test failed: ${stack}`);
    else dialog.showErrorBox('Backhoe cannot start', message);
    app.exit(1);
  }
}
