import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { configured } from '../router/support.ts';
import { button, goTo, savedScenario } from './support/build-screen.ts';
import { clickOnMap, mapOf, mapPoint, mapWords } from './support/map.ts';
import { actOn, choose, details, NEARLY_STILL, opening, press } from './support/operate.ts';
import { story } from './support/story.ts';

async function switchLayer(page: Page, name: string) {
  await press(page, 'Layers and sites');
  await page.getByRole('menuitemcheckbox', { name }).click();
  await page.getByRole('menu').waitFor({ state: 'detached' });
}

story(
  'an operator finds out why traffic takes its exit, and moves it to another',
  async ({ page, accessibilityFaults }) => {
    const pane = details(page);
    const legend = page.getByRole('group', { name: 'Legend of the layers' });
    const onMap = await mapWords(page);
    await switchLayer(page, 'Show exits');
    await page.getByLabel('Exits for').fill('198.18.0.0/17');
    await page.keyboard.press('Enter');
    await legend.getByText('man-cr2 → Corvid Transit').waitFor();
    await legend.getByText('lds-cr2 → Halyard Networks').waitFor();
    await expect.poll(onMap).toContain('AS 64498 · exchange');

    await clickOnMap(page, 'site', 'Manchester');
    await expect.poll(onMap).toContain('man-cr1');
    await clickOnMap(page, 'node', 'man-cr1');
    await pane.getByLabel('An address, a prefix or a router').fill('198.18.0.1');
    await pane.getByRole('row', { name: /^198\.18\.0\.0\/17/ }).click();
    await button(pane, /^Follow to man-cr2/).click();
    await pane.getByText(/^man-cr2 sends 198\.18\.0\.1 to Corvid Transit/).waitFor();
    await pane.getByText('route-map TRANSIT-IN permit 20').waitFor();
    expect(await accessibilityFaults()).toEqual([]);

    await pane.getByRole('radio', { name: 'Config' }).click();
    await button(pane, 'Local preference').click();
    await page.getByRole('dialog').getByLabel('Local preference', { exact: true }).fill('50');
    await press(page, 'Set it');
    await choose(page, 'Speed', '1×');
    await legend.getByText('Corvid Transit').waitFor({ state: 'detached' });
    await button(pane, 'Revert commit 1').click();
    await legend.getByText('Corvid Transit').waitFor();

    await switchLayer(page, 'Show BGP sessions');
    await button(pane, 'Shut the session with 100.64.0.0').click();
    await expect.poll(onMap).toContain('BGP shut');
  },
  { settings: { ...NEARLY_STILL, 'operate.slowMotion': false, scenario: 'regional-isp' } },
);

/** Two sites whose routers share their positions, joined by two links in different areas. */
const twoSites = (() => {
  const inArea = { ospf: { area: 0 }, interfaces: { eth1: { ospf: { area: 1 } } } };
  const configs = { A1: { ospf: { area: 0 } }, B1: { ospf: { area: 0 } }, A2: inArea, B2: inArea };
  const scenario = configured(['A1-A2', 'B1-B2', 'A1-B1', 'A2-B2'], [['A1', 'B1', 1e8]], configs);
  const nodes = scenario.nodes.map((node) => {
    const west = node.id.startsWith('A');
    return { ...node, site: west ? 'West' : 'East', x: west ? 0 : 500, y: 0 };
  });
  return { ...scenario, nodes };
})();

story(
  'folded sites keep their links within reach, open by key, and move as one in Build',
  async (session) => {
    const { page } = session;
    const onMap = await mapWords(page);
    await actOn(page, 'link', 'A2-B2', 'Cut link');
    await details(page).getByText('Cut', { exact: true }).waitFor();
    await expect.poll(onMap).toEqual(expect.arrayContaining(['West', 'East', 'Area 1']));
    expect(await onMap()).not.toContain('A1');

    await mapOf(page).press('Shift+O');
    await expect.poll(onMap).toEqual(expect.arrayContaining(['A1', 'A2', 'B1', 'B2']));
    await actOn(page, 'node', 'A2', 'Fail router');
    await page.getByRole('menu').waitFor({ state: 'detached' });
    await mapOf(page).press('o');
    await expect.poll(onMap).toContain('1 router down');
    expect(await onMap()).toContain('B1');

    await goTo(page, 'Build');
    await button(page, 'Layers and sites').waitFor();
    const { x, y } = await mapPoint(mapOf(page), 'site', 'West');
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x, y - 60, { steps: 4 });
    await page.mouse.up();
    const heights = async () =>
      (await savedScenario(session)).nodes
        .map((node: any) => `${node.id} ${Math.sign(node.y)}`)
        .sort();
    await expect.poll(heights).toEqual(['A1 -1', 'A2 -1', 'B1 0', 'B2 0']);
  },
  opening(twoSites, NEARLY_STILL),
);
