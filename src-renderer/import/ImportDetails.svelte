<!-- The side of a preview: the choices that are left open, every assumption, and the columns. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Tabs from '../ui/Tabs.svelte';
  import ColumnMapping from './ColumnMapping.svelte';
  import type { PendingImport } from './pending-import.svelte.ts';
  import ReadingOptions from './ReadingOptions.svelte';

  let { pending, choices }: { pending: PendingImport; choices?: Snippet } = $props();

  let tab = $state<'assumptions' | 'columns'>('assumptions');
  const tables = $derived(pending.preview?.tables ?? []);
  const warnings = $derived(pending.preview?.warnings ?? []);
  const error = $derived(pending.preview?.error);

  // A fault in a file's table is usually mended in its mapping.
  $effect(() => {
    if (error && tables.length > 0 && !pending.paste) tab = 'columns';
  });
</script>

<div class="stack side">
  {@render choices?.()}
  <ReadingOptions {pending} />
  <Tabs
    label="Details of the import"
    bind:value={tab}
    tabs={[
      { value: 'assumptions', label: 'Assumptions', count: warnings.length },
      { value: 'columns', label: 'Columns' },
    ]}
  >
    {#snippet children(shown)}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
      <div class="scroll stack details" tabindex="0">
        {#if shown === 'columns'}
          {#each tables as table (table.key)}
            <ColumnMapping {table} {pending} />
          {:else}
            <p class="muted">
              {error || !pending.preview
                ? 'No table has been found.'
                : 'This format says what each value is, so there is nothing to map.'}
            </p>
          {/each}
        {:else if warnings.length > 0}
          <ul>
            {#each warnings as warning, at (at)}<li>{warning}</li>{/each}
          </ul>
        {:else}
          <p class="muted">Nothing was assumed or left out.</p>
        {/if}
      </div>
    {/snippet}
  </Tabs>
</div>

<style>
  .side {
    flex: none;
    width: min(440px, 46%);
  }
  .details {
    padding: 8px 4px 0 0;
  }
  ul {
    display: grid;
    gap: 7px;
    margin: 0;
    padding-left: 18px;
    overflow-wrap: anywhere;
  }
  li::marker {
    color: var(--warn);
  }
</style>
