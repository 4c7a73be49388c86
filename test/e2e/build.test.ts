import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import {
  button,
  enter,
  field,
  goTo,
  menuItem,
  savedScenario,
  tab,
} from './support/build-screen.ts';
import { clickOnMap, mapOf, mapPoint } from './support/map.ts';
import { story } from './support/story.ts';

const HTML_NAME = '<img src=x onerror=alert(1)>';

type Point = { x: number; y: number };

async function drag(page: Page, from: Point, to: Point) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
  await page.mouse.up();
}

const heading = (page: Page, name: string) =>
  page.getByRole('heading', { name, exact: true }).waitFor();

story('a network is built from nothing with the mouse', async (session) => {
  const { page } = session;
  const router = (id: string) => mapPoint(mapOf(page), 'node', id);
  await goTo(page, 'Build');
  await button(page, 'New scenario').click();
  await button(page, 'Draw routers').click();
  for (const [index, [x, y]] of [
    [300, 340],
    [500, 180],
    [700, 340],
  ].entries()) {
    await page.mouse.click(x, y);
    await heading(page, `R${index + 1}`);
  }
  await button(page, '3 warnings').click();
  await button(page, /R2 is isolated/).click();
  await heading(page, 'R2');

  await button(page, 'Link').click();
  await drag(page, await router('R1'), await router('R2'));
  await heading(page, 'R1–R2');
  await drag(page, await router('R2'), await router('R3'));
  await heading(page, 'R2–R3');
  await clickOnMap(page, 'node', 'R3');
  await clickOnMap(page, 'node', 'R1');
  await heading(page, 'R3–R1');

  await button(page, 'Select').click();
  const before = await savedScenario(session);
  await drag(page, await router('R2'), { x: 540, y: 220 });
  await button(page, 'Undo: Move').waitFor();
  expect((await savedScenario(session)).nodes[1].x).toBeGreaterThan(before.nodes[1].x!);
  await button(page, 'Undo: Move').click();
  expect(await savedScenario(session)).toEqual(before);

  await clickOnMap(page, 'link', 'R1-R2');
  await page.keyboard.down('Shift');
  await clickOnMap(page, 'link', 'R2-R3');
  await page.keyboard.up('Shift');
  await heading(page, '2 links');
  await enter(page, 'Capacity', '40G');
  await enter(page, 'Add to a risk group', 'duct');

  await clickOnMap(page, 'link', 'R3-R1');
  await page.getByRole('switch', { name: 'Different in each direction' }).click();
  await enter(page, 'Metric from R1', '5');

  await button(page, 'Generate').click();
  await menuItem(page, 'Generate traffic…').click();
  await page.getByRole('radio', { name: 'Uniform' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Generate' }).click();

  await clickOnMap(page, 'link', 'R1-R2', 'right');
  await menuItem(page, 'Cut link').click();
  const chip = (await button(page, /01:00 R1–R2 is cut/).boundingBox())!;
  const minute = (await page.getByText('02:00', { exact: true }).boundingBox())!;
  await drag(
    page,
    { x: chip.x + 20, y: chip.y + 9 },
    { x: minute.x + minute.width / 2 + 20, y: chip.y + 9 },
  );
  await button(page, 'Schedule the return to normal').click();
  expect(await session.accessibilityFaults()).toEqual([]);

  const built = await savedScenario(session);
  expect(built.links).toMatchObject([
    { id: 'R1-R2', capacity: 40e9, riskGroups: ['duct'] },
    { id: 'R2-R3', capacity: 40e9, riskGroups: ['duct'] },
    { id: 'R3-R1', capacity: 10e9, metric: 1, reverse: { metric: 5 } },
  ]);
  // The busiest direction is R3→R1, which carries one demand: 60% of 10 Gb/s.
  expect(built.demands.map(({ rate }) => rate)).toEqual(Array(6).fill(6e9));
  expect(built.events).toEqual([
    { at: 120, type: 'link-down', link: 'R1-R2' },
    { at: 180, type: 'link-up', link: 'R1-R2' },
  ]);

  await page.keyboard.down('Shift');
  await drag(page, { x: 120, y: 120 }, { x: 900, y: 420 });
  await page.keyboard.up('Shift');
  await heading(page, '3 routers and 3 links');
  await button(page, 'Delete').click();
  expect(await savedScenario(session)).toMatchObject({ nodes: [], demands: [], events: [] });
  await button(page, /^Undo: Delete/).click();
  expect(await savedScenario(session)).toEqual(built);
});

story('a network is built from nothing with the keyboard alone', async (session) => {
  const { page } = session;
  const { keyboard } = page;
  const press = async (...keys: string[]) => {
    for (const key of keys) await keyboard.press(key);
  };
  /** Fills the fields of the dialog that `key` opens, in their order. */
  const answer = async (key: string, ...texts: string[]) => {
    await press(key);
    await page.locator('[role=dialog] input:focus').waitFor();
    for (const [index, text] of texts.entries()) {
      if (index > 0) await press('Tab');
      await press('ControlOrMeta+a');
      await keyboard.type(text);
    }
    await press('Enter');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
  };
  const retype = async (text: string) => {
    await press('F2');
    await page.locator('input:focus').waitFor();
    await keyboard.type(text);
    await press('Enter', 'Escape');
  };

  await page.getByRole('navigation').waitFor();
  await press('Alt+2');
  await heading(page, 'Abilene');
  await press('ControlOrMeta+k');
  await page.locator('[role=dialog] input:focus').waitFor();
  await keyboard.type('New scenario');
  await press('Enter');
  await heading(page, 'New network');

  await press('n', 'n', 'n');
  await retype('Oslo');
  await answer('c', 'r1', 'oslo');
  await retype('1G');
  await press('ArrowLeft', 'Shift+ArrowRight');
  await heading(page, '2 routers');
  await press('c');
  await heading(page, 'R2–Oslo');
  await answer('c', 'R1', 'R2');
  await answer('d', 'R1', 'Oslo', '300M');

  await press('i');
  await page.locator('[role=menu]:focus-within').waitFor();
  await keyboard.type('Surge');
  await press('Enter');
  await heading(page, 'Surge or lull');
  await retype('1:30');

  await press('ControlOrMeta+a', 'ControlOrMeta+c', 'ControlOrMeta+v');
  await tab(page, 'Routers 6').waitFor();
  await press('ControlOrMeta+z');
  const built = await savedScenario(session);
  expect(built.nodes.map(({ id, label }) => label ?? id)).toEqual(['R1', 'R2', 'Oslo']);
  expect(built.links.map(({ id, capacity }) => `${id} ${capacity / 1e9}`)).toEqual([
    'R1-R3 1',
    'R2-R3 1',
    'R1-R2 1',
  ]);
  expect(built.demands).toEqual([{ from: 'R1', to: 'R3', rate: 3e8 }]);
  expect(built.events).toEqual([{ at: 90, type: 'demand-scale', demand: 'R1>R3', factor: 2 }]);
});

story(
  'bad input is explained and never stored, and names stay text',
  async (session) => {
    const { page } = session;
    const refusal = (text: string) => page.getByRole('alert').filter({ hasText: text }).waitFor();
    await goTo(page, 'Build');
    await clickOnMap(page, 'link', 'DEN-KSC');
    await enter(page, 'Capacity', '0');
    await refusal('Must be greater than zero.');
    await enter(page, 'Delay', 'soon');
    await refusal('Enter a time');
    expect(await session.accessibilityFaults()).toEqual([]);
    await clickOnMap(page, 'node', 'SEA');
    await enter(page, 'Name', 'Denver');
    await refusal('Another router is already called "Denver".');
    await page.getByText('Built in: edits make a copy').waitFor();

    await enter(page, 'Name', HTML_NAME);
    await page.getByText('your changes are kept as “Abilene copy”').waitFor();
    await tab(page, 'Routers').click();
    await page.getByRole('gridcell', { name: 'Sunnyvale' }).dblclick();
    await enter(page.getByRole('grid'), 'Name', '=1+1');

    await tab(page, 'Traffic').click();
    await page.getByRole('radio', { name: 'Matrix' }).click();
    await page.getByRole('rowheader', { name: HTML_NAME }).waitFor();
    expect(await page.locator('main img').count()).toBe(0);
    await page.getByRole('gridcell', { name: '240', exact: true }).first().click();
    await page.keyboard.type('9x');
    await page.keyboard.press('Enter');
    await refusal('Enter a rate');
    await page.keyboard.press('Backspace');
    await page.keyboard.press('Enter');

    // Through the real clipboard: the matrix comes back as a spreadsheet would be given it.
    await button(page, 'Copy matrix').click();
    await page.getByText('The matrix is copied').waitFor();
    await page.keyboard.press('ControlOrMeta+v');
    const cells = field(page, 'Cells from a spreadsheet');
    expect(await cells.inputValue()).toContain(`Mb/s\t${HTML_NAME}\t"'=1+1"\t`);
    await page.getByText('A matrix: 110 demands').waitFor();
    await cells.fill('Denver\tChicgo\t1');
    await refusal('line 1: unknown router "Chicgo". Did you mean "Chicago"?');
    expect(await session.accessibilityFaults()).toEqual([]);
    await cells.fill('Denver\tChicago\t1.5G');
    await button(page, 'Set traffic').click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });

    const { nodes, links, demands } = await savedScenario(session);
    const rate = (from: string, to: string) =>
      demands.find((each) => each.from === from && each.to === to)?.rate;
    expect(nodes.slice(0, 2).map(({ label }) => label)).toEqual([HTML_NAME, '=1+1']);
    expect(links.find(({ id }) => id === 'DEN-KSC')).toMatchObject({
      capacity: 10e9,
      delay: 0.00448,
    });
    expect([rate('SEA', 'SNV'), rate('DEN', 'CHI'), demands.length]).toEqual([9e6, 1.5e9, 110]);
  },
  { theme: 'dark' },
);
