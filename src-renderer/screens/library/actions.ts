// What can be done with the things in the library.
import Copy from '@lucide/svelte/icons/copy';
import Download from '@lucide/svelte/icons/download';
import GitCompareArrows from '@lucide/svelte/icons/git-compare-arrows';
import FlaskConical from '@lucide/svelte/icons/flask-conical';
import History from '@lucide/svelte/icons/history';
import NotebookPen from '@lucide/svelte/icons/notebook-pen';
import Play from '@lucide/svelte/icons/play';
import Siren from '@lucide/svelte/icons/siren';
import TextCursorInput from '@lucide/svelte/icons/text-cursor-input';
import Trash2 from '@lucide/svelte/icons/trash-2';
import { call, saveFile } from '../../api.ts';
import { count } from '../../../src-main/wording/phrases.ts';
import { flushEdits } from '../../frame/editors.ts';
import { navigate } from '../../frame/navigation.svelte.ts';
import { workspace } from '../../frame/workspace.svelte.ts';
import { exportScenario } from '../../import/transfer.svelte.ts';
import type { Command, MenuEntry } from '../../ui/commands.svelte.ts';
import { askText, confirm } from '../../ui/overlays.svelte.ts';
import { toast } from '../../ui/toasts.svelte.ts';
import type { Icon } from '../../ui/types.ts';
import { catalogue, type ListedRun, type ListedScenario } from './catalogue.svelte.ts';

/** A scenario or a run. The API has the same requests for binning either. */
export interface Item {
  area: 'scenarios' | 'runs';
  id: string;
  name: string;
}

function inWords(items: readonly Item[]): string {
  return items.length === 1 ? `“${items[0].name}”` : count(items.length, 'item');
}

/** One that is refused, such as a run that is live elsewhere, does not hold up the others. */
async function each(items: readonly Item[], verb: 'bin' | 'restore' | 'purge'): Promise<void> {
  const refusals: unknown[] = [];
  for (const { area, id } of items) {
    await call(`${area}.${verb}`, { id }).catch((error: unknown) => refusals.push(error));
  }
  if (refusals.length > 0) throw refusals[0];
}

async function moveToBin(items: readonly Item[]): Promise<void> {
  await flushEdits();
  await each(items, 'bin');
  toast(`Moved ${inWords(items)} to the bin.`, {
    action: { label: 'Undo', run: () => each(items, 'restore') },
  });
}

export async function restore(items: readonly Item[]): Promise<void> {
  await each(items, 'restore');
  toast(`Restored ${inWords(items)}.`);
}

export async function deleteForGood(items: readonly Item[]): Promise<void> {
  const question = {
    title: `Delete ${inWords(items)} for good?`,
    text: 'This cannot be undone.',
    confirm: 'Delete for good',
    danger: true,
  };
  if (await confirm(question)) await each(items, 'purge');
}

export async function openScenario(
  id: string,
  screen: 'operate' | 'build' | 'compare' | 'whatIf',
): Promise<void> {
  await flushEdits();
  await workspace.open(id);
  navigate(screen, {});
}

async function renameScenario({ id, name: value }: ListedScenario): Promise<void> {
  await askText({
    title: 'Rename the scenario',
    label: 'Name',
    value,
    confirm: 'Rename',
    async save(name) {
      await flushEdits();
      await call('scenarios.rename', { id, name });
      if (workspace.current.id === id) await workspace.open(id);
    },
  });
}

async function duplicateScenario(id: string): Promise<void> {
  await flushEdits();
  const copy = await call('scenarios.duplicate', { id });
  toast(`Made “${copy.name}”.`, {
    action: { label: 'Edit it', run: () => openScenario(copy.id, 'build') },
  });
}

export function showRun(id: string): void {
  catalogue.query = '';
  catalogue.tab = 'runs';
  catalogue.selectedRuns = [id];
}

function command(label: string, icon: Icon, run: () => unknown, more?: Partial<Command>): Command {
  return { id: `library.${label}`, group: 'Library', label, icon, run, ...more };
}

export function scenarioMenu(scenario: ListedScenario): MenuEntry[] {
  const { id, name, builtIn } = scenario;
  const runs = catalogue.runs.filter((run) => run.scenarioId === id && run.binnedMs === null);
  const showRuns = (): void => {
    showRun(runs[0].id);
    catalogue.query = runs[0].scenarioName;
  };
  return [
    command('Compare strategies', GitCompareArrows, () => openScenario(id, 'compare')),
    command('Try every failure', FlaskConical, () => openScenario(id, 'whatIf')),
    command('Drill me on this network', Siren, () => navigate('drills', { generateFrom: id })),
    command('Make a drill', NotebookPen, () => navigate('drills', { draftFrom: id })),
    command('Show its runs', History, showRuns, { disabled: runs.length === 0 }),
    'separator',
    command('Rename…', TextCursorInput, () => renameScenario(scenario), { disabled: builtIn }),
    command('Duplicate', Copy, () => duplicateScenario(id)),
    command('Export…', Download, () => exportScenario(id)),
    'separator',
    command('Move to the bin', Trash2, () => moveToBin([{ area: 'scenarios', id, name }]), {
      disabled: builtIn,
      danger: true,
    }),
  ];
}

export function replay({ id }: ListedRun, at?: number): void {
  navigate('operate', { runId: id, at });
}

export function runCommands(
  runs: readonly ListedRun[],
): Record<'replay' | 'compare' | 'save' | 'bin', Command> {
  const [first] = runs;
  const disabled = runs.length !== 1;
  const items = runs.map(({ id, name }): Item => ({ area: 'runs', id, name }));
  const save = async (): Promise<unknown> => saveFile(await call('runs.export', { id: first.id }));
  return {
    replay: command('Replay', Play, () => replay(first), { disabled }),
    compare:
      runs.length > 1
        ? command('Compare these runs', GitCompareArrows, () =>
            navigate('compare', { runIds: runs.map(({ id }) => id) }),
          )
        : command(
            'Compare strategies on its incidents',
            GitCompareArrows,
            () => navigate('compare', { incidentsOf: first.id }),
            { disabled },
          ),
    save: command('Export the run…', Download, save, { disabled }),
    bin: command('Move to the bin', Trash2, () => moveToBin(items), {
      shortcut: 'Delete',
      danger: true,
      disabled: runs.length === 0,
    }),
  };
}
