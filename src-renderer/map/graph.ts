// The network inside Cytoscape, which draws the routers and finds what the pointer is on.
// Links are in its graph but unseen: their loads change too often to restyle, so they are painted.
import cytoscape from 'cytoscape';
import { forwardDir } from '../../src-main/graph/direction.ts';
import type { Network } from '../../src-main/graph/network.ts';
import { arrange, zoomStep, type Arrangement } from './arrangement.ts';
import { detailAt, routerRadius } from './geometry.ts';
import { placeRouters } from './placement.ts';
import { chooseProjection, toModel, toPlacement, type Projection } from './projection.ts';
import type { Palette } from './scene.ts';
import { foldableSites, handleSize, type Site } from './sites.ts';
import { stylesheet } from './stylesheet.ts';
import type { MapCondition, MapElement, MapItem, MapSelection, Placement, Point } from './types.ts';

export function itemOf(element: cytoscape.NodeSingular | cytoscape.EdgeSingular): MapItem {
  return { kind: element.data('kind'), id: element.data('key') };
}

function setClass(element: cytoscape.NodeSingular, name: string, on: boolean): void {
  if (element.hasClass(name) !== on) element.toggleClass(name, on);
}

export class Graph {
  readonly cy: cytoscape.Core;
  network: Network;
  projection: Projection = { kind: 'plane', scale: 1 };
  sites: Site[] = [];
  /** By router: its own position, from which a crowd or its site may have moved it. */
  homes: Point[] = [];
  arrangement: Arrangement = {
    points: [],
    bends: new Float64Array(),
    sites: [],
    spacing: Infinity,
  };
  /** The routers that are drawn as neighbouring networks. */
  clouds: ReadonlySet<number> = new Set();
  /** By router: where it is drawn. These are Cytoscape's own position objects, so they follow a drag. */
  points: Point[] = [];
  detail = 1;
  private palette: Palette;
  private open: ReadonlySet<string> = new Set();
  private arrangedFor = NaN;
  private nodes: cytoscape.NodeSingular[] = [];

  constructor(container: HTMLElement, network: Network, palette: Palette) {
    const style = stylesheet(palette);
    this.cy = cytoscape({ container, style, minZoom: 0.01, maxZoom: 12, layout: { name: 'null' } });
    this.network = network;
    this.palette = palette;
  }

  setPalette(palette: Palette): void {
    if (palette !== this.palette) this.cy.style(stylesheet(palette));
    this.palette = palette;
  }

  find({ kind, id }: MapItem): cytoscape.CollectionReturnValue {
    return this.cy.getElementById(`${kind}:${id}`);
  }

  /** Shows an edited or another network. Says whether the view has to be fitted afresh. */
  setNetwork(network: Network, another: boolean): boolean {
    const { cy } = this;
    const { nodes, links } = network.scenario;
    const wanted = chooseProjection(nodes);
    const survivors = nodes.filter(({ id }) => this.find({ kind: 'node', id }).nonempty());
    const replaced = survivors.length === 0 && nodes.length > 1;
    const afresh =
      another || replaced || (nodes.length > 0 && wanted.kind !== this.projection.kind);
    if (afresh) this.projection = wanted;
    const shown = new Map(
      afresh
        ? []
        : this.nodes.map((node, at): [string, Point] => [node.data('key'), this.homes[at]]),
    );
    this.homes = placeRouters(network, this.projection, shown);
    this.network = network;
    this.sites = foldableSites(network);

    cy.batch(() => {
      cy.elements()
        .filter((element) => {
          const { kind, id } = itemOf(element);
          if (kind === 'site') return !this.sites.some(({ name }) => name === id);
          if (kind === 'node') return !network.nodeIndex.has(id);
          const link = links[network.linkIndex.get(id) ?? -1];
          const { source, target } = element.data();
          return source !== `node:${link?.from}` || target !== `node:${link?.to}`;
        })
        .remove();
      const added = [
        ...nodes.map(({ id }) => ({ id: `node:${id}`, kind: 'node', key: id, radius: 1 })),
        ...this.sites.map(({ name }) => ({
          id: `site:${name}`,
          kind: 'site',
          key: name,
          radius: 1,
          width: 1,
          height: 1,
        })),
        ...links.map(({ id, from, to }) => ({
          id: `link:${id}`,
          kind: 'link',
          key: id,
          source: `node:${from}`,
          target: `node:${to}`,
        })),
      ].filter(({ id }) => cy.getElementById(id).empty());
      cy.add(added.map((data) => ({ data })));
      cy.nodes('[kind = "site"]').addClass('site').unselectify();
      this.nodes = nodes.map(({ id }) => this.find({ kind: 'node', id }));
    });
    this.arrange();
    return afresh;
  }

  /** Says whether that changes any of this network's sites. */
  setOpenSites(open: ReadonlySet<string>): boolean {
    const changed = this.sites.some(({ name }) => open.has(name) !== this.open.has(name));
    this.open = open;
    if (changed) this.arrange();
    return changed;
  }

  /** The site that a router or a link is in. */
  siteOf({ kind, id }: MapElement): Site | undefined {
    const { nodeIndex, linkIndex } = this.network;
    return this.sites.find(({ routers, links }) =>
      kind === 'node'
        ? routers.includes(nodeIndex.get(id) ?? -1)
        : links.includes(linkIndex.get(id) ?? -1),
    );
  }

  /** Has the routers of a folded site follow its mark, while that is dragged. */
  carryRouters(name: string): string[] {
    const mark = this.find({ kind: 'site', id: name });
    const routers = this.sites.find((site) => site.name === name)?.routers ?? [];
    return routers.map((node) => this.nodes[node].position({ ...mark.position() }).data('key'));
  }

  followZoom(): void {
    if (zoomStep(this.cy.zoom()) === this.arrangedFor) this.resizeRouters();
    else this.arrange();
  }

  private arrange(): void {
    const { cy, network, nodes } = this;
    this.arrangedFor = zoomStep(cy.zoom());
    this.arrangement = arrange(network, this.homes, this.sites, this.open, this.arrangedFor);
    const { points, sites } = this.arrangement;
    const folded = sites.filter(({ handle }) => !handle);
    const hiddenRouters = new Set(folded.flatMap(({ routers }) => routers));
    cy.batch(() => {
      nodes.forEach((node, index) => {
        const [from, to] = [node.position(), points[index]];
        if (from.x !== to.x || from.y !== to.y) node.position({ ...to });
        setClass(node, 'folded', hiddenRouters.has(index));
      });
      for (const { name, routers, handle } of sites) {
        const mark = this.find({ kind: 'site', id: name });
        setClass(mark.position({ ...(handle ?? points[routers[0]]) }), 'open', Boolean(handle));
        if (handle) mark.ungrabify();
        else mark.grabify();
      }
      this.points = nodes.map((node) => node.position());
      this.bendLinks(new Set(folded.flatMap(({ links }) => links)));
    });
    this.resizeRouters();
  }

  /** Keeps the curves that Cytoscape tests the pointer against under the painted ones. */
  private bendLinks(hidden: ReadonlySet<number>): void {
    const { network, points } = this;
    network.scenario.links.forEach(({ id }, link) => {
      const [a, b] = [
        points[network.tail[forwardDir(link)]],
        points[network.head[forwardDir(link)]],
      ];
      const bend = this.arrangement.bends[link] * Math.hypot(b.x - a.x, b.y - a.y);
      const edge = this.find({ kind: 'link', id });
      if ((edge.data('bend') ?? 0) !== bend) edge.data('bend', bend);
      setClass(edge, 'folded', hidden.has(link));
    });
  }

  private resizeRouters(): void {
    const zoom = this.cy.zoom();
    this.detail = detailAt(this.arrangement.spacing, zoom);
    const radius = routerRadius(this.detail) / zoom;
    this.cy
      .nodes()
      .filter((node) => node.data('radius') !== radius)
      .data('radius', radius);
    for (const site of this.arrangement.sites.filter(({ handle }) => handle)) {
      const { width, height } = handleSize(site);
      this.find({ kind: 'site', id: site.name }).data({
        width: width / zoom,
        height: height / zoom,
      });
    }
  }

  setCondition(condition: MapCondition, clouds: ReadonlySet<number>): void {
    this.clouds = clouds;
    this.nodes.forEach((node, index) => {
      setClass(node, 'drained', condition.nodeDrained[index] === 1);
      setClass(node, 'cloud', clouds.has(index));
    });
  }

  get selection(): MapSelection {
    const ids = (selector: string): string[] => this.cy.$(selector).map((each) => each.data('key'));
    return { nodes: ids('node:selected'), links: ids('edge:selected') };
  }

  set selection({ nodes, links }: MapSelection) {
    const wanted = this.cy.collection();
    for (const id of nodes) wanted.merge(this.find({ kind: 'node', id }));
    for (const id of links) wanted.merge(this.find({ kind: 'link', id }));
    this.cy.batch(() => {
      this.cy.$(':selected').difference(wanted).unselect();
      wanted.select();
    });
  }

  /**
   * The new positions of the routers that were moved, and of every one that the scenario does not place.
   * One router goes where it was dropped. Several keep their positions relative to each other.
   */
  placements(moved: readonly string[]): Map<string, Placement> {
    const named = new Set(moved);
    const { projection, points, homes, arrangement } = this;
    const shifted = (node: number): Point => ({
      x: homes[node].x + points[node].x - arrangement.points[node].x,
      y: homes[node].y + points[node].y - arrangement.points[node].y,
    });
    return new Map(
      this.network.scenario.nodes.flatMap((node, index): [string, Placement][] => {
        const given = toModel(projection, node);
        const stays = given?.x === homes[index].x && given.y === homes[index].y;
        if (stays && !named.has(node.id)) return [];
        const dropped = named.has(node.id) && named.size === 1;
        return [[node.id, toPlacement(projection, dropped ? points[index] : shifted(index))]];
      }),
    );
  }

  /** A router's model position, or that of the middle of a link. */
  modelPoint({ kind, id }: MapElement): Point | undefined {
    const { network, points } = this;
    if (kind === 'node') return points[network.nodeIndex.get(id) ?? -1];
    const link = network.linkIndex.get(id);
    if (link === undefined) return undefined;
    const [a, b] = [points[network.tail[forwardDir(link)]], points[network.head[forwardDir(link)]]];
    const bend = this.arrangement.bends[link];
    return { x: (a.x + b.x - (b.y - a.y) * bend) / 2, y: (a.y + b.y + (b.x - a.x) * bend) / 2 };
  }
}
