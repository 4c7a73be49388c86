// Where files come in and go out, from any screen.
import Download from '@lucide/svelte/icons/download';
import FolderOpen from '@lucide/svelte/icons/folder-open';
import Upload from '@lucide/svelte/icons/upload';
import { folderOf } from '../../src-main/wire/folders.ts';
import type { ExportFormat } from '../../src-main/formats/export/export.ts';
import { call, pickFiles, saveFile, type NamedFile } from '../api.ts';
import { flushEdits, openEditor } from '../frame/editors.ts';
import { navigate } from '../frame/navigation.svelte.ts';
import { workspace } from '../frame/workspace.svelte.ts';
import type { Command } from '../ui/commands.svelte.ts';
import { dismissToast, toast, toasts } from '../ui/toasts.svelte.ts';
import { registerSaver } from '../ui/unsaved.svelte.ts';
import { PendingImport, type Paste, type Previewer } from './pending-import.svelte.ts';
import { addTraffic } from './traffic.ts';

class Transfer {
  importing = $state.raw<PendingImport>();
  /** The id of the scenario whose export dialog is open. */
  exporting = $state<string>();
}

export const transfer = new Transfer();

registerSaver({ flush: async () => {}, atRisk: () => transfer.importing?.hasWork ?? false });

/** Files are a network, unless the user or their content says that they are traffic alone. */
const preview: Previewer = async (pending, signal) => {
  const { files, settings, target, plainRateUnit, paste } = pending;
  if (!pending.asTraffic) {
    const network = await call('import.preview', { files, settings }, { signal });
    if (!network.trafficOnly) return network;
  }
  const routers = target.scenario.nodes.map(({ id, label }) => ({ id, label }));
  const scenario = { ...target.scenario, demands: [], events: [] };
  const request = { files, settings, routers, scenario, plainRateUnit, pastedIn: paste?.unit };
  return { ...(await call('import.traffic', request, { signal })), isTraffic: true };
};

const CANCELLED = 'Nothing was imported.';

function startImport(): PendingImport {
  // The offer to reopen the last import would lie over this one's buttons.
  for (const { id, text } of toasts.list) if (text === CANCELLED) dismissToast(id);
  closeImport();
  transfer.exporting = undefined;
  return (transfer.importing = new PendingImport(preview, workspace.current));
}

/** Backhoe's own files say what they are, in their name or in their first lines. */
function kindOf({ name, bytes }: NamedFile): string {
  if (folderOf(name)) return 'network';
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
  const open = transfer.importing;
  (open && !open.paste ? open : startImport()).add(networks);
}

/** Opens the preview for files that the user picks as traffic for the open scenario. */
export async function importTraffic(): Promise<void> {
  const files = await pickFiles({ title: 'Import traffic' });
  if (files.length === 0) return;
  const pending = startImport();
  pending.asTraffic = true;
  pending.add(files);
}

export function pasteTraffic(paste: Paste): void {
  const pending = startImport();
  pending.asTraffic = true;
  pending.replace = false;
  pending.setPaste(paste);
}

function closeImport(): void {
  transfer.importing?.cancel();
  transfer.importing = undefined;
}

/** Escape is easily pressed once too often, so an import with work in it can be had back. */
export function cancelImport(): void {
  const pending = transfer.importing;
  closeImport();
  if (!pending?.hasWork) return;
  const reopen = (): void => {
    closeImport();
    transfer.importing = pending;
    pending.setTarget(pending.paste ? workspace.current : pending.target);
  };
  toast(CANCELLED, { action: { label: 'Reopen', run: reopen } });
}

/** Other files take the place of those in the preview. If none is picked, it stays as it is. */
export async function startAgain(): Promise<void> {
  const files = await pickImport();
  if (files.length === 0) return;
  const asTraffic = transfer.importing?.asTraffic;
  closeImport();
  await importFiles(files);
  if (asTraffic) transfer.importing?.readAsTraffic(true);
}

/** Nothing of an import is stored before this, or `confirmTraffic`. */
export async function confirmImport(
  pending: PendingImport,
  screen: 'operate' | 'build' | 'whatIf',
): Promise<void> {
  const found = (await pending.result())?.scenario;
  if (!found) return;
  const scenario = { ...found, name: pending.name ?? found.name };
  await flushEdits();
  const stored = await call('scenarios.create', { scenario });
  await workspace.open(stored.id);
  closeImport();
  navigate(screen, {});
  toast(`Added “${stored.name}” to the library.`);
}

/** Makes the traffic one edit of the target, and shows it in Build. */
export async function confirmTraffic(pending: PendingImport): Promise<void> {
  const { demands, matrix } = (await pending.result()) ?? {};
  if (!demands) return;
  const { target, replace, paste } = pending;
  await flushEdits();
  if (!paste && target.id !== workspace.current.id) await workspace.open(target.id);
  const editor = await openEditor();
  const before = editor.scenario;
  editor.edit(
    paste ? 'Paste traffic' : 'Import traffic',
    (now) => addTraffic(now, { demands, matrix }, replace),
    { selectNew: [] },
  );
  const after = editor.scenario;
  closeImport();
  navigate('build', { tab: 'demands' });
  if (after === before) return toast(`“${after.name}” has this traffic already.`);
  const undo = (): void => {
    if (editor.scenario === after) editor.undo();
    else toast('There have been edits since. Undo in Build takes them back one by one.');
  };
  if (!paste)
    toast(`Set the traffic of “${after.name}”.`, { action: { label: 'Undo', run: undo } });
}

export function exportScenario(id: string): void {
  transfer.exporting = id;
}

export async function saveExport(id: string, format: ExportFormat): Promise<void> {
  await flushEdits();
  const file = await call('scenarios.export', { id, format });
  if (!(await saveFile(file))) return;
  transfer.exporting = undefined;
  if (file.warnings.length > 0) toast(file.warnings.join(' '), { tone: 'warn' });
}

export const importCommand: Command = {
  id: 'file.import',
  label: 'Import…',
  group: 'File',
  icon: Upload,
  shortcut: 'Mod+O',
  run: () => importFiles(),
};

export const importFolderCommand: Command = {
  id: 'file.importFolder',
  label: 'Import router configurations…',
  group: 'File',
  icon: FolderOpen,
  run: async () =>
    importFiles(
      await pickFiles({ title: 'Import a folder of router configurations', folder: true }),
    ),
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
