<!-- The routes that a router uses, by prefix. Choosing one asks why it is as it is. -->
<script lang="ts">
  import type { TableRow } from '../../../src-main/analysis/inspect/routing-table.ts';
  import { linkOf } from '../../../src-main/graph/direction.ts';
  import { formatPrefix, subnetOf } from '../../../src-main/model/address.ts';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/table.ts';
  import type { WorkbenchSource } from '../source.ts';
  import { matchingRoutes, ownerName, viaText } from './route-search.ts';

  interface Props {
    source: WorkbenchSource;
    node: number;
    table: readonly TableRow[];
    search: string;
    empty: string;
  }
  let { source, node, table, search, empty }: Props = $props();

  const { network, view } = $derived(source);
  const linkSubnets = $derived(
    new Set(network.addresses.linkEnds.map(({ address }) => formatPrefix(subnetOf(address)))),
  );
  // The links' own subnets are many, and carry no customer's traffic, so they come last.
  const inUse = $derived(
    table
      .filter(({ selected }) => selected)
      .sort((a, b) => Number(linkSubnets.has(a.prefix)) - Number(linkSubnets.has(b.prefix))),
  );
  const rows = $derived(matchingRoutes(network, inUse, search));

  const dead = ({ nextHops }: TableRow): boolean =>
    nextHops.some(({ dir }) => dir !== undefined && !source.state.linkUp(linkOf(dir)));
  const columns: Column<TableRow>[] = [
    {
      id: 'prefix',
      label: 'Prefix',
      value: ({ prefix }) => prefix,
      note: (row) => ownerName(network, row),
    },
    {
      id: 'via',
      label: 'Next hop',
      term: 'nextHop',
      value: (row) => viaText(network, row),
      note: ({ protocol, kind }) => [protocol, kind].filter(Boolean).join(', '),
      tone: (row) => (dead(row) ? 'bad' : undefined),
    },
  ];
</script>

<Table
  label="Routing table"
  {rows}
  {columns}
  rowHeight={38}
  openOnClick
  onopen={({ prefix }) => view.askWhy(prefix, [{ router: node }])}
  empty={search && table.length > 0 ? 'No route matches. Press Enter to ask why.' : empty}
/>
