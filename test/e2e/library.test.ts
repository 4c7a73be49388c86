import { expect } from 'vitest';
import type { App } from '../../src-main/app/app.ts';
import { button, enter, field, goTo, menuItem, tab } from './support/build-screen.ts';
import { story } from './support/story.ts';

const HTML_NAME = '<img src=x onerror=alert(1)> lab';

/** A run with a cut, a branch of it, and the mark that a crash leaves on the branch. */
async function recordRuns(app: App) {
  const actions = [{ at: 5, type: 'link-down' as const, link: 'SNV-DEN' }];
  const { id } = (await app.call('live.start', { scenarioId: 'abilene', actions, startAt: 20 }))
    .summary;
  await app.call('live.stop', { id });
  await app.call('runs.label', { id, name: 'First cut' });
  const { summary: branch } = await app.call('live.branch', { id, at: 10 });
  await app.call('live.act', { id: branch.id, actions: [{ type: 'link-up', link: 'SNV-DEN' }] });
  await app.call('live.stop', { id: branch.id });
  await app.call('runs.label', { id: branch.id, name: 'Quick repair' });
  app.context.library.runs.append(branch.id, { status: 'interrupted' });
}

story(
  'the library keeps scenarios and runs, and gives them back from the bin',
  async (session) => {
    const { page } = session;
    const card = (name: string) => page.getByRole('article', { name, exact: true });
    const row = (name: string) => page.getByRole('row').filter({ hasText: name });
    const search = page.getByRole('searchbox', { name: 'Search the library' });
    async function choose(scenario: string, action: string) {
      await button(page, `More for ${scenario}`).click();
      await menuItem(page, action).click();
    }

    await button(page, 'Next tip').click();
    await page.getByText('Watch it recover.').waitFor();
    await goTo(page, 'Library');
    await card('Abilene').getByText('Try this.').waitFor();
    expect(await session.accessibilityFaults()).toEqual([]);
    await button(page, 'Skip the tour').click();

    await choose('Abilene', 'Duplicate');
    await choose('Abilene copy', 'Rename…');
    await enter(page.getByRole('dialog'), 'Name', HTML_NAME);
    await card(HTML_NAME).waitFor();
    await search.fill('LAB onerror');
    expect(await page.getByRole('article').count()).toBe(1);
    expect(await page.locator('main img').count()).toBe(0);
    await choose(HTML_NAME, 'Move to the bin');
    await page.getByText('No scenario matches').waitFor();
    await search.clear();

    await tab(page, 'Runs').click();
    await row('Quick repair').getByText('Interrupted').click();
    await button(page, 'First cut').click();
    await field(page, 'Notes').fill('Houston overflowed');
    await button(page, 'Verify the recording').click();
    await page.getByText('gives exactly this recording').waitFor();
    expect(await session.accessibilityFaults()).toEqual([]);
    const file = await session.download(() => button(page, 'Export the run…').click());
    await button(page, 'Move to the bin').click();

    await tab(page, 'Bin 2').click();
    await row(HTML_NAME).click();
    await button(page, 'Restore').click();
    await tab(page, 'Bin 1').waitFor();
    await button(page, 'Empty the bin…').click();
    await button(page, 'Delete for good').click();
    await page.getByText('The bin is empty').waitFor();
    await session.upload(() => button(page, 'Import…').click(), file);
    await page.getByText('First cut', { exact: true }).first().waitFor();

    await session.restart();
    await goTo(page, 'Library');
    await card(HTML_NAME).waitFor();
    expect(await page.getByRole('region', { name: 'Tour' }).count()).toBe(0);
    await search.fill('overflowed');
    await tab(page, 'Runs 1').click();
    await row('First cut').dblclick();
    await page.getByRole('main', { name: 'Operate' }).waitFor();
  },
  { prepare: recordRuns },
);
