<script lang="ts">
  import { untrack } from 'svelte';
  import { workspace } from '../../frame/workspace.svelte.ts';
  import NetworkMap from '../../map/NetworkMap.svelte';
  import type { MapSelection } from '../../map/types.ts';
  import Segmented from '../../ui/Segmented.svelte';
  import { failures } from './failures.svelte.ts';
  import { failureView, tuningView } from './map-view.ts';
  import { whatIfState } from './what-if-state.svelte.ts';
  import { tuning } from './tuning.svelte.ts';

  const OVERVIEWS = [
    { value: 'worst', label: 'Worst case' },
    { value: 'intact', label: 'Nothing failed' },
  ] as const;
  const TUNINGS = [
    { value: 'before', label: 'Before' },
    { value: 'after', label: 'After' },
  ] as const;

  let map: NetworkMap;
  const routings = $derived([
    { value: 'ospf', label: whatIfState.routingName },
    { value: 'optimum', label: 'Optimum' },
  ] as const);
  const view = $derived(whatIfState.tab === 'failures' ? failureView() : tuningView());

  function onselect({ nodes, links }: MapSelection): void {
    const [node, link] = [nodes.at(-1), links.at(-1)];
    if (whatIfState.tab === 'tuning') tuning.link = link;
    else if (node !== undefined) failures.chooseElement('node', node);
    else if (link !== undefined) failures.chooseElement('link', link);
    else failures.chosen = undefined;
  }

  $effect(() => {
    const [node, link] = [view.selection?.nodes[0], view.selection?.links[0]];
    untrack(() => {
      if (node !== undefined) map.reveal({ kind: 'node', id: node });
      else if (link !== undefined) map.reveal({ kind: 'link', id: link });
    });
  });
</script>

<NetworkMap
  bind:this={map}
  network={workspace.network}
  viewKey={workspace.current.scenario.nodes}
  {...view}
  {onselect}
>
  <div class="loads">
    {#if whatIfState.tab === 'tuning'}
      {#if tuning.proposal?.found.changes.length}
        <Segmented label="Loads on the map" size="sm" choices={TUNINGS} bind:value={tuning.shown} />
      {/if}
    {:else if failures.selected}
      <Segmented
        label="Loads on the map"
        size="sm"
        choices={routings}
        bind:value={failures.routing}
      />
    {:else}
      <Segmented
        label="Loads on the map"
        size="sm"
        choices={OVERVIEWS}
        bind:value={failures.overview}
      />
    {/if}
  </div>
</NetworkMap>

<style>
  .loads {
    position: absolute;
    top: 8px;
    right: 8px;
    border-radius: var(--radius);
    background: var(--surface);
  }
</style>
