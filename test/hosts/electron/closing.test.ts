import { once } from 'node:events';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { App } from '../../../src-main/app/app.ts';
import { CHANNELS } from '../../../src-main/hosts/electron/channels.ts';
import { app, isPrevented, stage } from '../../support/electron.ts';
import { folder, start } from './support.ts';

const [STAY, LEAVE] = [0, 1];

/** A window whose page has been asked to save, and has not answered yet. */
async function closingWindow() {
  const window = await start();
  await window.fromPage(CHANNELS.closing);
  const asked = once(window.webContents.page, CHANNELS.closing);
  window.close();
  await asked;
  return window;
}

test('closing the window backs up and closes the library, and exits', async () => {
  (await start()).close();
  expect(await stage.exit.promise).toBe(0);
  expect(stage.dialogs).toEqual([]);
  expect(existsSync(path.join(folder, 'backups'))).toBe(true);
  expect(existsSync(path.join(folder, 'library.sqlite-wal'))).toBe(false);
});

test('the window waits for the page to save, however often it is closed', async () => {
  const window = await closingWindow();
  window.close();
  app.quit();
  await new Promise(setImmediate);
  expect(window.isDestroyed()).toBe(false);
  await window.fromPage(CHANNELS.closing, true);
  expect(await stage.exit.promise).toBe(0);
  expect(stage.dialogs).toEqual([]);
});

test('when the page cannot save, the user may stay, and later leave', async () => {
  stage.answers.button = STAY;
  const window = await closingWindow();
  window.webContents.page.on(CHANNELS.closing, () => window.fromPage(CHANNELS.closing, false));
  await window.fromPage(CHANNELS.closing, false);
  await vi.waitFor(() => expect(stage.dialogs).toHaveLength(1));
  expect(stage.dialogs).toMatchObject([{ buttons: ['Stay', 'Quit anyway'], cancelId: STAY }]);
  expect(window.isDestroyed()).toBe(false);

  stage.answers.button = LEAVE;
  window.objectsToUnload = true;
  window.close();
  expect(await stage.exit.promise).toBe(0);
  expect(stage.dialogs).toHaveLength(2);
});

test('quitting names what the core could not store', async () => {
  const loss = 'The run “Abilene” is not saved: the disk is full.';
  const unsaved = vi.spyOn(App.prototype, 'unsavedWork').mockReturnValue([loss]);
  onTestFinished(() => unsaved.mockRestore());
  const window = await start();
  app.quit();
  await vi.waitFor(() => expect(stage.dialogs).toMatchObject([{ detail: loss }]));
  expect(window.isDestroyed()).toBe(false);
});

test('a page that is stuck cannot keep the window open', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  stage.answers.button = LEAVE;
  await closingWindow();
  vi.advanceTimersByTime(10_000);
  expect(await stage.exit.promise).toBe(0);
  expect(stage.dialogs).toMatchObject([{ detail: expect.stringContaining('not responding') }]);
});

test('a reload over an unsaved edit asks first', async () => {
  const { webContents } = await start();
  expect(isPrevented(webContents, 'will-prevent-unload')).toBe(false);
  stage.answers.button = LEAVE;
  expect(isPrevented(webContents, 'will-prevent-unload')).toBe(true);
});
