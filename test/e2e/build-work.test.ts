// Whatever is typed, pasted or dropped into Build is read rightly, and is not lost.
import type { Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { button, enter, field, goTo, savedScenario, tab } from './support/build-screen.ts';
import { ranking } from './support/compare.ts';
import { crampedControls, SMALL_WINDOWS } from './support/layout.ts';
import { clickOnMap } from './support/map.ts';
import type { Session } from './support/session.ts';
import { story } from './support/story.ts';

const cell = (page: Page, name: string) =>
  page.getByRole('gridcell', { name, exact: true }).first();
const refusal = (page: Page, text: string) =>
  page.getByRole('alert').filter({ hasText: text }).waitFor();

async function rates(session: Session, ...pairs: string[]) {
  const { demands } = await savedScenario(session);
  return pairs.map((pair) => demands.find(({ from, to }) => `${from}>${to}` === pair)?.rate);
}

/** Types the texts with Tab between them. */
async function typeAcross({ keyboard }: Page, ...texts: string[]) {
  for (const [index, text] of texts.entries()) {
    if (index > 0) await keyboard.press('Tab');
    await keyboard.type(text);
  }
}

/** Copies text as another program would. */
const copyElsewhere = (page: Page, text: string) =>
  page.evaluate((copied) => navigator.clipboard.writeText(copied), text);

story(
  'cells keep what is typed, and Ctrl+V pastes what the clipboard holds now',
  async (session) => {
    const { page } = session;
    const { keyboard } = page;
    await button(page, 'Skip the tour').click();
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await goTo(page, 'Build');
    expect(await crampedControls(page)).toEqual([]);

    await cell(page, '10 Gb/s').click();
    await typeAcross(page, '5', '');
    await refusal(page, 'Add a unit, such as 5 Gb/s or 5 Mb/s.');
    await cell(page, '16').click();
    await typeAcross(page, 'G', '7 ms', '3\n');
    expect((await savedScenario(session)).links[0]).toMatchObject({
      capacity: 5e9,
      delay: 0.007,
      metric: 3,
    });

    await keyboard.press('ControlOrMeta+c');
    await keyboard.press('ControlOrMeta+v');
    await tab(page, 'Links 15').waitFor();
    await keyboard.press('ControlOrMeta+x');
    await tab(page, 'Links 14').waitFor();
    await copyElsewhere(page, 'Id\tFrom\tTo\tRate\tUnit\tOwner\n7\tDenver\tChicago\t2\tGbps\tNOC');
    await keyboard.press('ControlOrMeta+v');
    await page.getByText('A list: 1 demand of 2 Gb/s in all.').waitFor();
    await page.getByText('Columns not used: "Owner".').waitFor();
    expect(await crampedControls(page)).toEqual([]);
    await button(page, 'Set traffic').click();
    await tab(page, 'Traffic').and(page.locator('[aria-selected=true]')).waitFor();
    await tab(page, 'Links 14').waitFor();
    expect(await crampedControls(page)).toEqual([]);

    await page.getByRole('radio', { name: 'Matrix' }).click();
    expect(await crampedControls(page)).toEqual([]);
    await cell(page, '240').click();
    await typeAcross(page, '91', '92', '', '94');
    // The last is still in its editor.
    await page.reload();
    await goTo(page, 'Build');
    expect(await rates(session, 'DEN>CHI', 'SEA>SNV', 'SEA>LAX', 'SEA>DEN', 'SEA>KSC')).toEqual([
      2e9, 91e6, 92e6, 40e6, 94e6,
    ]);
    for (let step = 0; step < 3; step++) await keyboard.press('ControlOrMeta+z');
    await button(page, 'Undo: Paste traffic').waitFor();
    expect(await rates(session, 'SEA>SNV', 'SEA>LAX', 'SEA>KSC')).toEqual([240e6, 400e6, 40e6]);
  },
  SMALL_WINDOWS[0],
);

story('two tabs on one scenario keep each other’s edits', async (session) => {
  const { page } = session;
  const rename = async (on: Page, id: string, name: string) => {
    await clickOnMap(on, 'node', id);
    await enter(on, 'Name', name);
    await on.locator('[data-save=saved]').waitFor();
  };
  await goTo(page, 'Build');
  await rename(page, 'SEA', 'One');

  const context = await page.context().browser()!.newContext({ reducedMotion: 'reduce' });
  onTestFinished(() => context.close());
  const other = await context.newPage();
  await other.goto(page.url());
  await goTo(other, 'Build');
  await rename(page, 'SNV', 'Two');
  await cell(other, 'Two').waitFor();
  await rename(other, 'LAX', 'Three');
  await cell(page, 'Three').waitFor();

  await clickOnMap(other, 'node', 'DEN');
  await field(other, 'Name').fill('Four');
  await other.close({ runBeforeUnload: true });
  await cell(page, 'Four').waitFor();
  const { nodes } = await savedScenario(session);
  expect(nodes.slice(0, 4).map(({ label }) => label)).toEqual(['One', 'Two', 'Three', 'Four']);
});

const LINKS = `From,To,Capacity (Gb/s),Metric
Oslo,Bergen,1,1
Oslo,Trondheim,1,1
Trondheim,Bergen,1,1
`;
const TRAFFIC = 'Source,Destination,Traffic (Mb/s)\nOslo,Bergen,1250\n';

story(
  'a links table is imported, its traffic is added by itself, and strategies are compared on it',
  async (session) => {
    const { page } = session;
    const dialog = page.getByRole('dialog');
    const importFile = (opener: string, name: string, bytes: string) =>
      session.upload(() => button(page, opener).click(), { name, bytes });
    await goTo(page, 'Library');
    await importFile('Import…', 'links.csv', LINKS);
    await enter(dialog, 'Name', 'Norway');
    expect(await crampedControls(page)).toEqual([]);
    await page.mouse.click(5, 5);
    await page.keyboard.press('Escape');
    await button(page, 'Reopen').click();
    await button(dialog, 'Import and edit').click();
    await tab(page, 'Traffic 6').click();

    await importFile('Import', 'monday.csv', TRAFFIC);
    await dialog.getByText(/1 demand of 1.25 Gb\/s .* 5 other demands .*\s+125%/s).waitFor();
    expect(await crampedControls(page)).toEqual([]);
    expect(await session.accessibilityFaults()).toEqual([]);
    await button(dialog, 'Set traffic').click();
    await button(page, 'Undo: Import traffic').click();
    await tab(page, 'Traffic 6').waitFor();

    await goTo(page, 'Library');
    await importFile('Import…', 'monday.csv', TRAFFIC);
    await button(dialog, 'Set traffic').click();
    await tab(page, 'Traffic 1').waitFor();
    expect(await savedScenario(session)).toMatchObject({
      name: 'Norway',
      demands: [{ from: 'Oslo', to: 'Bergen', rate: 1.25e9 }],
    });

    await goTo(page, 'Compare');
    await page.getByRole('checkbox', { name: 'Optimal' }).check();
    await button(page, 'Run the comparison').click();
    // OSPF sends all 1.25 Gb/s over the direct 1 Gb/s link. With the way round, all of it fits.
    const rows = await ranking(page);
    const lost = (name: string) => parseFloat(rows.find((row) => row.name.includes(name))!.Lost);
    expect(lost('OSPF')).toBeCloseTo(20, 0);
    expect(lost('Optimal')).toBe(0);
  },
  SMALL_WINDOWS[1],
);
