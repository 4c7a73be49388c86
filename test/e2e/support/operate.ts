import type { Page } from 'playwright-core';
import type { ScenarioInput } from '../../../src-main/model/scenario.ts';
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

export const showTab = (page: Page, name: string) => page.getByRole('tab', { name }).click();

export const press = (page: Page, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true }).first().click();

export async function choose(page: Page, select: string, option: string) {
  await page.getByRole('combobox', { name: select }).click();
  await page.getByRole('option', { name: option, exact: true }).click();
}
