<script lang="ts">
  import { MAP_KEYS } from '../map/keyboard.ts';
  import { allCommands } from '../ui/commands.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';
  import { GLOSSARY } from '../ui/glossary.ts';
  import SearchBox from '../ui/SearchBox.svelte';
  import { shortcutLabel } from '../ui/shortcuts.ts';
  import ActionList from '../workbench/actions/ActionList.svelte';
  import { byGroup } from './app-commands.ts';

  let { topic, onclose }: { topic: 'shortcuts' | 'actions' | 'glossary'; onclose: () => void } =
    $props();

  const groups = [
    ...byGroup(allCommands().filter((command) => command.shortcut)),
    ['With the map in focus', MAP_KEYS] as const,
  ];

  let search = $state('');
  const terms = $derived(
    Object.values(GLOSSARY)
      .filter((term) => Object.values(term).join(' ').toLowerCase().includes(search.toLowerCase()))
      .sort((a, b) => a.label.localeCompare(b.label)),
  );
</script>

{#if topic === 'shortcuts'}
  <Dialog open title="Keyboard shortcuts" width={760} {onclose}>
    <div class="columns">
      {#each groups as [group, commands] (group)}
        <section>
          <h3 class="eyebrow">{group}</h3>
          {#each commands as command (command)}
            <p class="row">
              <span class="grow">{command.label}</span>
              <kbd>{'keys' in command ? command.keys : shortcutLabel(command.shortcut ?? '')}</kbd>
            </p>
          {/each}
        </section>
      {/each}
    </div>
  </Dialog>
{:else if topic === 'actions'}
  <Dialog
    open
    title="Actions"
    description="What can be done to a running network, by a right click or at the console."
    width={760}
    {onclose}
  >
    <SearchBox label="Find an action" width="100%" bind:value={search} />
    <div class="actions stack"><ActionList {search} /></div>
  </Dialog>
{:else}
  <Dialog open title="Glossary" width={680} {onclose}>
    <SearchBox label="Find a term" width="100%" bind:value={search} />
    <dl>
      {#each terms as { label, explanation } (label)}
        <dt>{label}</dt>
        <dd class="muted">{explanation}</dd>
      {/each}
    </dl>
  </Dialog>
{/if}

<style>
  .columns {
    columns: 2;
    column-gap: 32px;
  }
  section {
    display: grid;
    gap: 4px;
    padding-bottom: 16px;
    break-inside: avoid;
  }
  .actions {
    flex: none;
    min-height: 60vh;
  }
  dl {
    display: grid;
    flex: none;
    grid-template-columns: 140px 1fr;
    align-content: start;
    gap: 8px 12px;
    min-height: 60vh;
  }
  dt {
    font-weight: 500;
  }
</style>
