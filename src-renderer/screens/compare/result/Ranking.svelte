<!-- The contenders, best first: the median of each measure, over its range across the seeds. -->
<script lang="ts">
  import { innerHeight } from 'svelte/reactivity/window';
  import {
    formatMeasure,
    MEASURE_WORDS,
    RANKING_RULE,
    rankingColumns,
    shownSpread,
    YARDSTICK,
    type RankingColumn,
  } from '../../../../src-main/wording/measures.ts';
  import Badge from '../../../ui/Badge.svelte';
  import type { MenuEntry } from '../../../ui/commands.svelte.ts';
  import Table from '../../../ui/Table.svelte';
  import type { Column } from '../../../ui/table.ts';
  import { openInOperate } from './commands.ts';
  import { isAlarming, isBest, rangeText, type Lane } from './lanes.ts';
  import Swatch from './Swatch.svelte';
  import type { ComparisonView } from './comparison-view.svelte.ts';

  let { view, roomy }: { view: ComparisonView; roomy: boolean } = $props();

  /** The rest of the window is for the maps and the charts. */
  const WINDOW_PART = 0.17;

  const WIDTHS_PX: Record<RankingColumn, number> = {
    ...{ lost: 104, queued: 80, delay: 88, peak: 82, finalPeak: 82 },
    ...{ convergence: 104, loopSeconds: 76, controlBps: 92, meanCost: 92, gap: 110 },
  };
  const NAME_PX = 220;
  /** What the overview leaves to the full ranking in a narrow window. */
  const DETAILS: RankingColumn[] = ['finalPeak', 'loopSeconds', 'controlBps'];

  const { lanes, shown } = $derived(view);
  const whole = $derived(view.layout === 'ranking');
  const seeds = $derived(lanes[0].trials.length);
  const rowHeight = $derived(seeds > 1 ? 36 : 26);
  const maxRows = $derived(
    Math.max(3, Math.floor((WINDOW_PART * (innerHeight.current ?? 0)) / rowHeight)),
  );
  const measures = $derived(
    rankingColumns(lanes).filter((measure) => roomy || whole || !DETAILS.includes(measure)),
  );
  const columns: Column<Lane>[] = $derived([
    { id: 'rank', label: '#', value: ({ rank }) => rank, width: 36, hint: RANKING_RULE },
    {
      id: 'name',
      label: seeds > 1 ? `Median and range of ${seeds} seeds` : 'Contender',
      value: ({ label }) => label,
      cell: name,
      width: whole && !roomy ? NAME_PX : '1fr',
    },
    ...measures.map((measure): Column<Lane> => ({
      id: measure,
      label: MEASURE_WORDS[measure].label,
      hint: MEASURE_WORDS[measure].hint,
      numeric: true,
      width: WIDTHS_PX[measure],
      value: ({ spreads }) => spreads[measure].median,
      text: (lane) => formatMeasure(measure, shownSpread(lane, measure).median),
      note: (lane) => rangeText(lane, measure),
      tone: (lane) =>
        isAlarming(lane, measure) ? 'bad' : isBest(lanes, lane, measure) ? 'good' : undefined,
    })),
  ]);

  function menu(lane: Lane): MenuEntry[] {
    return [
      {
        id: 'show',
        label: 'Show on the maps and charts',
        checked: shown.includes(lane),
        run: () => view.toggle(lane),
      },
      { id: 'open', label: 'Open in Operate', run: () => openInOperate(view, lane) },
    ];
  }
</script>

{#snippet name(lane: Lane)}
  {@const showing = shown.includes(lane)}
  <span class="row" title={lane.label}>
    <input
      type="checkbox"
      aria-label="Show {lane.label}"
      checked={showing}
      disabled={showing && shown.length === 1}
      onchange={() => view.toggle(lane)}
      ondblclick={(event) => event.stopPropagation()}
    />
    <Swatch colour={lane.colour} />
    <span class="name truncate">{lane.label}</span>
    {#if lane.strategy === YARDSTICK}<Badge>Yardstick</Badge>{/if}
  </span>
{/snippet}

<div class="ranking" class:whole>
  <Table
    label="Ranking"
    rows={lanes}
    {columns}
    {rowHeight}
    maxRows={whole ? undefined : maxRows}
    {menu}
    onopen={(lane) => openInOperate(view, lane)}
  />
</div>

<style>
  .ranking {
    display: flex;
    flex: none;
    flex-direction: column;
  }
  .whole {
    flex: 1;
    min-height: 0;
  }
  .ranking :global(.good) {
    font-weight: 600;
  }
  input {
    margin: 0;
  }
  .name {
    font-weight: 500;
  }
</style>
