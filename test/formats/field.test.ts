// Files in the shapes that other tools write, with the answers in fixtures/field/expected.json.
import { expect, test } from 'vitest';
import { importScenario } from '../../src-main/formats/import.ts';
import { nodeName } from '../../src-main/model/scenario.ts';
import { demandRows, file, fixture, refusal } from './support/read.ts';

const NOT_READ: Record<string, string> = {
  'backbone.dot': 'a Graphviz DOT graph',
  'cml-lab.yaml': 'a Cisco Modeling Labs topology',
  'compressed.drawio': 'a draw.io diagram',
  'diagram.drawio': 'a draw.io diagram',
  'lab.unl': 'an EVE-NG lab',
  'project.gns3': 'a GNS3 project',
  'topology.yml': 'a netlab topology',
};

const EXPECTED = Object.entries<any>(JSON.parse(fixture('field/expected.json').toString()));
const source = (name: string) => file(fixture(`field/${name}`), name);

test.each(EXPECTED.filter(([name]) => !(name in NOT_READ)))('%s is read', (name, expected) => {
  const { scenario } = expected.asDemandsFor
    ? importScenario(source(expected.asDemandsFor), { demands: source(name) })
    : importScenario(source(name));
  if (expected.demands) expect(scenario.demands).toHaveLength(expected.demands);
  if (expected.demandValues) {
    expect(demandRows(scenario)).toEqual(expected.demandValues.map(Object.values));
  }
  if (expected.asDemandsFor) return;

  const names = new Map(scenario.nodes.map((node) => [node.id, nodeName(node)]));
  expect([...names.values()].sort()).toEqual(expected.routerNames.toSorted());
  expect(scenario.links).toHaveLength(expected.links);
  const left = scenario.links.map(({ from, to, capacity, delay, metric, reverse }) => {
    const back = reverse?.metric ?? metric;
    const [a, b] = [names.get(from), names.get(to)];
    return [
      { from: a, to: b, capacity, delay, metric, reverseMetric: back },
      { from: b, to: a, capacity, delay, metric: back, reverseMetric: metric },
    ];
  });
  for (const link of expected.linkValues) {
    const { delay, ...exact } = { reverseMetric: link.metric, ...link };
    const fits = (way: any) =>
      Object.keys(exact).every((key) => exact[key] === undefined || way[key] === exact[key]) &&
      (delay === undefined || Math.abs(way.delay / delay - 1) <= (expected.delayTolerance ?? 1e-9));
    const at = left.findIndex((ways) => ways.some(fits));
    expect(at, `${JSON.stringify(link)} among ${JSON.stringify(scenario.links)}`).not.toBe(-1);
    left.splice(at, 1);
  }
});

test.each(Object.entries(NOT_READ))('%s is refused as %s', (name, what) => {
  expect(refusal(fixture(`field/${name}`))).toContain(
    `this is ${what}, which Backhoe does not read`,
  );
});
