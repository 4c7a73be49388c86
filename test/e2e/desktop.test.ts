// The real page and preload script, joined to the desktop host by the stand-in for Electron.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { launch } from '../../src-main/hosts/electron/launch.ts';
import { openApp, tempFolder } from '../support/app.ts';
import { sketch } from '../support/cases.ts';
import { showWindow } from '../support/electron-page.ts';
import { app, resetStage, stage } from '../support/electron.ts';
import { launchBrowser } from './support/browser.ts';
import { enter, field, goTo } from './support/build-screen.ts';

const menuItem = (label: string): any =>
  stage.menu.flatMap(({ submenu }: any) => submenu ?? []).find((item) => item.label === label);

async function openDesktop() {
  resetStage();
  const folder = tempFolder();
  vi.stubEnv('BACKHOE_DATA_DIR', folder);
  const browser = await launchBrowser();
  onTestFinished(async () => {
    await browser.close();
    for (const window of stage.windows) window.destroy();
    await stage.exit.promise;
  });
  const page = await browser.newPage({ reducedMotion: 'reduce' });
  const errors: unknown[] = [];
  page.on('pageerror', (error) => errors.push(error));
  stage.onLoad = (window, url) => showWindow(page, window, url);
  await launch(['backhoe']);
  return { folder, page, errors };
}

test('the native menu drives the page, and a file opened by double click reaches it', async () => {
  const { folder, page, errors } = await openDesktop();
  await expect.poll(() => menuItem('Go to Library')).toBeDefined();
  menuItem('Go to Library').click({}, {}, {});
  await page.getByRole('main', { name: 'Library' }).waitFor();

  const file = path.join(folder, 'campus.backhoe');
  writeFileSync(file, JSON.stringify(sketch(['A-B'], [['A', 'B', 1e6]], { name: 'My campus' })));
  app.emit('second-instance', {}, [], folder, { files: [file] });
  await page
    .getByText(/campus/)
    .first()
    .waitFor();
  expect(errors).toEqual([]);
});

test('closing the window stores a queued edit and the text being typed, or asks', async () => {
  const { folder, page, errors } = await openDesktop();
  const [window] = stage.windows;
  await goTo(page, 'Build');

  await field(page, 'Duration').fill('soon');
  window.close();
  await expect.poll(() => stage.dialogs).toMatchObject([{ buttons: ['Stay', 'Quit anyway'] }]);
  expect(window.isDestroyed()).toBe(false);

  await enter(page, 'Duration', '7 min');
  await field(page, 'Description').fill('Typed as the window closed');
  window.close();
  expect(await stage.exit.promise).toBe(0);
  expect(stage.dialogs).toHaveLength(1);

  const library = openApp(folder);
  const { id } = (await library.call('scenarios.list')).find(({ builtIn }) => !builtIn)!;
  expect((await library.call('scenarios.get', { id })).scenario).toMatchObject({
    duration: 420,
    description: 'Typed as the window closed',
  });
  expect(errors).toEqual([]);
});
