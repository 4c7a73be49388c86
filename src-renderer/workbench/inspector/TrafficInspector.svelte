<!-- One demand, or all the traffic from one router to another. -->
<script lang="ts">
  import type { Trace } from '../../../src-main/analysis/inspect/trace.ts';
  import { formatRate } from '../../../src-main/model/units.ts';
  import Badge from '../../ui/Badge.svelte';
  import Section from '../../ui/Section.svelte';
  import { demandStatus } from '../demand-status.ts';
  import { demandsOf, type Selection } from '../selection.ts';
  import type { WorkbenchSource } from '../source.ts';
  import Heading from './Heading.svelte';
  import TraceSummary from './TraceSummary.svelte';

  interface Props {
    source: WorkbenchSource;
    selection: Selection;
    trace: Trace | undefined;
  }
  let { source, selection, trace }: Props = $props();

  const { network, state: known, player } = $derived(source);
  const demands = $derived(demandsOf(network, selection));
  const status = $derived.by(() => {
    if (!player || demands.length !== 1) return undefined;
    const lostShare = trace && trace.delivered < 1 - 1e-9 ? 1 - trace.delivered : 0;
    return demandStatus(known)(demands[0], known.demands.offeredBps[demands[0]] * lostShare);
  });
</script>

<Heading {source} {selection} {status} />
<Section title="Under contract">
  {#each demands as demand (demand)}
    {@const { rate, priority, to } = network.scenario.demands[demand]}
    {@const limitBps = known.demands.limitBps[demand]}
    <p class="row wrap small num">
      {formatRate(rate)}
      {#if network.addressedTo.has(demand)}
        <span class="muted">to {to}, at {network.nodeName(network.demandTo[demand])}</span>
      {/if}
      {#if priority}<Badge tone="accent">Priority</Badge>{/if}
      {#if limitBps < Infinity && !status}<Badge tone="warn">
          Limited to {formatRate(limitBps)}
        </Badge>{/if}
    </p>
  {:else}<p class="small muted">No customer sends this way.</p>{/each}
</Section>
{#if player}
  <Section title="Its paths">
    {#if trace}<TraceSummary {network} {trace} />{:else}<p class="small muted">Tracing…</p>{/if}
  </Section>
{/if}
