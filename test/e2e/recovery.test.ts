import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { sketch } from '../support/cases.ts';
import { story } from './support/story.ts';

story(
  'the host stops, its library is damaged, and the backup brings the work back',
  async ({ page, dataFolder, errors, stopHost, restart, accessibilityFaults, screenshot }) => {
    await page.getByRole('application').waitFor();
    await stopHost();
    await page.getByText('The connection to Backhoe is lost.').first().waitFor();
    writeFileSync(path.join(dataFolder, 'library.sqlite'), 'not a database any more');
    await restart();
    // The browser reports each attempt to reconnect.
    expect(errors.splice(0).filter((error) => !error.startsWith('WebSocket'))).toEqual([]);

    const dialog = page.getByRole('dialog', { name: 'Your library was damaged' });
    await dialog.waitFor();
    await screenshot('recovery');
    expect(await accessibilityFaults()).toEqual([]);
    const restore = dialog.getByRole('button', { name: 'Restore the backup' });
    await Promise.all([page.waitForEvent('load'), restore.click()]);
    await page.getByRole('navigation').getByText('Library').click();
    await page.getByText('Before the damage').first().waitFor();
  },
  {
    prepare: (app) =>
      app.call('scenarios.create', {
        scenario: sketch(['A-B'], [], { name: 'Before the damage' }),
      }),
  },
);
