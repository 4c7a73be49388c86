<!-- One table of an import: what it holds, and what each of its columns means. -->
<script lang="ts">
  import type { TableMapping, TableUse } from '../../src-main/formats/table-plan.ts';
  import Select from '../ui/Select.svelte';
  import type { Choice } from '../ui/types.ts';
  import type { PendingImport } from './pending-import.svelte.ts';

  let { table, pending }: { table: TableMapping; pending: PendingImport } = $props();

  const NOT_USED = { value: 'ignore', label: 'Not used' } as const;
  const USES: Choice<TableUse>[] = [
    { value: 'links', label: 'Links' },
    { value: 'demands', label: 'Traffic' },
    { value: 'routers', label: 'Routers' },
    NOT_USED,
  ];
  /** More than anyone maps by hand. Those in use are always among them. */
  const MAX_COLUMNS = 60;

  const fields = $derived([
    NOT_USED,
    ...table.fields.map(({ id, label }) => ({ value: id, label })),
  ]);
  const columns = $derived(
    table.columns.filter(({ field }, at) => at < MAX_COLUMNS || field !== 'ignore'),
  );
</script>

<section aria-label={table.key}>
  <div class="row heading">
    <h3 class="truncate" title={table.key}>{table.key}</h3>
    <span class="grow small muted num count">
      {table.rowCount.toLocaleString('en-US')}
      {table.rowCount === 1 ? 'row' : 'rows'}
    </span>
    {#if table.canChangeUse && !pending.paste}
      <Select
        label="What {table.key} holds"
        size="sm"
        width="110px"
        value={table.use}
        choices={USES}
        onchange={(use) => pending.useTable(table.key, use)}
      />
    {/if}
  </div>
  {#if table.use !== 'ignore'}
    {#each columns as { header, field, unit, samples } (header)}
      {@const units = table.fields.find(({ id }) => id === field)?.units ?? []}
      <div class="column" class:muted={field === 'ignore'}>
        <div class="grow">
          <div class="truncate" title={header}>{header}</div>
          <div class="truncate small muted">{samples.join(' · ')}</div>
        </div>
        <Select
          label="Meaning of {header}"
          size="sm"
          value={field}
          choices={fields}
          onchange={(chosen) => pending.mapColumn(table.key, { header, field: chosen })}
        />
        {#if units.length > 0 && unit !== undefined}
          <Select
            label="Unit of {header}"
            size="sm"
            placeholder={unit}
            value={unit}
            choices={units.map((value) => ({ value, label: value }))}
            onchange={(chosen) => pending.mapColumn(table.key, { header, field, unit: chosen })}
          />
        {/if}
      </div>
    {/each}
  {/if}
</section>

<style>
  .heading {
    min-height: 30px;
  }
  .count {
    min-width: max-content;
  }
  .column {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 150px 82px;
    align-items: center;
    gap: 6px;
    padding-block: 3px;
    border-top: 1px solid var(--border);
    line-height: 1.3;
  }
</style>
