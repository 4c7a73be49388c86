<script lang="ts">
  import { untrack } from 'svelte';
  import type { Sweep, SweptFailure } from '../../../src-main/analysis/what-if/tally.ts';
  import { formatRate } from '../../../src-main/model/units.ts';
  import UtilizationBar from '../../map/UtilizationBar.svelte';
  import { matching } from '../../ui/search.ts';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/table.ts';
  import { tryTo } from '../../ui/toasts.svelte.ts';
  import { failures, isFailure, KIND_NAMES } from './failures.svelte.ts';
  import { routerName } from './what-if-state.svelte.ts';

  let { sweep, search, narrow }: { sweep: Sweep; search: string; narrow: boolean } = $props();

  type Row = SweptFailure & { rank: number; sites: string[] };

  const ranked = $derived(
    sweep.failures.map((failure, index): Row => ({
      ...failure,
      rank: index + 1,
      sites: failure.cutOff.map(routerName),
    })),
  );
  const rows = $derived(
    matching(ranked, search, ({ name, id, sites }) => [name, id, ...sites].join(' ')),
  );

  const ALL_COLUMNS: Column<Row>[] = [
    { id: 'rank', label: '#', width: 48, value: (row) => row.rank },
    { id: 'kind', label: 'Kind', width: 90, value: (row) => KIND_NAMES[row.kind] },
    { id: 'name', label: 'Failure', width: '2.4fr', value: (row) => row.name },
    {
      id: 'unroutable',
      label: 'No path',
      hint: 'Traffic for which no path is left. For a router, that includes its own.',
      numeric: true,
      width: 84,
      value: (row) => row.unroutable,
      text: (row) => (row.unroutable > 0 ? formatRate(row.unroutable) : '–'),
    },
    {
      id: 'cutOff',
      label: 'Cut off',
      width: '1.1fr',
      hint: 'Routers that are up, but can no longer reach the rest of the network.',
      value: (row) => -row.sites.length,
      text: (row) => (row.sites.length > 1 ? `${row.sites.length} sites` : (row.sites[0] ?? '–')),
      tone: (row) => (row.sites.length > 0 ? 'bad' : undefined),
    },
    {
      id: 'peak',
      label: 'Peak',
      term: 'peak',
      numeric: true,
      width: 104,
      value: (row) => row.maxUtilization,
      cell: peak,
    },
    { id: 'busiest', label: 'Busiest', width: '1.6fr', value: (row) => row.busiest?.name ?? '–' },
  ];

  const columns = $derived(
    ALL_COLUMNS.filter(({ id }) => !narrow || (id !== 'rank' && id !== 'busiest')),
  );

  let table: ReturnType<typeof Table<Row>>;
  $effect(() => {
    const { selected } = failures;
    untrack(() => selected && table.reveal((row) => isFailure(row, selected)));
  });
</script>

{#snippet peak(row: Row)}<UtilizationBar value={row.maxUtilization} />{/snippet}

<Table
  bind:this={table}
  label="Failures, worst first"
  {rows}
  {columns}
  selected={(row) => isFailure(row, failures.selected)}
  onselect={([row]) => (failures.chosen = row)}
  onopen={(row) => tryTo(() => failures.openInOperate(row))}
  empty={search ? 'No failure matches.' : 'Tick what may fail.'}
/>
