<!-- The map as a drawing board, with its tools and a line on how the chosen one works. -->
<script lang="ts">
  import Shapes from '@lucide/svelte/icons/shapes';
  import NetworkMap from '../../map/NetworkMap.svelte';
  import type { LinkLabels, MapEditing, MapMark, MapTarget } from '../../map/types.ts';
  import Button from '../../ui/Button.svelte';
  import CommandButton from '../../ui/CommandButton.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { Preference } from '../../ui/preferences.svelte.ts';
  import Select from '../../ui/Select.svelte';
  import { tryTo } from '../../ui/toasts.svelte.ts';
  import { connect, placeRouter } from './actions.ts';
  import { clockCodec } from '../../editing/codecs.ts';
  import { focusInspector, mapMenu, type Commands } from './commands.ts';
  import { placeRouters } from '../../editing/edits/routers.ts';
  import { afterIncident, demandPaths, loadsIn } from '../../editing/preview.ts';
  import type { BuildState } from './build-state.svelte.ts';

  let { build, commands }: { build: BuildState; commands: Commands } = $props();

  const HINTS = {
    router: 'Click to place a router. Esc when done.',
    link: 'Drag from one router to another, or click one and then the other. Esc when done.',
  };
  const LABELS = [
    { value: 'utilization', label: 'Utilization' },
    { value: 'load', label: 'Load' },
    { value: 'capacity', label: 'Capacity' },
    { value: 'metric', label: 'Metric' },
    { value: 'delay', label: 'Delay' },
    { value: 'none', label: 'No labels' },
  ] as const;

  const labels = new Preference<LinkLabels>('build.linkLabels', 'capacity');
  let nudging = false;

  const { network, analysis, scenario, editor } = $derived(build);
  const { events, demands } = $derived(build.selection);
  const moment = $derived(
    events.length === 1 ? afterIncident(analysis.state.network, events[0]) : undefined,
  );
  const { configured } = $derived(build);
  const { state } = $derived(moment ?? analysis);
  const loadBps = $derived(
    moment
      ? (moment.loadBps ?? loadsIn(build.loadsLater.of(build.routed, moment.at)))
      : analysis.loadBps,
  );
  $effect(() =>
    build.routed.demandCount > 0 ? build.loadsAtStart.find(build.routed, 0) : undefined,
  );
  $effect(() => moment && build.loadsLater.find(build.routed, moment.at));
  const marks = $derived(
    // While routers are being drawn, each is isolated for a moment, and that is no news.
    build.tool !== 'select'
      ? []
      : [...scenario.nodes.keys()]
          .filter((node) => network.dirsFrom(node).length === 0)
          .map((node): MapMark => ({ node, kind: 'warning', text: 'No link' })),
  );
  const editing: MapEditing = $derived({
    tool: build.tool,
    onadd: (at) => tryTo(() => placeRouter(build, at)),
    onconnect: (from, to) => tryTo(() => connect(build, [from, to])),
    onmove: (places) =>
      editor.edit('Move', (now) => placeRouters(now, places), {
        gesture: nudging ? 'nudge' : undefined,
      }),
  });

  function onopen(target: MapTarget): void {
    if (build.tool !== 'select') return;
    void tryTo(() =>
      target.kind === 'background' ? placeRouter(build, target.at) : focusInspector(),
    );
  }
</script>

<svelte:window
  onkeydowncapture={() => (nudging = true)}
  onpointerdowncapture={() => (nudging = false)}
/>

<NetworkMap
  bind:this={build.map}
  {network}
  {editing}
  {marks}
  {onopen}
  condition={state}
  paths={demands.length === 1 && !configured ? demandPaths(state, demands[0]) : undefined}
  loadBps={scenario.demands.length > 0 ? loadBps : undefined}
  legend={moment
    ? `${configured ? 'As configured' : 'Shortest paths'} at ${clockCodec.format(moment.at)}`
    : configured
      ? 'As configured'
      : 'Utilization on shortest paths'}
  linkLabels={labels.value}
  selection={build.mapSelection}
  onselect={(chosen) => build.selectOnMap(chosen)}
  menu={(target) => mapMenu(build, target)}
>
  {#snippet tools()}
    <Select
      label="Labels on links"
      size="sm"
      width="104px"
      bind:value={labels.value}
      choices={LABELS}
    />
    <CommandButton command={commands.layOut} size="sm" />
  {/snippet}
  {#if scenario.nodes.length === 0 && build.tool === 'select'}
    <div class="start">
      <EmptyState
        icon={Shapes}
        title="Build a network"
        text="Draw routers and link them, or start from a ring, a grid, a fabric or a random backbone."
      >
        <Button variant="primary" icon={commands.routerTool.icon} onclick={commands.routerTool.run}>
          Draw routers
        </Button>
        <CommandButton command={commands.topology} text />
      </EmptyState>
    </div>
  {:else if build.tool !== 'select'}
    <p class="hint floating small">{HINTS[build.tool]}</p>
  {/if}
</NetworkMap>

<style>
  .start {
    position: absolute;
    inset: 0;
    display: flex;
    pointer-events: none;
  }
  .start :global(button) {
    pointer-events: auto;
  }
  .hint {
    position: absolute;
    z-index: 1;
    top: 8px;
    right: 8px;
    padding: 3px 10px;
    pointer-events: none;
  }
</style>
