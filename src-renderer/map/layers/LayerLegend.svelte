<!-- The key to sites and to the layers that are on. -->
<script lang="ts">
  import type { Network } from '../../../src-main/graph/network.ts';
  import { formatRate } from '../../../src-main/model/units.ts';
  import { exitLetter, layerColour, type MapLayers } from './layers.ts';
  import { CLOUD } from './paint-neighbours.ts';

  interface Props {
    network: Network;
    layers: MapLayers;
    /** Whether some site is folded. */
    sites: boolean;
    /** Whether the legend of loads is under it. */
    raised: boolean;
    width: number;
    height: number;
  }
  let {
    network,
    layers,
    sites,
    raised,
    width = $bindable(),
    height = $bindable(),
  }: Props = $props();

  const MAX_KEYS = 8;
  const KINDS = { external: 'eBGP', internal: 'iBGP', client: 'To a reflector' };

  const { areas = [], neighbours, sessions = [], exits } = $derived(layers);
  const kinds = $derived(
    Object.entries(KINDS).filter(([kind]) => sessions.some((each) => each.kind === kind)),
  );
</script>

<div
  class="keys"
  class:raised
  role="group"
  aria-label="Legend of the layers"
  bind:clientWidth={width}
  bind:clientHeight={height}
>
  {#if sites}<span><i class="site"></i>Site</span>{/if}
  {#if neighbours?.size}
    <span>
      <svg viewBox="0 2 24 20" aria-hidden="true"><path d={CLOUD} /></svg>
      Neighbouring network
    </span>
  {/if}
  {#each areas.slice(0, MAX_KEYS) as { name }, place (name)}
    <span><i class="area" style:--colour={layerColour(place)}></i>{name}</span>
  {/each}
  {#if areas.length > MAX_KEYS}<span>and {areas.length - MAX_KEYS} more areas</span>{/if}
  {#each kinds as [kind, label] (kind)}<span><i class="session {kind}"></i>{label}</span>{/each}
  {#if sessions.length > 0}<span><i class="session down"></i>Session down</span>{/if}
  {#each exits?.exits.slice(0, MAX_KEYS) ?? [] as { node, dir, bps, number: place } (place)}
    <span>
      <b style:background={layerColour(place)}>{exitLetter(place)}</b>
      {dir === undefined ? `Delivered at ${network.nodeName(node)}` : network.directionName(dir)}
      {#if bps > 0}<span class="num">· {formatRate(bps)}</span>{/if}
    </span>
  {/each}
</div>

<style>
  .keys {
    position: absolute;
    bottom: 4px;
    left: 4px;
    display: flex;
    flex-wrap: wrap;
    gap: 2px 12px;
    width: fit-content;
    max-width: calc(100% - 290px);
    padding: 3px 10px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    color: var(--text-muted);
    font-size: var(--text-xs);
    pointer-events: none;
  }
  .raised {
    bottom: 36px;
    max-width: calc(100% - 8px);
  }
  .keys:not(:has(span)) {
    display: none;
  }
  span {
    display: flex;
    align-items: center;
    gap: 5px;
    white-space: nowrap;
  }
  .site {
    width: 11px;
    height: 11px;
    border-radius: 3px;
    background: var(--map-router);
  }
  svg {
    width: 18px;
    fill: none;
    stroke: var(--map-router);
    stroke-width: 1.8;
  }
  .area {
    width: 16px;
    height: 10px;
    border: 1px solid var(--colour);
    border-radius: 5px;
    background: color-mix(in srgb, var(--colour) 22%, transparent);
  }
  .session {
    position: relative;
    width: 18px;
    border-top: 1.5px solid var(--map-session);
  }
  .external {
    border-top-width: 3px;
  }
  .internal {
    border-top-style: dashed;
  }
  .client::after {
    content: '';
    position: absolute;
    top: -4.5px;
    right: -1px;
    border-block: 4px solid transparent;
    border-left: 8px solid var(--map-session);
  }
  .down {
    border-top: 2px dotted var(--bad);
  }
  b {
    min-width: 15px;
    border-radius: 7px;
    color: var(--on-accent);
    font-weight: 650;
    text-align: center;
  }
</style>
