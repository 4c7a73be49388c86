<!-- A time chart on the workbench's clock: with its marks, its playhead, and the shared zoom. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import TimeChart from '../charts/TimeChart.svelte';
  import { chartEnd } from './run/series.ts';
  import type { WorkbenchSource } from './source.ts';

  let { source, ...chart }: ComponentProps<typeof TimeChart> & { source: WorkbenchSource } =
    $props();

  const { clock, view } = $derived(source);
  const end = $derived(chartEnd(clock.end, clock.duration));
  const marks = $derived(clock.marksBetween(0, end).filter(({ shape }) => !shape));
</script>

<TimeChart
  {...chart}
  {marks}
  span={[0, end]}
  now={source.player?.cursor}
  syncKey="workbench"
  bind:zoom={view.zoom}
  onseek={source.player && ((at) => source.player?.seek(at))}
/>
