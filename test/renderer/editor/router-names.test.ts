import { expect, test } from 'vitest';
import { Network } from '../../../src-main/graph/network.ts';
import { parseScenario } from '../../../src-main/model/validate.ts';
import { pasteFragment } from '../../../src-renderer/editing/edits/clipboard.ts';
import {
  addRouter,
  changeRouterId,
  nameRouter,
} from '../../../src-renderer/editing/edits/routers.ts';
import { findRouter } from '../../../src-renderer/screens/editor/properties.ts';

const withRouters = (...nodes: object[]) =>
  parseScenario({ version: 1, name: 'Routers', nodes, links: [] });
const names = (network: Network) => network.scenario.nodes.map((_, at) => network.nodeName(at));

const cities = withRouters({ id: 'NYC', label: 'New York' }, { id: 'r1' });
const twins = withRouters({ id: '1', label: 'Cork' }, { id: '2', label: 'Cork' }, { id: '3' });

test.each(['New York', 'new york', 'New  York'])('a second router cannot be %j', (name) => {
  const refusal = 'Another router is already called "New York".';
  expect(() => nameRouter(cities, 'r1', name)).toThrow(refusal);
  expect(() => changeRouterId(cities, 'r1', name)).toThrow(refusal);
});

test('a router can have its own name spelled differently', () => {
  expect(nameRouter(cities, 'NYC', 'NEW YORK').nodes[0].label).toBe('NEW YORK');
});

test('a drawn or pasted router gets a name that is free in any letter case', () => {
  expect(addRouter(cities, {}).nodes[2].id).toBe('R2');
  const nodes = [
    { id: 'x', label: 'NEW YORK' },
    { id: 'oslo', label: 'Oslo' },
  ];
  const pasted = pasteFragment(cities, { nodes, links: [], demands: [] }, () => ({}));
  expect(names(new Network(pasted))).toEqual(['New York', 'r1', 'NEW YORK 2', 'Oslo']);
});

test('routers that came with one name are shown, and typed, with their ids', () => {
  expect(names(new Network(twins))).toEqual(['Cork (1)', 'Cork (2)', '3']);
  expect(['Cork (2)', 'cork (1)', '2'].map((text) => findRouter(twins, text))).toEqual([
    '2',
    '1',
    '2',
  ]);
  expect(() => findRouter(twins, 'Cork')).toThrow('Type "Cork (1)" or "Cork (2)".');
  expect(names(new Network(nameRouter(twins, '2', 'Cobh')))).toEqual(['Cork', 'Cobh', '3']);
});
