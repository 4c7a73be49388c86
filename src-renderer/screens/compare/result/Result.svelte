<!-- A finished comparison: the verdict and the ranking, over the maps and charts on one clock. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Snail from '@lucide/svelte/icons/snail';
  import { MediaQuery } from 'svelte/reactivity';
  import { formatClock } from '../../../../src-main/model/units.ts';
  import ScenarioPicker from '../../../frame/ScenarioPicker.svelte';
  import Toolbar from '../../../frame/Toolbar.svelte';
  import { CameraGroup } from '../../../map/camera.ts';
  import { playback, SPEEDS } from '../../../workbench/run/player.svelte.ts';
  import Timeline from '../../../workbench/transport/Timeline.svelte';
  import CommandButton from '../../../ui/CommandButton.svelte';
  import { provideCommands } from '../../../ui/commands.svelte.ts';
  import Menu from '../../../ui/Menu.svelte';
  import Segmented from '../../../ui/Segmented.svelte';
  import Select from '../../../ui/Select.svelte';
  import Split from '../../../ui/Split.svelte';
  import { session } from '../session.svelte.ts';
  import { exportCommands, playbackCommands, REPLAN } from './commands.ts';
  import Dock from './Dock.svelte';
  import LaneMap from './LaneMap.svelte';
  import Ranking from './Ranking.svelte';
  import Verdict from './Verdict.svelte';
  import type { Viewing } from './viewing.svelte.ts';

  let { viewing }: { viewing: Viewing } = $props();

  const MAX_MAPS_IN_A_ROW = 5;
  /** Of the window's height, until the user drags the divider. */
  const DOCK_PART = 0.31;
  const LAYOUTS = [
    { value: 'both', label: 'Overview' },
    { value: 'ranking', label: 'Ranking' },
    { value: 'maps', label: 'Maps' },
    { value: 'charts', label: 'Charts' },
  ] as const;

  const roomy = new MediaQuery('min-width: 1240px');
  const tall = new MediaQuery('min-height: 700px');
  const dockPx = Math.round(DOCK_PART * innerHeight);
  const cameras = new CameraGroup();
  const speeds = SPEEDS.map((speed) => ({ value: String(speed), label: `${speed}×` }));
  const { player, comparison, shown } = $derived(viewing);
  const clock = $derived(playbackCommands(viewing));
  const exports = $derived(exportCommands(viewing));
  const precise = $derived(!player.playing || player.slowed || playback.speed.value < 1);
  const rows = $derived(Math.ceil(shown.length / MAX_MAPS_IN_A_ROW));

  provideCommands(() => [REPLAN, ...Object.values(clock), ...exports]);
</script>

<Toolbar title="Compare" hideTitle={!roomy.current}>
  <ScenarioPicker name={comparison.scenario.name} onpick={() => session.pickScenario()} />
  <div class="transport row" role="group" aria-label="Playback">
    <CommandButton command={clock.start} />
    <CommandButton command={clock.back} />
    <CommandButton command={clock.play} variant="primary" />
    <CommandButton command={clock.event} />
    <CommandButton command={clock.incident} />
  </div>
  <Select
    label="Speed"
    width="78px"
    value={String(playback.speed.value)}
    choices={speeds}
    onchange={(speed) => (playback.speed.value = Number(speed))}
  />
  <CommandButton command={{ ...clock.slowMotion, icon: Snail }} />
  <span class="clock mono" role="timer" aria-label="Clock">
    {formatClock(player.at, precise ? 3 : 0)}
  </span>
  {#snippet end()}
    {#if roomy.current}
      <Segmented label="What to show" choices={LAYOUTS} bind:value={viewing.layout} />
    {:else}
      <Select label="What to show" width="100px" choices={LAYOUTS} bind:value={viewing.layout} />
    {/if}
    <CommandButton command={REPLAN} text="Change" />
    <Menu label="Export" text="Export" icon={Download} entries={exports} />
  {/snippet}
</Toolbar>

{#snippet maps()}
  <div class="maps" style:--columns={Math.ceil(shown.length / rows)}>
    {#each shown as lane, place (lane)}
      <LaneMap {viewing} {lane} {cameras} legend={place === 0} />
    {/each}
  </div>
{/snippet}

{#snippet timeline()}
  <div class="timeline">
    <Timeline {player} marks={viewing.marks} bind:zoom={viewing.zoom} />
  </div>
{/snippet}

{#if viewing.layout === 'both' || viewing.layout === 'ranking'}
  <Verdict {viewing} />
  <Ranking {viewing} roomy={roomy.current} />
{/if}
{#if viewing.layout === 'charts' || (viewing.layout === 'both' && !tall.current)}
  <section class="charts fill" aria-label="Charts of the comparison">
    <Dock {viewing} maps={viewing.layout === 'both' ? maps : undefined} />
  </section>
  {@render timeline()}
{:else if viewing.layout !== 'ranking'}
  <Split label="Charts of the comparison" side="bottom" size={dockPx} min={130}>
    {@render maps()}
    {@render timeline()}
    {#snippet pane()}<Dock {viewing} />{/snippet}
  </Split>
{/if}

<style>
  .transport {
    flex: none;
    gap: 2px;
    padding-left: 12px;
    border-left: 1px solid var(--border);
  }
  .clock {
    font-size: 16px;
    font-weight: 600;
  }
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
