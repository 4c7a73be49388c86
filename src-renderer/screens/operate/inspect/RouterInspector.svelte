<script lang="ts">
  import Route from '@lucide/svelte/icons/route';
  import X from '@lucide/svelte/icons/x';
  import type { RouteView } from '../../../../src-main/analysis/inspect/router.ts';
  import type { Trace } from '../../../../src-main/analysis/inspect/trace.ts';
  import { linkOf, type Dir } from '../../../../src-main/graph/direction.ts';
  import { formatPercent } from '../../../../src-main/model/units.ts';
  import { formatMetric } from '../../../map/link-tags.ts';
  import { linkStatus, routerStatus } from '../../../map/status.ts';
  import UtilizationBar from '../../../map/UtilizationBar.svelte';
  import Button from '../../../ui/Button.svelte';
  import Section from '../../../ui/Section.svelte';
  import Segmented from '../../../ui/Segmented.svelte';
  import Table from '../../../ui/Table.svelte';
  import type { Column } from '../../../ui/table.ts';
  import { showPathsTo } from '../run-commands.ts';
  import { RunQuery } from '../../../workbench/run/run-query.svelte.ts';
  import type { Player } from '../../../workbench/run/player.svelte.ts';
  import { view } from '../view.svelte.ts';
  import Heading from './Heading.svelte';
  import ProtocolState from './ProtocolState.svelte';
  import TraceSummary from './TraceSummary.svelte';

  let { player, node, trace }: { player: Player; node: number; trace: Trace | undefined } =
    $props();

  const TABS = [
    { value: 'routes', label: 'Routes' },
    { value: 'protocol', label: 'Protocol' },
    { value: 'links', label: 'Links' },
  ] as const;

  const { network } = $derived(player.run);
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
    route.nextHops.some(({ dir }) => !player.state.linkUp(linkOf(dir)));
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
      value: (dir) => player.state.metric[dir],
      text: (dir) => formatMetric(player.state.metric[dir]),
    },
    {
      id: 'load',
      label: 'Sending',
      width: 112,
      numeric: true,
      value: (dir) => player.loadBps[dir] / player.state.capacityBps[dir],
      cell: sending,
    },
  ];
</script>

{#snippet sending(dir: Dir)}
  {#if player.state.linkUp(linkOf(dir))}
    <UtilizationBar value={player.loadBps[dir] / player.state.capacityBps[dir]} />
  {:else}
    {@const { label, tone } = linkStatus(network, player.state, linkOf(dir))}
    <span class={tone}>{label}</span>
  {/if}
{/snippet}

<Heading {player} focus={{ kind: 'node', index: node }} status={routerStatus(player.state, node)}>
  {dirs.filter((dir) => player.state.linkUp(linkOf(dir))).length} of {dirs.length} links up
</Heading>

<div class="tabs row">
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
    onclick={() => showPathsTo(node)}
  >
    Paths here
  </Button>
</div>
{#if query.answer?.faithful === false}
  <p class="note small warn">
    This version simulates the run differently, so these tables may not be the recorded run’s.
  </p>
{/if}

<div class="body">
  {#if view.routerTab === 'routes'}
    <Table
      label="Routing table"
      rows={router?.routes ?? []}
      columns={routeColumns}
      selected={({ destination }) =>
        view.trace !== undefined && 'to' in view.trace && view.trace.to === destination}
      onselect={([{ destination }]) => (view.trace = { from: node, to: destination })}
      empty={nothing}
    />
  {:else if view.routerTab === 'links'}
    <Table
      label="The router’s links"
      rows={dirs}
      columns={linkColumns}
      openOnClick
      onopen={(dir) => view.inspect({ kind: 'link', index: linkOf(dir) })}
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
