<!-- A router's whole routing table, by prefix. A route has a line for each of its next hops. -->
<script lang="ts">
  import type { NextHopView, TableRow } from '../../../src-main/analysis/inspect/routing-table.ts';
  import { formatPercent } from '../../../src-main/model/units.ts';
  import { formatMetric } from '../../map/link-tags.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import SearchBox from '../../ui/SearchBox.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/table.ts';
  import { RunQuery } from '../run/run-query.svelte.ts';
  import type { WorkbenchSource } from '../source.ts';
  import { matchingRoutes, ownerName, viaText } from './route-search.ts';

  interface Props {
    source: WorkbenchSource;
    node: number;
    empty: string;
    onclose: () => void;
  }
  let { source, node, empty, onclose }: Props = $props();

  const { network, view, player } = $derived(source);
  const query = new RunQuery(
    () => player,
    () => ({ router: node, routerParts: ['table'] }),
  );

  type Line = TableRow & { hop?: NextHopView };

  function nextHop(line: Line): string {
    const { hop, protocol, gateways = [] } = line;
    if (protocol === 'connected') return 'Directly connected';
    if (hop?.dir === undefined) return viaText(network, line);
    const neighbour = network.nodeName(network.head[hop.dir]);
    const distant = gateways.length > 0 && !gateways.includes(hop.address ?? '');
    return distant
      ? `${gateways.join(', ')}, through ${neighbour}`
      : `${hop.address} (${neighbour})`;
  }

  function askWhy({ prefix }: Line): void {
    view.askWhy(prefix, [{ router: node }]);
    onclose();
  }

  const columns: Column<Line>[] = [
    { id: 'prefix', label: 'Prefix', width: 128, value: ({ prefix }) => prefix },
    {
      id: 'owner',
      label: 'Belongs to',
      width: '1.4fr',
      value: (line) => ownerName(network, line),
    },
    {
      id: 'protocol',
      label: 'Protocol',
      width: '1.2fr',
      value: ({ protocol, kind }) => (kind ? `${protocol}, ${kind}` : protocol),
    },
    {
      id: 'preference',
      label: 'Preference',
      hint: 'Of the routes to one prefix, the one with the lowest is used. Also called administrative distance.',
      width: 92,
      numeric: true,
      value: ({ preference }) => preference,
    },
    {
      id: 'metric',
      label: 'Metric',
      hint: 'The distance to the prefix, by the protocol’s own measure.',
      width: 80,
      numeric: true,
      value: ({ metric }) => metric ?? NaN,
      text: ({ metric }) => (metric === null ? '–' : formatMetric(metric)),
    },
    { id: 'via', label: 'Next hop', term: 'nextHop', width: '1.7fr', value: nextHop },
    { id: 'interface', label: 'Interface', width: 104, value: ({ hop }) => hop?.interface ?? '' },
    {
      id: 'share',
      label: 'In use',
      hint: 'The part of the prefix’s traffic that takes this next hop.',
      width: 70,
      numeric: true,
      value: ({ selected, hop }) => (selected ? (hop?.share ?? 1) : 0),
      text: ({ selected, hop }) => (selected ? formatPercent(hop?.share ?? 1) : 'No'),
    },
  ];

  let search = $state('');
  const rows = $derived(
    matchingRoutes(network, query.answer?.router?.table ?? [], search).flatMap((row): Line[] =>
      row.nextHops.length > 0 ? row.nextHops.map((hop) => ({ ...row, hop })) : [row],
    ),
  );
</script>

<Dialog
  open
  title="{network.nodeName(node)}: routing table"
  description="A packet takes the route with the longest prefix that holds its address. Click a route to see why it is chosen, or is not."
  width={980}
  {onclose}
>
  <SearchBox label="Filter routes" width="100%" bind:value={search} />
  <Table
    label="Routes by prefix"
    {rows}
    {columns}
    maxRows={14}
    openOnClick
    onopen={askWhy}
    empty={search ? 'No route matches.' : query.answer ? empty : 'Asking the router…'}
  />
</Dialog>
