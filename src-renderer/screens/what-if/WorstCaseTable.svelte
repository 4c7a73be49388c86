<!-- The twin of the worst-case map. Choosing a link shows the failure that loads it most. -->
<script lang="ts">
  import type { Sweep, WorstCase } from '../../../src-main/analysis/what-if/tally.ts';
  import { forwardDir } from '../../../src-main/graph/direction.ts';
  import { workspace } from '../../frame/workspace.svelte.ts';
  import UtilizationBar from '../../map/UtilizationBar.svelte';
  import { matching } from '../../ui/search.ts';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/table.ts';
  import { failures, KIND_NAMES } from './failures.svelte.ts';
  import { whatIfState } from './what-if-state.svelte.ts';

  let { sweep, search }: { sweep: Sweep; search: string } = $props();

  type Row = WorstCase & { name: string; now: number; worst: number };

  function rowOf(worstCase: WorstCase): Row {
    const { network } = workspace;
    const { state, loadBps } = whatIfState.intact;
    const [forth, back] = worstCase.utilization;
    const dir = forwardDir(network.link(worstCase.link)) + Number(back > forth);
    const now = (loadBps?.[dir] ?? NaN) / state.capacityBps[dir];
    return { ...worstCase, name: network.directionName(dir), now, worst: Math.max(forth, back) };
  }

  let picked = $state<string>();
  const all = $derived(sweep.worstCases.map(rowOf).sort((a, b) => b.worst - a.worst));
  const rows = $derived(matching(all, search, ({ name, link }) => `${name} ${link}`));

  const columns: Column<Row>[] = [
    {
      id: 'name',
      label: 'Link',
      hint: 'In the direction that fares worse.',
      width: '2fr',
      value: (row) => row.name,
    },
    {
      id: 'now',
      label: 'Nothing failed',
      term: 'utilization',
      numeric: true,
      value: (row) => row.now,
      cell: now,
    },
    {
      id: 'worst',
      label: 'Worst case',
      term: 'utilization',
      numeric: true,
      value: (row) => row.worst,
      cell: worst,
    },
    {
      id: 'under',
      label: 'When this fails',
      width: '2fr',
      value: ({ under }) =>
        under ? `${KIND_NAMES[under.kind]}: ${under.name}` : 'No failure makes it busier',
    },
  ];
</script>

{#snippet now(row: Row)}<UtilizationBar value={row.now} />{/snippet}
{#snippet worst(row: Row)}<UtilizationBar value={row.worst} />{/snippet}

<Table
  label="Each link’s worst case"
  {rows}
  {columns}
  selected={({ link, under }) => link === picked && (under ?? undefined) === failures.chosen}
  onselect={([row]) => {
    picked = row?.link;
    failures.chosen = row?.under ?? undefined;
  }}
  empty="No link matches."
/>
