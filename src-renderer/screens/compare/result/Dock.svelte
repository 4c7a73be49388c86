<!-- Under the maps: the lanes overlaid in charts, or incident by incident. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { formatClock } from '../../../../src-main/model/units.ts';
  import type { ChartMark } from '../../../charts/chart.ts';
  import TimeChart from '../../../charts/TimeChart.svelte';
  import Table from '../../../ui/Table.svelte';
  import type { Column } from '../../../ui/table.ts';
  import Tabs from '../../../ui/Tabs.svelte';
  import { incidentsOf, outcomeAt } from './lanes.ts';
  import { linkOverlay, OPTIMUM_COLOUR, optimumLabel, overlaysOf } from './overlays.ts';
  import Swatch from './Swatch.svelte';
  import type { ComparisonView } from './comparison-view.svelte.ts';

  /** With `maps`, they take turns with the charts, for want of room for both. */
  let { view, maps }: { view: ComparisonView; maps?: Snippet } = $props();

  /** A chart's heading has room for this many readings. */
  const MAX_READINGS = 4;

  const { player, lanes, shown, marks } = $derived(view);
  const open = $derived(view.dock === 'maps' && !maps ? 'charts' : view.dock);
  const incidents = $derived(incidentsOf(lanes));
  const whole = $derived(view.layout === 'charts');
  // Under the maps there is room only for what customers feel.
  const overlays = $derived(overlaysOf(shown).filter(({ term }) => whole || term !== 'cost'));
  const linkId = $derived(view.selection.links.at(-1));
  const link = $derived(linkId === undefined ? undefined : linkOverlay(shown, linkId));
  const charts = $derived(
    overlays
      .map((overlay) => (overlay.term === 'peak' ? (link ?? overlay) : overlay))
      .map((overlay) => ({
        ...overlay,
        series: overlay.series.map((each) => ({ ...each, label: '' })),
      })),
  );
  const columns: Column<ChartMark>[] = $derived([
    { id: 'at', label: 'At', value: ({ at }) => at, text: ({ at }) => formatClock(at), width: 70 },
    { id: 'what', label: 'Incident', value: ({ label }) => label, width: '2fr' },
    ...shown.map((lane): Column<ChartMark> => ({
      id: String(lane.index),
      label: lane.label,
      hint: 'How long routing took to settle, and what was lost until the next incident.',
      numeric: true,
      value: ({ at }) => outcomeAt(lane, at).lostBits,
      text: ({ at }) => outcomeAt(lane, at).text,
    })),
  ]);
</script>

<Tabs
  label="Details of the comparison"
  bind:value={() => open, (tab) => (view.dock = tab)}
  tabs={[
    ...(maps ? [{ value: 'maps', label: 'Maps' } as const] : []),
    { value: 'charts', label: 'Charts' },
    { value: 'incidents', label: 'Incidents', count: incidents.length },
  ]}
>
  {#snippet tools()}
    <div class="legend row small muted grow">
      {#if lanes[0].trials.length > 1}
        <span class="seed">Seed {lanes[0].settings.seed} is showing</span>
      {/if}
      {#if open === 'charts'}
        {#each shown as lane (lane)}
          <span class="row">
            <Swatch colour={lane.colour} /><span class="truncate">{lane.label}</span>
          </span>
        {/each}
        <span class="row seed">
          <Swatch colour={OPTIMUM_COLOUR} dashed />
          {optimumLabel(shown)}
        </span>
      {/if}
    </div>
  {/snippet}
  {#snippet children(tab)}
    {#if tab === 'maps'}
      {@render maps?.()}
    {:else if tab === 'charts'}
      <div class="charts" class:whole>
        {#each charts as chart, index (index)}
          <TimeChart
            {...chart}
            {marks}
            span={[0, player.run.end || 1]}
            now={player.cursor}
            legend={chart.series.length <= MAX_READINGS}
            syncKey="compare"
            bind:zoom={view.zoom}
            onseek={(at) => player.seek(at)}
          />
        {/each}
      </div>
    {:else}
      <Table
        label="Incidents"
        rows={incidents}
        {columns}
        openOnClick
        onopen={({ at }) => player.seek(at)}
        empty="Nothing went wrong in these runs."
      />
    {/if}
  {/snippet}
</Tabs>

<style>
  .legend {
    justify-content: flex-end;
    gap: 14px;
    padding-right: 6px;
  }
  .legend .row {
    gap: 5px;
  }
  .seed {
    flex: none;
  }
  .charts {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / repeat(3, minmax(0, 1fr));
    gap: 4px;
    min-height: 0;
    padding: 6px 4px 2px 10px;
  }
  .whole {
    grid-template: repeat(2, minmax(0, 1fr)) / repeat(2, minmax(0, 1fr));
    gap: 14px 10px;
    padding: 10px 6px 8px 12px;
  }
</style>
