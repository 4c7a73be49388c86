<!-- The layout of Operate and of a drill: the map, the timeline under it, the dock and the side pane. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Trace } from '../../src-main/analysis/inspect/trace.ts';
  import { provideCommands } from '../ui/commands.svelte.ts';
  import { narrow } from '../ui/narrow.ts';
  import Split from '../ui/Split.svelte';
  import Tabs from '../ui/Tabs.svelte';
  import FormDialog from './actions/FormDialog.svelte';
  import Dock from './dock/Dock.svelte';
  import Inspector from './inspector/Inspector.svelte';
  import type { DockPanel, SidePanel } from './panels.ts';
  import { selectionCommands } from './selection-commands.ts';
  import type { WorkbenchSource } from './source.ts';
  import Timeline from './transport/Timeline.svelte';

  interface Props {
    source: WorkbenchSource;
    /** The answer to the view's `trace`. */
    trace?: Trace;
    /** A line above the map that says what is going on. */
    banner: Snippet;
    /** A `WorkbenchMap`, with the screen's own marks on it. */
    map: Snippet;
    /** Between the map and the timeline. */
    figures?: Snippet;
    /** The side pane while nothing is selected. */
    overview: Snippet;
    /** A pane on the left, for what reaches the operator unasked. */
    inbox?: Snippet;
    sidePanels?: readonly SidePanel[];
    dockPanels?: readonly DockPanel[];
  }
  let {
    source,
    trace,
    banner,
    map,
    figures,
    overview,
    inbox,
    sidePanels = [],
    dockPanels,
  }: Props = $props();

  const SIDE_PX = Math.max(Math.min(328, innerWidth * 0.3), Math.min(420, innerWidth * 0.22));
  const DOCK_PX = Math.max(184, Math.min(320, innerHeight * 0.25));

  const { view } = $derived(source);
  const { selection } = $derived(view);

  provideCommands(() => {
    const { actions, advanced, probes } = selectionCommands(source, selection);
    const forNetwork = selection ? selectionCommands(source, undefined).actions : [];
    return [...actions, ...advanced, ...probes, ...forNetwork];
  });
</script>

{#snippet stage()}
  {@render map()}
  <div class="clock" class:with-figures={figures}>
    {@render figures?.()}
    <Timeline clock={source.clock} bind:zoom={view.zoom} />
  </div>
{/snippet}

{#snippet dock()}<Dock {source} panels={dockPanels} />{/snippet}

{#snippet panel(tab: string)}
  {@const content = sidePanels.find(({ value }) => value === tab)?.content}
  {#key `${source.id} ${content ? tab : selection?.kind}`}
    <div class="fill scroll">
      {#if content}{@render content()}
      {:else if selection}<Inspector {source} {selection} {trace} />
      {:else}{@render overview()}{/if}
    </div>
  {/key}
{/snippet}

{#snippet side()}
  {#if sidePanels.length > 0}
    <Tabs
      label="Details"
      tabs={[{ value: 'inspect', label: 'Inspect' }, ...sidePanels]}
      bind:value={view.side}
      children={panel}
    />
  {:else}{@render panel('inspect')}{/if}
{/snippet}

<!-- Beside an inbox, the dock runs on under the side pane, so that the console's lines still fit. -->
{#if inbox}
  <Split
    label="Alarms and complaints"
    side="left"
    size={narrow.current ? 276 : 304}
    min={250}
    pane={inbox}
  >
    {@render banner()}
    <Split
      label="Console and counters"
      side="bottom"
      size={narrow.current ? 184 : 216}
      min={130}
      pane={dock}
    >
      <Split
        label="Details"
        savedAs="Shift and selection"
        side="right"
        size={narrow.current ? 256 : 296}
        min={250}
        pane={side}
      >
        {@render stage()}
      </Split>
    </Split>
  </Split>
{:else}
  <Split label="Details" side="right" size={SIDE_PX} min={280} pane={side}>
    <Split label="Charts and tables" side="bottom" size={DOCK_PX} min={120} pane={dock}>
      {@render banner()}
      {@render stage()}
    </Split>
  </Split>
{/if}

{#if view.form}<FormDialog form={view.form} onclose={() => (view.form = undefined)} />{/if}

<style>
  .clock {
    flex: none;
    padding: 0 14px 2px;
    border-top: 1px solid var(--border);
    background: var(--surface);
  }
  .with-figures {
    padding-top: 7px;
  }
</style>
