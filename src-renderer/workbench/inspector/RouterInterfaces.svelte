<!-- A router's interfaces. One that is on a link leads to it. -->
<script lang="ts">
  import { linkOf, type Dir } from '../../../src-main/graph/direction.ts';
  import type { RouterInterface } from '../../../src-main/model/address-plan.ts';
  import { formatPrefix } from '../../../src-main/model/address.ts';
  import { formatPercent } from '../../../src-main/model/units.ts';
  import { formatMetric } from '../../map/link-tags.ts';
  import { linkStatus } from '../../map/status.ts';
  import UtilizationBar from '../../map/UtilizationBar.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/table.ts';
  import { DOCUMENTED_METRIC, MIN_DISCARDS, utilization } from '../counters.ts';
  import type { WorkbenchSource } from '../source.ts';

  let { source, node }: { source: WorkbenchSource; node: number } = $props();

  const { network, state: now, player } = $derived(source);
  const columns: Column<RouterInterface>[] = $derived([
    {
      id: 'to',
      label: 'Interface',
      value: ({ dir, kind }) =>
        dir !== undefined
          ? `To ${network.farEndName(dir)}`
          : kind === 'stub'
            ? 'Stub network'
            : 'Loopback',
      note: ({ name, address }) => `${name} · ${formatPrefix(address)}`,
    },
    {
      id: 'metric',
      label: 'Metric',
      ...(player ? { term: 'metric' } : { hint: DOCUMENTED_METRIC }),
      width: 54,
      numeric: true,
      value: ({ dir }) => (dir === undefined ? NaN : now.metric[dir]),
      text: ({ dir }) => (dir === undefined ? '' : formatMetric(now.metric[dir])),
    },
    {
      id: 'load',
      label: 'Sending',
      width: 78,
      numeric: true,
      value: ({ dir }) => (dir === undefined ? NaN : utilization(source, dir)),
      cell: sending,
    },
  ]);
  const discards = (dir: Dir): number => source.discardShare?.(dir) ?? 0;
</script>

{#snippet sending({ dir }: RouterInterface)}
  {#if dir !== undefined}
    {#if !now.linkUp(linkOf(dir))}
      {@const { label, tone } = linkStatus(network, now, linkOf(dir))}
      <span class={tone}>{label}</span>
    {:else if discards(dir) >= MIN_DISCARDS}
      <span class="bad" title="Discarded for want of room">
        {formatPercent(discards(dir), discards(dir) < 0.01 ? 1 : 0)} lost
      </span>
    {:else}<UtilizationBar value={utilization(source, dir)} />{/if}
  {/if}
{/snippet}

<Table
  label="The router’s interfaces"
  rows={network.addresses.byNode[node]}
  {columns}
  rowHeight={40}
  openOnClick
  onopen={({ link }) => link === undefined || source.view.select({ kind: 'link', index: link })}
/>
