// What can be done with a comparison: saving it, changing it, and opening one of its runs.
import FileText from '@lucide/svelte/icons/file-text';
import ImageDown from '@lucide/svelte/icons/image-down';
import Printer from '@lucide/svelte/icons/printer';
import Sheet from '@lucide/svelte/icons/sheet';
import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
import { navigate } from '../../../frame/navigation.svelte.ts';
import type { Command } from '../../../ui/commands.svelte.ts';
import type { Icon } from '../../../ui/types.ts';
import { printReport, savePicture, saveReport, saveTable } from '../export/save.ts';
import { TABLES } from '../export/tables.ts';
import { compareState } from '../compare-state.svelte.ts';
import type { Lane } from './lanes.ts';
import type { ComparisonView } from './comparison-view.svelte.ts';

export function exportCommands(view: ComparisonView): Command[] {
  const command = (id: string, label: string, icon: Icon, run: () => unknown): Command => ({
    id: `compare.${id}`,
    group: 'Export',
    ...{ label, icon, run },
  });
  return [
    command('report', 'Report as a web page…', FileText, () => saveReport(view)),
    command('pdf', 'Report as PDF…', Printer, () => printReport(view)),
    command('picture', 'Maps as a picture…', ImageDown, () => savePicture(view)),
    ...TABLES.map((table) =>
      command(table.id, `${table.title} as CSV…`, Sheet, () => saveTable(view, table)),
    ),
  ];
}

export const REPLAN: Command = {
  id: 'compare.replan',
  label: 'Change what is compared',
  group: 'Compare',
  icon: SlidersHorizontal,
  shortcut: 'E',
  run: () => compareState.replan(),
};

/** At the moment that the comparison's clock shows. */
export function openInOperate({ player }: ComparisonView, { runId }: Lane): void {
  if (runId !== undefined) navigate('operate', { runId, at: player.at });
}
