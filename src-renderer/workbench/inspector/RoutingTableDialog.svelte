<!-- A router's whole routing table, by prefix. A route has a line for each of its next hops. -->
<script lang="ts">
  import type { NextHopView, TableRow } from '../../../src-main/analysis/inspect/routing-table.ts';
  import type { Network } from '../../../src-main/graph/network.ts';
  import { formatPercent } from '../../../src-main/model/units.ts';
  import { formatMetric } from '../../map/link-tags.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import { matching } from '../../ui/search.ts';
  import SearchBox from '../../ui/SearchBox.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/table.ts';

  interface Props {
    network: Network;
    node: number;
    table: readonly TableRow[];
    empty: string;
    onclose: () => void;
  }
  let { network, node, table, empty, onclose }: Props = $props();

  type Line = TableRow & { hop?: NextHopView };

  function nextHop({ hop, protocol }: Line): string {
    if (protocol === 'connected') return 'Directly connected';
    if (hop?.dir === undefined) return 'Discard';
    return `${hop.address} (${network.nodeName(network.head[hop.dir])})`;
  }

  const columns: Column<Line>[] = [
    { id: 'prefix', label: 'Prefix', width: 136, value: ({ prefix }) => prefix },
    {
      id: 'owner',
      label: 'Belongs to',
      value: ({ destination }) => (destination === undefined ? '' : network.nodeName(destination)),
    },
    { id: 'protocol', label: 'Protocol', value: ({ protocol }) => protocol },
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
  const lines = $derived(
    table.flatMap((row): Line[] =>
      row.nextHops.length > 0 ? row.nextHops.map((hop) => ({ ...row, hop })) : [row],
    ),
  );
  const rows = $derived(
    matching(lines, search, (line) =>
      columns.map(({ value, numeric }) => (numeric ? '' : value(line))).join(' '),
    ),
  );
</script>

<Dialog
  open
  title="{network.nodeName(node)}: routing table"
  description="A packet takes the route with the longest prefix that holds its address."
  width={920}
  {onclose}
>
  <SearchBox label="Filter routes" width="100%" bind:value={search} />
  <Table
    label="Routes by prefix"
    {rows}
    {columns}
    maxRows={14}
    empty={search ? 'No route matches.' : empty}
  />
</Dialog>
