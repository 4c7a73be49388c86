<!-- The demands that are losing the most traffic. Choosing one shows where on its paths. -->
<script lang="ts">
  import { formatNumber, formatRate } from '../../../../src-main/model/units.ts';
  import Section from '../../../ui/Section.svelte';
  import { indices } from '../../../ui/table.ts';
  import { watchDemandLosses } from '../../../workbench/run/demand-losses.svelte.ts';
  import type { Player } from '../../../workbench/run/player.svelte.ts';
  import { view } from '../view.ts';

  let { player }: { player: Player } = $props();

  const LISTED = 3;

  const { network, small } = $derived(player.run);
  const lostBps = watchDemandLosses(
    () => player,
    () => small,
  );
  const hit = $derived(
    indices(small ? network.demandCount : 0)
      .filter((demand) => lostBps(demand) > 0)
      .sort((a, b) => lostBps(b) - lostBps(a)),
  );
</script>

{#if hit.length > 0}
  <Section title="Losing traffic">
    {#snippet tools()}
      <button class="link small" onclick={() => (view.dock = 'demands')}>
        {formatNumber(hit.length)} of {formatNumber(network.demandCount)} demands
      </button>
    {/snippet}
    {#each hit.slice(0, LISTED) as index, place (place)}
      <div class="row small">
        <button
          class="link plain grow truncate"
          onclick={() => view.select({ kind: 'demand', index })}
        >
          {network.demandName(index)}
        </button>
        <span class="num bad">{formatRate(lostBps(index))}</span>
      </div>
    {/each}
  </Section>
{/if}
