import { expect, test } from 'vitest';
import { NetworkState } from '../../../src-main/graph/network-state.ts';
import { Network } from '../../../src-main/graph/network.ts';
import { parseScenario } from '../../../src-main/model/validate.ts';
import { metricByEnd } from '../../../src-renderer/map/describe.ts';
import { Geometry } from '../../../src-renderer/map/geometry.ts';
import { LabelSpace, type Box } from '../../../src-renderer/map/label-space.ts';
import { chooseTags } from '../../../src-renderer/map/link-tags.ts';
import { placeTags } from '../../../src-renderer/map/place-tags.ts';
import type { Scene } from '../../../src-renderer/map/scene.ts';

const network = new Network(
  parseScenario({
    version: 1,
    name: 'Mistyped',
    nodes: [{ id: 'A' }, { id: 'B' }],
    links: [{ id: 'AB', from: 'A', to: 'B', capacity: '1G', metric: 200, reverse: { metric: 20 } }],
  }),
);
const condition = new NetworkState(network);

/** Each metric that is written on a link from A at (0, 0), with the router that it is nearer to. */
function written(x: number, y: number, taken?: Box) {
  const view = { zoom: 1, pan: { x: 0, y: 0 }, width: 800, height: 600 };
  const points = [0, 1].map((share) => ({ x: share * x, y: share * y }));
  const geometry = new Geometry(network, points, new Float64Array(1), view, 1);
  const scene = { network, condition, utilization: [0, 0.6], linkLabels: 'utilization' };
  const space = new LabelSpace();
  if (taken) space.take(taken);
  const tags = chooseTags(scene as unknown as Scene, geometry, [0]);
  return placeTags(tags, geometry, space, (text) => 5.5 * text.length)
    .filter(({ place }) => place === 'end')
    .map(({ text, box }) => {
      const nearer = Math.hypot(box.x, box.y) < Math.hypot(box.x - x, box.y - y) ? 'A' : 'B';
      return `${text.replace('metric ', '')} at ${nearer}`;
    })
    .sort();
}

test('both metrics of a link are written by their own routers, however short or steep it is', () => {
  for (const length of [64, 90, 125, 300]) {
    for (let angle = 0; angle < 2 * Math.PI; angle += Math.PI / 12) {
      const ends = written(length * Math.cos(angle), length * Math.sin(angle));
      expect(ends).toEqual(['20 at B', '200 at A']);
    }
  }
});

test("one end's metric is never written without the other's", () => {
  expect(written(300, 0, { x: 0, y: 0, width: 300, height: 100 })).toEqual([]);
});

test('in words, each metric names its end', () => {
  expect(metricByEnd(network, condition.metric, 0)).toBe('200 at A, 20 at B');
});
