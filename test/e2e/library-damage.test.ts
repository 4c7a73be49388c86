import { rmSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { backUpDaily } from '../../db/backups.ts';
import type { App } from '../../src-main/app/app.ts';
import { named } from '../db/support/library.ts';
import { isPosix } from '../support/platform.ts';
import { button, field, goTo, tab } from './support/build-screen.ts';
import { crampedControls, SMALL_WINDOWS } from './support/layout.ts';
import { story } from './support/story.ts';
import { withFile } from '../db/support/damage.ts';

/** Two scenarios are ruined, and only the first is in the backup. */
async function prepare(app: App) {
  const { file } = app.context.library;
  await app.call('scenarios.create', { scenario: named('Backed up') });
  backUpDaily(file);
  await app.call('scenarios.create', { scenario: named('Too new') });
  withFile(file, (database) =>
    database.exec(
      'UPDATE scenarios SET body = substr(body, 1, 60), outline = substr(outline, 1, 40)',
    ),
  );
}

story(
  'in a small window, damaged scenarios are repaired or deleted, and a run keeps its notes',
  async ({ page, dataFolder, accessibilityFaults, restart }) => {
    const dialog = page.getByRole('dialog', { name: 'in your library' });
    await dialog.getByText('Repair takes it from the backup').waitFor();
    expect(await accessibilityFaults()).toEqual([]);
    expect(await crampedControls(page)).toEqual([]);
    await button(page, 'Not now').click();
    await goTo(page, 'Library');
    const card = page.getByRole('article', { name: 'Backed up' });
    await card.getByText('Damaged').waitFor();
    await button(page, 'Review…').click();
    await button(page, 'Repair').click();
    await page.getByText('Repaired 1 item.').waitFor();
    await button(page, 'Delete Too new').click();
    await button(page, 'Delete for good').click();
    await dialog.waitFor({ state: 'detached' });
    await card.getByText('3 routers').waitFor();

    // The run that opened with the app is short, and still live.
    await tab(page, 'Runs').click();
    await button(page, 'Move to the bin').click();
    await button(page, 'Undo').click();
    await field(page, 'Notes').fill('Typed before the reload');
    expect(await crampedControls(page)).toEqual([]);
    await page.reload();
    await goTo(page, 'Library');
    if (isPosix) {
      rmSync(path.join(dataFolder, 'library.sqlite'));
      await page.getByText('Backhoe has written it back.').waitFor();
      await restart('SIGKILL');
      await goTo(page, 'Library');
    }
    await page.getByRole('searchbox', { name: 'Search the library' }).fill('before the reload');
    await tab(page, 'Runs 1').waitFor();
  },
  { prepare, ...SMALL_WINDOWS[0] },
);
