<script lang="ts">
  import { reverseOf, type Dir } from '../../../src-main/graph/direction.ts';
  import { formatRate } from '../../../src-main/model/units.ts';
  import { routerStatus } from '../../map/status.ts';
  import UtilizationBar from '../../map/UtilizationBar.svelte';
  import { indices, type Column } from '../../ui/table.ts';
  import { upDirs, utilization } from '../counters.ts';
  import type { WorkbenchSource } from '../source.ts';
  import ElementTable from './ElementTable.svelte';
  import { matching } from '../../ui/search.ts';

  let { source, search }: { source: WorkbenchSource; search: string } = $props();

  const { network } = $derived(source);
  const rows = $derived(
    matching(indices(network.nodeCount), search, (node) => network.nodeName(node)),
  );
  const busiest = (node: number): number =>
    Math.max(0, ...upDirs(source, node).map((dir) => utilization(source, dir)));

  function carried(label: string, counted: (dir: Dir) => Dir): Column<number> {
    const value = (node: number): number =>
      upDirs(source, node).reduce((sum, dir) => sum + source.loadBps[counted(dir)], 0);
    return { id: label, label, numeric: true, value, text: (node) => formatRate(value(node)) };
  }

  const columns: Column<number>[] = [
    { id: 'name', label: 'Router', width: '2fr', value: (node) => network.nodeName(node) },
    {
      id: 'status',
      label: 'State',
      value: (node) => routerStatus(source.state, node).label,
      tone: (node) => routerStatus(source.state, node).tone,
    },
    {
      id: 'links',
      label: 'Links up',
      numeric: true,
      value: (node) => upDirs(source, node).length,
      text: (node) => `${upDirs(source, node).length} of ${network.dirsFrom(node).length}`,
    },
    carried('In', reverseOf),
    carried('Out', (dir) => dir),
    {
      id: 'busiest',
      label: 'Busiest way out',
      numeric: true,
      width: '1.5fr',
      value: busiest,
      cell: bar,
    },
  ];
</script>

{#snippet bar(node: number)}<UtilizationBar value={busiest(node)} />{/snippet}

<ElementTable {source} kind="node" label="Routers" {rows} {columns} />
