import type { Page } from 'playwright-core';
import { button, field } from './build-screen.ts';

export const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const consoleLog = (page: Page) => page.getByRole('log', { name: 'Console output' });
export const clock = (page: Page) => page.getByRole('timer', { name: 'Clock' });

export async function clockSeconds(page: Page) {
  const [minutes, seconds] = (await clock(page).textContent())!.split(':').map(Number);
  return 60 * minutes + seconds;
}

export async function startDrill(page: Page, title: string, seed: number, mode = 'practice') {
  await page.getByRole('button', { name: new RegExp(`^${title}`) }).click();
  await page.getByRole('radio', { name: mode }).click();
  await field(page, 'Seed from your instructor').fill(String(seed));
  await button(page, `Start ${mode}`).click();
  await clock(page).waitFor();
}

/** Does `action`, and gives what the console prints for it. */
export async function printed(page: Page, action: () => Promise<unknown>) {
  const exchanges = consoleLog(page).locator('pre');
  const before = await exchanges.count();
  await action();
  return (await exchanges.nth(before).textContent())!;
}

export function type(page: Page, line: string) {
  return printed(page, async () => {
    await field(page, 'Console').fill(line);
    await field(page, 'Console').press('Enter');
  });
}

export async function skip(page: Page, seconds: 10 | 60 = 10) {
  const until = (await clockSeconds(page)) + seconds;
  await button(page, seconds === 10 ? '+10 s' : '+1 min').click();
  await page.waitForFunction((until) => {
    const [minutes, rest] = document.querySelector('[role=timer]')!.textContent.split(':');
    return 60 * Number(minutes) + Number(rest) >= until;
  }, until);
}

export async function skipTo(page: Page, seconds: number) {
  for (let now; (now = await clockSeconds(page)) < seconds;)
    await skip(page, seconds - now >= 60 ? 60 : 10);
}

/** Ends the attempt, and gives its verdict and score. */
export async function finish(page: Page) {
  await button(page, 'Finish').click();
  await button(page.getByRole('dialog'), 'Finish').click();
  return result(page);
}

export async function result(page: Page) {
  const card = region(page, 'Score');
  const verdict = await card.getByRole('heading').textContent();
  return { verdict, score: Number(/Score:\s*(\d+)/.exec((await card.textContent())!)![1]) };
}
