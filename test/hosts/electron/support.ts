// Starts the desktop host on the stand-in for Electron, with a library of its own for each test.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { beforeEach, onTestFinished, vi } from 'vitest';
import { launch } from '../../../src-main/hosts/electron/launch.ts';
import { tempFolder } from '../../support/app.ts';
import { app, resetStage, stage } from '../../support/electron.ts';
import { tinyPage } from '../../support/page.ts';

export let folder: string;

beforeEach(() => {
  resetStage();
  vi.stubEnv('BACKHOE_DATA_DIR', (folder = tempFolder()));
  onTestFinished(async () => void (await quit()));
});

export async function start(...args: string[]) {
  await launch(['backhoe', ...args], tinyPage());
  return stage.windows[0];
}

/** Quits whatever is unsaved. */
export function quit() {
  stage.answers.button = 1;
  app.quit();
  return stage.exit.promise;
}

export function userFile(name: string) {
  const file = path.join(folder, name);
  writeFileSync(file, name);
  return file;
}
