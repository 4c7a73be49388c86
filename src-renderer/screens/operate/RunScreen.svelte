<!-- Operate with a run open: the bar, the map, the clock, the dock and the side pane. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { provideCommands } from '../../ui/commands.svelte.ts';
  import Split from '../../ui/Split.svelte';
  import Tabs from '../../ui/Tabs.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import ActionDialog from './ActionDialog.svelte';
  import Dock from './dock/Dock.svelte';
  import Figures from './Figures.svelte';
  import DemandInspector from './inspect/DemandInspector.svelte';
  import LinkInspector from './inspect/LinkInspector.svelte';
  import Overview from './inspect/Overview.svelte';
  import RouterInspector from './inspect/RouterInspector.svelte';
  import RoutingPanel from './inspect/RoutingPanel.svelte';
  import RunPanel from './inspect/RunPanel.svelte';
  import { focusCommands, runCommands } from './run-commands.ts';
  import { keepFrameExact } from '../../workbench/run/exact-frame.svelte.ts';
  import { RunQuery } from '../../workbench/run/run-query.svelte.ts';
  import { playback, type Player } from '../../workbench/run/player.svelte.ts';
  import { RunClock } from '../../workbench/transport/run-clock.svelte.ts';
  import RunBar from './RunBar.svelte';
  import RunMap from './RunMap.svelte';
  import { openRun } from './open-run.svelte.ts';
  import Timeline from '../../workbench/transport/Timeline.svelte';
  import { view } from './view.svelte.ts';

  let { player }: { player: Player } = $props();

  const SIDE_PX = Math.max(Math.min(328, innerWidth * 0.3), Math.min(420, innerWidth * 0.22));
  const DOCK_PX = Math.max(184, Math.min(320, innerHeight * 0.25));
  const SIDE_TABS = [
    { value: 'inspect', label: 'Inspect' },
    { value: 'routing', label: 'Routing' },
    { value: 'run', label: 'Run' },
  ] as const;

  const commands = $derived(runCommands(player));
  const clock = $derived(new RunClock(player));
  const tracer = new RunQuery(
    () => player,
    () => view.trace && { trace: view.trace },
  );
  const trace = $derived(tracer.answer?.trace);

  keepFrameExact(() => player);
  provideCommands(() => [
    ...(view.focus ? focusCommands(player, view.focus) : []),
    ...Object.values(commands),
  ]);
  $effect(() => {
    void Object.values(playback).map((preference) => preference.value);
    untrack(() => void attempt(() => player.control()));
  });
</script>

<RunBar {player} {clock} {commands} />
<Split label="Details" side="right" size={SIDE_PX} min={280}>
  <Split label="Charts and tables" side="bottom" size={DOCK_PX} min={120}>
    <RunMap {player} {commands} {trace} />
    <div class="clock">
      <Figures {player} />
      <Timeline {clock} bind:zoom={view.zoom} />
    </div>
    {#snippet pane()}{#key player}<Dock {player} />{/key}{/snippet}
  </Split>
  {#snippet pane()}
    <Tabs label="Details" tabs={SIDE_TABS} bind:value={view.side}>
      {#snippet children(tab)}
        {@const { focus } = view}
        {#key `${player.run.id} ${tab === 'inspect' && focus?.kind}`}
          <div class="fill scroll">
            {#if tab === 'routing'}<RoutingPanel {player} />
            {:else if tab === 'run'}<RunPanel {player} {commands} />
            {:else if focus?.kind === 'link'}<LinkInspector {player} link={focus.index} />
            {:else if focus?.kind === 'node'}<RouterInspector {player} node={focus.index} {trace} />
            {:else if focus}<DemandInspector {player} demand={focus.index} {trace} />
            {:else}<Overview {player} {commands} />{/if}
          </div>
        {/key}
      {/snippet}
    </Tabs>
  {/snippet}
</Split>

{#if view.form}
  <ActionDialog
    form={view.form}
    onclose={() => (view.form = undefined)}
    onconfirm={(form, values) => openRun.act(form.actions(values, player.at))}
  />
{/if}

<style>
  .clock {
    flex: none;
    padding: 7px 14px 2px;
    border-top: 1px solid var(--border);
    background: var(--surface);
  }
</style>
