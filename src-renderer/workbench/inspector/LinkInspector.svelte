<script lang="ts">
  import { bothDirs, linkOf } from '../../../src-main/graph/direction.ts';
  import { formatClock, formatRate, formatTime } from '../../../src-main/model/units.ts';
  import { bothWays, metricByEnd } from '../../map/describe.ts';
  import { bundleMembers, linkStatus } from '../../map/status.ts';
  import { execute } from '../../ui/commands.svelte.ts';
  import Notice from '../../ui/Notice.svelte';
  import Section from '../../ui/Section.svelte';
  import Term from '../../ui/Term.svelte';
  import { actionCommands } from '../actions/action-commands.ts';
  import ClockChart from '../ClockChart.svelte';
  import { DOCUMENTED_METRIC } from '../counters.ts';
  import { RunQuery } from '../run/run-query.svelte.ts';
  import type { WorkbenchSource } from '../source.ts';
  import DirectionLoads from './DirectionLoads.svelte';
  import Heading from './Heading.svelte';
  import { lastEventOn, oneEnded } from './link-condition.ts';
  import LinkDemands from './LinkDemands.svelte';
  import LinkEnds from './LinkEnds.svelte';
  import LinkEquipment from './LinkEquipment.svelte';

  let { source, link }: { source: WorkbenchSource; link: number } = $props();

  const { network, state: now, player } = $derived(source);
  const selection = $derived({ kind: 'link', index: link } as const);
  const built = $derived(network.scenario.links[link]);
  const up = $derived(now.linkUp(link));
  const status = $derived(linkStatus(network, now, link));
  const since = $derived(
    player && lastEventOn(network, link, player.run.events.slice(0, player.eventCount)),
  );
  const onlyEnd = $derived(oneEnded(now, link, status));
  const query = new RunQuery(
    () => player,
    () => ({ link }),
  );
  const directions = $derived(query.answer?.link?.directions);
  const unnoticed = $derived(
    !up && query.answer?.trouble.deadDirs.some((dir) => linkOf(dir) === link),
  );
  const series = $derived(source.loadSeries(link));
  const changeMetric = $derived(
    actionCommands(source, selection).find(({ action }) => action === 'link-metric'),
  );
</script>

<Heading {source} {selection} {status}>
  {#if onlyEnd !== undefined}at {network.nodeName(onlyEnd)} only{since && ','}{/if}
  {#if since && status.kind !== 'up'}since {formatClock(since.at)}{/if}
</Heading>

<Section>
  {#if unnoticed}
    <Notice tone="warn">
      <span class="small">
        {directions?.some(({ believedUp }) => believedUp)
          ? 'Its routers have not noticed yet, and still send traffic into it.'
          : 'Its routers know, but their tables still send traffic into it.'}
      </span>
    </Notice>
  {:else if up}
    <DirectionLoads {source} dirs={bothDirs(link)} />
  {/if}
  <dl class="facts">
    <dt><Term id="capacity" /></dt>
    <dd>{bothWays(now.capacityBps, link, formatRate)}</dd>
    {#if built.bundle}
      {@const members = up
        ? bundleMembers(network, now, link)?.up
        : player && now.bundles.upCount(link)}
      <dt>Members up</dt>
      <dd>
        {members ?? '?'} of {built.bundle.members}
        {#if (built.bundle.minimum ?? 1) > 1}<span class="muted">
            · needs {built.bundle.minimum}
          </span>{/if}
      </dd>
    {/if}
    {#if directions && network.scenario.version > 1}
      <dt>
        <Term
          explanation="How long a full queue takes to send. An overloaded link delays its traffic by this much."
        >
          Buffer
        </Term>
      </dt>
      <dd>
        {[...new Set(directions.map(({ bufferSeconds }) => formatTime(bufferSeconds)))].join(' / ')}
      </dd>
    {/if}
    <dt><Term id="propagation" /></dt>
    <dd>{bothWays(network.delaySeconds, link, formatTime)}</dd>
    <dt>
      {#if player}<Term id="metric" />
      {:else}<Term explanation={DOCUMENTED_METRIC}>Documented metric</Term>{/if}
    </dt>
    <dd>
      {#if changeMetric}
        <button class="link" title="Change the metric" onclick={() => execute(changeMetric)}>
          {metricByEnd(network, now.metric, link)}
        </button>
      {:else}{metricByEnd(network, now.metric, link)}{/if}
      {#if bothDirs(link).some((dir) => now.hasAutoMetric(dir))}<span class="muted">
          · from bandwidth
        </span>{/if}
    </dd>
    {#if built.riskGroups?.length}
      <dt><Term id="riskGroup" /></dt>
      <dd>{built.riskGroups.join(', ')}</dd>
    {/if}
  </dl>
  <LinkEnds state={now} {link} />
</Section>

{#if query.answer?.link}<LinkEquipment {source} view={query.answer.link} />{/if}

<Section>
  <div class="chart">
    <ClockChart
      {source}
      title="Load"
      term="load"
      {series}
      format={formatRate}
      max={built.capacity}
      readings={false}
    />
  </div>
</Section>

{#if player}<LinkDemands {source} {up} {directions} error={query.error} />{/if}

<style>
  .chart {
    height: 122px;
    margin: -2px -10px -6px -4px;
  }
</style>
