// The real page and preload script, joined to the desktop host by the stand-in for Electron.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { launch } from '../../src-main/hosts/electron/launch.ts';
import { tempFolder } from '../support/app.ts';
import { sketch } from '../support/cases.ts';
import { showWindow } from '../support/electron-page.ts';
import { app, stage } from '../support/electron.ts';
import { launchBrowser } from './support/browser.ts';

const menuItem = (label: string): any =>
  stage.menu.flatMap(({ submenu }: any) => submenu ?? []).find((item) => item.label === label);

test('the native menu drives the page, and a file opened by double click reaches it', async () => {
  const folder = tempFolder();
  vi.stubEnv('BACKHOE_DATA_DIR', folder);
  const browser = await launchBrowser();
  onTestFinished(async () => {
    await browser.close();
    app.quit();
    await stage.exit.promise;
  });
  const page = await browser.newPage();
  const errors: unknown[] = [];
  page.on('pageerror', (error) => errors.push(error));
  stage.onLoad = (window, url) => showWindow(page, window, url);
  await launch(['backhoe']);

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
