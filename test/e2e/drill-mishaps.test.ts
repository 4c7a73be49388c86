// Reloads, second tabs, double clicks and small windows in the drill screens.
import { expect } from 'vitest';
import { button, enter, field, goTo, tab } from './support/build-screen.ts';
import { clock, region, result, skip, startDrill, type } from './support/drills.ts';
import { crampedControls, SMALL_WINDOWS } from './support/layout.ts';
import { story } from './support/story.ts';

const options = {
  ...SMALL_WINDOWS[0],
  settings: { 'tour.step': 99 },
  prepare: (app: any) => app.call('trainees.create', { name: 'Trainee' }),
};

story(
  'in a small window, double clicks act once and a reload interrupts nothing',
  async ({ page }) => {
    const dialog = page.getByRole('dialog');
    async function reload() {
      await page.reload();
      await goTo(page, 'Drills');
    }

    await goTo(page, 'Drills');
    await page.getByRole('button', { name: /^Silent loss/ }).click();
    await button(page, 'Start practice').dblclick();
    await button(page, /^Hint/).dblclick();
    await type(page, 'drain bir man');
    await type(page, 'undrain bir man');
    await tab(page, 'Links').click();
    await page.getByRole('row', { name: /London–Bristol/ }).click();
    await page.keyboard.press('d');
    await button(region(page, 'Details'), 'Drain').dblclick();
    await skip(page);
    expect(await region(page, 'Your changes').getByRole('listitem').count()).toBe(3);
    expect(await crampedControls(page)).toEqual([]);

    await button(page, 'Start the clock').click();
    await button(page, 'Pause').waitFor();
    await reload();
    await page.getByText(/is paused\s+at/).waitFor();
    await button(page, 'Resume').click();
    await button(page, 'Finish').dblclick();
    await dialog.getByText('You leave 1 change in force.').waitFor();
    await button(dialog, 'Finish').dblclick();
    await result(page);
    await page.getByText('1 taken, at 5 points each.').waitFor();
    expect(await crampedControls(page)).toEqual([]);

    await button(page, 'Back to all drills').click();
    await startDrill(page, 'First cut', 1, 'assessment');
    await reload();
    await page.getByText(/is running\. Its clock is/).waitFor();
    await tab(page, 'Progress').click();
    expect(await page.getByRole('row', { name: /Silent loss/ }).count()).toBe(1);
    await button(page, 'Resume').click();
    await clock(page).waitFor();
  },
  options,
);

story(
  'the editor keeps typed text through a reload and a second tab, and warns of a draft',
  async (session) => {
    const { page } = session;
    const saved = page.locator('[data-save=saved]');
    async function edit(on: typeof page) {
      await goTo(on, 'Drills');
      await tab(on, 'Authoring').click();
      await button(on, 'Edit').click();
      await field(on, 'Title').waitFor();
    }

    await goTo(page, 'Drills');
    await tab(page, 'Authoring').click();
    await button(page, 'Edit a copy').click();
    await field(page, 'Briefing').fill('Typed, and never left.');
    await page.getByText('Not saved yet').waitFor();
    await page.reload();
    await edit(page);
    expect(await field(page, 'Briefing').inputValue()).toBe('Typed, and never left.');
    for (const name of ['Variants', 'Rules', 'Briefing']) {
      await tab(page, name).click();
      expect(await crampedControls(page)).toEqual([]);
    }

    const other = await page.context().browser()!.newPage({ reducedMotion: 'reduce' });
    await other.goto(page.url());
    await edit(other);
    await enter(page, 'Summary', 'From the first tab');
    await expect.poll(() => field(other, 'Summary').inputValue()).toBe('From the first tab');
    await field(page, 'Lesson').fill('Typed in the first tab.');
    await enter(other, 'Summary', 'From the second tab');
    await other.locator('[data-save=saved]').waitFor();
    await other.close();
    await field(page, 'Lesson').blur();
    await page.getByText('Both versions are kept').waitFor();
    await saved.waitFor();
    expect(await field(page, 'Lesson').inputValue()).toBe('Typed in the first tab.');
    await button(page, 'Open the other').click();
    await expect.poll(() => field(page, 'Summary').inputValue()).toBe('From the second tab');

    await button(page, 'Export the drill…').click();
    const file = await session.download(() => button(page, 'Export the draft').click());
    expect(JSON.parse(file.text).summary).toBe('From the second tab');
  },
  options,
);
