// What the stories of Build and Library share.
import type { Locator, Page } from 'playwright-core';
import { App } from '../../../src-main/app/app.ts';
import type { Session } from './session.ts';

export const button = (page: Page | Locator, name: string | RegExp) =>
  page.getByRole('button', { name, exact: true });
export const menuItem = (page: Page | Locator, name: string | RegExp) =>
  page.getByRole('menuitem', { name, exact: true });
export const tab = (page: Page | Locator, name: string) =>
  page.getByRole('tab', { name: new RegExp(`^${name}`) });
export const field = (page: Page | Locator, name: string) =>
  page.getByRole('textbox', { name, exact: true });

export async function goTo(page: Page, screen: string) {
  await page.getByRole('navigation').getByRole('button', { name: screen }).click();
  await page.getByRole('heading', { level: 1, name: screen }).waitFor({ state: 'attached' });
}

export async function enter(page: Page | Locator, name: string, text: string) {
  await field(page, name).fill(text);
  await field(page, name).press('Enter');
}

/** The user's newest scenario as the library on disk has it, once Build says that it is saved. */
export async function savedScenario({ page, dataFolder }: Session) {
  await page.locator('[data-save=saved]').waitFor();
  const app = new App(dataFolder);
  try {
    const { id } = (await app.call('scenarios.list')).find(({ builtIn }) => !builtIn)!;
    return (await app.call('scenarios.get', { id })).scenario;
  } finally {
    await app.close();
  }
}
