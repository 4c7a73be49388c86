<!-- The settings of a search, and what it has found. -->
<script lang="ts">
  import { TUNING_COLUMNS, tuningRows } from '../../../src-main/wording/tuning-table.ts';
  import { count } from '../../../src-main/wording/phrases.ts';
  import { workspace } from '../../frame/workspace.svelte.ts';
  import Badge from '../../ui/Badge.svelte';
  import { numberCodec, optional } from '../../ui/codecs.ts';
  import CommandButton from '../../ui/CommandButton.svelte';
  import Field from '../../ui/Field.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Section from '../../ui/Section.svelte';
  import Select from '../../ui/Select.svelte';
  import Switch from '../../ui/Switch.svelte';
  import Assumptions from './Assumptions.svelte';
  import type { WhatIfCommands } from './commands.ts';
  import FigureTable from './FigureTable.svelte';
  import { tuning } from './tuning.svelte.ts';
  import Working from './Working.svelte';

  let { commands }: { commands: WhatIfCommands } = $props();

  const OBJECTIVES = [
    { value: 'peak', label: 'The peak' },
    { value: 'cost', label: 'The cost' },
  ] as const;
  const FAILURE_SETS = [
    { value: 'none', label: 'No failure' },
    { value: 'links', label: 'Any link failing' },
    { value: 'all', label: 'Any single failure' },
  ] as const;
  const EFFORTS = [
    { value: 'quick', label: 'Quick' },
    { value: 'normal', label: 'Normal' },
    { value: 'thorough', label: 'Thorough' },
  ] as const;
  const limitCodec = optional(numberCodec({ integer: true, min: 1, max: 1e6 }));
  const seedCodec = optional(numberCodec({ integer: true, max: 1e9 }));

  const { searching, proposal, applied, reversal } = $derived(tuning);
  const { scenario, builtIn } = $derived(workspace.current);

  /** In a small window the findings would arrive out of sight. */
  function reveal(element: Element): void {
    element.closest('section')?.scrollIntoView({ block: 'nearest' });
  }
</script>

<Section>
  <div>
    <h2>Which metrics should change?</h2>
    <p class="small muted">Nothing is edited until you apply what is found.</p>
  </div>
  <Assumptions />
  <div class="settings">
    <Select
      label="Lower"
      showLabel
      width="100%"
      choices={OBJECTIVES}
      bind:value={tuning.objective}
      disabled={searching.running}
    />
    <Select
      label="Plan for"
      showLabel
      width="100%"
      choices={FAILURE_SETS}
      bind:value={tuning.guard}
      disabled={searching.running}
    />
    <div class="three">
      <Field
        label="Most changes"
        placeholder="No limit"
        codec={limitCodec}
        bind:value={tuning.maxChanges}
        disabled={searching.running}
      />
      <Field
        label="Seed"
        placeholder={String(scenario.seed)}
        codec={seedCodec}
        bind:value={tuning.seed}
        disabled={searching.running}
      />
      <Select
        label="Effort"
        showLabel
        width="100%"
        choices={EFFORTS}
        bind:value={tuning.effort}
        disabled={searching.running}
      />
    </div>
  </div>
  <Switch
    label="Change both ends of a link alike"
    bind:checked={tuning.bothEnds}
    disabled={searching.running}
  />
  {#if searching.running}
    <Working label="Searching" progress={searching.progress} oncancel={() => searching.cancel()} />
  {:else}
    <CommandButton command={commands.tune} variant={proposal ? 'default' : 'primary'} text />
  {/if}
  {#if searching.error}<Notice tone="bad">{searching.error}</Notice>{/if}
</Section>

{#if proposal && !searching.running}
  {@const { found } = proposal}
  <Section title="What was found">
    {#snippet tools()}{#if applied}<Badge tone="good">Applied</Badge>{/if}{/snippet}
    <p role="status" {@attach reveal}>{found.verdict.join(' ')}</p>
    {#each found.warnings as warning (warning)}
      <Notice tone="warn"><p class="small">{warning}</p></Notice>
    {/each}
    <FigureTable
      label="Before and after tuning"
      columns={TUNING_COLUMNS}
      rows={tuningRows(found)}
    />
    {#if found.changes.length > 0 && !applied}
      <CommandButton
        command={commands.apply}
        variant={found.warnings.length > 0 ? 'default' : 'primary'}
        text={`Apply ${count(found.changeCount, 'change')}${found.warnings.length > 0 ? ' anyway' : ''}`}
      />
      {#if builtIn}
        <p class="small muted">This scenario is built in, so they go into a copy.</p>
      {/if}
    {:else if applied && reversal}
      <CommandButton command={commands.undo} text="Undo" />
    {/if}
  </Section>
{/if}

{#if reversal && !(applied && !searching.running)}
  <Section title="Applied earlier">
    <p class="small muted">
      Undo puts back {count(reversal.changes.length, 'metric')} from before the last tuning, and leaves
      every other edit.
    </p>
    <CommandButton command={commands.undo} text="Undo" />
  </Section>
{/if}

<style>
  .settings {
    display: grid;
    grid-template-columns: 2fr 3fr;
    gap: 6px 10px;
  }
  .three {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: 92px minmax(0, 1fr) 104px;
    gap: 10px;
  }
</style>
