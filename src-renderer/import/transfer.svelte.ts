// Where files come in and go out, from any screen.
import Download from '@lucide/svelte/icons/download';
import Upload from '@lucide/svelte/icons/upload';
import type { ExportFormat } from '../../src-main/formats/export/export.ts';
import { call, pickFiles, saveFile, type NamedFile } from '../api.ts';
import { flushEdits } from '../build/editing.svelte.ts';
import { navigate } from '../frame/navigation.svelte.ts';
import { workspace } from '../frame/workspace.svelte.ts';
import type { Command } from '../ui/commands.svelte.ts';
import { toast } from '../ui/toasts.svelte.ts';
import { ImportSession } from './import-session.svelte.ts';

class Transfer {
  importing = $state.raw<ImportSession>();
  /** The id of the scenario whose export dialog is open. */
  exporting = $state<string>();
}

export const transfer = new Transfer();

/** Backhoe's own files say what they are, in their name or in their first lines. */
function kindOf({ name, bytes }: NamedFile): string {
  const start = new TextDecoder().decode(bytes.subarray(0, 200));
  const told =
    /\.backhoe-(run|drill|attempt)$/i.exec(name) ??
    /\bformat"?\s*:\s*["']?backhoe-(run|drill|attempt)\b/.exec(start);
  return told?.[1].toLowerCase() ?? 'network';
}

const pickImport = (): Promise<NamedFile[]> => pickFiles({ title: 'Import', multiple: true });

/** Opens the preview for these files, or for those that the user picks. Only networks need one. */
export async function importFiles(given?: NamedFile[]): Promise<void> {
  const files = given ?? (await pickImport());
  const { run = [], drill, attempt, network: networks = [] } = Object.groupBy(files, kindOf);
  for (const file of run) {
    const { id } = await call('runs.import', { file });
    navigate('library', { tab: 'runs' });
    toast(`Imported the run in ${file.name}.`, {
      action: { label: 'Replay', run: () => navigate('operate', { runId: id }) },
    });
  }
  if (drill ?? attempt) navigate('drills', { drillFiles: drill, attemptFiles: attempt });
  if (networks.length === 0) return;
  transfer.exporting = undefined;
  transfer.importing ??= new ImportSession((input, signal) =>
    call('import.preview', input, { signal }),
  );
  transfer.importing.add(networks);
}

export function closeImport(): void {
  transfer.importing?.cancel();
  transfer.importing = undefined;
}

/** Other files take the place of those in the preview. If none is picked, it stays as it is. */
export async function startAgain(): Promise<void> {
  const files = await pickImport();
  if (files.length === 0) return;
  closeImport();
  await importFiles(files);
}

/** The only step of an import that stores anything. */
export async function confirmImport(
  session: ImportSession,
  screen: 'operate' | 'build' | 'whatIf',
): Promise<void> {
  const scenario = await session.result();
  if (!scenario) return;
  await flushEdits();
  const stored = await call('scenarios.create', { scenario });
  await workspace.open(stored.id);
  closeImport();
  navigate(screen, {});
  toast(`Added “${stored.name}” to the library.`);
}

export function exportScenario(id: string): void {
  transfer.exporting = id;
}

export async function saveExport(id: string, format: ExportFormat): Promise<void> {
  await flushEdits();
  if (await saveFile(await call('scenarios.export', { id, format })))
    transfer.exporting = undefined;
}

export const importCommand: Command = {
  id: 'file.import',
  label: 'Import…',
  group: 'File',
  icon: Upload,
  shortcut: 'Mod+O',
  run: () => importFiles(),
};

export const exportCommand: Command = {
  id: 'file.export',
  label: 'Export the scenario…',
  group: 'File',
  icon: Download,
  shortcut: 'Mod+E',
  // The first edit of a built-in scenario makes a copy, whose id is known once it is saved.
  run: () => flushEdits().then(() => exportScenario(workspace.current.id)),
};
