<!-- One demand, or all the traffic from one router to another. -->
<script lang="ts">
  import type { Trace } from '../../../src-main/analysis/inspect/trace.ts';
  import { formatRate } from '../../../src-main/model/units.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import Section from '../../ui/Section.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import { demandStatus, destinationName, flowsText } from '../demand-status.ts';
  import { demandsOf, whyOf, type Selection } from '../selection.ts';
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
  const { view } = $derived(source);
  const shared = $derived(
    selection.kind === 'demand'
      ? network.sharedDemands.find(
          ({ parts }) => parts.length > 1 && parts.includes(selection.index),
        )
      : undefined,
  );
  const whole = $derived(view.trace !== undefined && 'whole' in view.trace && view.trace.whole);
  const question = $derived(whyOf(network, selection));
  const status = $derived.by(() => {
    if (!player || demands.length !== 1) return undefined;
    const lostShare = trace && !whole && trace.delivered < 1 - 1e-9 ? 1 - trace.delivered : 0;
    return demandStatus(known)(demands[0], known.demands.offeredBps[demands[0]] * lostShare);
  });
</script>

<Heading {source} {selection} {status} />
<Section title="Under contract">
  {#each demands as demand (demand)}
    {@const { rate, priority, flows } = network.demands[demand]}
    {@const limitBps = known.demands.limitBps[demand]}
    <p class="row wrap small num">
      {formatRate(rate)}
      {#if network.addressedTo.has(demand)}<span class="muted">
          to {destinationName(network, demand)}
        </span>{/if}
      {#if network.scenario.hashing && flows}<span class="muted">{flowsText(flows)}</span>{/if}
      {#if priority}<Badge tone="accent">Priority</Badge>{/if}
      {#if limitBps < Infinity && !status}<Badge tone="warn">
          Limited to {formatRate(limitBps)}
        </Badge>{/if}
    </p>
  {:else}<p class="small muted">No customer sends this way.</p>{/each}
  {#if shared}
    {@const { from, to, rate } = network.scenario.demands[shared.parts[0]]}
    <p class="small muted">
      One of the {shared.parts.length} parts of {from} → {to}, which shares {formatRate(rate)} among the
      routers that are up.
    </p>
  {/if}
</Section>
{#if player}
  <Section title="Its paths">
    {#snippet tools()}
      {#if question}
        <Button size="sm" onclick={() => view.askWhy(question.to, question.trail)}>
          Why this way?
        </Button>
      {/if}
    {/snippet}
    {#if shared}
      <Segmented
        label="Whose paths to show"
        size="sm"
        choices={[
          { value: 'part', label: 'This part' },
          { value: 'whole', label: 'The whole demand' },
        ]}
        value={whole ? 'whole' : 'part'}
        onchange={(next) => (view.trace = { demand: demands[0], whole: next === 'whole' })}
      />
    {/if}
    {#if trace}<TraceSummary {network} {trace} />{:else}<p class="small muted">Tracing…</p>{/if}
  </Section>
{/if}
