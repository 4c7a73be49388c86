// What the pointer and the keys do on the map.
import type cytoscape from 'cytoscape';
import type { Camera } from './camera.ts';
import { elementOf, type Graph } from './graph.ts';
import { ARROWS, nextLink, routerToward } from './keyboard.ts';
import type { Layers } from './layers.ts';
import { toPlacement } from './projection.ts';
import { NOTHING_SELECTED } from './types.ts';
import type { MapEditing, MapElement, MapSelection, MapTarget, Point } from './types.ts';

export interface GestureListener {
  editing(): MapEditing | undefined;
  select(selection: MapSelection): void;
  open(target: MapTarget): void;
  /** `at` is a point of the map's own box. */
  menu(target: MapTarget, at: Point): void;
  hover(hovered: { element: MapElement; at: Point } | undefined): void;
}

const ZOOM_STEP = 1.4;
const PAN_STEP_PX = 60;
const NUDGE_PX = 16;

function only({ kind, id }: MapElement): MapSelection {
  return kind === 'node' ? { nodes: [id], links: [] } : { nodes: [], links: [id] };
}

export class Gestures {
  private readonly graph: Graph;
  private readonly camera: Camera;
  private readonly layers: Layers;
  private readonly listener: GestureListener;
  /** The router whose links the bracket keys go round. */
  private pivot: string | undefined;

  constructor(graph: Graph, camera: Camera, layers: Layers, listener: GestureListener) {
    this.graph = graph;
    this.camera = camera;
    this.layers = layers;
    this.listener = listener;
    const { cy } = graph;

    // Cytoscape changes its selection just after it has reported the gesture.
    cy.on('tap boxend', () => queueMicrotask(() => listener.select(graph.selection)));
    cy.on('dbltap', (event) => listener.open(this.targetOf(event)));
    cy.on('cxttap', (event) => {
      const target = this.targetOf(event);
      if (target.kind !== 'background' && !event.target.selected()) listener.select(only(target));
      listener.menu(target, event.renderedPosition);
    });
    cy.on('mouseover', '*', (event) => this.hover(event));
    cy.on('mouseout tapstart cxttapstart viewport', () => this.hover(undefined));
    cy.on('drag', () => layers.refresh('links', 'motion', 'labels'));
    cy.on('dragfreeon', 'node', ({ target }) => {
      const moved = target.selected() ? graph.selection.nodes : [target.data('key')];
      camera.fitted = false;
      listener.editing()?.onmove(graph.placements(moved));
    });
    cy.on('tap', (event) => {
      const editing = listener.editing();
      if (event.target !== cy || editing?.tool !== 'router') return;
      const at = toPlacement(graph.projection, event.position);
      camera.fitted = false;
      // After the click has cleared the selection, so that the new router can be selected.
      queueMicrotask(() => editing.onadd(at));
    });
    cy.on('tapstart', (event) => this.beginLink(event));
    cy.on('tapend', (event) => this.endLink(event));
    cy.on('tapdrag', ({ renderedPosition }) => {
      if (layers.draft) this.setDraft({ ...layers.draft, to: renderedPosition });
    });
  }

  /** Routers are dragged only with the select tool; elsewhere a drag on one pans the map. */
  applyTool(tool: MapEditing['tool'] | undefined): void {
    const { cy } = this.graph;
    cy.autoungrabify(tool === undefined || tool === 'link');
    cy.boxSelectionEnabled(tool !== undefined);
    if (tool === undefined) cy.nodes().panify();
    else cy.nodes().unpanify();
    this.setDraft(undefined);
    this.hover(undefined);
  }

  hover(event: cytoscape.EventObject | undefined): void {
    const element = event && elementOf(event.target);
    this.graph.cy.nodes('.hovered').removeClass('hovered');
    if (element?.kind === 'node') event?.target.addClass('hovered');
    const link =
      element?.kind === 'link' ? this.graph.network.linkIndex.get(element.id) : undefined;
    if (link !== this.layers.hoveredLink) this.layers.refresh('links');
    this.layers.hoveredLink = link;
    this.listener.hover(event && element && { element, at: event.renderedPosition });
  }

  /** Says whether the key was one of the map's. */
  press(event: KeyboardEvent): boolean {
    const { key } = event;
    const way = ARROWS[key];
    if (event.ctrlKey || event.metaKey) return false;
    if (way && event.altKey) this.shift(way);
    else if (way) this.step(way, event.shiftKey);
    else if (key === '[' || key === ']') this.turn(key === ']' ? 1 : -1);
    else if (key === '+' || key === '=') this.camera.zoomBy(ZOOM_STEP);
    else if (key === '-') this.camera.zoomBy(1 / ZOOM_STEP);
    else if (key === '0') this.camera.fit(this.graph.points);
    else if (key === 'Enter' || key === 'ContextMenu' || (key === 'F10' && event.shiftKey)) {
      this.openMenu();
    } else if (key === 'Escape' && this.layers.draft) this.setDraft(undefined);
    else if (key === 'Escape' && this.current()) this.listener.select(NOTHING_SELECTED);
    else return false;
    return true;
  }

  private targetOf(event: cytoscape.EventObject): MapTarget {
    if (event.target !== this.graph.cy) return elementOf(event.target);
    return { kind: 'background', at: toPlacement(this.graph.projection, event.position) };
  }

  private setDraft(draft: Layers['draft']): void {
    this.layers.draft = draft;
    this.layers.refresh('messages');
  }

  private beginLink(event: cytoscape.EventObject): void {
    if (this.listener.editing()?.tool !== 'link' || this.layers.draft) return;
    const target = this.targetOf(event);
    if (target.kind !== 'node') return;
    this.setDraft({ node: this.graph.network.node(target.id), to: event.renderedPosition });
  }

  /** Letting go on the router where the link began leaves it waiting for a second click. */
  private endLink(event: cytoscape.EventObject): void {
    const { draft } = this.layers;
    if (!draft) return;
    const from = this.graph.network.scenario.nodes[draft.node].id;
    const target = this.targetOf(event);
    if (target.kind === 'node' && target.id === from) return;
    this.setDraft(undefined);
    if (target.kind === 'node')
      setTimeout(() => this.listener.editing()?.onconnect(from, target.id));
  }

  private current(): MapElement | undefined {
    const { nodes, links } = this.graph.selection;
    if (nodes.length === 0) return links.length > 0 ? { kind: 'link', id: links[0] } : undefined;
    return { kind: 'node', id: nodes.find((id) => id === this.pivot) ?? nodes[0] };
  }

  private step(way: Point, extend: boolean): void {
    const { graph } = this;
    const current = this.current();
    const from = current && graph.modelPoint(current);
    const node = from ? routerToward(graph.points, from, way) : 0;
    if (node === undefined || node >= graph.points.length) return;
    const { id } = graph.network.scenario.nodes[node];
    const { nodes, links } = extend && this.listener.editing() ? graph.selection : NOTHING_SELECTED;
    this.pivot = id;
    this.listener.select({ nodes: [...nodes.filter((each) => each !== id), id], links });
    this.camera.reveal(graph.points[node]);
  }

  private turn(step: 1 | -1): void {
    const { network } = this.graph;
    const current = this.current();
    if (!current) return this.step({ x: 1, y: 0 }, false);
    const link = current.kind === 'link' ? network.link(current.id) : undefined;
    const { from, to } =
      link === undefined ? { from: current.id, to: current.id } : network.scenario.links[link];
    this.pivot = this.pivot === to ? to : from;
    const next = nextLink(network, network.node(this.pivot), link, step);
    if (next !== undefined)
      this.listener.select({ nodes: [], links: [network.scenario.links[next].id] });
  }

  private shift(way: Point): void {
    const { graph } = this;
    const editing = this.listener.editing();
    const { nodes } = graph.selection;
    if (!editing || nodes.length === 0) {
      return this.camera.panBy({ x: -way.x * PAN_STEP_PX, y: -way.y * PAN_STEP_PX });
    }
    const step = NUDGE_PX / graph.cy.zoom();
    graph.cy.nodes(':selected').shift({ x: way.x * step, y: way.y * step });
    editing.onmove(graph.placements(nodes));
  }

  private openMenu(): void {
    const current = this.current();
    const point = (current && this.graph.modelPoint(current)) ?? this.camera.centre;
    const at = toPlacement(this.graph.projection, point);
    this.listener.menu(current ?? { kind: 'background', at }, this.camera.toScreen(point));
  }
}
