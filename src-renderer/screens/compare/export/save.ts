// Hands a comparison to the user as files.
import { fileName } from '../../../../src-main/wording/file-name.ts';
import { call, saveFile, savePdf } from '../../../api.ts';
import { pngOf } from '../../../map/paint-still.ts';
import type { Viewing } from '../result/viewing.svelte.ts';
import { sideBySide } from './pictures.ts';
import { writeReport } from './report.ts';
import type { CsvTable } from './tables.ts';

function nameOf({ comparison }: Viewing, what: string, extension: string): string {
  return fileName(`${comparison.scenario.name.slice(0, 50)} ${what}`, extension);
}

async function reportOf({ comparison, lanes, shown, player }: Viewing): Promise<string> {
  const { at } = player;
  return writeReport({ comparison, lanes, shown, at, strategies: await call('strategies.list') });
}

export async function saveReport(viewing: Viewing): Promise<void> {
  const bytes = new TextEncoder().encode(await reportOf(viewing));
  await saveFile({ name: nameOf(viewing, 'comparison', '.html'), bytes });
}

export async function printReport(viewing: Viewing): Promise<void> {
  await savePdf(nameOf(viewing, 'comparison', '.pdf'), await reportOf(viewing));
}

export async function savePicture(viewing: Viewing): Promise<void> {
  const bytes = await pngOf(await sideBySide(viewing.shown, viewing.player.at));
  await saveFile({ name: nameOf(viewing, 'maps', '.png'), bytes });
}

export async function saveTable(viewing: Viewing, { id, rows }: CsvTable): Promise<void> {
  const bytes = await call('compare.csv', { rows: rows(viewing.lanes, viewing.player.at) });
  await saveFile({ name: nameOf(viewing, id, '.csv'), bytes });
}
