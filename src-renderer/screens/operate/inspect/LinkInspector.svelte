<script lang="ts">
  import type { DemandLoad } from '../../../../src-main/analysis/inspect/link.ts';
  import { bothDirs, linkOf } from '../../../../src-main/graph/direction.ts';
  import {
    formatClock,
    formatNumber,
    formatRate,
    formatTime,
  } from '../../../../src-main/model/units.ts';
  import { bothWays, metricByEnd } from '../../../map/describe.ts';
  import { linkStatus } from '../../../map/status.ts';
  import UtilizationBar from '../../../map/UtilizationBar.svelte';
  import Notice from '../../../ui/Notice.svelte';
  import Section from '../../../ui/Section.svelte';
  import Table from '../../../ui/Table.svelte';
  import type { Column } from '../../../ui/table.ts';
  import Term from '../../../ui/Term.svelte';
  import { metricForm } from '../action-forms.ts';
  import { RunQuery } from '../../../workbench/run/run-query.svelte.ts';
  import type { Player } from '../../../workbench/run/player.svelte.ts';
  import { linkSeries } from '../../../workbench/run/series.ts';
  import RunChart from '../RunChart.svelte';
  import { view } from '../view.svelte.ts';
  import Heading from './Heading.svelte';

  let { player, link }: { player: Player; link: number } = $props();

  const { run, state: now } = $derived(player);
  const { network } = $derived(run);
  const built = $derived(network.scenario.links[link]);
  const up = $derived(now.linkUp(link));
  const status = $derived(linkStatus(network, now, link));
  const since = $derived(
    run.events.slice(0, player.eventCount).findLast((event) => {
      if ('link' in event) return event.link === built.id && event.type !== 'link-metric';
      if ('group' in event) return built.riskGroups?.includes(event.group);
      return event.type === 'node-down' && (event.node === built.from || event.node === built.to);
    }),
  );
  const query = new RunQuery(
    () => player,
    () => ({ link }),
  );
  const directions = $derived(query.answer?.link?.directions);
  const unnoticed = $derived(
    !up && query.answer?.trouble.deadDirs.some((dir) => linkOf(dir) === link),
  );
  const demands = $derived(
    directions?.flatMap((each) => each.demands).sort((a, b) => b.bps - a.bps) ?? [],
  );
  const demandCount = $derived(directions && directions[0].demandCount + directions[1].demandCount);
  const series = $derived(linkSeries(network, run.frames, link));

  const columns: Column<DemandLoad>[] = $derived([
    {
      id: 'name',
      label: 'Demand',
      term: 'demand',
      value: ({ demand }) => network.demandName(demand),
    },
    {
      id: 'bps',
      label: up ? 'On this link' : 'Lost here',
      width: 94,
      numeric: true,
      value: ({ bps }) => bps,
      text: ({ bps }) => formatRate(bps),
    },
  ]);
</script>

<Heading {player} focus={{ kind: 'link', index: link }} {status}>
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
    <div class="directions small">
      {#each bothDirs(link) as dir (dir)}
        <span class="truncate">To {network.nodeName(network.head[dir])}</span>
        <span class="num muted rate">{formatRate(player.loadBps[dir])}</span>
        <UtilizationBar value={player.loadBps[dir] / now.capacityBps[dir]} />
      {/each}
    </div>
  {/if}
  <dl class="facts">
    <dt><Term id="capacity" /></dt>
    <dd>{bothWays(now.capacityBps, link, formatRate)}</dd>
    <dt><Term id="propagation" /></dt>
    <dd>{bothWays(network.delaySeconds, link, formatTime)}</dd>
    <dt><Term id="metric" /></dt>
    <dd>
      <button
        class="link"
        title="Change the metric"
        onclick={() => (view.form = metricForm(now, link))}
      >
        {metricByEnd(network, now.metric, link)}
      </button>
    </dd>
    {#if built.riskGroups?.length}
      <dt><Term id="riskGroup" /></dt>
      <dd>{built.riskGroups.join(', ')}</dd>
    {/if}
  </dl>
</Section>

<Section>
  <div class="chart">
    <RunChart
      {player}
      title="Load"
      term="load"
      {series}
      format={formatRate}
      max={built.capacity}
      readings={false}
    />
  </div>
</Section>

<div class="demands">
  <Table
    label="Demands on this link"
    rows={demands}
    {columns}
    onopen={({ demand }) => view.inspect({ kind: 'demand', index: demand })}
    selected={({ demand }) =>
      view.trace !== undefined && 'demand' in view.trace && view.trace.demand === demand}
    onselect={([{ demand }]) => (view.trace = { demand })}
    empty={query.error ?? (directions ? 'No traffic is on this link.' : 'Fetching its demands…')}
  />
  {#if demandCount && demandCount > demands.length}
    <p class="small muted">The largest {demands.length} of {formatNumber(demandCount)}.</p>
  {/if}
</div>

<style>
  .directions {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto 104px;
    gap: 4px 10px;
  }
  .rate {
    text-align: right;
  }
  .chart {
    height: 122px;
    margin: -2px -10px -6px -4px;
  }
  .demands {
    display: flex;
    flex: 1 0 160px;
    flex-direction: column;
  }
  .demands p {
    padding: 4px 14px;
  }
</style>
