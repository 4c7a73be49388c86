// Drills and attempts coming in as files, and drills made from scenarios.
import { count } from '../../../src-main/wording/phrases.ts';
import { call, pickFiles, type NamedFile } from '../../api.ts';
import { flushEdits } from '../../frame/editors.ts';
import { errorText, toast } from '../../ui/toasts.svelte.ts';
import { drillsView } from './drills-view.svelte.ts';
import { openDraft } from './teach/authoring.ts';

export async function importAttempts(given?: NamedFile[]): Promise<void> {
  const files =
    given ??
    (await pickFiles({
      title: 'Import attempts',
      extensions: ['backhoe-attempt'],
      multiple: true,
    }));
  if (files.length === 0) return;
  drillsView.home('class');
  const title = `Scoring ${count(files.length, 'attempt')} again`;
  drillsView.outcomes =
    (await drillsView.wait(title, (options) => call('class.import', { files }, options))) ?? [];
}

async function importDrill(file: NamedFile): Promise<void> {
  const added = await drillsView.wait(`Checking ${file.name}`, (options) =>
    call('drills.import', { file }, options),
  );
  if (!added) return;
  const { id, ready, outcome, earlierId } = added;
  if (ready) drillsView.brief(id);
  else drillsView.home('authoring');
  if (earlierId !== undefined) {
    const draft = ready ? '' : ' It does not pass validation, so it is a draft.';
    toast(`${file.name} replaces another version of its drill, which is now in the bin.${draft}`, {
      tone: ready ? 'neutral' : 'warn',
      action: { label: 'Keep both', run: () => call('drills.restore', { id: earlierId }) },
    });
  } else if (!ready) {
    toast(`${file.name} has not passed validation, so it is kept as a draft.`, {
      tone: 'warn',
      action: { label: 'Edit it', run: () => openDraft(id) },
    });
  } else
    toast(
      `The drill in ${file.name} is ${outcome === 'present' ? 'here already' : 'ready to play'}.`,
    );
}

/** One bad file does not hold up the others. */
export async function importDrills(given?: NamedFile[]): Promise<void> {
  const extensions = ['backhoe-drill', 'yaml', 'yml', 'json'];
  const files = given ?? (await pickFiles({ title: 'Import drills', extensions, multiple: true }));
  const reasons: string[] = [];
  for (const file of files)
    await importDrill(file).catch((error) => reasons.push(errorText(error)));
  if (reasons.length > 0)
    drillsView.refusal = {
      title: `${count(reasons.length, 'file')} could not be imported`,
      reasons,
    };
}

export async function makeDrill(scenarioId: string): Promise<void> {
  await flushEdits();
  await openDraft((await call('drills.create', { scenarioId })).id);
}

export async function generateDrill(scenarioId: string): Promise<void> {
  await flushEdits();
  const made = await drillsView.wait('Making a drill for this network', (options) =>
    call('drills.generate', { scenarioId }, options),
  );
  if (!made) return;
  if ('reason' in made)
    drillsView.refusal = { title: 'This network has no drill to offer', reasons: [made.reason] };
  else drillsView.brief(made.id);
}
