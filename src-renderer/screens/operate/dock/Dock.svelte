<script lang="ts">
  import Menu from '../../../ui/Menu.svelte';
  import SearchBox from '../../../ui/SearchBox.svelte';
  import Tabs from '../../../ui/Tabs.svelte';
  import type { Player } from '../../../workbench/run/player.svelte.ts';
  import { view, type DockTab } from '../view.svelte.ts';
  import Charts from './Charts.svelte';
  import DemandTable from './DemandTable.svelte';
  import EventLog from './EventLog.svelte';
  import LinkTable from './LinkTable.svelte';
  import { MessageFilter } from './message-filter.svelte.ts';
  import MessageList from './MessageList.svelte';
  import RouterTable from './RouterTable.svelte';

  let { player }: { player: Player } = $props();

  const PANELS = {
    events: EventLog,

    links: LinkTable,
    routers: RouterTable,
    demands: DemandTable,
  };

  const filter = new MessageFilter();
  const searches = $state({ events: '', messages: '', links: '', routers: '', demands: '' });
  const tabs: { value: DockTab; label: string; count?: number }[] = $derived([
    { value: 'charts', label: 'Charts' },
    { value: 'events', label: 'Events', count: player.run.log.length },
    { value: 'messages', label: 'Messages' },
    { value: 'links', label: 'Links' },
    { value: 'routers', label: 'Routers' },
    { value: 'demands', label: 'Demands' },
  ]);
</script>

<Tabs label="Charts and tables" {tabs} bind:value={view.dock}>
  {#snippet tools()}
    {#if view.dock === 'charts'}
      <span class="small muted truncate">Drag to zoom in, click to go there</span>
    {:else}
      {#if view.dock === 'messages'}<Menu
          label="Which messages to list"
          size="sm"
          text={filter.label}
          entries={filter.entries}
        />{/if}
      <SearchBox size="sm" label="Filter {view.dock}" bind:value={searches[view.dock]} />
    {/if}
  {/snippet}
  {#snippet children(tab)}
    {#if tab === 'charts'}
      <Charts {player} />
    {:else if tab === 'messages'}
      <MessageList {player} {filter} search={searches.messages} />
    {:else}
      {@const Panel = PANELS[tab]}
      <Panel {player} search={searches[tab]} />
    {/if}
  {/snippet}
</Tabs>
