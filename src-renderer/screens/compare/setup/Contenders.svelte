<!-- Which strategies take part, and how each is run. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { describeScale } from '../../../../src-main/workload/packet-work.ts';
  import Button from '../../../ui/Button.svelte';
  import { numberCodec, timeCodec } from '../../../ui/codecs.ts';
  import Field from '../../../ui/Field.svelte';
  import { TRAFFIC_CHOICES } from '../../../ui/glossary.ts';
  import Select from '../../../ui/Select.svelte';
  import { MAX_SEEDS, type Plan } from './plan.svelte.ts';

  let { plan }: { plan: Plan } = $props();

  const all = $derived(plan.chosen.length === plan.entries.length);

  function chooseAll(chosen: boolean): void {
    for (const entry of plan.entries) entry.chosen = chosen;
  }
</script>

<div class="head row">
  <h2 class="eyebrow grow">Strategies</h2>
  <Button size="sm" variant="ghost" onclick={() => chooseAll(!all)}>
    {all ? 'Choose none' : 'Choose all'}
  </Button>
</div>
<div class="list scroll grow">
  {#each plan.entries as entry, index (entry)}
    {@const { name, family } = plan.infoOf(entry)}
    {@const changes = plan.changesOf(entry)}
    {#if index === 0 || family !== plan.infoOf(plan.entries[index - 1]).family}
      <h3 class="small muted">{family}</h3>
    {/if}
    <div class="entry row" class:focused={entry === plan.focus}>
      <input
        type="checkbox"
        aria-label={plan.nameOf(entry)}
        bind:checked={entry.chosen}
        onchange={() => (plan.focus = entry)}
      />
      <button
        class="row grow"
        aria-current={entry === plan.focus}
        onclick={() => (plan.focus = entry)}
      >
        <span class="sr-only">Settings of</span>
        <span class="name">{name}</span>
        <span class="small muted grow truncate">
          {changes || (entry.variant ? 'a variant' : plan.sameAs(entry.strategy))}
        </span>
        <ChevronRight size={13} />
      </button>
    </div>
  {/each}
</div>
<div class="foot stack">
  <div class="fields">
    <Field
      label="Seeds"
      bind:value={plan.seeds}
      codec={numberCodec({ integer: true, min: 1, max: MAX_SEEDS })}
    />
    <Select label="Traffic" showLabel bind:value={plan.traffic} choices={TRAFFIC_CHOICES} />
    <Field label="Length" bind:value={plan.duration} codec={timeCodec({ positive: true })} />
    <Field label="Measure from" bind:value={plan.measureFrom} codec={timeCodec()} />
  </div>
  <p class="small muted">
    Each strategy runs once with each seed. Several seeds show how much of a difference is chance.
    {#if plan.scale > 1}{describeScale(plan.scale)}{/if}
  </p>
</div>

<style>
  .head {
    flex: 0 0 44px;
    padding: 0 8px 0 14px;
    border-bottom: 1px solid var(--border);
  }
  .list {
    padding: 2px 6px 8px;
  }
  h3 {
    padding: 8px 8px 2px;
    font-weight: 500;
  }
  .entry {
    padding: 0 8px;
    border-radius: var(--radius);
  }
  .entry:hover {
    background: var(--hover);
  }
  .entry.focused {
    background: var(--accent-soft);
  }
  .entry button {
    position: relative;
    height: 28px;
    text-align: left;
  }
  .entry:not(.focused, :hover) :global(svg) {
    visibility: hidden;
  }
  input {
    margin: 0;
  }
  .name {
    white-space: nowrap;
  }
  .foot {
    padding: 12px 14px;
    border-top: 1px solid var(--border);
  }
  .fields {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 8px;
    align-items: start;
  }
</style>
