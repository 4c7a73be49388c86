import type { Page } from 'playwright-core';
import { menuItem } from './build-screen.ts';
import { press } from './operate.ts';

export const verdict = (page: Page) => page.getByRole('region', { name: 'Verdict' });

/** One contender's map, with its heading. */
export const lane = (page: Page, label: string | RegExp) =>
  page.getByRole('region', { name: label, exact: true });

/** The rows of the ranking, best first, each as its cells by their headings. */
export async function ranking(page: Page) {
  const grid = page.getByRole('grid', { name: 'Ranking' });
  await grid.getByRole('gridcell').first().waitFor();
  const headings = await grid.getByRole('columnheader').allInnerTexts();
  const rows = await grid.getByRole('rowgroup').getByRole('row').all();
  const texts = await Promise.all(rows.map((row) => row.getByRole('gridcell').allInnerTexts()));
  return texts.map((cells) => ({
    ...Object.fromEntries(headings.map((heading, column) => [heading, cells[column]])),
    name: cells[1].trim(),
  })) as Record<string, string>[];
}

export async function exportAs(page: Page, entry: string) {
  await press(page, 'Export');
  await menuItem(page, entry).click();
}
