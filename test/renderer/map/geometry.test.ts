import { describe, expect, test } from 'vitest';
import { Network } from '../../../src-main/graph/network.ts';
import { Random } from '../../../src-main/model/random.ts';
import { arrange } from '../../../src-renderer/map/arrangement.ts';
import { fittedView } from '../../../src-renderer/map/camera.ts';
import { Geometry } from '../../../src-renderer/map/geometry.ts';
import { nextLink, routerToward } from '../../../src-renderer/map/keyboard.ts';
import { LabelSpace, overlap, placesAround } from '../../../src-renderer/map/label-space.ts';
import { chooseTags } from '../../../src-renderer/map/link-tags.ts';
import { linkBends, placeRouters } from '../../../src-renderer/map/placement.ts';
import {
  chooseProjection,
  mercatorY,
  toModel,
  toPlacement,
} from '../../../src-renderer/map/projection.ts';
import { NetworkState } from '../../../src-main/graph/network-state.ts';
import { sketch } from '../../support/cases.ts';

const view = { zoom: 1, pan: { x: 0, y: 0 }, width: 800, height: 600 };
const pair = [
  { x: 100, y: 100 },
  { x: 500, y: 100 },
];

function drawn(links: any[], points = pair) {
  const network = new Network(sketch(links));
  return new Geometry(network, points, linkBends(network, points), view, 1);
}

describe('places', () => {
  test("northings are Mercator's", () => {
    expect(mercatorY(45)).toBeCloseTo((-Math.log(1 + Math.SQRT2) * 180) / Math.PI, 9);
    expect(Number.isFinite(mercatorY(90))).toBe(true);
  });

  test('a Pacific network stays in one piece, and a dragged router keeps its coordinates', () => {
    const sites = [
      { id: 'Tokyo', lat: 35.7, lon: 139.7 },
      { id: 'Honolulu', lat: 21.3, lon: -157.9 },
      { id: 'Seattle', lat: 47.6, lon: -122.3 },
    ];
    const projection = chooseProjection(sites);
    const points = sites.map((site) => toModel(projection, site)!);
    expect(points.toSorted((a, b) => a.x - b.x)).toEqual(points);
    expect(points.map((point) => toPlacement(projection, point))).toEqual(
      sites.map(({ lat, lon }) => ({ lat, lon })),
    );
  });

  test.each([
    ['no position', () => ({})],
    ['all at the origin', () => ({ x: 0, y: 0 })],
    ['shared sites and gaps', (node: number) => (node < 4 ? { lat: node % 2, lon: 5 } : {})],
  ])('every router gets a place of its own, given %s', (_, position) => {
    const scenario = sketch(['A-B', 'B-C', 'C-D', 'D-E', 'F-G']);
    const nodes = scenario.nodes.map((node, index) => ({ ...node, ...position(index) }));
    const network = new Network({ ...scenario, nodes });
    const homes = placeRouters(network, chooseProjection(nodes));
    const { points } = arrange(network, homes, [], new Set(), fittedView(homes, 800, 600).zoom);
    const gaps = points.flatMap((a, index) =>
      points.slice(0, index).map((b) => Math.hypot(a.x - b.x, a.y - b.y)),
    );
    expect(Math.min(...gaps)).toBeGreaterThan(20);
  });
});

describe('links', () => {
  test('parallel ones stay apart whichever way they are written, and their halves meet', () => {
    const geometry = drawn(['A-B', 'B-A#2', 'A-B#3']);
    const middles = [0, 2, 4].map((dir) => geometry.along(dir, 0.5).y).sort((a, b) => a - b);
    expect(Math.min(middles[1] - middles[0], middles[2] - middles[1])).toBeGreaterThan(10);
    expect(geometry.along(1, 0.75)).toEqual(geometry.along(0, 0.25));
  });

  test('one that crosses the view is drawn although both its routers are outside', () => {
    const inView = (y: number) =>
      drawn(
        ['A-B'],
        [
          { x: -900, y },
          { x: 2000, y },
        ],
      ).linkInView(0);
    expect([300, -300].map(inView)).toEqual([true, false]);
  });

  test('a metric that differs by direction is written at both ends, and an idle half is bare', () => {
    const geometry = drawn([{ id: 'A-B', metric: 5, reverse: { metric: 50 } }]);
    const { network } = geometry;
    const scene = {
      network,
      condition: new NetworkState(network),
      utilization: [1.2, 0],
      linkLabels: 'utilization',
    };
    const tags = chooseTags(scene as any, geometry, [0]);
    expect(tags.map(({ dir, place }) => [dir, place])).toEqual([
      [0, 'half'],
      [0, 'end'],
      [1, 'end'],
    ]);
    expect(tags.map(({ text }) => text).join()).toMatch(/^120%,.*5,.*50$/);
  });
});

describe('labels', () => {
  test('never overlap, and none is refused a free place', () => {
    const random = new Random(1, 'labels');
    const space = new LabelSpace();
    const taken: any[] = [];
    for (let turn = 0; turn < 500; turn++) {
      const [x, y, width] = [800, 400, 150].map((most) => most * random.next());
      const box = { x: x - 100, y: y - 100, width, height: 15 };
      const free = !taken.some((other) => overlap(box, other));
      expect(space.claim([box]) !== undefined).toBe(free);
      if (free) taken.push(box);
    }
  });

  test("keep off their router's links", () => {
    const [best] = placesAround(drawn(['A-B'], [pair[0], { x: 100, y: 400 }]), 0, 60, 15);
    expect(best.y).toBeLessThan(100);
  });
});

test('arrow keys prefer the router straight ahead, and brackets go round its links', () => {
  const points = [
    { x: 0, y: 0 },
    { x: 30, y: 50 },
    { x: 90, y: 5 },
  ];
  expect(routerToward(points, points[0], { x: 1, y: 0 })).toBe(2);
  expect(routerToward(points, points[0], { x: -1, y: 0 })).toBeUndefined();
  const network = new Network(sketch(['A-B', 'B-C', 'A-C']));
  expect([undefined, 0, 2].map((link) => nextLink(network, 0, link, 1))).toEqual([0, 2, 0]);
});
