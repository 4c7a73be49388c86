import type { Locator, Page } from 'playwright-core';
import type { ScenarioInput } from '../../../src-main/model/scenario.ts';
import { clickOnMap } from './map.ts';
import type { SessionOptions } from './session.ts';

/** Starts the app on a scenario of the user's own. */
export function opening(
  scenario: ScenarioInput,
  settings: Record<string, unknown> = {},
): SessionOptions {
  return {
    settings,
    async prepare(app) {
      const { id } = await app.call('scenarios.create', { scenario });
      await app.call('settings.set', { key: 'scenario', value: id });
    },
  };
}

export const playbackState = (page: Page) => page.getByRole('status', { name: 'Playback state' });

/** One of the headline figures under the map. */
export const figure = (page: Page, name: string) => page.getByRole('group', { name, exact: true });

export const showTab = (page: Page, name: string) =>
  page.getByRole('tab', { name: new RegExp(`^${name}\\b`) }).click();

export const press = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true }).first().click();

export async function choose(page: Page, select: string, option: string) {
  await page.getByRole('combobox', { name: select }).click();
  await page.getByRole('option', { name: option, exact: true }).click();
}

export const waitForState = (page: Page, state: 'Live' | 'Paused' | 'Replay' | 'Ended') =>
  playbackState(page).getByText(state).waitFor();

/** The pane beside the map, with the Inspect, Routing and Run tabs. */
export const details = (page: Page) => page.getByRole('region', { name: 'Details' });

export const timeline = (page: Page) => page.getByRole('slider', { name: 'Timeline' });

/** Where the playhead is, in seconds. It is exact only while the clock stands still. */
export const playhead = async (page: Page) =>
  Number(await timeline(page).getAttribute('aria-valuenow'));

/** Waits for a run that is playing, and pauses it. */
export async function pause(page: Page) {
  await press(page, 'Pause');
  await page.getByRole('button', { name: 'Play', exact: true }).waitFor();
}

/** Chooses from the context menu of a router or a link, such as "Cut link". */
export async function actOn(page: Page, kind: 'node' | 'link', id: string, action: string) {
  await clickOnMap(page, kind, id, 'right');
  await page.getByRole('menuitem', { name: action }).click();
}

/** The line above the map. */
export const latestEvent = (page: Page) => page.getByRole('region', { name: 'Latest event' });

/** Steps a paused run from event to event, until the page shows `wanted`. */
export async function stepUntil(page: Page, wanted: Locator) {
  while ((await wanted.count()) === 0) {
    const before = (await latestEvent(page).textContent())!;
    await press(page, 'Step to the next event');
    await latestEvent(page).filter({ hasNotText: before }).waitFor();
  }
}

/** Settings under which little happens unless the story steps or skips, however slow the machine. */
export const NEARLY_STILL = { 'operate.speed': 0.01, 'tour.step': 99 };

/** Clicks the timeline at a share of its length. */
export async function scrubTo(page: Page, share: number) {
  const { width } = (await timeline(page).boundingBox())!;
  await timeline(page).click({ position: { x: width * share, y: 12 } });
}
