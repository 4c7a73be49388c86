<!-- What a protocol says of itself. Nothing here knows which protocol it is. -->
<script lang="ts">
  import Maximize2 from '@lucide/svelte/icons/maximize-2';
  import type { Section as Part } from '../../../src-main/engine/labelled.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Section from '../../ui/Section.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/table.ts';
  import Facts from './Facts.svelte';

  let { name, sections }: { name: string; sections: readonly Part[] } = $props();

  let enlarged = $state<string>();
  const large = $derived(sections.find(({ title }) => title === enlarged));

  const PIXELS_A_LETTER = 6.6;
  const SAMPLED_ROWS = 40;

  /** Columns as wide as their text, since a protocol's tables can be wider than the pane. */
  function columnsOf({ columns, rows }: NonNullable<Part['table']>): Column<string[]>[] {
    return columns.map(({ label, hint }, place) => {
      const letters = Math.max(
        label.length,
        ...rows.slice(0, SAMPLED_ROWS).map((row) => row[place].length),
      );
      const width = 18 + Math.ceil(Math.min(60, letters) * PIXELS_A_LETTER);
      return { id: String(place), label, hint, width, value: (row) => row[place] };
    });
  }
</script>

<div class="scroll">
  {#each sections as { title, hint, facts, table }, index (index)}
    <Section {title}>
      {#snippet tools()}
        {#if table}<Button
            size="sm"
            variant="ghost"
            icon={Maximize2}
            label="Enlarge {title}"
            onclick={() => (enlarged = title)}
          />{/if}
      {/snippet}
      {#if hint}<p class="small muted">{hint}</p>{/if}
      {#if facts}<Facts {facts} />{/if}
      {#if table}
        <div class="table">
          <Table
            label={title}
            rows={table.rows}
            columns={columnsOf(table)}
            maxRows={12}
            rowHeight={24}
            empty="None."
          />
        </div>
      {/if}
    </Section>
  {/each}
</div>

{#if large?.table}
  <Dialog
    open
    title="{name}: {large.title}"
    description={large.hint}
    width={920}
    onclose={() => (enlarged = undefined)}
  >
    <Table
      label={large.title}
      rows={large.table.rows}
      columns={columnsOf(large.table)}
      maxRows={18}
      empty="None."
    />
  </Dialog>
{/if}

<style>
  .table {
    margin: 0 -14px;
  }
</style>
