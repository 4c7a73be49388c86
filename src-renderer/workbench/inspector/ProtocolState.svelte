<!-- What a router's protocols say of themselves, one at a time. Nothing here knows which they are. -->
<script lang="ts">
  import Maximize2 from '@lucide/svelte/icons/maximize-2';
  import type { ProtocolSection } from '../../../src-main/analysis/inspect/router.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { matching } from '../../ui/search.ts';
  import SearchBox from '../../ui/SearchBox.svelte';
  import Section from '../../ui/Section.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/table.ts';
  import Facts from './Facts.svelte';
  import NarrowTable from './NarrowTable.svelte';
  import { columnWidths, type ProtocolTable } from './protocol-table.ts';

  interface Props {
    name: string;
    sections: readonly ProtocolSection[];
    /** The name of the one that the user last chose. */
    protocol: string | undefined;
  }
  let { name, sections: all, protocol = $bindable() }: Props = $props();

  const protocols = $derived([...new Set(all.map((section) => section.protocol))]);
  const shown = $derived(protocols.find((each) => each === protocol) ?? protocols[0]);
  const sections = $derived(all.filter((section) => section.protocol === shown));
  let search = $state('');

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

{#if protocols.length > 1}
  <div class="protocols">
    <Segmented
      label="Protocol"
      size="sm"
      choices={protocols.map((value) => ({ value, label: value }))}
      value={shown}
      onchange={(next) => (protocol = next)}
    />
  </div>
{/if}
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
    onclose={() => ([enlarged, search] = [undefined, ''])}
  >
    <SearchBox label="Filter rows" width="100%" bind:value={search} />
    <Table
      label={large.title}
      rows={matching(large.table.rows, search, (row) => row.join(' '))}
      columns={columnsOf(large.table)}
      maxRows={16}
      empty={search ? 'No row matches.' : 'None.'}
    />
  </Dialog>
{/if}

<style>
  .protocols {
    flex: none;
    padding: 4px 14px 0;
    overflow-x: auto;
  }
</style>
