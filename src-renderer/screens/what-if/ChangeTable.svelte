<!-- The metrics that tuning would change, and what becomes of each of those directions' load. -->
<script lang="ts">
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import type { MetricChange } from '../../../src-main/analysis/what-if/tuning.ts';
  import { changeNumbers } from '../../../src-main/wording/tuning-table.ts';
  import { workspace } from '../../frame/workspace.svelte.ts';
  import UtilizationBar from '../../map/UtilizationBar.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/table.ts';
  import { routerName } from './what-if-state.svelte.ts';
  import { directionOf, tuning, type Proposal } from './tuning.svelte.ts';

  type Row = MetricChange & { number: number; toward: string; before: number; after: number };

  function rowsOf({ found, bothEnds, before, after }: Proposal): Row[] {
    const numbers = changeNumbers(found.changes, bothEnds);
    return found.changes.map((change, index) => {
      const dir = directionOf(change);
      const capacityBps = before.state.capacityBps[dir];
      return {
        ...change,
        number: numbers[index],
        toward: workspace.network.farEndName(dir),
        before: (before.loadBps?.[dir] ?? NaN) / capacityBps,
        after: (after.loadBps?.[dir] ?? NaN) / capacityBps,
      };
    });
  }

  const rows = $derived(tuning.proposal && rowsOf(tuning.proposal));
  const columns: Column<Row>[] = [
    { id: 'number', label: '#', width: 44, value: (row) => row.number },
    { id: 'router', label: 'On router', width: '1.3fr', value: (row) => routerName(row.from) },
    { id: 'toward', label: 'Toward', width: '1.3fr', value: (row) => row.toward },
    {
      id: 'was',
      label: 'Was',
      term: 'metric',
      numeric: true,
      width: 64,
      value: (row) => row.was,
    },
    {
      id: 'metric',
      label: 'Metric',
      term: 'metric',
      numeric: true,
      width: 68,
      value: (row) => row.metric,
    },
    {
      id: 'before',
      label: 'Before',
      term: 'utilization',
      numeric: true,
      value: (row) => row.before,
      cell: before,
    },
    {
      id: 'after',
      label: 'After',
      term: 'utilization',
      numeric: true,
      value: (row) => row.after,
      cell: after,
    },
  ];
</script>

{#snippet before(row: Row)}<UtilizationBar value={row.before} />{/snippet}
{#snippet after(row: Row)}<UtilizationBar value={row.after} />{/snippet}

{#if rows}
  <Table
    label="Metric changes"
    {rows}
    {columns}
    selected={(row) => row.link === tuning.link}
    onselect={([row]) => (tuning.link = row?.link)}
    empty="No metric needs to change."
  />
{:else}
  <EmptyState
    icon={SlidersHorizontal}
    title={tuning.searching.running ? 'Searching…' : 'No changes proposed yet'}
    text="The search moves link metrics until traffic is spread better. Its changes will be listed here."
  />
{/if}
