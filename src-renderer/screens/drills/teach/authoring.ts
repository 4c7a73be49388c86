// What an author does with a whole drill.
import type { ListedDrill } from '../../../../src-main/app/drills/catalogue.ts';
import { InputError } from '../../../../src-main/model/errors.ts';
import { call, saveFile } from '../../../api.ts';
import type { Command } from '../../../ui/commands.svelte.ts';
import { confirm } from '../../../ui/overlays.svelte.ts';
import { toast } from '../../../ui/toasts.svelte.ts';
import { commitTyping, hasPendingText, registerSaver } from '../../../ui/unsaved.svelte.ts';
import { confirmLeaving, release, showAttempt } from '../attempts.ts';
import { drillsView } from '../drills-view.svelte.ts';
import { Draft } from './draft.svelte.ts';
import { whereabouts } from './findings.ts';

/** The draft that was last open, which keeps its undo history, and any that are not yet stored. */
let drafts: Draft[] = [];

async function flushDrafts(): Promise<void> {
  await Promise.all(drafts.map((draft) => draft.flush()));
}

function tellOfCopy(originalId: string): void {
  toast(
    'This drill was changed elsewhere at the same time. Both versions are kept, and yours is now a copy.',
    {
      tone: 'warn',
      action: { label: 'Open the other', run: () => openDraft(originalId) },
    },
  );
}

/** The drill as the library has it, unless this page has edits that the library has not. */
async function currentDraft(id: string): Promise<Draft> {
  const revisionOf = (): string | undefined =>
    drafts.find((draft) => draft.id === id)?.review.revision;
  const before = revisionOf();
  const [opened, strategies] = await Promise.all([
    call('drills.open', { id }),
    call('strategies.list'),
  ]);
  const known = drafts.find((draft) => draft.id === id);
  const edited = known?.saveState !== 'saved' || revisionOf() !== before || hasPendingText();
  const draft =
    known && (edited || before === opened.revision)
      ? known
      : new Draft(opened, strategies, tellOfCopy);
  drafts = [draft, ...drafts.filter((each) => each !== known && each.saveState !== 'saved')];
  return draft;
}

export async function openDraft(id: string): Promise<void> {
  await flushDrafts();
  drillsView.page = { name: 'editor', draft: await currentDraft(id) };
}

/** Shows what another window has made of the drill in the editor. */
export async function followDraft(shown: Draft): Promise<void> {
  if (shown.saveState !== 'saved') return;
  // If it can no longer be opened, the next edit says why.
  const draft = await currentDraft(shown.id).catch(() => shown);
  if (draft === shown || drillsView.page.name !== 'editor' || drillsView.page.draft !== shown)
    return;
  Object.assign(draft, { tab: shown.tab, part: shown.part });
  draft.show(Math.min(shown.index, draft.drill.variants.length - 1));
  drillsView.page = { name: 'editor', draft };
}

/** Text that a field has refused would go with the editor. */
export async function closeEditor(): Promise<void> {
  await commitTyping();
  const question = {
    title: 'Leave without this text?',
    text: 'A field holds text that it cannot take, and says why.',
    confirm: 'Leave',
    danger: true,
  };
  if (!hasPendingText() || (await confirm(question))) drillsView.home('authoring');
}

export async function exportDrill(id: string): Promise<void> {
  await drafts.find((draft) => draft.id === id)?.mustBeStored();
  const file = await call('drills.export', { id });
  const ready = (await call('drills.list')).some((drill) => drill.id === id && drill.ready);
  const question = {
    title: 'Export a draft?',
    text: 'It has not passed validation since it was last changed. If it fails when a trainee imports it, they cannot play it.',
    confirm: 'Export the draft',
  };
  if (ready || (await confirm(question))) await saveFile(file);
}

export async function validate(draft: Draft): Promise<void> {
  await draft.mustBeStored();
  const { id, drill } = draft;
  const found = await drillsView.wait('Playing every variant', (options) =>
    call('drills.validate', { id }, options),
  );
  if (found) draft.validated = { drill, ...found };
}

/** Opens the workbench on the variant in view. Keeping the recording is one edit, which can be undone. */
export async function recordSolution(draft: Draft): Promise<void> {
  await draft.mustBeStored();
  if (!(await confirmLeaving())) return;
  if (drillsView.attempt) release(drillsView.attempt);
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
    if (drillsView.attempt) release(drillsView.attempt);
    drillsView.page = { name: 'editor', draft };
  }
  await showAttempt(id, {
    strikeAt,
    async keep() {
      const solution = await call('drills.takeSolution', { id });
      draft.editVariant('Record the solution', { solution });
      backToEditor();
    },
    async discard() {
      const question = { title: 'Discard this recording?', confirm: 'Discard', danger: true };
      if (drillsView.attempt?.console.transcript.length && !(await confirm(question))) return;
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

registerSaver({
  flush: flushDrafts,
  atRisk: () =>
    drafts.some(({ atRisk }) => atRisk) ||
    (drillsView.attempt?.rehearsal !== undefined &&
      drillsView.attempt.console.transcript.length > 0),
});
