import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { sketch } from '../support/cases.ts';
import { button, enter, field, goTo, savedScenario } from './support/build-screen.ts';
import { clickOnMap } from './support/map.ts';
import { story } from './support/story.ts';

const dialog = (page: Page) => page.getByRole('dialog');

async function submit(page: Page, label: string) {
  await button(dialog(page), label).click();
  await dialog(page).waitFor({ state: 'detached' });
}

story(
  'a router is configured by forms, and later edits keep its routes right',
  async (session) => {
    const { page } = session;
    await goTo(page, 'Build');
    await clickOnMap(page, 'node', 'D');
    expect(await field(page, 'Address of lo').count()).toBe(0);
    await page.getByText('Configuration', { exact: true }).click();
    expect(await field(page, 'Address of lo').getAttribute('placeholder')).toBe('10.255.0.4/32');
    expect((await savedScenario(session)).version).toBe(1);

    await button(page, 'Add a stub network').click();
    await field(dialog(page), 'The router’s address on it').fill('192.0.2.1/24');
    await submit(page, 'Add network');
    await enter(page, 'Address of lo', '192.0.2.1/32');
    await page
      .getByRole('alert')
      .getByText(/already the address/)
      .waitFor();
    await page.keyboard.press('Escape');

    await clickOnMap(page, 'node', 'B');
    await button(page, 'Add a static route').click();
    await field(dialog(page), 'Prefix').fill('192.0.2.0/24');
    await dialog(page).getByLabel('Next hop').fill('eth1');
    await submit(page, 'Add route');
    await button(page, 'Add a setting').click();
    await dialog(page).getByRole('combobox', { name: 'Setting' }).click();
    await page.getByRole('option', { name: 'Hello interval' }).click();
    await field(dialog(page), 'Hello interval').fill('2 s');
    await submit(page, 'Set');
    await button(page, 'Add a demand…').click();
    await dialog(page).getByLabel('To', { exact: true }).fill('192.0.2.9');
    await submit(page, 'Add demand');
    await page.getByRole('heading', { name: 'B → 192.0.2.9' }).waitFor();

    await clickOnMap(page, 'node', 'A');
    await page.keyboard.press('Delete');
    await page.getByText('Deleted 1 router and 2 links.').waitFor();
    await page.reload();
    await goTo(page, 'Build');
    const saved = await savedScenario(session);
    expect(saved.version).toBe(2);
    expect(saved.nodes[0].config).toMatchObject({
      staticRoutes: { '192.0.2.0/24': [{ interface: 'eth1' }] },
      protocols: { ospf: { helloInterval: 2 } },
    });
    expect(saved.links[0]).toMatchObject({ id: 'B-C', fromInterface: 'eth1' });
  },
  {
    async prepare(app) {
      const scenario = sketch(['A-B', 'B-C', 'C-D', 'D-A'], [['B', 'D', '1M']]);
      const { id } = await app.call('scenarios.create', { scenario });
      await app.call('settings.set', { key: 'scenario', value: id });
    },
  },
);
