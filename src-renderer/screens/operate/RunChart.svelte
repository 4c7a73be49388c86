<!-- A time chart on the run's clock: with its events marked, its playhead, and the shared zoom. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import TimeChart from '../../charts/TimeChart.svelte';
  import type { Player } from '../../workbench/run/player.svelte.ts';
  import { chartEnd, eventMarks } from '../../workbench/run/series.ts';
  import { view } from './view.svelte.ts';

  let { player, ...chart }: ComponentProps<typeof TimeChart> & { player: Player } = $props();

  const { run } = $derived(player);
  const end = $derived(run.running ? chartEnd(run.end, run.settings.duration) : run.end || 1);
  const marks = $derived(eventMarks(run.network, run.events));
</script>

<TimeChart
  {...chart}
  {marks}
  span={[0, end]}
  now={player.cursor}
  syncKey="operate"
  bind:zoom={view.zoom}
  onseek={(at) => player.seek(at)}
/>
