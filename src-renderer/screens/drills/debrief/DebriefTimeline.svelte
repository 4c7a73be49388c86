<!-- The truth, the trainee's view of it, their moves and the model's, on one clock. -->
<script lang="ts">
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import type { Debrief, Moment } from '../../../../src-main/drills/debrief.ts';
  import { formatClock } from '../../../../src-main/model/units.ts';
  import Button from '../../../ui/Button.svelte';
  import type { Tone } from '../../../ui/types.ts';

  interface Props {
    debrief: Debrief;
    who: string;
    onretry?: (at: number) => unknown;
  }
  let { debrief, who, onretry }: Props = $props();

  /** More than this in one second are folded away, but for the first few. */
  const BURST = 6;
  const SHOWN_OF_A_BURST = 3;
  const TONES: Record<Moment['kind'], Tone> = {
    incident: 'bad',
    maintenance: 'warn',
    alarm: 'neutral',
    complaint: 'warn',
    look: 'neutral',
    change: 'accent',
    other: 'neutral',
  };

  const columns = $derived(
    (
      [
        ['What really happened', debrief.happened],
        [`What ${who.toLowerCase()} saw`, debrief.saw],
        [`What ${who.toLowerCase()} did`, debrief.did],
        ['The model solution', debrief.solution],
      ] as const
    ).map(([title, moments]) => ({
      title,
      bySecond: Map.groupBy(moments, ({ at }) => Math.floor(at)),
    })),
  );
  const seconds = $derived(
    [...new Set(columns.flatMap(({ bySecond }) => [...bySecond.keys()]))].sort((a, b) => a - b),
  );
</script>

{#snippet list(moments: Moment[])}
  {#each moments as { kind, text, lines }, index (index)}
    {#if lines}
      <details>
        <summary class="mono">{text}</summary>
        <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
        <pre class="mono" tabindex="0">{lines.join('\n')}</pre>
      </details>
    {:else}
      <p class:mono={kind === 'look'} data-tone={TONES[kind]}>{text}</p>
    {/if}
  {/each}
{/snippet}

<div class="card small">
  <table aria-label="Timeline">
    <thead>
      <tr>
        <th scope="col" class="eyebrow">Time</th>
        {#each columns as { title } (title)}<th scope="col" class="eyebrow">{title}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each seconds as second (second)}
        <tr>
          <th scope="row" class="num muted">
            <span class="row">
              {formatClock(second)}
              {#if onretry}
                <Button
                  size="sm"
                  variant="ghost"
                  icon={RotateCcw}
                  label="Try again from here ({formatClock(second)})"
                  onclick={() => onretry(second)}
                />
              {/if}
            </span>
          </th>
          {#each columns as { title, bySecond } (title)}
            {@const moments = bySecond.get(second) ?? []}
            {@const shown = moments.length > BURST ? SHOWN_OF_A_BURST : BURST}
            <td>
              {@render list(moments.slice(0, shown))}
              {#if moments.length > shown}
                <details>
                  <summary class="muted">{moments.length - shown} more</summary>
                  {@render list(moments.slice(shown))}
                </details>
              {/if}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .card {
    padding: 0 0 4px;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
  }
  th,
  td {
    padding: 3px 8px;
    overflow-wrap: anywhere;
    text-align: left;
    vertical-align: top;
  }
  thead th {
    position: sticky;
    z-index: 1;
    top: 0;
    padding: 10px 15px 8px;
    border-radius: var(--radius-lg);
    background: var(--surface);
  }
  th:first-child {
    width: 92px;
    padding-inline: 14px 0;
  }
  tbody tr {
    border-top: 1px solid color-mix(in srgb, var(--border) 55%, transparent);
  }
  tbody th:first-child {
    font-weight: 400;
  }
  tbody tr:not(:hover, :focus-within) :global(button) {
    opacity: 0;
  }
  p,
  summary {
    padding: 2px 7px;
  }
  p:not([data-tone='neutral']) {
    border-radius: 4px;
    background: var(--tone-soft);
    box-shadow: inset 2px 0 var(--tone);
  }
  p + p {
    margin-top: 2px;
  }
  summary {
    cursor: pointer;
  }
  /* Console tables are wide, so they reach under the next column. */
  pre {
    position: relative;
    width: max-content;
    max-width: calc(200% + 16px);
    margin: 2px 0;
    padding: 6px 8px;
    overflow: auto;
    border-radius: 4px;
    background: var(--sunken);
    font-size: var(--text-xs);
    font-variant-ligatures: none;
  }
</style>
