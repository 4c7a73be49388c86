<!-- One of the scenario's lists as a table whose cells can be edited. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import Table from '../../../ui/Table.svelte';
  import { indices } from '../../../ui/table.ts';
  import { focusInspector, selectionMenu } from '../commands.ts';
  import type { ListName } from '../../../editing/edits/limits.ts';
  import { only } from '../../../editing/edits/selection.ts';
  import type { BuildState } from '../build-state.svelte.ts';
  import { COLUMNS, matching } from './columns.ts';

  interface Props {
    build: BuildState;
    list: ListName;
    label: string;
    empty: string;
  }
  let { build, list, label, empty }: Props = $props();

  let table = $state<Table<number>>();
  let chosenHere: readonly number[] | undefined;

  const columns = $derived(COLUMNS[list](build));
  const count = $derived(build.scenario[list].length);
  // Rows stay put while their cells are edited, and are filtered afresh when the list or the filter changes.
  const rows = $derived.by(() => {
    const [all, filter] = [indices(count), build.filter];
    return untrack(() => matching(all, columns, filter));
  });
  const chosen = $derived(build.selection[list]);
  const selected = $derived(new Set(chosen));

  $effect(() => {
    const wanted = selected;
    if (chosen !== chosenHere) untrack(() => table?.reveal((row) => wanted.has(row)));
  });
</script>

<Table
  bind:this={table}
  {label}
  {rows}
  {columns}
  multiple
  holdOrder
  sort={list === 'events' ? { column: 'At', descending: false } : undefined}
  empty={count > 0 ? 'Nothing matches the filter.' : empty}
  selected={(row) => selected.has(row)}
  onselect={(picked) => build.show(only({ [list]: (chosenHere = picked) }))}
  onopen={list === 'events' ? focusInspector : undefined}
  menu={() => selectionMenu(build)}
/>
