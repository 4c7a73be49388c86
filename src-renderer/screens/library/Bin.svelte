<script lang="ts" module>
  import type { Item } from './actions.ts';

  export type BinnedItem = Item & { binnedMs: number };
</script>

<script lang="ts">
  import ArchiveRestore from '@lucide/svelte/icons/archive-restore';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import Button from '../../ui/Button.svelte';
  import CommandButton from '../../ui/CommandButton.svelte';
  import { provideCommands, type Command } from '../../ui/commands.svelte.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/table.ts';
  import { tryTo } from '../../ui/toasts.svelte.ts';
  import { deleteForGood, restore } from './actions.ts';
  import { catalogue } from './catalogue.svelte.ts';
  import { formatWhen } from '../../ui/dates.ts';

  let { items }: { items: BinnedItem[] } = $props();

  let ids = $state.raw<string[]>([]);
  const searching = $derived(catalogue.query !== '');
  const chosen = $derived(items.filter(({ id }) => ids.includes(id)));
  const shared = $derived({ group: 'Library', disabled: chosen.length === 0 });
  const commands: Command[] = $derived([
    {
      ...shared,
      id: 'library.restore',
      label: 'Restore',
      icon: ArchiveRestore,
      run: () => restore(chosen),
    },
    {
      ...shared,
      id: 'library.purge',
      label: 'Delete for good…',
      icon: Trash2,
      danger: true,
      run: () => deleteForGood(chosen),
    },
  ]);

  const columns: Column<BinnedItem>[] = [
    { id: 'name', label: 'Name', width: '3fr', value: (item) => item.name },
    { id: 'kind', label: 'Kind', value: (item) => (item.area === 'runs' ? 'Run' : 'Scenario') },
    {
      id: 'when',
      label: 'Moved here',
      numeric: true,
      width: 160,
      value: (item) => item.binnedMs,
      text: (item) => formatWhen(item.binnedMs),
    },
  ];

  provideCommands(() => commands);
</script>

{#if items.length === 0}
  <EmptyState
    icon={Trash2}
    title={searching ? 'Nothing in the bin matches' : 'The bin is empty'}
    text="Scenarios and runs that you delete wait here, until you restore them or delete them for good."
  />
{:else}
  <div class="tools row">
    {#each commands as command (command.id)}<CommandButton {command} text />{/each}
    <span class="grow small muted">{chosen.length === 0 ? 'Select what you want back.' : ''}</span>
    <Button variant="ghost" disabled={searching} onclick={() => tryTo(() => deleteForGood(items))}>
      Empty the bin…
    </Button>
  </div>
  <Table
    label="Bin"
    rows={items}
    {columns}
    rowHeight={34}
    multiple
    selected={({ id }) => ids.includes(id)}
    onselect={(picked) => (ids = picked.map(({ id }) => id))}
    onopen={(item) => tryTo(() => restore([item]))}
    menu={() => commands}
  />
{/if}

<style>
  .tools {
    padding: 8px 12px;
    border-bottom: 1px solid var(--border);
  }
</style>
