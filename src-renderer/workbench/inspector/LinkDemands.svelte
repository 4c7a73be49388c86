<!-- The demands on a link. For one that is down, those still sent into it. -->
<script lang="ts">
  import type { DemandLoad, LinkView } from '../../../src-main/analysis/inspect/link.ts';
  import { formatNumber, formatRate } from '../../../src-main/model/units.ts';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/table.ts';
  import type { WorkbenchSource } from '../source.ts';

  interface Props {
    source: WorkbenchSource;
    up: boolean;
    directions: LinkView['directions'] | undefined;
    error: string | undefined;
  }
  let { source, up, directions, error }: Props = $props();

  const { network, view } = $derived(source);
  const demands = $derived(
    directions?.flatMap((each) => each.demands).sort((a, b) => b.bps - a.bps) ?? [],
  );
  const demandCount = $derived(directions && directions[0].demandCount + directions[1].demandCount);

  const columns: Column<DemandLoad>[] = $derived([
    {
      id: 'name',
      label: 'Demand',
      term: 'demand',
      value: ({ demand }) => network.demandName(demand),
    },
    {
      id: 'bps',
      label: up ? 'On this link' : 'Lost here',
      width: 94,
      numeric: true,
      value: ({ bps }) => bps,
      text: ({ bps }) => formatRate(bps),
    },
  ]);
</script>

<div class="demands">
  <Table
    label="Demands on this link"
    rows={demands}
    {columns}
    onopen={({ demand }) => view.select({ kind: 'demand', index: demand })}
    selected={({ demand }) =>
      view.trace !== undefined && 'demand' in view.trace && view.trace.demand === demand}
    onselect={([{ demand }]) => (view.trace = { demand })}
    empty={error ?? (directions ? 'No traffic is on this link.' : 'Fetching its demands…')}
  />
  {#if demandCount && demandCount > demands.length}
    <p class="small muted">The largest {demands.length} of {formatNumber(demandCount)}.</p>
  {/if}
</div>

<style>
  .demands {
    display: flex;
    flex: 1 0 160px;
    flex-direction: column;
  }
  .demands p {
    padding: 4px 14px;
  }
</style>
