<!-- Every drill, for its author: the user's own, the bin, and the built-in ones to copy. -->
<script lang="ts">
  import type { ListedDrill } from '../../../../src-main/app/drills/catalogue.ts';
  import { LEVELS } from '../../../../src-main/wording/drill-terms.ts';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import { execute } from '../../../ui/commands.svelte.ts';
  import Segmented from '../../../ui/Segmented.svelte';
  import Table from '../../../ui/Table.svelte';
  import type { Column } from '../../../ui/table.ts';
  import { records } from '../records.svelte.ts';
  import { formatLength } from '../wording.ts';
  import { drillCommands } from './authoring.ts';

  let tab = $state<'drills' | 'bin'>('drills');
  let chosenId = $state<string>();

  const binned = $derived(records.drills.filter(({ binnedMs }) => binnedMs !== null));
  const rows = $derived(
    tab === 'bin'
      ? binned
      : records.drills
          .filter(({ binnedMs }) => binnedMs === null)
          .sort((a, b) => Number(a.builtIn) - Number(b.builtIn)),
  );
  const chosen = $derived(rows.find(({ id }) => id === chosenId) ?? rows.at(0));

  const columns: Column<ListedDrill>[] = [
    { id: 'title', label: 'Drill', width: '3fr', value: (drill) => drill.title },
    {
      id: 'state',
      label: 'State',
      value: ({ builtIn, ready }) => (builtIn ? 'Built in' : ready ? 'Ready' : 'Draft'),
      tone: ({ builtIn, ready }) => (builtIn ? undefined : ready ? 'good' : 'warn'),
    },
    {
      id: 'level',
      label: 'Level',
      value: ({ level }) => level,
      text: ({ level }) => LEVELS[level],
    },
    { id: 'network', label: 'Network', width: '2fr', value: (drill) => drill.networkName },
    {
      id: 'length',
      label: 'Length',
      numeric: true,
      value: ({ duration }) => duration,
      text: ({ duration }) => formatLength(duration),
    },
  ];
</script>

<div class="tools row">
  <Segmented
    label="ScenarioStore"
    bind:value={tab}
    choices={[
      { value: 'drills', label: 'Drills' },
      { value: 'bin', label: binned.length > 0 ? `Bin (${binned.length})` : 'Bin' },
    ]}
  />
  <p class="grow small muted truncate">For instructors: opening a drill here shows its answers.</p>
  {#each chosen ? drillCommands(chosen) : [] as command (command.id)}
    <CommandButton {command} text />
  {/each}
</div>
<Table
  label="Drills"
  {rows}
  {columns}
  rowHeight={32}
  selected={(drill) => drill === chosen}
  onselect={([{ id }]) => (chosenId = id)}
  onopen={(drill) => execute(drillCommands(drill)[0])}
  menu={drillCommands}
  empty="The bin is empty."
/>

<style>
  .tools {
    padding: 8px 12px;
    border-bottom: 1px solid var(--border);
  }
</style>
