// What the pointer and the keys do on the map.
import type cytoscape from 'cytoscape';
import type { Camera } from './camera.ts';
import { itemOf, type Graph } from './graph.ts';
import { ARROWS, nextLink, routerToward } from './keyboard.ts';
import type { CanvasStack } from './canvas-stack.ts';
import { toPlacement } from './projection.ts';
import { NOTHING_SELECTED } from './types.ts';
import type { MapEditing, MapElement, MapItem, MapSelection, MapTarget, Point } from './types.ts';

export interface GestureListener {
  editing(): MapEditing | undefined;
  select(selection: MapSelection): void;
  open(target: MapTarget): void;
  /** `at` is a point of the map's own box. */
  menu(target: MapTarget, at: Point): void;
  hover(hovered: { item: MapItem; at: Point } | undefined): void;
  /** Opens these sites or, if all are open, folds them. */
  toggleSites(names: string[]): void;
  fit(): void;
}

const ZOOM_STEP = 1.4;
const PAN_STEP_PX = 60;
const NUDGE_PX = 16;
/** The second click of a double click on a site lands on whatever has taken its place. */
const DOUBLE_CLICK_MS = 400;
const DOUBLE_CLICK_PX = 5;

function only({ kind, id }: MapElement): MapSelection {
  return kind === 'node' ? { nodes: [id], links: [] } : { nodes: [], links: [id] };
}

export class Gestures {
  private readonly graph: Graph;
  private readonly camera: Camera;
  private readonly stack: CanvasStack;
  private readonly listener: GestureListener;
  /** The router whose links the bracket keys go round. */
  private pivot: string | undefined;
  private toggled = { ms: -Infinity, x: 0, y: 0 };
  private pointer: Point = { x: 0, y: 0 };

  constructor(graph: Graph, camera: Camera, stack: CanvasStack, listener: GestureListener) {
    this.graph = graph;
    this.camera = camera;
    this.stack = stack;
    this.listener = listener;
    const { cy } = graph;

    cy.on('tapstart tapend cxttapstart', ({ renderedPosition }) => {
      this.pointer = renderedPosition ?? this.pointer;
    });
    // Cytoscape changes its selection just after it has reported the gesture.
    cy.on('tap boxend', (event) => {
      const { selection } = graph;
      const target = this.targetOf(event);
      if (event.type === 'tap' && (target.kind === 'site' || this.justToggled)) {
        // A click on a site leaves the selection as it was.
        queueMicrotask(() => {
          graph.selection = selection;
          if (target.kind === 'site') this.toggle(target.id);
        });
      } else queueMicrotask(() => listener.select(graph.selection));
    });
    cy.on('box', 'node.site', ({ target }) => {
      if (target.hasClass('open')) return;
      for (const id of graph.carryRouters(target.data('key')))
        graph.find({ kind: 'node', id }).select();
    });
    cy.on('dbltap', (event) => {
      const target = this.targetOf(event);
      if (target.kind !== 'site' && !this.justToggled) listener.open(target);
    });
    cy.on('cxttap', (event) => {
      const target = this.targetOf(event);
      if (target.kind === 'site') return this.toggle(target.id);
      if (target.kind !== 'background' && !event.target.selected()) listener.select(only(target));
      listener.menu(target, event.renderedPosition);
    });
    cy.on('mouseover', '*', (event) => this.hover(event));
    cy.on('mouseout tapstart cxttapstart viewport', () => this.hover(undefined));
    cy.on('drag', 'node.site', ({ target }) => graph.carryRouters(target.data('key')));
    cy.on('drag', () => stack.refresh('links', 'motion', 'labels'));
    cy.on('dragfreeon', 'node', ({ target }) => {
      const { kind, id } = itemOf(target);
      const own = kind === 'site' ? graph.carryRouters(id) : [id];
      const moved = target.selected() ? graph.selection.nodes : own;
      camera.fitted = false;
      listener.editing()?.onmove(graph.placements(moved));
    });
    cy.on('tap', (event) => {
      const editing = listener.editing();
      if (event.target !== cy || editing?.tool !== 'router' || this.justToggled) return;
      const at = toPlacement(graph.projection, event.position);
      camera.fitted = false;
      // After the click has cleared the selection, so that the new router can be selected.
      queueMicrotask(() => editing.onadd(at));
    });
    cy.on('tapstart', (event) => this.beginLink(event));
    cy.on('tapend', (event) => this.endLink(event));
    cy.on('tapdrag', ({ renderedPosition }) => {
      if (stack.draft) this.setDraft({ ...stack.draft, to: renderedPosition });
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
    const item = event && itemOf(event.target);
    this.graph.cy.nodes('.hovered').removeClass('hovered');
    if (item && item.kind !== 'link') event?.target.addClass('hovered');
    const link = item?.kind === 'link' ? this.graph.network.linkIndex.get(item.id) : undefined;
    if (link !== this.stack.hoveredLink) this.stack.refresh('links');
    this.stack.hoveredLink = link;
    this.listener.hover(event && item && { item, at: event.renderedPosition });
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
    else if (key === '0') this.listener.fit();
    else if (key.toLowerCase() === 'o' && this.graph.sites.length > 0)
      this.toggleByKey(event.shiftKey);
    else if (key === 'Enter' || key === 'ContextMenu' || (key === 'F10' && event.shiftKey)) {
      this.openMenu();
    } else if (key === 'Escape' && this.stack.draft) this.setDraft(undefined);
    else if (key === 'Escape' && this.current()) this.listener.select(NOTHING_SELECTED);
    else return false;
    return true;
  }

  private get justToggled(): boolean {
    const { ms, x, y } = this.toggled;
    const stayed = Math.hypot(this.pointer.x - x, this.pointer.y - y) < DOUBLE_CLICK_PX;
    return stayed && performance.now() - ms < DOUBLE_CLICK_MS;
  }

  private toggle(site: string): void {
    if (this.justToggled) return;
    this.toggled = { ...this.pointer, ms: performance.now() };
    this.listener.toggleSites([site]);
  }

  private toggleByKey(all: boolean): void {
    const current = this.current();
    const site = current && !all && this.graph.siteOf(current);
    this.listener.toggleSites((site ? [site] : this.graph.sites).map(({ name }) => name));
  }

  private targetOf(event: cytoscape.EventObject): MapTarget | MapItem {
    if (event.target !== this.graph.cy) return itemOf(event.target);
    const at = toPlacement(this.graph.projection, event.position ?? this.camera.centre);
    return { kind: 'background', at };
  }

  private setDraft(draft: CanvasStack['draft']): void {
    this.stack.draft = draft;
    this.stack.refresh('messages');
  }

  private beginLink(event: cytoscape.EventObject): void {
    if (this.listener.editing()?.tool !== 'link' || this.stack.draft) return;
    const target = this.targetOf(event);
    if (target.kind !== 'node') return;
    this.setDraft({ node: this.graph.network.node(target.id), to: event.renderedPosition });
  }

  /** Letting go on the router where the link began leaves it waiting for a second click. */
  private endLink(event: cytoscape.EventObject): void {
    const { draft } = this.stack;
    if (!draft) return;
    const from = this.graph.network.scenario.nodes[draft.node].id;
    const target = this.targetOf(event);
    if (target.kind === 'node' && target.id === from) return;
    // A site opens, and the link waits for a click on one of its routers.
    if (target.kind === 'site') return this.toggle(target.id);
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
