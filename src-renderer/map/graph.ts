// The network inside Cytoscape, which draws the routers and finds what the pointer is on.
// Links are in its graph but unseen: their loads change too often to restyle, so they are painted.
import cytoscape from 'cytoscape';
import { forwardDir } from '../../src-main/graph/direction.ts';
import type { Network } from '../../src-main/graph/network.ts';
import { detailAt, routerRadius, typicalSpacing } from './geometry.ts';
import { linkBends, placeRouters } from './placement.ts';
import { chooseProjection, toModel, toPlacement, type Projection } from './projection.ts';
import type { Palette } from './scene.ts';
import type { MapCondition, MapElement, MapSelection, Placement, Point } from './types.ts';

export function elementOf(element: cytoscape.NodeSingular | cytoscape.EdgeSingular): MapElement {
  return { kind: element.isNode() ? 'node' : 'link', id: element.data('key') };
}

function stylesheet(palette: Palette): cytoscape.StylesheetJson {
  const pixels = (share: number) => (node: cytoscape.NodeSingular) => share * node.data('radius');
  const style: [string, object][] = [
    [
      'core',
      {
        'active-bg-opacity': 0,
        'selection-box-color': palette.accent,
        'selection-box-border-color': palette.accent,
        'selection-box-opacity': 0.15,
      },
    ],
    [
      'node',
      {
        width: pixels(1.62),
        height: pixels(1.62),
        'background-color': palette.surface,
        'border-color': palette.router,
        'border-width': pixels(0.38),
        'overlay-opacity': 0,
        'underlay-shape': 'ellipse',
        'underlay-color': palette.accent,
        'underlay-padding': pixels(0.9),
      },
    ],
    ['node.drained', { 'border-style': 'dotted', 'border-color': palette.accent }],
    ['node.hovered', { 'underlay-opacity': 0.15 }],
    ['node:selected', { 'underlay-opacity': 0.3, 'background-color': palette.accent }],
    ['edge', { opacity: 0, 'overlay-opacity': 0, 'curve-style': 'straight', width: 1 }],
    [
      'edge[?bend]',
      {
        'curve-style': 'unbundled-bezier',
        'edge-distances': 'node-position',
        'control-point-distances': 'data(bend)',
      },
    ],
  ];
  return style.map(([selector, rules]) => ({ selector, style: rules }));
}

export class Graph {
  readonly cy: cytoscape.Core;
  network: Network;
  projection: Projection = { kind: 'plane', scale: 1 };
  bends: Float64Array = new Float64Array();
  /** By router. These are Cytoscape's own position objects, so they follow a drag. */
  points: Point[] = [];
  detail = 1;
  private palette: Palette;
  private spacing = Infinity;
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

  find({ kind, id }: MapElement): cytoscape.CollectionReturnValue {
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
      afresh ? [] : this.nodes.map((node): [string, Point] => [node.data('key'), node.position()]),
    );
    const points = placeRouters(network, this.projection, shown);
    this.network = network;
    this.bends = linkBends(network, points);
    this.spacing = typicalSpacing(points);

    cy.batch(() => {
      cy.elements()
        .filter((element) => {
          const id = element.data('key');
          if (element.isNode()) return !network.nodeIndex.has(id);
          const link = links[network.linkIndex.get(id) ?? -1];
          const { source, target } = element.data();
          return source !== `node:${link?.from}` || target !== `node:${link?.to}`;
        })
        .remove();
      const added = [
        ...nodes.map(({ id }) => ({ id: `node:${id}`, key: id, radius: 1 })),
        ...links.map(({ id, from, to }) => ({
          id: `link:${id}`,
          key: id,
          source: `node:${from}`,
          target: `node:${to}`,
        })),
      ].filter(({ id }) => cy.getElementById(id).empty());
      cy.add(added.map((data) => ({ data })));
      this.nodes = nodes.map(({ id }, node) =>
        this.find({ kind: 'node', id }).position(points[node]),
      );
      this.points = this.nodes.map((node) => node.position());
      this.bendLinks();
    });
    this.resizeRouters();
    return afresh;
  }

  /** Keeps the curves that Cytoscape tests the pointer against under the painted ones. */
  private bendLinks(): void {
    const { network, points } = this;
    network.scenario.links.forEach(({ id }, link) => {
      const [a, b] = [
        points[network.tail[forwardDir(link)]],
        points[network.head[forwardDir(link)]],
      ];
      const bend = this.bends[link] * Math.hypot(b.x - a.x, b.y - a.y);
      const edge = this.find({ kind: 'link', id });
      if ((edge.data('bend') ?? 0) !== bend) edge.data('bend', bend);
    });
  }

  resizeRouters(): void {
    const zoom = this.cy.zoom();
    this.detail = detailAt(this.spacing, zoom);
    const radius = routerRadius(this.detail) / zoom;
    this.cy
      .nodes()
      .filter((node) => node.data('radius') !== radius)
      .data('radius', radius);
  }

  setCondition(condition: MapCondition): void {
    this.nodes.forEach((node, index) => {
      const drained = condition.nodeDrained[index] === 1;
      if (node.hasClass('drained') !== drained) node.toggleClass('drained', drained);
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

  /** Where routers stand: those named, and every one that the scenario does not place there. */
  placements(moved: readonly string[]): Map<string, Placement> {
    const named = new Set(moved);
    const { projection, points } = this;
    return new Map(
      this.network.scenario.nodes.flatMap((node, index): [string, Placement][] => {
        const given = toModel(projection, node);
        const stays = given?.x === points[index].x && given.y === points[index].y;
        return stays && !named.has(node.id)
          ? []
          : [[node.id, toPlacement(projection, points[index])]];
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
    const bend = this.bends[link];
    return { x: (a.x + b.x - (b.y - a.y) * bend) / 2, y: (a.y + b.y + (b.x - a.x) * bend) / 2 };
  }
}
