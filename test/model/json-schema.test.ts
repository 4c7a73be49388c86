import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { scenarioJsonSchema } from '../../src-main/model/scenario.ts';
import { projectRoot } from '../support/build.ts';
import { caseNames } from '../support/cases.ts';

const read = (file: string) => JSON.parse(readFileSync(path.join(projectRoot, file), 'utf8'));
const published = read('schema/scenario.schema.json');
const accepts = new Ajv2020({ allowUnionTypes: true }).compile(published);

test('the published schema is current (`npm run schema` writes it)', () => {
  expect(published).toEqual(scenarioJsonSchema());
});

test.each([
  ...caseNames.map((name) => `test/fixtures/cases/${name}.json`),
  ...readdirSync(path.join(projectRoot, 'scenarios'))
    .filter((file) => file.endsWith('.backhoe'))
    .map((file) => `scenarios/${file}`),
])('another validator accepts %s by it', (file) => {
  expect(accepts(read(file)), JSON.stringify(accepts.errors)).toBe(true);
});

test('it accepts all that version 2 adds', () => {
  const { scenario } = read('test/fixtures/frr-static-routes/1.json');
  scenario.links[0].fromInterface = 'ge-0/0/0';
  scenario.demands = [{ from: 'r1', to: '192.168.2.0/24', rate: '1G' }];
  const config = { staticRoutes: { '0.0.0.0/0': null }, protocols: { ospf: { ecmp: false } } };
  scenario.events = [{ at: 1, type: 'configure', changes: [{ node: 'r1', config }] }];
  expect(accepts(scenario), JSON.stringify(accepts.errors)).toBe(true);
});

test.each<[string, (data: any) => unknown]>([
  ['a newer version', (data) => (data.version = 3)],
  ['a configuration in version 1', (data) => (data.nodes[0].config = {})],
  [
    'a static route to no prefix',
    (data) => {
      data.version = 2;
      data.nodes[0].config = { staticRoutes: { default: [{ discard: true }] } };
    },
  ],
  ['an unknown field', (data) => (data.links[0].capcity = 1)],
  ['a missing field', (data) => delete data.links[0].capacity],
  ['a capacity of zero', (data) => (data.links[0].capacity = 0)],
  ['an unknown event', (data) => (data.events = [{ at: 1, type: 'meteor' }])],
])('it refuses %s', (_, spoil) => {
  const data = read('test/fixtures/cases/fork.json');
  spoil(data);
  expect(accepts(data)).toBe(false);
});
