<!-- A protocol's table in the side pane. What has no room on a row's line is written under it. -->
<script lang="ts">
  import { formatNumber } from '../../../src-main/model/units.ts';
  import Term from '../../ui/Term.svelte';
  import { columnsThatFit, columnWidths, type ProtocolTable } from './protocol-table.ts';

  let { label, table, onmore }: { label: string; table: ProtocolTable; onmore: () => void } =
    $props();

  const MAX_ROWS = 24;

  let roomPx = $state(300);
  const { columns, rows } = $derived(table);
  // Columns only ever widen, so that none hops between the lines as its figures change.
  let widest: number[] = [];
  const beside = $derived.by(() => {
    widest = columnWidths(table, true).map((width, place) => Math.max(width, widest[place] ?? 0));
    return columnsThatFit(widest, roomPx);
  });
  const below = $derived([...columns.keys()].filter((place) => !beside.includes(place)));
</script>

<div class="small num" bind:clientWidth={roomPx}>
  {#if rows.length === 0}
    <p class="muted">None.</p>
  {:else}
    <table aria-label={label}>
      <thead>
        <tr>
          {#each beside as place (place)}
            {@const { label: name, hint } = columns[place]}
            <th class="muted">
              {#if hint}<Term explanation={hint}>{name}</Term>{:else}{name}{/if}
            </th>
          {/each}
        </tr>
      </thead>
      {#each rows.slice(0, MAX_ROWS) as row, index (index)}
        {@const rest = below.filter((place) => row[place] !== '' && row[place] !== '–')}
        <tbody>
          <tr>
            {#each beside as place (place)}<td>{row[place]}</td>{/each}
          </tr>
          {#if rest.length > 0}
            <tr>
              <td class="rest" colspan={beside.length}>
                {#each rest as place (place)}
                  <span title={columns[place].hint}>
                    <span class="muted">{columns[place].label}</span>
                    {row[place]}
                  </span>
                {/each}
              </td>
            </tr>
          {/if}
        </tbody>
      {/each}
    </table>
  {/if}
</div>
{#if rows.length > MAX_ROWS}
  <button class="link small" onclick={onmore}>Show all {formatNumber(rows.length)} rows</button>
{/if}

<style>
  table {
    width: 100%;
    border-collapse: collapse;
  }
  th,
  td {
    padding: 3px 8px 3px 0;
    text-align: left;
    vertical-align: top;
  }
  td + td {
    white-space: nowrap;
  }
  th {
    font-weight: 500;
    vertical-align: bottom;
  }
  td:first-child:not(.rest) {
    max-width: 280px;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
    font-weight: 500;
  }
  th:last-child,
  td:last-child {
    padding-right: 0;
  }
  tbody {
    border-top: 1px solid color-mix(in srgb, var(--border) 70%, transparent);
  }
  .rest {
    padding: 0 0 4px 10px;
    font-size: var(--text-xs);
  }
  .rest > span {
    display: inline-block;
    margin-right: 10px;
    overflow-wrap: anywhere;
  }
</style>
