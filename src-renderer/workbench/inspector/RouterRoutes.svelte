<!-- A router's way to each other router. Choosing one shows its paths on the map. -->
<script lang="ts">
  import Maximize2 from '@lucide/svelte/icons/maximize-2';
  import Route from '@lucide/svelte/icons/route';
  import type { RouterView, RouteView } from '../../../src-main/analysis/inspect/router.ts';
  import { linkOf } from '../../../src-main/graph/direction.ts';
  import { formatPercent } from '../../../src-main/model/units.ts';
  import type { RecordedRoute } from '../../../src-main/operator/rewind/route-journal.ts';
  import Button from '../../ui/Button.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/table.ts';
  import type { WorkbenchSource } from '../source.ts';
  import RoutingTableDialog from './RoutingTableDialog.svelte';

  interface Props {
    source: WorkbenchSource;
    node: number;
    router: RouterView | undefined;
    /** Shown in place of the router's own, until those of this moment come with their distances. */
    recorded: RecordedRoute[] | null;
    empty: string;
  }
  let { source, node, router, recorded, empty }: Props = $props();

  let byPrefix = $state(false);
  const { network, view } = $derived(source);

  const rows = $derived(
    recorded?.map((route) => ({ ...route, distance: '…', inLoop: false })) ?? router?.routes ?? [],
  );

  function nextHops({ nextHops: hops, inLoop, protocol }: RouteView): string {
    const named = hops
      .toSorted((a, b) => b.share - a.share)
      .map(
        ({ dir, share }) =>
          network.farEndName(dir) + (hops.length > 1 ? ` ${formatPercent(share)}` : ''),
      );
    return (
      (inLoop ? 'Loop: ' : '') +
      (named.join(', ') || (protocol === 'static' ? 'Discard' : 'No route'))
    );
  }

  const broken = (route: RouteView): boolean =>
    route.inLoop ||
    route.nextHops.length === 0 ||
    route.nextHops.some(({ dir }) => !source.state.linkUp(linkOf(dir)));
  const columns: Column<RouteView>[] = [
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
      value: ({ distance, protocol }) => (protocol === 'static' ? 'static' : (distance ?? '–')),
    },
  ];
</script>

<Table
  label="Routing table"
  {rows}
  {columns}
  selected={({ destination }) =>
    view.trace !== undefined && 'to' in view.trace && view.trace.to === destination}
  onselect={([{ destination }]) => (view.trace = { from: node, to: destination })}
  {empty}
/>
<div class="row">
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
  <Button size="sm" variant="ghost" icon={Maximize2} onclick={() => (byPrefix = true)}>
    Full table
  </Button>
</div>

{#if byPrefix}
  <RoutingTableDialog
    {network}
    {node}
    table={router?.table ?? []}
    {empty}
    onclose={() => (byPrefix = false)}
  />
{/if}

<style>
  div {
    flex: none;
    justify-content: space-between;
    padding: 3px 8px;
    border-top: 1px solid var(--border);
  }
</style>
