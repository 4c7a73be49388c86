// Hands a comparison to the user as files.
import { fileName } from '../../../../src-main/wording/file-name.ts';
import { call, saveFile, savePdf } from '../../../api.ts';
import { pngOf } from '../../../map/paint-still.ts';
import type { ComparisonView } from '../result/comparison-view.svelte.ts';
import { sideBySide } from './pictures.ts';
import { writeReport } from './report.ts';
import type { CsvTable } from './tables.ts';

function nameOf({ comparison }: ComparisonView, what: string, extension: string): string {
  return fileName(`${comparison.scenario.name.slice(0, 50)} ${what}`, extension);
}

async function reportOf({ comparison, lanes, shown, player }: ComparisonView): Promise<string> {
  const { at } = player;
  return writeReport({ comparison, lanes, shown, at, strategies: await call('strategies.list') });
}

export async function saveReport(view: ComparisonView): Promise<void> {
  const bytes = new TextEncoder().encode(await reportOf(view));
  await saveFile({ name: nameOf(view, 'comparison', '.html'), bytes });
}

export async function printReport(view: ComparisonView): Promise<void> {
  await savePdf(nameOf(view, 'comparison', '.pdf'), await reportOf(view));
}

export async function savePicture(view: ComparisonView): Promise<void> {
  const bytes = await pngOf(await sideBySide(view.shown, view.player.at));
  await saveFile({ name: nameOf(view, 'maps', '.png'), bytes });
}

export async function saveTable(view: ComparisonView, { id, rows }: CsvTable): Promise<void> {
  const bytes = await call('compare.csv', { rows: rows(view.lanes, view.player.at) });
  await saveFile({ name: nameOf(view, id, '.csv'), bytes });
}
