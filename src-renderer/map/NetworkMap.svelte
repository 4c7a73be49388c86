<!-- The map of a network, for every screen. It fills its parent. -->
<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import Scan from '@lucide/svelte/icons/scan';
  import { onMount, untrack, type Snippet } from 'svelte';
  import { NetworkState } from '../../src-main/graph/network-state.ts';
  import type { Network } from '../../src-main/graph/network.ts';
  import Button from '../ui/Button.svelte';
  import type { MenuEntry } from '../ui/commands.svelte.ts';
  import { openMenu } from '../ui/overlays.svelte.ts';
  import { theme } from '../ui/theme.svelte.ts';
  import { Camera, type CameraGroup } from './camera.ts';
  import { describe, spoken } from './describe.ts';
  import { Gestures } from './gestures.ts';
  import { Graph } from './graph.ts';
  import HoverCard from './HoverCard.svelte';
  import { Layers, type Canvases } from './layers.ts';
  import Legend from './Legend.svelte';
  import { pngOf } from './paint-still.ts';
  import { toPlacement } from './projection.ts';
  import { readPalette, type Scene } from './scene.ts';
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

  const canvases = {} as Canvases;
  let surface: HTMLElement;
  let parts = $state.raw<{ graph: Graph; camera: Camera; layers: Layers; gestures: Gestures }>();
  let hovered = $state.raw<{ element: Types.MapElement; at: Types.Point }>();
  let announcement = $state('');
  let shownKey: unknown = Symbol('nothing yet');

  const palette = $derived(readPalette());
  const shownNetwork = $derived(network);
  const key = $derived(viewKey);
  const tool = $derived(editing?.tool);
  const condition = $derived(givenCondition ?? new NetworkState(network));
  const utilization = $derived(
    givenUtilization ?? (loadBps && condition.capacityBps.map((bps, dir) => loadBps[dir] / bps)),
  );
  const scene: Scene = $derived({
    network,
    condition,
    utilization,
    linkLabels,
    paths,
    marks,
    selectedNodes: new Set(selection.nodes.flatMap((id) => network.nodeIndex.get(id) ?? [])),
    selectedLinks: new Set(selection.links.flatMap((id) => network.linkIndex.get(id) ?? [])),
  });
  const about = $derived(hovered && describe(scene, hovered.element));

  export function fit(): void {
    parts?.camera.fit(parts.graph.points);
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
    return pngOf(parts?.layers.picture());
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
    const layers = new Layers(canvases, graph, camera, scene, palette);
    const gestures = new Gestures(graph, camera, layers, {
      editing: () => editing,
      select,
      open: (target) => onopen?.(target),
      hover: (now) => (hovered = now),
      menu(target, at) {
        const { left, top } = surface.getBoundingClientRect();
        openMenu({ x: left + at.x, y: top + at.y }, menu?.(target) ?? []);
      },
    });
    graph.cy.on('zoom', () => graph.resizeRouters());
    graph.cy.on('viewport', () => layers.move());
    graph.cy.on('tapstart cxttapstart', () =>
      surface.focus({ preventScroll: true, focusVisible: false }),
    );
    const sizes = new ResizeObserver(() => {
      graph.cy.resize();
      if (camera.fitted) fit();
      layers.refresh();
    });
    sizes.observe(surface);
    parts = { graph, camera, layers, gestures };
    return () => {
      sizes.disconnect();
      layers.close();
      graph.cy.destroy();
    };
  });

  $effect(() => {
    if (!parts) return;
    if (parts.graph.setNetwork(shownNetwork, key !== shownKey)) untrack(fit);
    shownKey = key;
    parts.layers.refresh();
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
    parts.layers.scene = scene;
    parts.graph.setCondition(scene.condition);
    parts.layers.refresh('links', 'motion', 'labels');
  });
  $effect(() => {
    if (!parts) return;
    parts.layers.flowing = flowing && !theme.reducedMotion;
    parts.layers.refresh('motion');
  });
  $effect(() => {
    if (!parts) return;
    parts.layers.messages = messages ?? [];
    parts.layers.refresh('messages');
  });
  $effect(() => {
    if (!parts) return;
    parts.layers.palette = palette;
    parts.graph.setPalette(palette);
    parts.layers.refresh();
  });
  $effect(() => cameras && parts?.camera.join(cameras));
</script>

<div class="map">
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
  <div class="tools">
    {@render tools?.()}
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
