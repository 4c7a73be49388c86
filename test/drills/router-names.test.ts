import { describe, expect, test } from 'vitest';
import { completeCommand, parseCommand } from '../../src-main/drills/console.ts';
import { briefingOf } from '../../src-main/drills/trainee-view.ts';
import { directionLine, routerLine } from '../../src-renderer/workbench/console/lines.ts';
import { completed } from '../../src-renderer/workbench/console/prompt.ts';
import { instance } from './players.ts';
import { sample, striking } from './sample.ts';

// Numbered from 0, as in a GML file, so that a word of one name is often the id of another router.
const NAMES = [
  'Frankfurt',
  'Frankfurt 2',
  'Salt Lake City',
  'San Jose',
  'San Diego',
  'Router 1',
  'Link Road',
  'Any Town',
  'New York',
  'York',
  'St. John’s (Nfld) - Core',
  'Point of Presence of the Far North',
  'São Paulo',
  'Cork',
  'Cork',
];
const nodes = NAMES.map((label, id) => ({ id, label }));
const pairs = nodes.flatMap(({ id: from }) =>
  nodes.slice(from + 1).map(({ id: to }) => [from, to]),
);
const given = instance(
  sample({
    ...striking({ at: 0, type: 'node-down', node: 0 }),
    scenario: {
      version: 1,
      name: 'Names',
      nodes,
      links: pairs.map(([from, to]) => ({ id: `l${from}-${to}`, from, to, capacity: '1G' })),
      demands: [{ from: 0, to: 1, rate: '1M' }],
    },
  }),
  1,
);
const { network } = given;
const read = (line: string) => parseCommand(line, given);
const ends = [...network.tail.keys()].map((dir) => {
  const [from, to] = [network.tail[dir], network.head[dir]];
  return { dir, from, to, link: network.scenario.links[dir >> 1].id };
});

describe.each([
  ['as they are shown', (node: number) => network.nodeName(node)],
  ['in quotes', (node: number) => `"${network.nodeName(node)}"`],
  ['as they are completed', (node: number) => briefing.routerWords[node]],
])('names written %s', (_, name) => {
  test('work wherever one router is wanted', () => {
    for (const { id: node } of nodes) {
      const id = String(node);
      for (const view of ['interfaces', 'log', 'neighbors', 'route', 'traffic'])
        expect(read(`show ${view} ${name(node)}`)).toEqual({ query: view, node });
      expect(read(`drain ${name(node)}`)).toEqual({ type: 'node-drain', node: id });
      expect(read(`undrain router ${name(node)}`)).toEqual({ type: 'node-undrain', node: id });
      expect(read(`cause surge ${name(node)}`)).toMatchObject({ place: id });
      expect(read(`unlimit any ${name(node)}`)).toEqual({ type: 'demand-unlimit', to: id });
    }
  });

  test('work wherever two are', () => {
    for (const { dir, from, to, link } of ends) {
      const both = `${name(from)} ${name(to)}`;
      expect(read(`ping ${both} direct`)).toEqual({ query: 'ping', from, to, dir });
      expect(read(`traceroute ${both}`)).toEqual({ query: 'traceroute', from, to });
      expect(read(`show route ${both}`)).toEqual({ query: 'route', node: from, to });
      expect(read(`show traffic ${both}`)).toEqual({ query: 'traffic', dir });
      for (const verb of ['drain', 'shut', 'activate'])
        expect(read(`${verb} ${both}`)).toEqual({ type: `link-${verb}`, link });
      expect(read(`metric ${both} 2`)).toMatchObject({ link, metric: 2, from: String(from) });
      expect(read(`limit ${both} 2 G`)).toMatchObject({ from: `${from}`, to: `${to}`, rate: 2e9 });
      expect(read(`cause cut ${both}`)).toMatchObject({ place: link });
    }
  });
});

const briefing = briefingOf(given, 'practice');

test('the lines that clicks print name the routers that were clicked', () => {
  for (const { dir, from, to } of ends) {
    expect(read(routerLine(network, 'show route', from, to))).toMatchObject({ node: from, to });
    expect(read(directionLine(network, 'ping', dir))).toMatchObject({ from, to, dir });
    expect(read(directionLine(network, 'show traffic', dir))).toEqual({ query: 'traffic', dir });
  }
});

test.each([
  ['ping salt lake san j', 2, 3],
  ['ping sa la ci san d', 2, 4],
  ['ping new yor york', 8, 9],
  ['ping salt point of pres', 2, 11],
  ['ping Frankfurt 2', 0, 2],
  ['ping "salt lake" "st. john"', 2, 10],
])('in "%s", words are cut short or left out', (line, from, to) => {
  expect(read(line)).toEqual({ query: 'ping', from, to });
});

test('a name that fits several routers, or none, is explained', () => {
  expect(() => read('ping san york')).toThrow('"san" could be SanJose or SanDiego');
  expect(() => read('ping salt lake city Yrok')).toThrow('There is no router "Yrok"');
});

test.each([
  ['ping Salt L', 'ping SaltLakeCity '],
  ['ping york salt lake c', 'ping york SaltLakeCity '],
  ['ping "Salt La', 'ping SaltLakeCity '],
  ['ping San D', 'ping SanDiego '],
  ['shut Salt Lake City San J', 'shut Salt Lake City SanJose '],
  ['ping New York Sal', 'ping New York SaltLakeCity '],
  ['metric York San Jose 5 b', 'metric York San Jose 5 both '],
])('Tab takes "%s" to "%s"', (line, whole) => {
  expect(completed(line, completeCommand(line, given))).toBe(whole);
});

test('after a word that begins several names, Tab lists them', () => {
  expect(completeCommand('ping San ', given).candidates).toEqual(['SanJose', 'SanDiego']);
});

describe('names that look like addresses', () => {
  const labels = ['Leeds', '10.0.0.1 York', '10.0.0.25/32', 'CA:AB:Edmonton'];
  const scenario = {
    version: 1 as const,
    name: 'Addresses',
    nodes: labels.map((label, id) => ({ id, label })),
    links: [1, 2, 3].map((to) => ({ id: `l${to}`, from: 0, to, capacity: '1G' })),
    demands: [{ from: 0, to: 1, rate: '1M' }],
  };
  const known = instance(
    sample({ ...striking({ at: 0, type: 'node-down', node: 0 }), scenario }),
    1,
  );

  test.each([
    ['10.0.0.1 York', 1],
    ['10.0.0.1', 1],
    ['10.0.0.25', 2],
    ['ca:ab:edm', 3],
    ['10.0.0.2', '10.0.0.2'],
    ['10.0.0.1/32', '10.0.0.1/32'],
  ])('%s is read as %j', (written, to) => {
    for (const command of ['ping', 'traceroute', 'show route'])
      expect(parseCommand(`${command} Leeds ${written}`, known)).toMatchObject({ to });
  });
});
