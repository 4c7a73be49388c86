<!-- The tabs under the map: a screen's own, the console, and the map's elements as tables. -->
<script lang="ts">
  import { onMount, tick } from 'svelte';
  import { provideCommands } from '../../ui/commands.svelte.ts';
  import { narrow } from '../../ui/narrow.ts';
  import SearchBox from '../../ui/SearchBox.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import Console from '../console/Console.svelte';
  import type { DockPanel } from '../panels.ts';
  import type { WorkbenchSource } from '../source.ts';
  import DemandTable from './DemandTable.svelte';
  import LinkTable from './LinkTable.svelte';
  import RouterTable from './RouterTable.svelte';

  let { source, panels = [] }: { source: WorkbenchSource; panels?: readonly DockPanel[] } =
    $props();

  let terminal = $state<Console>();
  const searches: Record<string, string | undefined> = $state({});
  const { view } = $derived(source);
  const tabs: DockPanel[] = $derived([
    ...panels,
    {
      value: 'console',
      label: 'Console',
      content: consolePanel,
      hint: narrow.current ? 'Tab completes' : 'Tab completes · ↑ recalls',
    },
    { value: 'links', label: 'Links', content: links },
    { value: 'routers', label: 'Routers', content: routers },
    { value: 'demands', label: 'Demands', content: demands },
  ]);
  const open = $derived(tabs.find(({ value }) => value === view.dock) ?? tabs[0]);
  const { content, hint, tools: ownTools } = $derived(open);

  async function toConsole(): Promise<void> {
    view.dock = 'console';
    await tick();
    terminal?.focus();
  }

  provideCommands(() => [
    {
      id: 'console.focus',
      group: 'Console',
      label: 'Type at the console',
      shortcut: 'C',
      run: toConsole,
    },
  ]);
  onMount(() => terminal?.focus());
</script>

{#snippet consolePanel()}
  <Console
    bind:this={terminal}
    console={source.console}
    networkName={source.network.scenario.name}
  />
{/snippet}
{#snippet links(search: string)}<LinkTable {source} {search} />{/snippet}
{#snippet routers(search: string)}<RouterTable {source} {search} />{/snippet}
{#snippet demands(search: string)}<DemandTable {source} {search} />{/snippet}

<Tabs label="Under the map" {tabs} bind:value={view.dock}>
  {#snippet tools()}
    {@render ownTools?.()}
    {#if hint}<span class="small muted truncate">{hint}</span>
    {:else}
      <SearchBox
        size="sm"
        label="Filter {view.dock}"
        bind:value={() => searches[view.dock] ?? '', (text) => (searches[view.dock] = text)}
      />
    {/if}
  {/snippet}
  {#snippet children(tab)}
    {#key source.id}{@render content(searches[tab] ?? '')}{/key}
  {/snippet}
</Tabs>
