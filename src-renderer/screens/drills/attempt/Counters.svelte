<!-- The map's twin: links, routers or flows as a table, which selects and acts just as the map does. -->
<script lang="ts">
  import {
    backwardDir,
    forwardDir,
    linkOf,
    type Dir,
  } from '../../../../src-main/graph/direction.ts';
  import { formatPercent, formatRate } from '../../../../src-main/model/units.ts';
  import { bothWays } from '../../../map/describe.ts';
  import { formatMetric } from '../../../map/link-tags.ts';
  import { linkStatus, routerStatus, type Status } from '../../../map/status.ts';
  import UtilizationBar from '../../../map/UtilizationBar.svelte';
  import { matching } from '../../../ui/search.ts';
  import Table from '../../../ui/Table.svelte';
  import { indices, type Column } from '../../../ui/table.ts';
  import { focusMenu } from './element-commands.ts';
  import { narrow } from '../../../ui/narrow.ts';
  import { MIN_DISCARDS, worstDiscards } from './observed.ts';
  import type { Focus, OpenAttempt } from './open-attempt.svelte.ts';

  interface Props {
    attempt: OpenAttempt;
    of: 'links' | 'routers' | 'traffic';
    search: string;
  }
  let { attempt, of, search }: Props = $props();

  interface Listing {
    label: string;
    count: number;
    focusOf: (row: number) => Focus;
    columns: Column<number>[];
  }

  const { network, poll, state: known } = $derived(attempt);
  const use = (dir: Dir): number => poll.sentBps[dir] / poll.capacityBps[dir];
  const busiest = (node: number): number => Math.max(0, ...Array.from(network.dirsFrom(node), use));

  function column(
    label: string,
    value: Column<number>['value'],
    more: Partial<Column<number>> = {},
  ): Column<number> {
    return { id: label, label, value, numeric: true, ...more };
  }
  const named = (label: string, name: (row: number) => string): Column<number> =>
    column(label, name, { numeric: false, width: '2fr' });
  const condition = (status: (row: number) => Status): Column<number> =>
    column('State', (row) => status(row).label, {
      numeric: false,
      width: 110,
      tone: (row) => status(row).tone,
    });
  const rate = (label: string, bps: (row: number) => number): Column<number> =>
    column(label, bps, { text: (row) => (bps(row) < Infinity ? formatRate(bps(row)) : '–') });

  const LISTINGS: Record<Props['of'], () => Listing> = {
    links: () => ({
      label: 'Links',
      count: network.linkCount,
      focusOf: (index) => ({ kind: 'link', index }),
      columns: [
        named('Link', (link) => network.linkName(link)),
        condition((link) => linkStatus(network, known, link)),
        column('Utilization →', (link) => use(forwardDir(link)), { cell: there, width: '1.3fr' }),
        column('Utilization ←', (link) => use(backwardDir(link)), { cell: back, width: '1.3fr' }),
        column('Discards', (link) => worstDiscards(poll, link), {
          width: 84,
          text: (link) => formatPercent(worstDiscards(poll, link), 1),
          tone: (link) => (worstDiscards(poll, link) >= MIN_DISCARDS ? 'bad' : undefined),
          hint: 'What the link threw away for want of room, in its worse direction.',
        }),
        column('Capacity', (link) => poll.capacityBps[forwardDir(link)], {
          width: narrow.current ? 84 : '1fr',
          text: (link) => bothWays(poll.capacityBps, link, formatRate),
        }),
        ...(narrow.current
          ? []
          : [
              column('Doc. metric', (link) => known.metric[forwardDir(link)], {
                width: 100,
                text: (link) => bothWays(known.metric, link, formatMetric),
                hint: 'As documented, with your own changes. “show interfaces” gives the metric in force.',
              }),
            ]),
      ],
    }),
    routers: () => ({
      label: 'Routers',
      count: network.nodeCount,
      focusOf: (index) => ({ kind: 'node', index }),
      columns: [
        named('Router', (node) => network.nodeName(node)),
        condition((node) => routerStatus(known, node)),
        column('Links up', (node) => linksUp(node), {
          text: (node) => `${linksUp(node)} of ${network.dirsFrom(node).length}`,
        }),
        rate('Sending', (node) =>
          network.dirsFrom(node).reduce((bps, dir) => bps + poll.sentBps[dir], 0),
        ),
        column('Busiest link', busiest, { cell: fullest, width: '1.3fr' }),
      ],
    }),
    traffic: () => ({
      label: 'Flows',
      count: network.demandCount,
      focusOf: (demand) => ({
        kind: 'node',
        index: network.demandFrom[demand],
        to: network.demandTo[demand],
      }),
      columns: [
        named('Flow', (demand) => network.demandName(demand)),
        column('Class', (demand) => (network.scenario.demands[demand].priority ? 'Priority' : ''), {
          numeric: false,
        }),
        rate('Contract', (demand) => network.scenario.demands[demand].rate),
        rate('Your limit', (demand) => known.demands.limitBps[demand]),
      ],
    }),
  };

  function linksUp(node: number): number {
    return network.dirsFrom(node).filter((dir) => known.linkUp(linkOf(dir))).length;
  }

  const { label, count, focusOf, columns } = $derived(LISTINGS[of]());
  const rows = $derived(matching(indices(count), search, (row) => String(columns[0].value(row))));
  const chosen = $derived(JSON.stringify(attempt.focus));
</script>

{#snippet there(link: number)}<UtilizationBar value={use(forwardDir(link))} />{/snippet}
{#snippet back(link: number)}<UtilizationBar value={use(backwardDir(link))} />{/snippet}
{#snippet fullest(node: number)}<UtilizationBar value={busiest(node)} />{/snippet}

<Table
  {label}
  {rows}
  {columns}
  selected={(row) => JSON.stringify(focusOf(row)) === chosen}
  onselect={([row]) => (attempt.focus = focusOf(row))}
  menu={(row) => focusMenu(attempt, focusOf(row))}
  empty="Nothing matches."
/>
