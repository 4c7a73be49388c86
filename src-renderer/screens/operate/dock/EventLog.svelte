<!-- The story of the run, newest first. Choosing a line goes to its moment and its place. -->
<script lang="ts">
  import type { LogEntry } from '../../../../src-main/engine/narrator.ts';
  import { formatClock } from '../../../../src-main/model/units.ts';
  import Table from '../../../ui/Table.svelte';
  import type { Column } from '../../../ui/table.ts';
  import LogLine from '../LogLine.svelte';
  import type { Player } from '../../../workbench/run/player.svelte.ts';
  import { view } from '../view.ts';
  import { matching } from '../../../ui/search.ts';

  let { player, search }: { player: Player; search: string } = $props();

  const SOURCES = {
    event: 'Scenario',
    action: 'You',
    detection: 'Detection',
    routing: 'Routing',
    traffic: 'Traffic',
    protocol: 'Protocol',
  };

  const rows = $derived(
    matching(player.run.log, search, ({ kind, text }) => `${SOURCES[kind]} ${text}`).toReversed(),
  );
  const columns: Column<LogEntry>[] = [
    {
      id: 'at',
      label: 'Time',
      width: 88,
      value: ({ at }) => at,
      text: ({ at }) => formatClock(at, 3),
    },
    { id: 'kind', label: 'From', width: 84, value: ({ kind }) => SOURCES[kind] },
    { id: 'text', label: 'What happened', value: ({ text }) => text, cell: line, sortable: false },
  ];

  function go([{ at, node, link }]: LogEntry[]): void {
    void player.pause();
    player.seek(at);
    if (link !== undefined) view.select({ kind: 'link', index: link });
    else if (node !== undefined) view.select({ kind: 'node', index: node });
  }
</script>

{#snippet line(entry: LogEntry)}
  <span class:muted={entry.at > player.at}><LogLine {entry} /></span>
{/snippet}

<Table
  label="Events"
  {rows}
  {columns}
  selected={({ at }) => at === player.cursor}
  onselect={go}
  empty={search
    ? 'No event matches.'
    : 'Nothing has happened yet. Cut a link, and its story is told here.'}
/>
