// Slips of the hand that must cost nothing: a double click, a click beside a dialog, a reload.
import type { Locator } from 'playwright-core';
import { expect } from 'vitest';
import { openApp } from '../support/app.ts';
import { sketch } from '../support/cases.ts';
import { button, field, goTo, menuItem, tab } from './support/build-screen.ts';
import { clickOnMap } from './support/map.ts';
import { details, NEARLY_STILL, opening, pause, showTab } from './support/operate.ts';
import { story } from './support/story.ts';

const triangle = sketch(['A-B', 'B-C', 'A-C'], [['A', 'C', 4e8]], { duration: 600 });

story(
  'a double click or a held key acts once, and typed text outlives a refusal and a reload',
  async (session) => {
    const { page } = session;
    await pause(page);

    await clickOnMap(page, 'link', 'A-C');
    const [cut, restore] = [button(details(page), /^Cut/), button(details(page), /^Restore/)];
    await cut.hover();
    await page.mouse.down({ clickCount: 1 });
    await page.mouse.up({ clickCount: 1 });
    await restore.hover();
    await page.mouse.down({ clickCount: 2 });
    await page.mouse.up({ clickCount: 2 });
    await page.keyboard.down('x');
    await cut.waitFor();
    await page.keyboard.down('x');
    await page.keyboard.up('x');

    const long = 'The eastern duct was dug up. '.repeat(8);
    await page.keyboard.press('b');
    const dialog = page.getByRole('dialog');
    await field(dialog, 'What happens here').fill(long);
    await page.mouse.click(5, 5);
    await button(dialog, 'Add bookmark').click();
    await dialog.getByText('at most 200 characters').waitFor();
    expect(await field(dialog, 'What happens here').inputValue()).toBe(long);
    await session.screenshot('bookmark-refused');
    await field(dialog, 'What happens here').fill('Duct dug up');
    await button(dialog, 'Add bookmark').dblclick();
    await dialog.waitFor({ state: 'detached' });

    await showTab(page, 'Routing');
    await field(page, 'Hello interval').fill('soon');
    await showTab(page, 'Run');
    await page.getByText('Hello interval was not changed to "soon".').waitFor();
    await session.screenshot('field-refused');
    await field(page, 'Notes').fill('Still typing');
    const questions: string[] = [];
    page.on('dialog', (asked) => (questions.push(asked.type()), asked.accept()));
    await page.reload();
    await goTo(page, 'Library');
    expect(questions).toEqual([]);

    const app = openApp(session.dataFolder);
    const { id } = (await app.call('runs.list')).find(({ notes }) => notes !== '')!;
    const run = await app.call('runs.get', { id });
    await app.close();
    expect(run.summary).toMatchObject({
      notes: 'Still typing',
      bookmarks: [{ label: 'Duct dug up' }],
    });
    expect(run.actions.map(({ type }) => type)).toEqual(['link-down', 'link-up']);
  },
  opening(triangle, NEARLY_STILL),
);

story(
  'a double click leaves a menu open, and does not reach the map beneath its item',
  async ({ page }) => {
    async function doubleClick(control: Locator) {
      await control.hover();
      for (const clickCount of [1, 2]) {
        await page.mouse.down({ clickCount });
        await page.mouse.up({ clickCount });
        await page.evaluate(() => new Promise(requestAnimationFrame));
      }
    }

    await goTo(page, 'Build');
    await button(page, 'Router').click();
    await doubleClick(button(page, 'Generate'));
    await doubleClick(menuItem(page, 'Lay out automatically'));
    await button(page, /^Undo: Lay out/).waitFor();
    await tab(page, 'Routers 3').waitFor();
    expect(await page.evaluate(() => getSelection()!.toString())).toBe('');
  },
  opening(triangle, NEARLY_STILL),
);
