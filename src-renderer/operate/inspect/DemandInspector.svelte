<script lang="ts">
  import type { Trace } from '../../../src-main/analysis/inspect/trace.ts';
  import { formatRate } from '../../../src-main/model/units.ts';
  import Section from '../../ui/Section.svelte';
  import { demandStatus } from '../demand-status.ts';
  import type { Player } from '../run/player.svelte.ts';
  import Heading from './Heading.svelte';
  import TraceSummary from './TraceSummary.svelte';

  let { player, demand, trace }: { player: Player; demand: number; trace: Trace | undefined } =
    $props();

  const { network } = $derived(player.run);
  const { rate, priority } = $derived(network.scenario.demands[demand]);
</script>

<Heading
  {player}
  focus={{ kind: 'demand', index: demand }}
  status={demandStatus(player.state)(demand)}
>
  normally {formatRate(rate)}{priority ? ', high priority' : ''}
</Heading>
<Section title="Its paths">
  {#if trace}<TraceSummary {network} {trace} />{:else}<p class="small muted">Tracing…</p>{/if}
</Section>
