<script lang="ts">
  import { bothDirs } from '../../../../src-main/graph/direction.ts';
  import { formatRate } from '../../../../src-main/model/units.ts';
  import TimeChart from '../../../charts/TimeChart.svelte';
  import { bothWays, metricByEnd } from '../../../map/describe.ts';
  import Section from '../../../ui/Section.svelte';
  import Term from '../../../ui/Term.svelte';
  import { loadHistory } from './observed.ts';
  import Sending from './Sending.svelte';
  import type { OpenAttempt } from './open-attempt.svelte.ts';

  let { attempt, link }: { attempt: OpenAttempt; link: number } = $props();

  const { network, polls, poll, state: known } = $derived(attempt);
</script>

<Section>
  {#if known.linkUp(link)}<Sending {attempt} dirs={bothDirs(link)} />{/if}
  <p class="small muted num">
    {bothWays(known.capacityBps, link, formatRate)} ·
    <Term
      explanation="From the network’s records and your own changes. A router’s interfaces show the metric in force."
    >
      documented metric
    </Term>
    {metricByEnd(network, known.metric, link)}
  </p>
  <div class="chart">
    <TimeChart
      title="Sent"
      series={loadHistory(network, polls, link)}
      format={formatRate}
      min={0}
      max={network.scenario.links[link].capacity}
      span={[0, Math.max(60, poll.at)]}
      readings={false}
    />
  </div>
</Section>

<style>
  .chart {
    height: 108px;
    margin: -2px -10px -8px -4px;
  }
</style>
