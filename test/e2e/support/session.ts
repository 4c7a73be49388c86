// The real app in a real browser: the built host, a library of its own, and one page.
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import axe from 'axe-core';
import type { Browser, Page } from 'playwright-core';
import { cliBundle, projectRoot } from '../../support/build.ts';
import { startHost } from '../../support/host.ts';

export interface SessionOptions {
  theme?: 'light' | 'dark';
  width?: number;
  height?: number;
  /** Stills the traffic on the map, which takes a whole core to draw without a graphics card. */
  reducedMotion?: 'reduce' | 'no-preference';
  /** Settings to store before the first start. */
  settings?: Record<string, unknown>;
  /** A module for the host's process to load first. */
  preload?: URL;
  /** Fills the library before the first start, through the API. */
  prepare?: (app: import('../../../src-main/app/app.ts').App) => unknown;
}

const screenshotFolder = path.join(projectRoot, 'screenshots');

async function prepareLibrary(folder: string, { settings, prepare }: SessionOptions) {
  if (!settings && !prepare) return;
  const { App } = await import('../../../src-main/app/app.ts');
  const app = new App(folder);
  try {
    for (const [key, value] of Object.entries(settings ?? {})) {
      await app.call('settings.set', { key, value });
    }
    await prepare?.(app);
  } finally {
    await app.close();
  }
}

/** What axe rates serious or critical on the page as it stands. */
async function accessibilityFaults(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>(
    "axe.run({ resultTypes: ['violations'] })",
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}

export async function openSession(browser: Browser, options: SessionOptions = {}) {
  const { theme = 'light', width = 1280, height = 720, reducedMotion } = options;
  const dataFolder = mkdtempSync(path.join(tmpdir(), 'backhoe-e2e-'));
  await prepareLibrary(dataFolder, options);
  const page = await browser.newPage({
    viewport: { width, height },
    colorScheme: theme,
    reducedMotion,
  });
  page.setDefaultTimeout(30_000);
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  const flags = options.preload ? ['--import', options.preload.href] : [];
  const command = [process.execPath, ...flags, cliBundle];
  let host = await startHost(dataFolder, command);
  await page.goto(host.url);

  return {
    page,
    dataFolder,
    /** Console errors and uncaught exceptions so far. */
    errors,
    accessibilityFaults: () => accessibilityFaults(page),

    /** Saves screenshots/NAME.png, which git ignores. */
    async screenshot(name: string) {
      mkdirSync(screenshotFolder, { recursive: true });
      const file = path.join(screenshotFolder, `${name}.png`);
      await page.screenshot({ path: file });
      return file;
    },

    setTheme: (colorScheme: 'light' | 'dark') => page.emulateMedia({ colorScheme }),

    /** Does `action`, and answers the file dialog that it opens. */
    async upload(action: () => Promise<unknown>, ...files: (string | UploadedFile)[]) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), action()]);
      await chooser.setFiles(files.map(asUpload));
    },

    /** Does `action`, and gives the file that it saves. */
    async download(action: () => Promise<unknown>) {
      const [download] = await Promise.all([page.waitForEvent('download'), action()]);
      const bytes = readFileSync(await download.path());
      return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
    },

    /** Stops the host and leaves the page open. */
    stopHost: (signal?: NodeJS.Signals) => host.stop(signal),

    /** Quits, or crashes with `SIGKILL`, and starts again on the same library. */
    async restart(signal?: NodeJS.Signals) {
      await page.goto('about:blank');
      await host.stop(signal);
      host = await startHost(dataFolder, command);
      await page.goto(host.url);
    },

    async close() {
      await page.close();
      await host.stop();
      rmSync(dataFolder, { recursive: true, force: true });
    },
  };
}

export type Session = Awaited<ReturnType<typeof openSession>>;

interface UploadedFile {
  name: string;
  bytes: Uint8Array | string;
}

function asUpload(file: string | UploadedFile) {
  const { name, bytes } =
    typeof file === 'string' ? { name: path.basename(file), bytes: readFileSync(file) } : file;
  return { name, mimeType: 'application/octet-stream', buffer: Buffer.from(bytes) };
}
