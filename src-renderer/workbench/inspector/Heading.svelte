<!-- The top of an inspector: what is selected, its condition, and what can be done to it. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import Badge from '../../ui/Badge.svelte';
  import CommandButton from '../../ui/CommandButton.svelte';
  import CommandRow from '../../ui/CommandRow.svelte';
  import { provideCommands, type Command } from '../../ui/commands.svelte.ts';
  import Menu from '../../ui/Menu.svelte';
  import Section from '../../ui/Section.svelte';
  import type { Tone } from '../../ui/types.ts';
  import { selectionCommands, submenus } from '../selection-commands.ts';
  import { selectionName, type Selection } from '../selection.ts';
  import type { WorkbenchSource } from '../source.ts';

  interface Props {
    source: WorkbenchSource;
    selection: Selection;
    status: { label: string; tone: Tone } | undefined;
    /** A few words after the condition. */
    children?: Snippet;
  }
  let { source, selection, status, children }: Props = $props();

  const FIRST_ACTIONS = 2;

  const commands = $derived(selectionCommands(source, selection));
  const { actions, advanced, probes } = $derived(commands);
  const deselect: Command = {
    id: 'map.deselect',
    group: 'Map',
    label: 'Select nothing',
    icon: X,
    shortcut: 'Escape',
    run: () => source.view.select(undefined),
  };

  provideCommands(() => [deselect]);
</script>

<Section>
  <div>
    <div class="row">
      <h2 class="grow">{selectionName(source.network, selection)}</h2>
      <CommandButton size="sm" command={deselect} />
    </div>
    {#if status}
      <p class="row small">
        <Badge tone={status.tone}>{status.label}</Badge>
        <span class="muted truncate">{@render children?.()}</span>
      </p>
    {/if}
  </div>
  <!-- A trainee has few actions and depends on probes, so those are not folded away. -->
  {#if source.player}
    <div class="row wrap buttons">
      {#each actions.slice(0, FIRST_ACTIONS) as command, place (place)}
        <CommandButton {command} text />
      {/each}
      <Menu
        label="More actions"
        text="More"
        entries={[...actions.slice(FIRST_ACTIONS), ...submenus(commands)]}
      />
    </div>
  {:else}
    <CommandRow commands={actions}>
      {#if advanced.length > 0}<Menu
          label="Configure"
          text="Configure"
          size="sm"
          entries={advanced}
        />{/if}
    </CommandRow>
    <CommandRow commands={probes} />
  {/if}
</Section>

<style>
  h2 {
    overflow-wrap: anywhere;
  }
  p {
    margin: 2px 0;
  }
  .buttons {
    gap: 6px;
  }
</style>
