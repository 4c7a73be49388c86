<script lang="ts">
  import { formatRate } from '../../../../src-main/model/units.ts';
  import type { Column } from '../../../ui/table.ts';
  import { demandStatus } from '../demand-status.ts';
  import { watchDemandLosses } from '../../../workbench/run/demand-losses.svelte.ts';
  import type { Player } from '../../../workbench/run/player.svelte.ts';
  import ElementTable from './ElementTable.svelte';
  import { matchingDemands } from '../../../ui/search.ts';

  let { player, search }: { player: Player; search: string } = $props();

  const { network } = $derived(player.run);
  const rows = $derived(matchingDemands(network, search));
  const status = $derived(demandStatus(player.state));
  const lostBps = watchDemandLosses(() => player);
  const offered = (demand: number): number => player.state.demands.offeredBps[demand];

  const columns: Column<number>[] = [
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
      value: (demand) => network.nodeName(network.demandTo[demand]),
    },
    {
      id: 'status',
      label: 'State',
      width: '1.5fr',
      value: (demand) => status(demand, lostBps(demand)).label,
      tone: (demand) => status(demand, lostBps(demand)).tone,
    },
    {
      id: 'priority',
      label: 'Priority',
      term: 'priority',
      value: (demand) => (network.scenario.demands[demand].priority ? 'High' : 'Normal'),
    },
    {
      id: 'rate',
      label: 'Offered',
      term: 'offered',
      numeric: true,
      value: offered,
      text: (demand) => formatRate(offered(demand)),
    },
    {
      id: 'lost',
      label: 'Lost',
      term: 'lost',
      numeric: true,
      value: lostBps,
      text: (demand) => (lostBps(demand) > 0 ? formatRate(lostBps(demand)) : '–'),
      tone: (demand) => (lostBps(demand) > 0 ? 'bad' : undefined),
    },
  ];
</script>

<ElementTable {player} kind="demand" label="Demands" {rows} {columns} />
