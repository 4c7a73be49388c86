<!-- Operate with a run open: its bar, and the workbench with what a run adds to it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { provideCommands } from '../../ui/commands.svelte.ts';
  import Menu from '../../ui/Menu.svelte';
  import { tryTo } from '../../ui/toasts.svelte.ts';
  import { keepFrameExact } from '../../workbench/run/exact-frame.svelte.ts';
  import { playback } from '../../workbench/run/player.svelte.ts';
  import { RunQuery } from '../../workbench/run/run-query.svelte.ts';
  import Workbench from '../../workbench/Workbench.svelte';
  import Charts from './dock/Charts.svelte';
  import EventLog from './dock/EventLog.svelte';
  import { MessageFilter } from './dock/message-filter.svelte.ts';
  import MessageList from './dock/MessageList.svelte';
  import Figures from './Figures.svelte';
  import LatestEvent from './LatestEvent.svelte';
  import Overview from './panels/Overview.svelte';
  import RoutingPanel from './panels/RoutingPanel.svelte';
  import RunPanel from './panels/RunPanel.svelte';
  import { runCommands } from './run-commands.ts';
  import type { RunSource } from './run-source.svelte.ts';
  import RunBar from './RunBar.svelte';
  import RunMap from './RunMap.svelte';

  let { source }: { source: RunSource } = $props();

  const { player, clock, view } = $derived(source);
  const commands = $derived(runCommands(source));
  const filter = $derived(source && new MessageFilter());
  const logCount = $derived(player.run.log.length);
  const tracer = new RunQuery(
    () => player,
    () => view.trace && { trace: view.trace },
  );
  const trace = $derived(tracer.answer?.trace);

  keepFrameExact(() => player);
  provideCommands(() => Object.values(commands));
  $effect(() => {
    void Object.values(playback).map((preference) => preference.value);
    untrack(() => void tryTo(() => player.control()));
  });
</script>

{#snippet routing()}<RoutingPanel {source} />{/snippet}
{#snippet run()}<RunPanel {player} {commands} />{/snippet}
{#snippet charts()}<Charts {source} />{/snippet}
{#snippet events(search: string)}<EventLog {player} {search} />{/snippet}
{#snippet messages(search: string)}<MessageList {player} {filter} {search} />{/snippet}
{#snippet messageKinds()}
  <Menu label="Which messages to list" size="sm" text={filter.label} entries={filter.entries} />
{/snippet}

<RunBar {player} {clock} {commands} />
<Workbench
  {source}
  {trace}
  sidePanels={[
    { value: 'routing', label: 'Routing', content: routing },
    { value: 'run', label: 'Run', content: run },
  ]}
  dockPanels={[
    {
      value: 'charts',
      label: 'Charts',
      content: charts,
      hint: 'Drag to zoom in, click to go there',
    },
    { value: 'events', label: 'Events', content: events, count: logCount },
    { value: 'messages', label: 'Messages', content: messages, tools: messageKinds },
  ]}
>
  {#snippet banner()}<LatestEvent {player} {commands} />{/snippet}
  {#snippet map()}<RunMap {source} {commands} {trace} />{/snippet}
  {#snippet figures()}<Figures {player} />{/snippet}
  {#snippet overview()}<Overview {source} {commands} />{/snippet}
</Workbench>
