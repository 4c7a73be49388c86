import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exportScenario } from '../../src-main/formats/export/export.ts';
import { tidy } from '../../src-main/formats/names.ts';
import { nodeName, type Scenario } from '../../src-main/model/scenario.ts';
import { parseScenario } from '../../src-main/model/validate.ts';
import { sketch } from '../support/cases.ts';
import { file, read } from './support/read.ts';

const AWKWARD = [
  '=1+1',
  "'=x",
  '="x"',
  '-',
  '@a',
  '+1',
  '<b>&amp;</b>',
  'a,b;c',
  '"',
  'Total',
  'from',
  'to',
  'NO',
  'null',
  'n/a',
  '007',
  '1',
  '1e3',
  '1,200',
  '10G',
  'ms',
  '# x',
  '---',
  '__proto__',
  'a',
  'A',
  'b',
  'Zürich',
  '東京',
  '👩‍🔧',
];

/** Any name on one line. An import trims and joins what is not. */
const name = fc
  .oneof(
    fc.constantFrom(...AWKWARD),
    fc.string({ minLength: 1, maxLength: 6 }),
    fc.string({ unit: 'grapheme', minLength: 1, maxLength: 3 }),
  )
  .map((text) => tidy(text).normalize())
  .filter((text) => text !== '');
const between = (min: number, max: number) =>
  fc.oneof(
    fc.double({ min, max, noNaN: true }).map((value) => value + 0),
    fc
      .integer({ min: 1000, max: 99_999 })
      .map((value) => Math.min(max, Math.max(min, value / 1000))),
  );
const some = (fields: object, ...requiredKeys: string[]) =>
  fc.record(fields as any, { requiredKeys, noNullPrototype: true });
const direction = {
  capacity: between(1, 1e13),
  delay: between(0, 2),
  metric: between(0.01, 65_535),
};

const scenarios = fc
  .tuple(fc.uniqueArray(name, { minLength: 2, maxLength: 6 }), fc.boolean())
  .chain(([ids, onGlobe]) => {
    const withEnds = (fields: fc.Arbitrary<any>) =>
      fc
        .tuple(fc.shuffledSubarray(ids, { minLength: 2, maxLength: 2 }), fields)
        .map(([[from, to], rest]) => ({ from, to, ...rest }));
    const node = (id: string, at: number) =>
      fc
        .tuple(some({ label: name.filter((label) => label !== id) }), between(-80, 80))
        .map(([rest, value]: any) => ({
          id,
          ...rest,
          ...(onGlobe ? { lat: value, lon: at } : { x: at, y: value }),
        }));
    const link = some(
      {
        id: name,
        ...direction,
        reverse: some(direction, 'metric'),
        riskGroups: fc.uniqueArray(name, { minLength: 1, maxLength: 2 }),
        standby: fc.boolean(),
        buffer: fc.integer({ min: 1, max: 5000 }),
      },
      'id',
      'capacity',
    );
    const demand = some(
      {
        rate: between(0, 1e12),
        priority: fc.nat(7),
        circuits: some({ count: between(0.5, 1000), holdingTime: between(0.1, 900) }, 'count'),
      },
      'rate',
    );
    return fc.record({
      name,
      description: fc.string(),
      seed: fc.nat(),
      nodes: fc.tuple(...ids.map(node)),
      links: fc.uniqueArray(withEnds(link), {
        minLength: 1,
        maxLength: 6,
        selector: (each) => each.id,
      }),
      demands: fc.array(withEnds(demand), { minLength: 1, maxLength: 5 }),
    });
  })
  .map((data) =>
    parseScenario({
      version: 1,
      ...data,
      events: [{ at: 5, type: 'link-down', link: data.links[0].id }],
    }),
  );

const SETTINGS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 60) };
const exported = (scenario: Scenario, format: string) => exportScenario(scenario, format).text;

test.each(['json', 'yaml', 'graphml'])('%s keeps the whole scenario', (format) => {
  fc.assert(
    fc.property(scenarios, (scenario) => {
      expect(read(exported(scenario, format)).scenario).toEqual(scenario);
    }),
    SETTINGS,
  );
});

test('the two tables keep routers, links and traffic', () => {
  const byId = ({ nodes }: Scenario) => new Map(nodes.map((node) => [node.id, node]));
  fc.assert(
    fc.property(scenarios, (scenario) => {
      const back = read(exported(scenario, 'csv'), {
        demands: file(exported(scenario, 'traffic-csv'), 'traffic'),
      }).scenario;
      expect(byId(back)).toEqual(byId(scenario));
      expect(back.links).toEqual(scenario.links);
      expect(back.demands).toEqual(scenario.demands);
    }),
    SETTINGS,
  );
});

test('a name is never a formula in CSV, nor markup in GraphML', () => {
  const scenario = sketch(['A-B']);
  scenario.nodes[0].label = '=HYPERLINK("x")';
  scenario.nodes[1].label = '</data><b>';
  expect(exported(scenario, 'csv')).toContain(`"'=HYPERLINK(""x"")"`);
  expect(exported(scenario, 'graphml')).toContain('&lt;/data&gt;&lt;b&gt;');
  expect(read(exported(scenario, 'csv')).nodes.map(nodeName)).toEqual(scenario.nodes.map(nodeName));
});

test('an export says what it leaves out, and knows its formats', () => {
  const scenario = sketch(['A-B'], [['A', 'B', 1]], { name: '../My: net' });
  expect(exportScenario(scenario, 'csv')).toMatchObject({
    name: 'My-net-links.csv',
    warnings: [expect.stringContaining('holds no traffic')],
  });
  expect(() => exportScenario(scenario, 'grapml')).toThrow('Did you mean "graphml"?');
});
