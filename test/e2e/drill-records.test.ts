import { expect } from 'vitest';
import { button, goTo, menuItem, tab } from './support/build-screen.ts';
import { finish, startDrill } from './support/drills.ts';
import { story } from './support/story.ts';

const options = {
  settings: { 'tour.step': 99 },
  prepare: (app: any) => app.call('trainees.create', { name: 'First' }),
};

story(
  'each profile keeps its own record through renaming, switching and deleting',
  async ({ page }) => {
    const dialog = page.getByRole('dialog');
    const profiles = page.getByRole('button', { name: /^First$|shift/ });
    const attempt = page.getByRole('grid', { name: 'Attempts' }).getByText('First cut');
    async function ask(item: string, confirm: string, name?: string) {
      await profiles.click();
      await menuItem(page, item).click();
      if (name) await dialog.getByLabel('Name').fill(name);
      await button(dialog, confirm).click();
    }

    await goTo(page, 'Drills');
    await startDrill(page, 'First cut', 1);
    await finish(page);
    await button(page, 'Back to all drills').click();
    await tab(page, 'Progress').click();
    await ask('Rename…', 'Rename', '<b>Day shift</b>');
    await profiles.getByText('<b>Day shift</b>').waitFor();
    await attempt.waitFor();

    await ask('New trainee…', 'Add', 'Night shift');
    await page.getByText('No attempts yet').waitFor();
    await profiles.click();
    await page.getByRole('menu').getByText('<b>Day shift</b>').click();
    await attempt.waitFor();

    await ask('Delete this profile…', 'Delete for good');
    await profiles.getByText('Night shift').waitFor();
    expect(await attempt.count()).toBe(0);
    await ask('Delete this profile…', 'Delete for good');
    await tab(page, 'Course').click();
    await page.getByLabel('Your name').waitFor();
  },
  options,
);

story(
  'a copied drill goes to the bin, comes back, and is deleted for good',
  async ({ page }) => {
    const draft = page.getByRole('row').filter({ hasNotText: 'Built in', hasText: 'First cut' });
    const shelf = (name: string) => page.getByRole('radio', { name, exact: true }).click();

    await goTo(page, 'Drills');
    await tab(page, 'Authoring').click();
    await page.getByRole('row').filter({ hasText: 'First cut' }).click();
    await button(page, 'Edit a copy').click();
    await tab(page, 'Rules').waitFor();
    await button(page, /^Back to/).click();
    await draft.click();
    await button(page, 'Move to the bin').click();
    await shelf('Bin (1)');
    await button(page, 'Restore').click();
    await page.getByText('The bin is empty.').waitFor();

    await shelf('Drills');
    await draft.click();
    await button(page, 'Move to the bin').click();
    await shelf('Bin (1)');
    await button(page, 'Delete for good…').click();
    await button(page.getByRole('dialog'), 'Delete for good').click();
    await page.getByText('The bin is empty.').waitFor();
    await shelf('Drills');
    await page.getByRole('row').filter({ hasText: 'First cut' }).waitFor();
    expect(await draft.count()).toBe(0);
  },
  options,
);
