<!-- A router's way to each other router. Choosing one shows its paths on the map, and opening it asks why. -->
<script lang="ts">
  import type { RouterView, RouteView } from '../../../src-main/analysis/inspect/router.ts';
  import { linkOf } from '../../../src-main/graph/direction.ts';
  import { formatPercent } from '../../../src-main/model/units.ts';
  import type { RecordedRoute } from '../../../src-main/operator/rewind/route-journal.ts';
  import { matching } from '../../ui/search.ts';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/table.ts';
  import type { WorkbenchSource } from '../source.ts';

  interface Props {
    source: WorkbenchSource;
    node: number;
    router: RouterView | undefined;
    recorded: RecordedRoute[] | null;
    search: string;
    empty: string;
  }
  let { source, node, router, recorded, search, empty }: Props = $props();

  const { network, view } = $derived(source);

  const all = $derived(
    recorded?.map((route) => ({ ...route, distance: '…', inLoop: false })) ?? router?.routes ?? [],
  );
  const rows = $derived(matching(all, search, ({ destination }) => network.nodeName(destination)));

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
  onopen={({ destination }) => view.askWhy(network.nodeName(destination), [{ router: node }])}
  empty={search && all.length > 0 ? 'Press Enter to ask why.' : empty}
/>
