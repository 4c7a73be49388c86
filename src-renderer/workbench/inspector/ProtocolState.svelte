<!-- What a protocol says of itself. Nothing here knows which protocol it is. -->
<script lang="ts">
  import Maximize2 from '@lucide/svelte/icons/maximize-2';
  import type { Section as Part } from '../../../src-main/router/labelled.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Section from '../../ui/Section.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/table.ts';
  import Facts from './Facts.svelte';
  import NarrowTable from './NarrowTable.svelte';
  import { columnWidths, type ProtocolTable } from './protocol-table.ts';

  let { name, sections }: { name: string; sections: readonly Part[] } = $props();

  let enlarged = $state<string>();
  const large = $derived(sections.find(({ title }) => title === enlarged));

  function columnsOf(table: ProtocolTable): Column<string[]>[] {
    const widths = columnWidths(table);
    return table.columns.map(({ label, hint }, place) => ({
      id: String(place),
      label,
      hint,
      width: widths[place] + 20,
      value: (row) => row[place],
    }));
  }
</script>

<div class="scroll">
  {#each sections as { title, hint, facts, table }, index (`${index} ${title}`)}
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
        <NarrowTable label={title} {table} onmore={() => (enlarged = title)} />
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
