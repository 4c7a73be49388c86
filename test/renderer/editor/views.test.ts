import { expect, test } from 'vitest';
import { generateTopology } from '../../../src-main/generators/topology.ts';
import { Network } from '../../../src-main/graph/network.ts';
import { parseScenario } from '../../../src-main/model/validate.ts';
import {
  clipOf,
  freePlace,
  arranged,
  pasteClip,
} from '../../../src-renderer/screens/editor/arrange.ts';
import { addRouter } from '../../../src-renderer/editing/edits/routers.ts';
import { afterIncident, demandPaths } from '../../../src-renderer/editing/preview.ts';
import { directed, eitherWay } from '../../../src-renderer/screens/editor/link-properties.ts';
import { common } from '../../../src-renderer/screens/editor/properties.ts';
import { readCell, TrafficMatrix } from '../../../src-renderer/screens/editor/tables/matrix.ts';
import { timeAfter } from '../../../src-renderer/editing/round-times.ts';
import { lanes } from '../../../src-renderer/screens/editor/timeline/lanes.ts';
import { sketch } from '../../support/cases.ts';

const onGlobe = () =>
  sketch(['A-B'], [], {
    nodes: [
      { id: 'A', lat: 50, lon: 0 },
      { id: 'B', lat: 40, lon: 20 },
    ],
  });

test('a drawing pasted onto the globe lands beside what is there', () => {
  const ring = generateTopology({ kind: 'ring', routers: 4 }, 1e9);
  const scenario = parseScenario(
    pasteClip(onGlobe(), clipOf({ ...ring, demands: [] }, ring.nodes)),
  );
  expect(scenario.nodes.slice(2).map(({ lon, x }) => lon! > 20 && x === undefined)).toEqual(
    Array(4).fill(true),
  );
});

test('routers added without a pointer never land on each other', () => {
  let scenario = sketch([]);
  for (let count = 0; count < 25; count++)
    scenario = addRouter(scenario, freePlace(scenario.nodes, { x: 0, y: 0 }));
  const gaps = scenario.nodes.flatMap((a, index) =>
    scenario.nodes.slice(0, index).map((b) => Math.hypot(a.x! - b.x!, a.y! - b.y!)),
  );
  expect(Math.min(...gaps)).toBeGreaterThan(50);
});

test('laying out turns coordinates into a drawing', () => {
  expect(arranged(onGlobe()).nodes.map((node) => Object.keys(node).join())).toEqual([
    'id,x,y',
    'id,x,y',
  ]);
});

test('one cell holds both directions of a link, and a bulk field knows when links differ', () => {
  const capacity = eitherWay('capacity');
  const scenario = capacity.set(
    sketch(['A-B', 'B-C']),
    [0],
    capacity.codec.parse('1 Gb/s / 200 Mb/s'),
  );
  expect(capacity.codec.format(capacity.get(scenario, 0))).toBe('1 Gb/s | 200 Mb/s');
  expect(common(directed('capacity', 'forward'), scenario, [0, 1])).toEqual({
    value: 1e9,
    mixed: false,
  });
  expect(common(directed('capacity', 'reverse'), scenario, [0, 1]).mixed).toBe(true);
});

test('the matrix adds up a pair’s demands, and is copied with its unit', () => {
  const scenario = sketch(
    ['A-B'],
    [
      ['A', 'B', '20M'],
      ['B', 'A', 1234],
      ['A', 'B', '5M'],
    ],
  );
  const matrix = new TrafficMatrix(new Network(scenario));
  expect(matrix.demandsIn({ row: 0, column: 1 })).toEqual([0, 2]);
  expect(matrix.asText(matrix.bestUnit)).toBe('Mb/s\tA\tB\nA\t\t25\nB\t0.001234\t');
  expect(['4.1', '2G', ''].map((text) => readCell(text, matrix.bestUnit))).toEqual([4.1e6, 2e9, 0]);
});

test('incidents that would overlap take separate lanes, and a new one falls inside the run', () => {
  expect(
    lanes([
      { left: 50, right: 90 },
      { left: 0, right: 60 },
      { left: 60, right: 70 },
    ]),
  ).toEqual([1, 0, 0]);
  expect([timeAfter(0, 600), timeAfter(580, 600)]).toEqual([60, 590]);
});

test('a selected incident shows the loads after it, and a demand its splits', () => {
  const events = [
    { at: 10, type: 'demand-scale', factor: 3, over: 20 },
    { at: 40, type: 'link-down', link: 'A-B' },
  ];
  const network = new Network(sketch(['A-B', 'B-D', 'A-C', 'C-D'], [['A', 'D', 2]], { events }));
  const [surged, cut] = [0, 1].map((index) => afterIncident(network, index));
  expect([...surged.loadBps]).toEqual([3, 0, 3, 0, 3, 0, 3, 0]);
  expect([...cut.loadBps]).toEqual([0, 0, 0, 0, 6, 0, 6, 0]);
  expect([...demandPaths(surged.state, 0).shares.values()]).toEqual([0.5, 0.5, 0.5, 0.5]);
});
