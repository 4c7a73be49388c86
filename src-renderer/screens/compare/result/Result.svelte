<!-- A finished comparison: the verdict and the ranking, over the maps and charts on one clock. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { MediaQuery } from 'svelte/reactivity';
  import ScenarioPicker from '../../../frame/ScenarioPicker.svelte';
  import Toolbar from '../../../frame/Toolbar.svelte';
  import { CameraGroup } from '../../../map/camera.ts';
  import { narrow } from '../../../ui/narrow.ts';
  import TransportBar from '../../../workbench/transport/TransportBar.svelte';
  import Timeline from '../../../workbench/transport/Timeline.svelte';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import { provideCommands } from '../../../ui/commands.svelte.ts';
  import Menu from '../../../ui/Menu.svelte';
  import Segmented from '../../../ui/Segmented.svelte';
  import Select from '../../../ui/Select.svelte';
  import Split from '../../../ui/Split.svelte';
  import { compareState } from '../compare-state.svelte.ts';
  import { exportCommands, REPLAN } from './commands.ts';
  import { ComparisonClock } from './comparison-clock.ts';
  import Dock from './Dock.svelte';
  import LaneMap from './LaneMap.svelte';
  import Ranking from './Ranking.svelte';
  import Verdict from './Verdict.svelte';
  import type { ComparisonView } from './comparison-view.svelte.ts';

  let { view }: { view: ComparisonView } = $props();

  const MAX_MAPS_IN_A_ROW = 5;
  /** Of the window's height, until the user drags the divider. */
  const DOCK_PART = 0.31;
  const LAYOUTS = [
    { value: 'both', label: 'Overview' },
    { value: 'ranking', label: 'Ranking' },
    { value: 'maps', label: 'Maps' },
    { value: 'charts', label: 'Charts' },
  ] as const;

  const tall = new MediaQuery('min-height: 700px');
  const dockPx = Math.round(DOCK_PART * innerHeight);
  const cameras = new CameraGroup();
  const { player, comparison, shown } = $derived(view);
  const clock = $derived(new ComparisonClock(player, view.marks));
  const exports = $derived(exportCommands(view));
  const rows = $derived(Math.ceil(shown.length / MAX_MAPS_IN_A_ROW));

  provideCommands(() => [REPLAN, ...clock.commands, ...exports]);
</script>

<Toolbar title="Compare" hideTitle>
  <ScenarioPicker name={comparison.scenario.name} onpick={() => compareState.pickScenario()} />
  <TransportBar {clock} />
  {#snippet end()}
    {#if !narrow.current}
      <Segmented label="What to show" choices={LAYOUTS} bind:value={view.layout} />
    {:else}
      <Select label="What to show" width="100px" choices={LAYOUTS} bind:value={view.layout} />
    {/if}
    <CommandButton command={REPLAN} text="Change" />
    <Menu label="Export" text="Export" icon={Download} entries={exports} />
  {/snippet}
</Toolbar>

{#snippet maps()}
  <div class="maps" style:--columns={Math.ceil(shown.length / rows)}>
    {#each shown as lane, place (lane)}
      <LaneMap {view} {lane} {cameras} legend={place === 0} />
    {/each}
  </div>
{/snippet}

{#snippet timeline()}
  <div class="timeline">
    <Timeline {clock} bind:zoom={view.zoom} />
  </div>
{/snippet}

{#if view.layout === 'both' || view.layout === 'ranking'}
  <Verdict {view} />
  <Ranking {view} roomy={!narrow.current} />
{/if}
{#if view.layout === 'charts' || (view.layout === 'both' && !tall.current)}
  <section class="charts fill" aria-label="Charts of the comparison">
    <Dock {view} maps={view.layout === 'both' ? maps : undefined} />
  </section>
  {@render timeline()}
{:else if view.layout !== 'ranking'}
  <Split label="Charts of the comparison" side="bottom" size={dockPx} min={130}>
    {@render maps()}
    {@render timeline()}
    {#snippet pane()}<Dock {view} />{/snippet}
  </Split>
{/if}

<style>
  .maps {
    display: grid;
    flex: 1;
    grid-auto-rows: minmax(0, 1fr);
    /* Whole pixels, or the canvases blur. */
    grid-template-columns: repeat(var(--columns), round((100% + 1px) / var(--columns) - 1px, 1px));
    gap: 1px;
    min-height: 0;
    border-block: 1px solid var(--border);
    background: var(--border);
  }
  .charts {
    border-top: 1px solid var(--border);
    background: var(--surface);
  }
  .timeline {
    flex: none;
    padding: 2px 14px;
    background: var(--surface);
  }
</style>
