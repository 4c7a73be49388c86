// What an author does with a whole drill.
import type { ListedDrill } from '../../../src-main/app/drills/catalogue.ts';
import { InputError } from '../../../src-main/model/errors.ts';
import { call, saveFile } from '../../api.ts';
import type { Command } from '../../ui/commands.svelte.ts';
import { confirm } from '../../ui/overlays.svelte.ts';
import { toast } from '../../ui/toasts.svelte.ts';
import { makeRoom, release, sit } from '../attempts.ts';
import { place } from '../place.svelte.ts';
import { Draft } from './draft.svelte.ts';
import { whereabouts } from './findings.ts';

/** The draft that was last open keeps its undo history. */
let latest: Draft | undefined;

export async function openDraft(id: string): Promise<void> {
  const stored = (await latest?.flush()) ?? true;
  const [opened, strategies] = await Promise.all([
    call('drills.open', { id }),
    call('strategies.list'),
  ]);
  if (latest?.id !== id || (stored && !latest.holds(opened.drill)))
    latest = new Draft(opened, strategies);
  place.page = { name: 'editor', draft: latest };
}

export async function exportDrill(id: string): Promise<void> {
  await latest?.flush();
  await saveFile(await call('drills.export', { id }));
}

export async function validate(draft: Draft): Promise<void> {
  await draft.mustBeStored();
  const { id, drill } = draft;
  const found = await place.wait('Playing every variant', (options) =>
    call('drills.validate', { id }, options),
  );
  if (found) draft.validated = { drill, ...found };
}

/** Opens the desk on the variant in view. Keeping the recording is one edit, which can be undone. */
export async function recordSolution(draft: Draft): Promise<void> {
  await draft.mustBeStored();
  if (!(await makeRoom())) return;
  if (place.sitting) release(place.sitting);
  const { id, strikeAt } = await call('drills.rehearse', {
    id: draft.id,
    variant: draft.index,
  }).catch((error) => {
    if (!(error instanceof InputError) || error.place === '') throw error;
    // A rehearsal holds this variant alone, as the first.
    const { label } = whereabouts(error.place.replace('variants[0]', `variants[${draft.index}]`));
    throw new Error(`It cannot be played yet. ${label}: ${error.reason}`);
  });
  function backToEditor(): void {
    if (place.sitting) release(place.sitting);
    place.page = { name: 'editor', draft };
  }
  await sit(id, {
    strikeAt,
    async keep() {
      const solution = await call('drills.takeSolution', { id });
      draft.editVariant('Record the solution', { solution });
      backToEditor();
    },
    async discard() {
      const question = { title: 'Discard this recording?', confirm: 'Discard', danger: true };
      if (place.sitting?.transcript.length && !(await confirm(question))) return;
      await call('attempts.leave', { id });
      backToEditor();
    },
  });
}

/** The likeliest first. */
export function drillCommands({ id, title, builtIn, binnedMs }: ListedDrill): Command[] {
  const restore = (): Promise<void> => call('drills.restore', { id });
  async function bin(): Promise<void> {
    await call('drills.bin', { id });
    toast(`Moved “${title}” to the bin.`, { action: { label: 'Undo', run: restore } });
  }
  async function purge(): Promise<void> {
    const sure = await confirm({
      title: `Delete “${title}” for good?`,
      text: 'This cannot be undone. Attempts at it are kept.',
      confirm: 'Delete for good',
      danger: true,
    });
    if (sure) await call('drills.purge', { id });
  }
  if (binnedMs !== null) {
    return [
      { id: 'restore', label: 'Restore', run: restore },
      { id: 'purge', label: 'Delete for good…', danger: true, run: purge },
    ];
  }
  const copy = async (): Promise<void> => openDraft((await call('drills.duplicate', { id })).id);
  return [
    ...(builtIn ? [] : [{ id: 'edit', label: 'Edit', run: () => openDraft(id) }]),
    { id: 'copy', label: 'Edit a copy', run: copy },
    { id: 'export', label: 'Export…', run: () => exportDrill(id) },
    ...(builtIn ? [] : [{ id: 'bin', label: 'Move to the bin', danger: true, run: bin }]),
  ];
}

window.addEventListener('beforeunload', (event) => {
  if (latest?.saveState === 'failed') event.preventDefault();
});
