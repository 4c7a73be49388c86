<script lang="ts">
  import { formatPercent, formatTime } from '../../../../src-main/model/units.ts';
  import { withFrame } from '../../../workbench/run/moments.ts';
  import type { RunSource } from '../run-source.svelte.ts';
  import { formatCost, formatDelivered, runSeries } from '../../../workbench/run/series.ts';
  import ClockChart from '../../../workbench/ClockChart.svelte';

  let { source }: { source: RunSource } = $props();

  /** Below this, four charts cannot be read. */
  const MIN_WIDTH_FOR_COST_PX = 760;
  let width = $state(MIN_WIDTH_FOR_COST_PX);

  const { player } = $derived(source);
  // A clock that stands still is mostly between two frames, and the charts read what the figures do.
  const still = $derived(player.playing ? undefined : player.frame);
  const frames = $derived(withFrame(player.run.frames, still));
  const series = $derived(runSeries(frames, player.run.optima));
</script>

<div class="charts" bind:clientWidth={width}>
  <ClockChart
    {source}
    title="Delivered"
    term="delivered"
    series={series.delivered}
    format={formatDelivered}
    min={0.9}
    max={1}
  />
  <ClockChart {source} title="Delay" term="delay" series={series.delay} format={formatTime} />
  <ClockChart
    {source}
    title="Peak"
    term="peak"
    series={series.peak}
    format={formatPercent}
    max={1}
  />
  {#if width >= MIN_WIDTH_FOR_COST_PX}<ClockChart
      {source}
      title="Cost"
      term="cost"
      series={series.cost}
      format={formatCost}
      log
    />{/if}
</div>

<style>
  .charts {
    display: grid;
    flex: 1;
    grid-auto-columns: 1.3fr;
    grid-auto-flow: column;
    grid-template-columns: 1fr 1fr 1.15fr;
    grid-template-rows: minmax(0, 1fr);
    gap: 4px;
    min-height: 0;
    padding: 8px 4px 4px 10px;
  }
</style>
