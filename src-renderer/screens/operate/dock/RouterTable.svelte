<script lang="ts">
  import { linkOf } from '../../../../src-main/graph/direction.ts';
  import { formatRate } from '../../../../src-main/model/units.ts';
  import { routerStatus } from '../../../map/status.ts';
  import UtilizationBar from '../../../map/UtilizationBar.svelte';
  import { indices, type Column } from '../../../ui/table.ts';
  import type { Player } from '../../../workbench/run/player.svelte.ts';
  import ElementTable from './ElementTable.svelte';
  import { matching } from '../../../ui/search.ts';

  let { player, search }: { player: Player; search: string } = $props();

  const { network } = $derived(player.run);
  const rows = $derived(
    matching(indices(network.nodeCount), search, (node) => network.nodeName(node)),
  );
  const upDirs = (node: number): number[] =>
    [...network.dirsFrom(node)].filter((dir) => player.state.linkUp(linkOf(dir)));
  const busiest = (node: number): number =>
    Math.max(0, ...upDirs(node).map((dir) => player.loadBps[dir] / player.state.capacityBps[dir]));

  function carried(label: string, side: 0 | 1): Column<number> {
    const value = (node: number): number =>
      upDirs(node).reduce((sum, dir) => sum + player.loadBps[dir ^ side], 0);
    return { id: label, label, numeric: true, value, text: (node) => formatRate(value(node)) };
  }

  const columns: Column<number>[] = [
    { id: 'name', label: 'Router', width: '2fr', value: (node) => network.nodeName(node) },
    {
      id: 'status',
      label: 'State',
      value: (node) => routerStatus(player.state, node).label,
      tone: (node) => routerStatus(player.state, node).tone,
    },
    {
      id: 'links',
      label: 'Links up',
      numeric: true,
      value: (node) => upDirs(node).length,
      text: (node) => `${upDirs(node).length} of ${network.dirsFrom(node).length}`,
    },
    carried('In', 1),
    carried('Out', 0),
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

<ElementTable {player} kind="node" label="Routers" {rows} {columns} />
