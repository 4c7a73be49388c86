<script lang="ts">
  import { backwardDir, forwardDir } from '../../../src-main/graph/direction.ts';
  import { formatPercent, formatRate, formatTime } from '../../../src-main/model/units.ts';
  import { bothWays } from '../../map/describe.ts';
  import { formatMetric } from '../../map/link-tags.ts';
  import { linkStatus } from '../../map/status.ts';
  import UtilizationBar from '../../map/UtilizationBar.svelte';
  import { indices, type Column } from '../../ui/table.ts';
  import { narrow } from '../../ui/narrow.ts';
  import { DOCUMENTED_METRIC, MIN_DISCARDS, utilization, worstDiscards } from '../counters.ts';
  import type { WorkbenchSource } from '../source.ts';
  import ElementTable from './ElementTable.svelte';
  import { matching } from '../../ui/search.ts';

  let { source, search }: { source: WorkbenchSource; search: string } = $props();

  const { network, player } = $derived(source);
  const names = $derived(indices(network.linkCount).map((link) => network.linkName(link)));
  const rows = $derived(matching(indices(network.linkCount), search, (link) => names[link]));
  const status = (link: number): ReturnType<typeof linkStatus> =>
    linkStatus(network, source.state, link);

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
  const discards: Column<number> = {
    id: 'discards',
    label: 'Discards',
    width: 84,
    numeric: true,
    hint: 'What the link threw away for want of room, in its worse direction.',
    value: (link) => worstDiscards(source, link),
    text: (link) => formatPercent(worstDiscards(source, link), 1),
    tone: (link) => (worstDiscards(source, link) >= MIN_DISCARDS ? 'bad' : undefined),
  };
  const metric = twoWay('Metric', 80, () => source.state.metric, formatMetric);
  const documentedMetric = { ...metric, label: 'Doc. metric', width: 100, hint: DOCUMENTED_METRIC };
  const columns: Column<number>[] = $derived([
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
      value: (link) => utilization(source, forwardDir(link)),
      cell: there,
    },
    {
      id: 'back',
      label: 'Utilization ←',
      term: 'utilization',
      numeric: true,
      width: '1.2fr',
      value: (link) => utilization(source, backwardDir(link)),
      cell: back,
    },
    ...(source.discardShare ? [discards] : []),
    twoWay('Capacity', narrow.current ? 90 : 130, () => source.state.capacityBps, formatRate),
    ...(player && !narrow.current
      ? [twoWay('Delay', 110, () => network.delaySeconds, formatTime)]
      : []),
    ...(player ? [metric] : narrow.current ? [] : [documentedMetric]),
  ]);
</script>

{#snippet there(link: number)}<UtilizationBar
    value={utilization(source, forwardDir(link))}
  />{/snippet}
{#snippet back(link: number)}<UtilizationBar
    value={utilization(source, backwardDir(link))}
  />{/snippet}

<ElementTable {source} kind="link" label="Links" {rows} {columns} />
