<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { MessageRecord } from '../../../../src-main/analysis/inspect/message-history.ts';
  import { formatBytes, formatClock } from '../../../../src-main/model/units.ts';
  import Button from '../../../ui/Button.svelte';
  import Table from '../../../ui/Table.svelte';
  import type { Column } from '../../../ui/table.ts';
  import Facts from '../../../workbench/inspector/Facts.svelte';
  import { RunQuery } from '../../../workbench/run/run-query.svelte.ts';
  import type { Player } from '../../../workbench/run/player.svelte.ts';
  import { view } from '../view.ts';
  import type { MessageFilter } from './message-filter.svelte.ts';

  let { player, search, filter }: { player: Player; search: string; filter: MessageFilter } =
    $props();

  const LIMIT = 500;

  let chosen = $state.raw<MessageRecord>();

  const { network } = $derived(player.run);
  const place = $derived(
    view.selection?.kind === 'node' || view.selection?.kind === 'link' ? view.selection : undefined,
  );
  const query = new RunQuery(
    () => player,
    () => ({
      messages: {
        limit: LIMIT,
        newsOnly: filter.newsOnly,
        text: search,
        kind: filter.kind,
        protocol: filter.protocol,
        ...(filter.followSelection && place && { [place.kind]: place.index }),
      },
    }),
  );
  const found = $derived(query.answer?.messages);
  $effect(() => {
    if (found) filter.learn(found.protocols);
  });

  const clock = (at: number): string => (at < 0 ? 'warm-up' : formatClock(at, 3));
  const route = ({ dir }: MessageRecord): string =>
    `${network.nodeName(network.tail[dir])} → ${network.nodeName(network.head[dir])}`;
  const columns: Column<MessageRecord>[] = [
    {
      id: 'at',
      label: 'Sent',
      width: 82,
      value: (row) => row.sentAt,
      text: (row) => clock(row.sentAt),
    },
    { id: 'route', label: 'From → to', width: '2fr', value: route },
    {
      id: 'kind',
      label: 'Kind',
      width: '1.4fr',
      value: (row) => (filter.protocols.length > 1 ? `${row.protocol} ${row.kind}` : row.kind),
    },
    {
      id: 'summary',
      label: 'Says',
      width: '3.6fr',
      value: (row) => `${row.lost ? 'Lost: ' : ''}${row.summary}`,
      tone: (row) => (row.lost ? 'bad' : undefined),
    },
  ];
</script>

<div class="messages">
  <div class="fill">
    <Table
      label="Control messages"
      rows={found?.messages ?? []}
      {columns}
      selected={({ serial }) => serial === chosen?.serial}
      onselect={([message]) => (chosen = message)}
      onopen={({ sentAt }) => player.seek(sentAt)}
      empty={query.error ?? (found ? 'No message matches.' : 'Fetching the messages…')}
    />
  </div>
  {#if chosen}
    {@const { lost, arrivesAt, bytes, facts } = chosen}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <section class="detail stack scroll small" aria-label="The chosen message" tabindex="0">
      <div class="row">
        <h3 class="grow truncate">{chosen.kind}</h3>
        <Button
          size="sm"
          variant="ghost"
          icon={X}
          label="Close the message"
          onclick={() => (chosen = undefined)}
        />
      </div>
      <p>{chosen.summary}</p>
      <Facts
        facts={[
          { label: 'Link', value: route(chosen) },
          { label: 'Arrives', value: lost ? 'Never: its link failed' : clock(arrivesAt) },
          { label: 'Size', value: formatBytes(bytes) },
          ...facts,
        ]}
      />
    </section>
  {/if}
</div>

<style>
  .messages {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  .detail {
    flex: 0 0 250px;
    gap: 4px;
    padding: 4px 8px 10px 12px;
    border-left: 1px solid var(--border);
  }
</style>
