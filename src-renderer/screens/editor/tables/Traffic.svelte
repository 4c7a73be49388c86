<!-- The traffic as a list or as a matrix, under the tools that make and change it. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import { untrack } from 'svelte';
  import { count } from '../../../../src-main/wording/phrases.ts';
  import Button from '../../../ui/Button.svelte';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import EmptyState from '../../../ui/EmptyState.svelte';
  import SearchBox from '../../../ui/SearchBox.svelte';
  import Segmented from '../../../ui/Segmented.svelte';
  import Select from '../../../ui/Select.svelte';
  import { tryTo, toast } from '../../../ui/toasts.svelte.ts';
  import type { Commands } from '../commands.ts';
  import type { BuildState } from '../build-state.svelte.ts';
  import ElementTable from './ElementTable.svelte';
  import Matrix from './Matrix.svelte';
  import { RATE_UNITS, TrafficMatrix } from './matrix.ts';

  let { build, commands }: { build: BuildState; commands: Commands } = $props();

  const matrix = $derived(new TrafficMatrix(build.network));
  // Chosen as the matrix opens, since it must not change under someone who is typing figures in it.
  let unitName = $derived(
    build.trafficView === 'matrix' ? untrack(() => matrix.bestUnit.name) : undefined,
  );
  const unit = $derived(RATE_UNITS.find(({ name }) => name === unitName) ?? RATE_UNITS[0]);

  async function copyMatrix(): Promise<void> {
    await navigator.clipboard.writeText(matrix.asText(unit));
    toast('The matrix is copied. Paste it into a spreadsheet.');
  }
</script>

<div class="tools row wrap">
  <Segmented
    label="View of the traffic"
    size="sm"
    bind:value={build.trafficView}
    choices={[
      { value: 'list', label: 'List' },
      { value: 'matrix', label: 'Matrix' },
    ]}
  />
  {#if build.trafficView === 'matrix'}
    <div class="unit">
      <Select
        label="Unit"
        size="sm"
        width="76px"
        bind:value={unitName}
        choices={RATE_UNITS.map(({ name }) => ({ value: name, label: name }))}
      />
    </div>
    <Button
      size="sm"
      variant="ghost"
      icon={Copy}
      label="Copy matrix"
      onclick={() => tryTo(copyMatrix)}
    />
  {:else}
    <SearchBox label="Filter" size="sm" width="130px" bind:value={build.filter} />
  {/if}
  <div class="commands row wrap">
    <CommandButton command={commands.addDemand} size="sm" variant="ghost" text="Add" />
    <CommandButton command={commands.traffic} size="sm" variant="ghost" text="Generate" />
    <CommandButton command={commands.trafficFile} size="sm" variant="ghost" text="Import" />
    <CommandButton command={commands.sheet} size="sm" variant="ghost" text="Paste" />
    <CommandButton command={commands.scale} size="sm" variant="ghost" text="Scale" />
  </div>
</div>
{#if build.trafficView === 'list'}
  <ElementTable
    {build}
    list="demands"
    label="Demands"
    empty="No traffic yet. Add a demand, generate traffic, import a file, or paste from a spreadsheet."
  />
{:else if matrix.size < 2}
  <EmptyState title="A matrix needs two routers" />
{:else}
  {@const addressed = build.network.addressedTo.size}
  {#if addressed > 0}
    <p class="note small muted">
      Only the list has the {count(addressed, 'demand')} to {addressed > 1
        ? 'addresses'
        : 'an address'}.
    </p>
  {/if}
  <Matrix {build} {matrix} {unit} />
{/if}

<style>
  .tools {
    container-type: inline-size;
    flex: none;
    gap: 4px;
    padding: 4px 8px;
    border-bottom: 1px solid var(--border);
  }
  @container (width < 680px) {
    .commands :global(svg) {
      display: none;
    }
  }
  .commands {
    justify-content: end;
    gap: 4px;
    margin-left: auto;
  }
  .note {
    flex: none;
    padding: 3px 10px;
    border-bottom: 1px solid var(--border);
  }
  .unit {
    flex: none;
  }
</style>
