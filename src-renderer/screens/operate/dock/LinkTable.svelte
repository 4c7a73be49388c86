<script lang="ts">
  import {
    backwardDir,
    forwardDir,
    linkOf,
    type Dir,
  } from '../../../../src-main/graph/direction.ts';
  import { formatRate, formatTime } from '../../../../src-main/model/units.ts';
  import { bothWays } from '../../../map/describe.ts';
  import { formatMetric } from '../../../map/link-tags.ts';
  import { linkStatus } from '../../../map/status.ts';
  import UtilizationBar from '../../../map/UtilizationBar.svelte';
  import { indices, type Column } from '../../../ui/table.ts';
  import type { Player } from '../../../workbench/run/player.svelte.ts';
  import ElementTable from './ElementTable.svelte';
  import { matching } from '../../../ui/search.ts';

  let { player, search }: { player: Player; search: string } = $props();

  const { network } = $derived(player.run);
  const names = $derived(indices(network.linkCount).map((link) => network.linkName(link)));
  const rows = $derived(matching(indices(network.linkCount), search, (link) => names[link]));
  const status = (link: number): ReturnType<typeof linkStatus> =>
    linkStatus(network, player.state, link);
  const utilization = (dir: Dir): number =>
    player.state.linkUp(linkOf(dir)) ? player.loadBps[dir] / player.state.capacityBps[dir] : 0;

  const twoWay = (
    label: string,
    width: number,
    of: () => Float64Array,
    format: (value: number) => string,
  ): Column<number> => ({
    id: label,
    label,
    width,
    numeric: true,
    value: (link) => of()[forwardDir(link)],
    text: (link) => bothWays(of(), link, format),
  });
  const columns: Column<number>[] = [
    { id: 'name', label: 'Link', width: '2fr', value: (link) => names[link] },
    {
      id: 'status',
      label: 'State',
      width: 104,
      value: (link) => status(link).label,
      tone: (link) => status(link).tone,
    },
    {
      id: 'there',
      label: 'Utilization →',
      term: 'utilization',
      numeric: true,
      width: '1.2fr',
      value: (link) => utilization(forwardDir(link)),
      cell: there,
    },
    {
      id: 'back',
      label: 'Utilization ←',
      term: 'utilization',
      numeric: true,
      width: '1.2fr',
      value: (link) => utilization(backwardDir(link)),
      cell: back,
    },
    twoWay('Capacity', 130, () => player.state.capacityBps, formatRate),
    twoWay('Delay', 110, () => network.delaySeconds, formatTime),
    twoWay('Metric', 80, () => player.state.metric, formatMetric),
  ];
</script>

{#snippet there(link: number)}<UtilizationBar value={utilization(forwardDir(link))} />{/snippet}
{#snippet back(link: number)}<UtilizationBar value={utilization(backwardDir(link))} />{/snippet}

<ElementTable {player} kind="link" label="Links" {rows} {columns} />
