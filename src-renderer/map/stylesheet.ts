import type cytoscape from 'cytoscape';
import { LARGE_RADIUS } from './geometry.ts';
import type { Palette } from './scene.ts';

export function stylesheet(palette: Palette): cytoscape.StylesheetJson {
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
    // These are painted, and are here only for the pointer to find.
    ['node.site, node.cloud', { 'background-opacity': 0, 'border-width': 0 }],
    [
      'node.site, node.cloud',
      { width: pixels(2 * LARGE_RADIUS), height: pixels(2 * LARGE_RADIUS) },
    ],
    ['node.site, node.cloud', { 'underlay-padding': pixels(0.5) }],
    ['node.site', { shape: 'round-rectangle', 'underlay-shape': 'round-rectangle' }],
    [
      'node.site.open',
      { width: 'data(width)', height: 'data(height)', 'underlay-padding': pixels(0.2) },
    ],
    ['node.folded', { opacity: 0, 'underlay-opacity': 0, events: 'no' }],
    ['edge.folded', { display: 'none' }],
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
