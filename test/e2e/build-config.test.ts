import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';
import type { App } from '../../src-main/app/app.ts';
import { sketch } from '../support/cases.ts';
import {
  button,
  enter,
  field,
  goTo,
  menuItem,
  savedScenario,
  tab,
} from './support/build-screen.ts';
import { clickOnMap } from './support/map.ts';
import { story } from './support/story.ts';

const dialog = (page: Page) => page.getByRole('dialog');
const line = (within: Locator, title: string) =>
  within.getByRole('button', { name: new RegExp(`^${title}`) });

async function submit(page: Page, label: string) {
  await button(dialog(page), label).click();
  await dialog(page).waitFor({ state: 'detached' });
}

async function choose(page: Page, name: string, option: string | RegExp) {
  await page.getByRole('combobox', { name, exact: true }).click();
  await page.getByRole('option', { name: option }).click();
}

const opening = (scenario: object) => ({
  async prepare(app: App) {
    const { id } = await app.call('scenarios.create', { scenario });
    await app.call('settings.set', { key: 'scenario', value: id });
  },
});
const RING = ['A-B', 'B-C', 'C-D', 'D-A'];

story(
  'a router is configured by forms, and later edits keep its routes right',
  async (session) => {
    const { page } = session;
    const forms = dialog(page);
    await goTo(page, 'Build');
    await clickOnMap(page, 'node', 'D');
    expect(await button(page, 'Configure…').count()).toBe(0);
    await page.getByText('Configuration', { exact: true }).click();
    await button(page, 'Configure…').click();
    await button(forms, 'New stub network').click();
    await field(forms, 'The router’s address on it').fill('192.0.2.1/24');
    await button(forms, 'Add stub network').click();
    await line(forms, 'lo').click();
    expect(await field(forms, 'Address').getAttribute('placeholder')).toBe('10.255.0.4/32');
    await enter(forms, 'Address', '192.0.2.1/32');
    await forms
      .getByRole('alert')
      .getByText(/already the address/)
      .waitFor();
    await page.keyboard.press('Escape');
    await submit(page, 'Done');

    await clickOnMap(page, 'node', 'B');
    await button(page, 'Configure…').click();
    await tab(forms, 'Static routes').click();
    await button(forms, 'New static route').click();
    await field(forms, 'Prefix').fill('192.0.2.0/24');
    await forms.getByLabel('Next hop').fill('eth1');
    await button(forms, 'Add static route').click();
    await tab(forms, 'Router').click();
    await forms.getByText('OSPF timers and settings').click();
    await enter(forms, 'Hello interval', '2 s');
    await forms.getByText('Whole router: hello interval 2 s').waitFor();
    await submit(page, 'Done');
    await button(page, 'Add a demand…').click();
    await forms.getByLabel('To', { exact: true }).fill('192.0.2.9');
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
  opening(sketch(RING, [['B', 'D', '1M']])),
);

story(
  'a drawn router becomes a transit provider in one step, and its routes reach Operate',
  async (session) => {
    const { page } = session;
    const forms = dialog(page);
    await goTo(page, 'Build');
    await clickOnMap(page, 'node', 'A');
    await page.keyboard.press('n');
    await page.keyboard.press('c');
    await forms.getByLabel('To', { exact: true }).fill('A');
    await submit(page, 'Add link');
    await clickOnMap(page, 'node', 'R1', 'right');
    await menuItem(page, 'Routing').click();
    await menuItem(page, 'Make it a transit provider').click();
    await page.getByText('AS 64501', { exact: true }).waitFor();
    await page.getByRole('group', { name: 'Legend' }).getByText('As configured').waitFor();

    await clickOnMap(page, 'node', 'A', 'right');
    await menuItem(page, 'Change its configuration…').click();
    await tab(forms, 'Policy').click();
    await button(forms, 'Remove OWN').click();
    await forms.getByRole('alert').getByText('OWN is used by the route map TRANSIT-OUT').waitFor();
    await line(forms, 'AS64501-IN').click();
    await line(forms, 'Permit').click();
    await enter(forms, 'Set local preference', '80');
    await tab(forms, 'BGP').click();
    await line(forms, '10.0.0.8').click();
    await choose(page, 'Route map out', 'None');
    await submit(page, 'Schedule');

    const saved = await savedScenario(session);
    expect(saved.strategy).toBeUndefined();
    expect(saved.events).toMatchObject([
      {
        changes: [
          {
            node: 'A',
            config: { policy: { routeMaps: { 'AS64501-IN': [{ set: { localPreference: 80 } }] } } },
          },
        ],
      },
    ]);

    await button(page, 'Run').click();
    await page.getByRole('heading', { level: 1, name: 'Operate' }).waitFor({ state: 'attached' });
    await clickOnMap(page, 'node', 'C');
    await page
      .getByRole('row', { name: /198\.18\.0\.0\/18.*BGP/i })
      .first()
      .waitFor();
  },
  opening(sketch(RING, [['B', 'D', '1M']], { strategy: { id: 'ospf' } })),
);
