<script lang="ts">
  import { formatPercent, formatTime } from '../../../src-main/model/units.ts';
  import { withFrame } from '../run/moments.ts';
  import type { Player } from '../run/player.svelte.ts';
  import { formatCost, formatDelivered, runSeries } from '../run/series.ts';
  import RunChart from '../RunChart.svelte';

  let { player }: { player: Player } = $props();

  // A clock that stands still is mostly between two frames, and the charts read what the figures do.
  const still = $derived(player.playing ? undefined : player.frame);
  const frames = $derived(withFrame(player.run.frames, still));
  const series = $derived(runSeries(frames, player.run.optima));
</script>

<div class="charts">
  <RunChart
    {player}
    title="Delivered"
    term="delivered"
    series={series.delivered}
    format={formatDelivered}
    min={0.9}
    max={1}
  />
  <RunChart {player} title="Delay" term="delay" series={series.delay} format={formatTime} />
  <RunChart {player} title="Peak" term="peak" series={series.peak} format={formatPercent} max={1} />
  <RunChart {player} title="Cost" term="cost" series={series.cost} format={formatCost} log />
</div>

<style>
  .charts {
    display: grid;
    flex: 1;
    grid-template-columns: 1fr 1fr 1.15fr 1.3fr;
    grid-template-rows: minmax(0, 1fr);
    gap: 4px;
    min-height: 0;
    padding: 8px 4px 4px 10px;
  }
</style>
