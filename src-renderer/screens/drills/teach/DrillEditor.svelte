<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Redo2 from '@lucide/svelte/icons/redo-2';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { onMount } from 'svelte';
  import { on } from '../../../api.ts';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import { provideCommands, type Command } from '../../../ui/commands.svelte.ts';
  import Split from '../../../ui/Split.svelte';
  import Tabs from '../../../ui/Tabs.svelte';
  import { hasPendingText } from '../../../ui/unsaved.svelte.ts';
  import { narrow } from '../../../ui/narrow.ts';
  import PageBar from '../PageBar.svelte';
  import { closeEditor, exportDrill, followDraft } from './authoring.ts';
  import BriefingForm from './BriefingForm.svelte';
  import Checks from './Checks.svelte';
  import type { Draft } from './draft.svelte.ts';
  import RoutingForm from './RoutingForm.svelte';
  import RulesForm from './RulesForm.svelte';
  import Variants from './Variants.svelte';

  let { draft }: { draft: Draft } = $props();

  const TABS = [
    { value: 'briefing', label: 'Briefing' },
    { value: 'incident', label: 'Variants' },
    { value: 'rules', label: 'Rules' },
    { value: 'routing', label: 'Routing' },
  ] as const;
  const FORMS = { briefing: BriefingForm, rules: RulesForm, routing: RoutingForm };
  const SAVING = {
    saved: 'Saved',
    saving: 'Saving…',
    failed: 'Not saved',
    typing: 'Not saved yet',
  };

  const saveState = $derived(
    draft.saveState !== 'failed' && hasPendingText() ? 'typing' : draft.saveState,
  );

  const history: Command[] = $derived(
    (
      [
        ['undo', 'Undo', Undo2, 'Mod+Z', draft.undoLabel],
        ['redo', 'Redo', Redo2, 'Mod+Shift+Z', draft.redoLabel],
      ] as const
    ).map(([verb, word, icon, shortcut, step]) => ({
      id: `edit.${verb}`,
      group: 'Edit',
      label: step ? `${word}: ${step}` : word,
      icon,
      shortcut,
      repeats: true,
      disabled: step === undefined,
      run: () => draft[verb](),
    })),
  );
  const save: Command = {
    id: 'drill.export',
    group: 'File',
    label: 'Export the drill…',
    icon: Download,
    run: () => exportDrill(draft.id),
  };

  provideCommands(() => [...history, save]);
  onMount(() => on('drills.changed', ({ id }) => id === draft.id && void followDraft(draft)));
</script>

<PageBar title={draft.drill.title} back={{ label: 'Back to all drills', run: closeEditor }}>
  {#each history as command (command.id)}<CommandButton {command} />{/each}
  {#snippet end()}
    <span class="small {saveState === 'failed' ? 'bad' : 'muted'}" data-save={saveState}>
      {SAVING[saveState]}
    </span>
    <CommandButton command={save} text />
  {/snippet}
</PageBar>
<div class="fill" class:wide={narrow.current && draft.tab === 'incident'}>
  <Split label="Checks" side="right" size={270} min={230}>
    <div class="body fill">
      <Tabs label="Parts of the drill" tabs={TABS} bind:value={draft.tab}>
        {#snippet children(tab)}
          {#if tab === 'incident'}<Variants {draft} />
          {:else}
            {@const Form = FORMS[tab]}
            <div class="fill scroll"><div class="columns"><Form {draft} /></div></div>
          {/if}
        {/snippet}
      </Tabs>
    </div>
    {#snippet pane()}<Checks {draft} />{/snippet}
  </Split>
</div>

<style>
  /* In a small window a variant's map needs the room. The checks are beside the other tabs. */
  .wide > :global(.split > :not(.main)) {
    display: none;
  }
  .body {
    background: var(--surface);
  }
  .columns {
    display: grid;
    flex: 1;
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
  .columns > :global(:first-child) {
    border-right: 1px solid var(--border);
  }
  .body :global(textarea) {
    min-height: 3lh;
    field-sizing: content;
    resize: none;
  }
</style>
