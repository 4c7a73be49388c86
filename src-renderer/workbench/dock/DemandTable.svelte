<script lang="ts">
  import { formatRate } from '../../../src-main/model/units.ts';
  import type { Column } from '../../ui/table.ts';
  import { demandStatus, destinationName } from '../demand-status.ts';
  import { watchDemandLosses } from '../run/demand-losses.svelte.ts';
  import type { WorkbenchSource } from '../source.ts';
  import ElementTable from './ElementTable.svelte';
  import { matchingDemands } from '../../ui/search.ts';

  let { source, search }: { source: WorkbenchSource; search: string } = $props();

  const { network, player } = $derived(source);
  const rows = $derived(matchingDemands(network, search));
  const status = $derived(demandStatus(source.state));
  const lostBps = watchDemandLosses(() => player);

  const rate = (label: string, bps: (demand: number) => number): Column<number> => ({
    id: label,
    label,
    width: 88,
    numeric: true,
    value: bps,
    text: (demand) => (bps(demand) < Infinity ? formatRate(bps(demand)) : '–'),
  });
  const measured: Column<number>[] = [
    {
      id: 'status',
      label: 'State',
      width: '1.5fr',
      value: (demand) => status(demand, lostBps(demand)).label,
      tone: (demand) => status(demand, lostBps(demand)).tone,
    },
    { ...rate('Offered', (demand) => source.state.demands.offeredBps[demand]), term: 'offered' },
    {
      id: 'lost',
      label: 'Lost',
      term: 'lost',
      width: 88,
      numeric: true,
      value: lostBps,
      text: (demand) => (lostBps(demand) > 0 ? formatRate(lostBps(demand)) : '–'),
      tone: (demand) => (lostBps(demand) > 0 ? 'bad' : undefined),
    },
  ];
  const documented = [
    rate('Contract', (demand) => network.demands[demand].rate),
    rate('Your limit', (demand) => source.state.demands.limitBps[demand]),
  ];
  const columns: Column<number>[] = $derived([
    {
      id: 'from',
      label: 'From',
      width: '2fr',
      value: (demand) => network.nodeName(network.demandFrom[demand]),
    },
    {
      id: 'to',
      label: 'To',
      width: '2fr',
      value: (demand) => destinationName(network, demand),
    },
    {
      id: 'priority',
      label: 'Priority',
      term: 'priority',
      value: (demand) => (network.demands[demand].priority ? 'High' : 'Normal'),
    },
    ...(player ? measured : documented),
  ]);
</script>

<ElementTable {source} kind="demand" label="Demands" {rows} {columns} />
