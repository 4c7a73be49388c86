<script lang="ts">
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import type { Debrief } from '../../../../src-main/drills/debrief.ts';
  import { formatClock, formatNumber } from '../../../../src-main/model/units.ts';
  import type { ChartMark, Series } from '../../../charts/chart.ts';
  import TimeChart from '../../../charts/TimeChart.svelte';
  import Button from '../../../ui/Button.svelte';
  import { indices } from '../../../ui/table.ts';
  import { onsetOf } from './onset.ts';

  interface Props {
    debrief: Debrief;
    who: string;
    onretry?: (at: number) => unknown;
  }
  let { debrief, who, onretry }: Props = $props();

  const { impact, happened, did, solution, drill } = $derived(debrief);
  const times = $derived(indices(impact.trainee.length));
  const series: Series[] = $derived([
    { label: who, times, values: impact.trainee, colour: 'var(--series-1)', filled: true },
    { label: 'Doing nothing', times, values: impact.idle, colour: 'var(--series-2)', dashed: true },
    {
      label: 'Model solution',
      times,
      values: impact.model,
      colour: 'var(--series-3)',
      dashed: true,
    },
  ]);
  const marks: ChartMark[] = $derived([
    ...happened.map(({ at, kind, text }): ChartMark => ({
      at,
      label: text,
      tone: kind === 'incident' ? 'bad' : 'neutral',
    })),
    ...did.flatMap(({ at, kind, text }) =>
      kind === 'change' ? { at, label: text, tone: 'accent' as const } : [],
    ),
  ]);

  let picked = $state<number>();
  // Planned work has to be met before it starts, which is when the model solution begins.
  const onset = $derived(Math.min(onsetOf(debrief), solution.at(0)?.at ?? 0));
  const from = $derived(picked ?? Math.floor(onset));
</script>

<section class="card stack" aria-label="Customer impact">
  <div class="chart fill">
    <TimeChart
      title="Customer impact"
      {series}
      {marks}
      format={(share) => `${formatNumber(100 * share)}%`}
      min={0}
      max={0.001}
      span={[0, drill.duration]}
      now={onretry && from}
      readings={false}
      onseek={(at) => (picked = Math.min(drill.duration - 1, Math.max(0, Math.floor(at))))}
    />
  </div>
  <div class="row foot">
    <p class="small muted grow">
      Traffic lost, weighted by priority. {#if onretry}Click to pick a moment.{/if}
    </p>
    {#if onretry}
      <Button size="sm" icon={RotateCcw} onclick={() => onretry(from)}>
        Try again from {formatClock(from)}
      </Button>
    {/if}
  </div>
</section>

<style>
  section {
    flex: 1;
    gap: 2px;
    padding: 10px 6px;
  }
  .chart {
    flex: 1 0 190px;
    height: auto;
  }
  .foot {
    padding: 0 8px;
  }
</style>
