import { expect } from 'vitest';
import { sketch } from '../support/cases.ts';
import { button, enter, field, goTo, menuItem } from './support/build-screen.ts';
import { printed, type } from './support/drills.ts';
import { clickOnMap, mapOf, mapWords } from './support/map.ts';
import {
  actOn,
  choose,
  details,
  figure,
  latestEvent,
  NEARLY_STILL,
  opening,
  pause,
  playhead,
  press,
  showTab,
  stepUntil,
  waitForState,
} from './support/operate.ts';
import { story } from './support/story.ts';

const HTML_NAME = '<img src=x onerror=f()>';

/** 400 Mb/s go from A to C directly. The way round is by B, and D hangs off C. */
const kite = sketch(
  [{ id: 'A-B', riskGroups: ['duct'] }, 'B-C', { id: 'A-C', riskGroups: ['duct'] }, 'C-D'],
  [['A', 'C', 4e8]],
  { duration: 600 },
);
const LABELS: Record<string, string> = { B: HTML_NAME, D: '=1+1' };
kite.nodes = kite.nodes.map((node) => ({ ...node, label: LABELS[node.id] }));

story(
  'an operator cuts a link, follows the repair message by message, and works on the network',
  async (session) => {
    const { page } = session;
    const rowsOf = (name: string) => page.getByRole('grid', { name }).getByRole('row');
    const shows = (name: string, text: string) => figure(page, name).getByText(text).waitFor();
    const onMap = await mapWords(page);
    await pause(page);

    await actOn(page, 'link', 'A-C', 'Cut link');
    await shows('Lost', '400 Mb/s');
    await details(page).getByText('have not noticed yet').waitFor();
    await rowsOf('Demands on this link').filter({ hasText: 'A → C' }).waitFor();
    await expect.poll(onMap).toEqual(expect.arrayContaining(['Black hole', HTML_NAME, '=1+1']));
    expect(await session.accessibilityFaults()).toEqual([]);

    const cutAt = await playhead(page);
    await press(page, 'Step to the next event');
    await expect.poll(() => playhead(page)).toBeCloseTo(cutAt + 0.15, 6);
    await press(page, 'Step to the next message');
    await stepUntil(page, figure(page, 'Lost').getByText('None'));
    await showTab(page, 'Messages');
    await page.getByRole('searchbox').fill('onerror update');
    await rowsOf('Control messages')
      .filter({ hasText: `A → ${HTML_NAME}` })
      .first()
      .click();
    await page.getByRole('region', { name: 'The chosen message' }).waitFor();

    await clickOnMap(page, 'node', 'A');
    await rowsOf('Routing table').filter({ hasText: /^\s*C/ }).getByText(HTML_NAME).click();
    await details(page).getByText(`A › ${HTML_NAME} › C`).waitFor();
    await page.getByRole('radio', { name: 'Protocol' }).click();
    await page.getByRole('table', { name: 'Neighbours' }).getByText('Full').waitFor();
    await session.setTheme('dark');
    expect(await session.accessibilityFaults()).toEqual([]);

    await actOn(page, 'link', 'B-C', 'Change capacity…');
    await enter(page, 'Capacity', 'plenty');
    await page.getByRole('dialog').getByRole('alert').getByText('Enter a rate').waitFor();
    await enter(page, 'Capacity', '300M');
    await shows('Delivered', '75.0%');
    await showTab(page, 'Demands');
    await rowsOf('Demands').filter({ hasText: 'Losing 25.0%' }).click();
    await press(page, 'Surge…');
    await enter(page, 'Times the normal rate', '3');
    await shows('Lost', '900 Mb/s');

    await press(page, 'Select nothing');
    await press(page, 'Fail');
    await expect.poll(onMap).toContain('Cut off');
    await press(page, 'Repair all');
    await stepUntil(page, figure(page, 'Lost').getByText('None'));
    await shows('Delivered', 'of 400 Mb/s');
    await showTab(page, 'Events');
    await page.getByRole('searchbox').fill('you carries');
    const logged = () => rowsOf('Events').filter({ hasText: 'You' }).allInnerTexts();
    await expect
      .poll(logged)
      .toEqual([expect.stringContaining('1 Gb/s'), expect.stringContaining('300 Mb/s')]);

    await showTab(page, 'Routing');
    await details(page).getByText('Where it fails.').waitFor();
    await enter(page, 'Dead interval', '1 s');
    await details(page).getByRole('alert').getByText(/hello/i).waitFor();
    await enter(page, 'Dead interval', '30 s');
    await page.getByRole('searchbox').fill('you dead');
    await expect.poll(logged).toEqual([expect.stringContaining('dead interval becomes 30')]);
    await press(page, 'Run it again with these settings');
    await page.getByText(/Your \d+ actions are taken again/).waitFor();
    expect(await field(page, 'Dead interval').inputValue()).toBe('30 s');
    expect(await page.locator('img[src=x]').count()).toBe(0);
  },
  opening(kite, NEARLY_STILL),
);

story(
  'a run is worked by keyboard, under other strategies, and packet by packet',
  async (session) => {
    const { page } = session;
    const keys = async (...names: string[]) => {
      for (const name of names) await page.keyboard.press(name);
    };
    const onMap = await mapWords(page);
    await waitForState(page, 'Live');
    await keys('Space');
    await waitForState(page, 'Paused');
    await keys('g', 'ArrowRight', ']', 'x');
    await button(page, 'Restore link').waitFor();
    await mapOf(page).press('Enter');
    await menuItem(page, /^Restore link/).waitFor();
    await keys('Escape');

    // Operate is left with a table open, and comes back on another network.
    await showTab(page, 'Demands');
    await goTo(page, 'Library');
    await page
      .getByRole('article', { name: 'Microloop on a ring' })
      .getByRole('button', { name: /^Run/ })
      .click();
    await button(page, /^Skip to just before 00:30/).waitFor();
    await pause(page);
    await stepUntil(page, details(page).getByText('form a loop'));
    await expect.poll(onMap).toContain('Loop');

    await clickOnMap(page, 'node', 'CORE');
    await page.getByRole('radio', { name: 'Protocol' }).click();
    for (const [strategy, table] of [
      ['Distance vector', 'Distance vector'],
      ['Second derivative', 'Destinations'],
      ['Gradient projection circuits', 'Circuits'],
    ]) {
      await choose(page, 'Strategy', strategy);
      await details(page).getByRole('heading', { name: strategy }).waitFor();
      await showTab(page, 'Inspect');
      await page.getByRole('table', { name: table }).getByRole('cell').first().waitFor();
    }

    await page.getByRole('radio', { name: 'Packets' }).click();
    await latestEvent(page)
      .getByText(/Scaled down \d+ times/)
      .waitFor();
    await showTab(page, 'Run');
    await details(page).getByText('99th percentile').waitFor();
    await enter(page, 'Length', '60 min');
    await page
      .getByRole('dialog')
      .getByText(/would take about .* packet hops/)
      .waitFor();
    expect(await session.accessibilityFaults()).toEqual([]);
    const advice = button(page, /^Scale down/);
    const [scale] = /\d+/.exec((await advice.innerText()).replaceAll(',', ''))!;
    await advice.click();
    await expect.poll(() => field(page, 'Scale').inputValue()).toBe(scale);
  },
  { settings: NEARLY_STILL },
);

/** The kite, with its traffic addressed to a network behind C. */
const sites = {
  ...kite,
  version: 2 as const,
  nodes: kite.nodes.map((node) =>
    node.id === 'C'
      ? { ...node, config: { interfaces: { lan: { address: '192.0.2.1/24' } } } }
      : node,
  ),
  demands: [{ from: 'A', to: '192.0.2.0/24', rate: 4e8 }],
};

story(
  'an operator configures one router and one interface, undoes it, and asks at the console',
  async (session) => {
    const { page } = session;
    const dialog = page.getByRole('dialog');
    const routerTab = (name: string) => page.getByRole('radio', { name }).click();
    const delivered = (share: string) =>
      figure(page, 'Delivered').getByText(share, { exact: true }).waitFor();
    await pause(page);

    await clickOnMap(page, 'node', 'A');
    await routerTab('Config');
    await press(page, 'Add route');
    await choose(page, 'Destination', 'A prefix…');
    await choose(page, 'Next hop', 'Discard the traffic');
    await enter(page, 'Prefix', '192.0.2.0/33');
    await dialog.getByText('The prefix must').waitFor();
    await enter(page, 'Prefix', '192.0.2.0/25');
    await delivered('0.0%');
    await routerTab('Routes');
    await press(page, 'Full table');
    await dialog.getByRole('row', { name: /^192.0.2.0\/25 static 1 0 Discard/ }).waitFor();
    await dialog.getByRole('row', { name: /^192.0.2.0\/24 C ospf 110 1 \S+ \(C\) eth1/ }).waitFor();
    expect(await session.accessibilityFaults()).toEqual([]);
    await press(page, 'Close');
    await routerTab('Config');
    await press(page, 'Revert commit 1');
    await delivered('100.0%');

    await actOn(page, 'link', 'A-C', 'Configure');
    await menuItem(page, 'Drain one end…').click();
    await button(dialog, 'Drain one end').click();
    await details(page).getByText('at A only').waitFor();

    await page.keyboard.press('c');
    await type(page, 'set helloInterval 5 on A eth0');
    await clickOnMap(page, 'node', 'A');
    await press(page, 'Remove Hello interval on eth0');
    await details(page).getByText('It has the network’s settings.').waitFor();

    await showTab(page, 'Demands');
    await page.getByRole('row', { name: /192.0.2.0\/24 \(C\)/ }).click();
    await showTab(page, 'Console');
    await press(page, 'More');
    await menuItem(page, 'Ask at the console').click();
    expect(await printed(page, () => menuItem(page, 'Show route').click())).toContain(
      '192.0.2.0/24',
    );
    await press(page, 'Step to the next event');
    await press(page, 'Go to the start');
    await waitForState(page, 'Replay');
    expect(await type(page, 'cut A C')).toMatch(/branch/i);
  },
  opening(sites, NEARLY_STILL),
);
