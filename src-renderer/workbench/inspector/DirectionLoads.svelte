<!-- What each direction of a working link carries. -->
<script lang="ts">
  import type { Dir } from '../../../src-main/graph/direction.ts';
  import { formatPercent, formatRate } from '../../../src-main/model/units.ts';
  import UtilizationBar from '../../map/UtilizationBar.svelte';
  import { MIN_DISCARDS, utilization } from '../counters.ts';
  import type { WorkbenchSource } from '../source.ts';

  let { source, dirs }: { source: WorkbenchSource; dirs: readonly Dir[] } = $props();

  const { network } = $derived(source);
</script>

<div class="small">
  {#each dirs as dir (dir)}
    {@const discards = source.discardShare?.(dir) ?? 0}
    <p class="truncate">To {network.nodeName(network.head[dir])}</p>
    <span class="num muted">{formatRate(source.loadBps[dir])}</span>
    <UtilizationBar value={utilization(source, dir)} />
    {#if discards >= MIN_DISCARDS}
      <span class="discards bad">and discarding {formatPercent(discards, 1)}</span>
    {/if}
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto 92px;
    gap: 3px 8px;
  }
  span {
    text-align: right;
  }
  .discards {
    grid-column: span 3;
  }
</style>
