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
  import { attempt } from '../../ui/toasts.svelte.ts';
  import { connect, placeRouter } from './actions.ts';
  import { clockCodec } from './codecs.ts';
  import { focusInspector, mapMenu, type Commands } from './commands.ts';
  import { placeRouters } from './edit/routers.ts';
  import { afterIncident, demandPaths } from './preview.ts';
  import type { Workbench } from './workbench.svelte.ts';

  let { bench, commands }: { bench: Workbench; commands: Commands } = $props();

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

  const { network, survey, scenario, editor } = $derived(bench);
  const { events, demands } = $derived(bench.selection);
  const moment = $derived(
    events.length === 1 ? afterIncident(survey.state.network, events[0]) : undefined,
  );
  const { state, loadBps } = $derived(moment ?? survey);
  const marks = $derived(
    // While routers are being drawn, each is isolated for a moment, and that is no news.
    bench.tool !== 'select'
      ? []
      : [...scenario.nodes.keys()]
          .filter((node) => network.dirsFrom(node).length === 0)
          .map((node): MapMark => ({ node, kind: 'warning', text: 'No link' })),
  );
  const editing: MapEditing = $derived({
    tool: bench.tool,
    onadd: (at) => attempt(() => placeRouter(bench, at)),
    onconnect: (from, to) => attempt(() => connect(bench, [from, to])),
    onmove: (places) =>
      editor.edit('Move', (now) => placeRouters(now, places), {
        gesture: nudging ? 'nudge' : undefined,
      }),
  });

  function onopen(target: MapTarget): void {
    if (bench.tool !== 'select') return;
    void attempt(() =>
      target.kind === 'background' ? placeRouter(bench, target.at) : focusInspector(),
    );
  }
</script>

<svelte:window
  onkeydowncapture={() => (nudging = true)}
  onpointerdowncapture={() => (nudging = false)}
/>

<NetworkMap
  bind:this={bench.map}
  {network}
  {editing}
  {marks}
  {onopen}
  condition={state}
  paths={demands.length === 1 ? demandPaths(state, demands[0]) : undefined}
  loadBps={scenario.demands.length > 0 ? loadBps : undefined}
  legend={moment
    ? `Shortest paths at ${clockCodec.format(moment.at)}`
    : 'Utilization on shortest paths'}
  linkLabels={labels.value}
  selection={bench.mapSelection}
  onselect={(chosen) => bench.selectOnMap(chosen)}
  menu={(target) => mapMenu(bench, target)}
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
  {#if scenario.nodes.length === 0 && bench.tool === 'select'}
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
  {:else if bench.tool !== 'select'}
    <p class="hint floating small">{HINTS[bench.tool]}</p>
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
