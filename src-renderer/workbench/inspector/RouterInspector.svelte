<script lang="ts">
  import Route from '@lucide/svelte/icons/route';
  import X from '@lucide/svelte/icons/x';
  import type { RouteView } from '../../../src-main/analysis/inspect/router.ts';
  import type { Trace } from '../../../src-main/analysis/inspect/trace.ts';
  import { linkOf, type Dir } from '../../../src-main/graph/direction.ts';
  import { formatPercent } from '../../../src-main/model/units.ts';
  import { formatMetric } from '../../map/link-tags.ts';
  import { linkStatus, routerStatus } from '../../map/status.ts';
  import UtilizationBar from '../../map/UtilizationBar.svelte';
  import Button from '../../ui/Button.svelte';
  import Section from '../../ui/Section.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/table.ts';
  import { RunQuery } from '../run/run-query.svelte.ts';
  import type { WorkbenchSource } from '../source.ts';
  import Heading from './Heading.svelte';
  import ProtocolState from './ProtocolState.svelte';
  import TraceSummary from './TraceSummary.svelte';

  let { source, node, trace }: { source: WorkbenchSource; node: number; trace: Trace | undefined } =
    $props();

  const TABS = [
    { value: 'routes', label: 'Routes' },
    { value: 'protocol', label: 'Protocol' },
    { value: 'interfaces', label: 'Links' },
  ] as const;

  const { network, view, player } = $derived(source);
  const dirs = $derived([...network.dirsFrom(node)]);
  const query = new RunQuery(
    () => player,
    () => ({ router: node }),
  );
  const router = $derived(query.answer?.router);
  const nothing = $derived(
    query.error ??
      (!router
        ? 'Asking the router…'
        : router.up
          ? 'Nothing yet.'
          : 'The router is down, and has forgotten everything.'),
  );

  /** A neighbour, with the link's id where there are several to it. */
  function via(dir: Dir): string {
    const parallel = dirs.some(
      (other) => other !== dir && network.head[other] === network.head[dir],
    );
    return (
      network.nodeName(network.head[dir]) +
      (parallel ? ` (${network.scenario.links[linkOf(dir)].id})` : '')
    );
  }

  function nextHops({ nextHops: hops, inLoop }: RouteView): string {
    const named = hops
      .toSorted((a, b) => b.share - a.share)
      .map(({ dir, share }) =>
        hops.length > 1 ? `${via(dir)} ${formatPercent(share)}` : via(dir),
      );
    return (inLoop ? 'Loop: ' : '') + (named.join(', ') || 'No route');
  }

  const broken = (route: RouteView): boolean =>
    route.inLoop ||
    route.nextHops.length === 0 ||
    route.nextHops.some(({ dir }) => !source.state.linkUp(linkOf(dir)));
  const routeColumns: Column<RouteView>[] = [
    { id: 'to', label: 'To', value: ({ destination }) => network.nodeName(destination) },
    {
      id: 'via',
      label: 'Next hop',
      term: 'nextHop',
      width: '1.4fr',
      value: nextHops,
      tone: (route) => (broken(route) ? 'bad' : undefined),
    },
    {
      id: 'distance',
      label: 'Distance',
      width: 70,
      numeric: true,
      value: ({ distance }) => distance ?? '–',
    },
  ];
  const linkColumns: Column<number>[] = [
    { id: 'to', label: 'To', value: via },
    {
      id: 'metric',
      label: 'Metric',
      term: 'metric',
      width: 62,
      numeric: true,
      value: (dir) => source.state.metric[dir],
      text: (dir) => formatMetric(source.state.metric[dir]),
    },
    {
      id: 'load',
      label: 'Sending',
      width: 112,
      numeric: true,
      value: (dir) => source.loadBps[dir] / source.state.capacityBps[dir],
      cell: sending,
    },
  ];
</script>

{#snippet sending(dir: Dir)}
  {#if source.state.linkUp(linkOf(dir))}
    <UtilizationBar value={source.loadBps[dir] / source.state.capacityBps[dir]} />
  {:else}
    {@const { label, tone } = linkStatus(network, source.state, linkOf(dir))}
    <span class={tone}>{label}</span>
  {/if}
{/snippet}

<Heading
  {source}
  selection={{ kind: 'node', index: node }}
  status={routerStatus(source.state, node)}
>
  {dirs.filter((dir) => source.state.linkUp(linkOf(dir))).length} of {dirs.length} links up
</Heading>

{#if player}<div class="tabs row">
    <Segmented
      label="What to show of the router"
      size="sm"
      choices={TABS}
      bind:value={view.routerTab}
    />
    <span class="grow"></span>
    <Button
      size="sm"
      variant="ghost"
      icon={Route}
      label="Show every router’s paths to this one"
      shortcut="P"
      onclick={() => view.showPathsTo(node)}
    >
      Paths here
    </Button>
  </div>{/if}
{#if query.answer?.faithful === false}
  <p class="note small warn">
    This version simulates the run differently, so these tables may not be the recorded run’s.
  </p>
{/if}

<div class="body">
  {#if view.routerTab === 'routes' && player}
    <Table
      label="Routing table"
      rows={router?.routes ?? []}
      columns={routeColumns}
      selected={({ destination }) =>
        view.trace !== undefined && 'to' in view.trace && view.trace.to === destination}
      onselect={([{ destination }]) => (view.trace = { from: node, to: destination })}
      empty={nothing}
    />
  {:else if view.routerTab === 'interfaces' || !player}
    <Table
      label="The router’s links"
      rows={dirs}
      columns={linkColumns}
      openOnClick
      onopen={(dir) => view.select({ kind: 'link', index: linkOf(dir) })}
    />
  {:else if router?.sections.length}
    <ProtocolState name={network.nodeName(node)} sections={router.sections} />
  {:else}
    <p class="note muted small">{nothing}</p>
  {/if}
</div>

{#if trace}
  <div class="trace">
    <Section title="Paths to {network.nodeName(trace.to)}">
      {#snippet tools()}
        <Button
          size="sm"
          variant="ghost"
          icon={X}
          label="Hide the paths"
          onclick={() => (view.trace = undefined)}
        />
      {/snippet}
      <TraceSummary {network} {trace} />
    </Section>
  </div>
{/if}

<style>
  .tabs {
    padding: 10px 8px 4px 14px;
  }
  .note {
    padding: 8px 14px;
  }
  .body {
    display: flex;
    flex: 1 0 160px;
    flex-direction: column;
    min-height: 0;
  }
  .trace {
    border-top: 1px solid var(--border);
  }
</style>
