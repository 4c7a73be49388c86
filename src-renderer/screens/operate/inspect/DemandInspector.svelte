<script lang="ts">
  import type { Trace } from '../../../../src-main/analysis/inspect/trace.ts';
  import { formatRate } from '../../../../src-main/model/units.ts';
  import Section from '../../../ui/Section.svelte';
  import { demandStatus } from '../demand-status.ts';
  import type { Player } from '../../../workbench/run/player.svelte.ts';
  import Heading from './Heading.svelte';
  import TraceSummary from './TraceSummary.svelte';

  let { player, demand, trace }: { player: Player; demand: number; trace: Trace | undefined } =
    $props();

  const { network } = $derived(player.run);
  const { rate, priority } = $derived(network.scenario.demands[demand]);
  const offeredBps = $derived(player.state.demands.offeredBps[demand]);
  const lostBps = $derived(
    trace && trace.delivered < 1 - 1e-9 ? offeredBps * (1 - trace.delivered) : 0,
  );
</script>

<Heading
  {player}
  focus={{ kind: 'demand', index: demand }}
  status={demandStatus(player.state)(demand, lostBps)}
>
  {offeredBps === rate ? '' : 'normally '}{formatRate(rate)}{priority ? ', high priority' : ''}
</Heading>
<Section title="Its paths">
  {#if trace}<TraceSummary {network} {trace} />{:else}<p class="small muted">Tracing…</p>{/if}
</Section>
