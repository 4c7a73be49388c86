<!-- The map of a network, for every screen. It fills its parent. -->
<script lang="ts">
  import LayersIcon from '@lucide/svelte/icons/layers';
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import Scan from '@lucide/svelte/icons/scan';
  import { onMount, untrack, type Snippet } from 'svelte';
  import { NetworkState } from '../../src-main/graph/network-state.ts';
  import type { Network } from '../../src-main/graph/network.ts';
  import Button from '../ui/Button.svelte';
  import { provideCommands, type MenuEntry } from '../ui/commands.svelte.ts';
  import Menu from '../ui/Menu.svelte';
  import { openMenu } from '../ui/overlays.svelte.ts';
  import { theme } from '../ui/theme.svelte.ts';
  import { Camera, type CameraGroup } from './camera.ts';
  import { describe, spoken } from './describe.ts';
  import { Gestures } from './gestures.ts';
  import { Graph } from './graph.ts';
  import HoverCard from './HoverCard.svelte';
  import { CanvasStack, type Canvases } from './canvas-stack.ts';
  import { areasOf } from './layers/areas.ts';
  import { layerCommands, shownLayers, siteCommands } from './layers/layer-choices.svelte.ts';
  import LayerLegend from './layers/LayerLegend.svelte';
  import type { MapLayers } from './layers/layers.ts';
  import { neighboursOf } from './layers/neighbours.ts';
  import { sessionsOf } from './layers/sessions.ts';
  import Legend from './Legend.svelte';
  import { openSites } from './open-sites.svelte.ts';
  import { pngOf } from './paint-still.ts';
  import { toPlacement } from './projection.ts';
  import { readPalette, type Scene } from './scene.ts';
  import { sitesHolding, foldableSites } from './sites.ts';
  import { NOTHING_SELECTED } from './types.ts';
  import type * as Types from './types.ts';

  interface Props {
    network: Network;
    /** When this changes the view is fitted afresh. While it does not, a new network is an edit. */
    viewKey?: unknown;
    label?: string;
    /** By default, the network as its scenario starts. */
    condition?: Types.MapCondition;
    /** By direction. Give either this or `utilization`; with neither, links are plain. */
    loadBps?: ArrayLike<number>;
    utilization?: ArrayLike<number>;
    /** Shows traffic moving. */
    flowing?: boolean;
    linkLabels?: Types.LinkLabels;
    paths?: Types.MapPaths;
    marks?: readonly Types.MapMark[];
    messages?: readonly Types.MapMessage[];
    /** Without it, sessions are drawn as they are configured, and there is no layer of exits. */
    routing?: Types.MapRouting;
    selection?: Types.MapSelection;
    onselect?: (selection: Types.MapSelection) => void;
    /** A double click. */
    onopen?: (target: Types.MapTarget) => void;
    menu?: (target: Types.MapTarget) => readonly MenuEntry[];
    editing?: Types.MapEditing;
    cameras?: CameraGroup;
    /** False for none, or what the colours mean if that is not plain utilization. */
    legend?: boolean | string;
    /** More buttons, beside those for zooming. */
    tools?: Snippet;
    /** Whatever floats over the map, positioned absolutely. */
    children?: Snippet;
  }
  let {
    network,
    viewKey,
    label = 'Network map',
    condition: givenCondition,
    loadBps,
    utilization: givenUtilization,
    flowing = false,
    linkLabels = 'utilization',
    paths,
    marks = [],
    messages,
    routing,
    selection = NOTHING_SELECTED,
    onselect,
    onopen,
    menu,
    editing,
    cameras,
    legend = true,
    tools,
    children,
  }: Props = $props();

  /** About the room that the legend of loads takes, under that of the layers. */
  const LEGEND = { width: 440, height: 38 };
  /** A map beside others is not fitted around the second. */
  const MIN_HEIGHT_FOR_TWO_LEGENDS_PX = { alone: 220, beside: 400 };

  const canvases = {} as Canvases;
  let surface: HTMLElement;
  let parts = $state.raw<{
    graph: Graph;
    camera: Camera;
    stack: CanvasStack;
    gestures: Gestures;
  }>();
  let hovered = $state.raw<{ item: Types.MapItem; at: Types.Point }>();
  let announcement = $state('');
  let heightPx = $state(0);
  const layerLegend = $state({ width: 0, height: 0 });
  let shownKey: unknown = Symbol('nothing yet');

  const palette = $derived(readPalette());
  const shownNetwork = $derived(network);
  const key = $derived(viewKey);
  const tool = $derived(editing?.tool);
  const condition = $derived(givenCondition ?? new NetworkState(network));
  const utilization = $derived(
    givenUtilization ?? (loadBps && condition.capacityBps.map((bps, dir) => loadBps[dir] / bps)),
  );
  const hasLayerLegend = $derived(
    legend !== false && heightPx >= MIN_HEIGHT_FOR_TWO_LEGENDS_PX[cameras ? 'beside' : 'alone'],
  );
  const layerLegendPx = $derived(hasLayerLegend ? layerLegend.height : 0);
  const sites = $derived(foldableSites(network));
  const areas = $derived(areasOf(network, condition));
  const neighbours = $derived(neighboursOf(network, condition));
  const reported = $derived(routing?.sessions);
  const sessions = $derived(sessionsOf(network, condition, reported));
  const layers: MapLayers = $derived({
    areas: shownLayers.areas.value ? areas : undefined,
    neighbours: shownLayers.neighbours.value ? neighbours : undefined,
    sessions: shownLayers.sessions.value ? sessions : undefined,
    exits: routing?.exits,
  });
  const switches = $derived(
    layerCommands({
      areas: areas.length > 0,
      neighbours: neighbours.size > 0,
      sessions: sessions.length > 0,
      exits: routing !== undefined && network.domains.external.includes(1),
    }),
  );
  const folding = $derived(siteCommands(sites, foldSites));
  const scene: Scene = $derived({
    layers,
    legends:
      layerLegendPx > 0
        ? [LEGEND, { width: layerLegend.width + 8, height: layerLegendPx + LEGEND.height }]
        : undefined,
    network,
    condition,
    utilization,
    linkLabels,
    paths,
    marks,
    selectedNodes: new Set(selection.nodes.flatMap((id) => network.nodeIndex.get(id) ?? [])),
    selectedLinks: new Set(selection.links.flatMap((id) => network.linkIndex.get(id) ?? [])),
  });
  const about = $derived(hovered && describe(scene, hovered.item));

  export function fit(): void {
    if (!parts) return;
    // How far a crowd is spread depends on the zoom, so the routers' own positions are fitted first.
    parts.camera.fit(parts.graph.homes);
    parts.camera.fit(outline());
  }

  function outline(): Types.Point[] {
    const { points = [], sites: placed = [] } = parts?.graph.arrangement ?? {};
    return [...points, ...placed.flatMap(({ handle }) => handle ?? [])];
  }

  function foldSites(names: string[]): void {
    const hidden = sitesHolding(network, sites, selection).some((name) => names.includes(name));
    if (hidden) onselect?.(NOTHING_SELECTED);
    openSites.fold(names);
  }

  function toggleSites(names: string[]): void {
    const fold = names.every((name) => openSites.names.has(name));
    if (fold) foldSites(names);
    else openSites.open(names);
    announcement = `${names.length === 1 ? names[0] : 'Every site'} is ${fold ? 'folded' : 'open'}`;
  }

  /** Pans to an element, if it is out of view. */
  export function reveal(element: Types.MapElement): void {
    const point = parts?.graph.modelPoint(element);
    if (point) parts?.camera.reveal(point);
  }

  /** The middle of the view, or a point some pixels from it, as a router's position. */
  export function centre(offset: Types.Point = { x: 0, y: 0 }): Types.Placement {
    if (!parts) return offset;
    const { centre: at, view } = parts.camera;
    const point = { x: at.x + offset.x / view.zoom, y: at.y + offset.y / view.zoom };
    return toPlacement(parts.graph.projection, point);
  }

  /** Where the map has put the routers that the scenario does not place. */
  export function placements(): ReadonlyMap<string, Types.Placement> | undefined {
    return parts?.graph.placements([]);
  }

  export function focus(): void {
    surface.focus();
  }

  export function png(): Promise<Uint8Array<ArrayBuffer>> {
    return pngOf(parts?.stack.picture());
  }

  function select(next: Types.MapSelection): void {
    onselect?.(next);
    if (parts) parts.graph.selection = selection;
    const [node, link] = [next.nodes.at(-1), next.links.at(-1)];
    const told = describe(scene, { kind: node ? 'node' : 'link', id: node ?? link ?? '' });
    announcement = told ? spoken(told) : '';
  }

  onMount(() => {
    const graph = new Graph(surface, network, palette);
    const camera = new Camera(graph.cy);
    const stack = new CanvasStack(canvases, graph, camera, scene, palette);
    const gestures = new Gestures(graph, camera, stack, {
      editing: () => editing,
      select,
      toggleSites,
      fit,
      open: (target) => onopen?.(target),
      hover: (now) => (hovered = now),
      menu(target, at) {
        const { left, top } = surface.getBoundingClientRect();
        openMenu({ x: left + at.x, y: top + at.y }, menu?.(target) ?? []);
      },
    });
    graph.cy.on('zoom', () => graph.followZoom());
    graph.cy.on('viewport', () => stack.move());
    graph.cy.on('tapstart cxttapstart', () =>
      surface.focus({ preventScroll: true, focusVisible: false }),
    );
    const sizes = new ResizeObserver(() => {
      graph.cy.resize();
      if (camera.fitted) fit();
      stack.refresh();
    });
    sizes.observe(surface);
    parts = { graph, camera, stack, gestures };
    return () => {
      sizes.disconnect();
      stack.close();
      graph.cy.destroy();
    };
  });

  $effect(() => {
    if (!parts) return;
    if (parts.graph.setNetwork(shownNetwork, key !== shownKey)) untrack(fit);
    shownKey = key;
    parts.stack.refresh();
  });
  const chosen = $derived(JSON.stringify(sitesHolding(network, sites, selection)));
  $effect(() => {
    const names: string[] = JSON.parse(chosen);
    untrack(() => openSites.reveal(names));
  });
  $effect(() => {
    if (!parts?.graph.setOpenSites(openSites.names)) return;
    const { camera, gestures, stack } = parts;
    untrack(() => {
      if (camera.fitted && !outline().every((point) => camera.shows(point))) fit();
      gestures.hover(undefined);
    });
    stack.refresh();
  });
  $effect(() => {
    if (!parts) return;
    // Maps side by side must be fitted alike, and only one of them has the legend.
    parts.camera.coveredPx = cameras ? 0 : layerLegendPx;
    if (parts.camera.fitted) untrack(fit);
  });
  $effect(() => {
    void shownNetwork;
    parts?.gestures.applyTool(tool);
  });
  $effect(() => {
    void shownNetwork;
    if (parts) parts.graph.selection = selection;
  });
  $effect(() => {
    if (!parts) return;
    parts.stack.scene = scene;
    parts.graph.setCondition(scene.condition, new Set(layers.neighbours?.keys()));
    parts.stack.refresh('links', 'motion', 'labels');
  });
  $effect(() => {
    if (!parts) return;
    parts.stack.flowing = flowing && !theme.reducedMotion;
    parts.stack.refresh('motion');
  });
  $effect(() => {
    if (!parts) return;
    parts.stack.messages = messages ?? [];
    parts.stack.refresh('messages');
  });
  $effect(() => {
    if (!parts) return;
    parts.stack.palette = palette;
    parts.graph.setPalette(palette);
    parts.stack.refresh();
  });
  provideCommands(() => (legend ? [...switches, ...folding] : []));
  $effect(() => cameras && parts?.camera.join(cameras));
</script>

<div class="map" bind:clientHeight={heightPx}>
  <canvas bind:this={canvases.land}></canvas>
  <canvas bind:this={canvases.links}></canvas>
  <canvas bind:this={canvases.motion}></canvas>
  <!-- An application takes focus and keys, which Svelte's check does not know. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    bind:this={surface}
    class="surface"
    role="application"
    tabindex="0"
    aria-label={label}
    aria-roledescription="map: arrow keys choose a router, brackets its links, Enter an action"
    style:cursor={tool === 'router' || tool === 'link' ? 'crosshair' : hovered && 'pointer'}
    onkeydown={(event) => parts?.gestures.press(event) && event.preventDefault()}
    onpointerenter={() => parts?.graph.cy.resize()}
    onpointerleave={() => parts?.gestures.hover(undefined)}
  ></div>
  <canvas bind:this={canvases.labels}></canvas>
  <canvas bind:this={canvases.messages}></canvas>
  <p class="sr-only" aria-live="polite">{announcement}</p>
  {#if legend && utilization}
    <Legend
      title={legend === true ? undefined : legend}
      messages={messages !== undefined}
      paths={paths !== undefined}
    />
  {/if}
  {#if hasLayerLegend}
    <LayerLegend
      {network}
      {layers}
      raised={utilization !== undefined}
      sites={sites.some(({ name }) => !openSites.names.has(name))}
      bind:width={layerLegend.width}
      bind:height={layerLegend.height}
    />
  {/if}
  <div class="tools">
    {@render tools?.()}
    {#if switches.length + folding.length > 0}
      <Menu
        label="Layers and sites"
        size="sm"
        icon={LayersIcon}
        entries={switches.length > 0 && folding.length > 0
          ? [...switches, 'separator', ...folding]
          : [...switches, ...folding]}
      />
    {/if}
    <Button
      size="sm"
      variant="ghost"
      icon={Minus}
      label="Zoom out"
      repeats
      onclick={() => parts?.camera.zoomBy(1 / 1.4)}
    />
    <Button
      size="sm"
      variant="ghost"
      icon={Plus}
      label="Zoom in"
      repeats
      onclick={() => parts?.camera.zoomBy(1.4)}
    />
    <Button size="sm" variant="ghost" icon={Scan} label="Fit to the window" onclick={fit} />
  </div>
  {@render children?.()}
  {#if parts && hovered && about && tool !== 'link'}
    {@const { view } = parts.camera}
    <HoverCard {about} at={hovered.at} room={{ x: view.width, y: view.height }} />
  {/if}
</div>

<style>
  .map {
    position: relative;
    flex: 1;
    min-width: 0;
    height: 100%;
    min-height: 0;
    overflow: hidden;
    container-type: inline-size;
    background: var(--map-land);
  }
  canvas,
  .map .surface {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  canvas {
    pointer-events: none;
  }
  .surface {
    outline-offset: -2px;
  }
  .tools {
    position: absolute;
    right: 4px;
    bottom: 4px;
    display: flex;
    padding: 1px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
  }
</style>
