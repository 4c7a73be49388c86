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

test('the published schema is current (`npm run schema` writes it), and is shipped', () => {
  expect(published).toEqual(scenarioJsonSchema());
  expect(read('dist/schema/scenario.schema.json')).toEqual(published);
});

test.each([
  ...caseNames.map((name) => `test/fixtures/cases/${name}.json`),
  ...readdirSync(path.join(projectRoot, 'scenarios'))
    .filter((file) => file.endsWith('.backhoe'))
    .map((file) => `scenarios/${file}`),
])('another validator accepts %s by it', (file) => {
  expect(accepts(read(file)), JSON.stringify(accepts.errors)).toBe(true);
});

test.each<[string, (data: any) => unknown]>([
  ['a newer version', (data) => (data.version = 3)],
  ['an unknown field', (data) => (data.links[0].capcity = 1)],
  ['a missing field', (data) => delete data.links[0].capacity],
  ['a capacity of zero', (data) => (data.links[0].capacity = 0)],
  ['an unknown event', (data) => (data.events = [{ at: 1, type: 'meteor' }])],
])('it refuses %s', (_, spoil) => {
  const data = read('test/fixtures/cases/fork.json');
  spoil(data);
  expect(accepts(data)).toBe(false);
});
