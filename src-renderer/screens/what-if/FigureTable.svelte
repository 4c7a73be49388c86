<!-- A few figures side by side. Each row is a name, and then a figure for each column. -->
<script lang="ts">
  import { GLOSSARY } from '../../ui/glossary.ts';
  import Term from '../../ui/Term.svelte';

  let { label, columns, rows }: { label: string; columns: string[]; rows: string[][] } = $props();

  const explain = (name: string): string | undefined =>
    Object.values(GLOSSARY).find((term) => term.label === name)?.explanation;
</script>

{#snippet term(name: string)}
  {@const explanation = explain(name)}
  {#if explanation}<Term {explanation}>{name}</Term>{:else}{name}{/if}
{/snippet}

<table class="small num" aria-label={label}>
  <thead>
    <tr>
      <td></td>
      {#each columns as column (column)}<th scope="col">{@render term(column)}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each rows as [name, ...figures] (name)}
      <tr>
        <th scope="row">{@render term(name)}</th>
        {#each figures as figure, index (index)}<td>{figure}</td>{/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    border-collapse: collapse;
  }
  th,
  td {
    padding: 3px 0 3px 8px;
    font-weight: 500;
    text-align: right;
    white-space: nowrap;
  }
  th {
    color: var(--text-muted);
    font-weight: 400;
  }
  th[scope='row'] {
    padding-left: 0;
    text-align: left;
    white-space: normal;
  }
  tbody tr {
    border-top: 1px solid var(--border);
  }
</style>
