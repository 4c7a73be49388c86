import { expect, test } from 'vitest';
import { InputError } from '../../src-main/model/errors.ts';
import { demandIds } from '../../src-main/model/scenario.ts';
import { parseScenario } from '../../src-main/model/validate.ts';

const sound = (): any => ({
  version: 1,
  name: 'Pair',
  nodes: [{ id: 'Oslo' }, { id: 'Bergen' }, { id: 3 }],
  links: [{ id: 'west', from: 'Oslo', to: 'Bergen', capacity: '10G' }],
  demands: [{ from: 'Oslo', to: 3, rate: '2.5 Gbps', priority: 'high' }],
});

test('units become plain numbers, and defaults are filled in', () => {
  expect(parseScenario(sound())).toEqual({
    version: 1,
    name: 'Pair',
    duration: 600,
    seed: 1,
    packetSize: 8000,
    nodes: [{ id: 'Oslo' }, { id: 'Bergen' }, { id: '3' }],
    links: [{ id: 'west', from: 'Oslo', to: 'Bergen', capacity: 1e10, delay: 0.001, metric: 1 }],
    demands: [{ from: 'Oslo', to: '3', rate: 2.5e9, priority: 1 }],
    events: [],
  });
});

const link = (fields: object) => (data: any) => Object.assign(data.links[0], fields);
const event = (fields: object) => (data: any) => (data.events = [{ at: 1, ...fields }]);

test.each<[string, (data: any) => unknown]>([
  [
    'version: this scenario has format version 3, and this Backhoe reads up to 2. Use a newer Backhoe.',
    (data) => Object.assign(data, { version: 3, tunnels: [] }),
  ],
  ['version: is missing.', (data) => delete data.version],
  ['nodes: must be a list, not {}.', (data) => (data.nodes = {})],
  [
    'duration: must be a time in seconds, such as 0.003 or "3ms", not "long".',
    (data) => (data.duration = 'long'),
  ],
  ['unknown field "demand". Did you mean "demands"?', (data) => (data.demand = [])],
  [
    'links[0] (id "west"): unknown field "capcity". Did you mean "capacity"?',
    link({ capacity: undefined, capcity: 1 }),
  ],
  [
    'links[0].reverse (id "west"): unknown field "colour". The fields are capacity, delay, metric, autoMetric.',
    link({ reverse: { colour: 1 } }),
  ],
  ['links[0].capacity (id "west"): is missing.', link({ capacity: undefined })],
  ['links[0].capacity (id "west"): must be greater than zero, not 0.', link({ capacity: 0 })],
  [
    'links[0].capacity (id "west"): must be greater than zero, not "-1G".',
    link({ capacity: '-1G' }),
  ],
  ['links[0].delay (id "west"): must not be negative, not -1.', link({ delay: -1 })],
  ['links[0].metric (id "west"): must be greater than 0, not 0.', link({ metric: 0 })],
  ['links[0].buffer (id "west"): must be a whole number, not 1.5.', link({ buffer: 1.5 })],
  [
    'links[0].to (id "west"): unknown router "Bergn". Did you mean "Bergen"?',
    link({ to: 'Bergn' }),
  ],
  ['links[0] (id "west"): both ends are the router "Oslo".', link({ to: 'Oslo' })],
  ['links[1] (id "west"): links[0] already has this id.', (data) => data.links.push(data.links[0])],
  ['nodes[0] (id "Oslo"): give both lat and lon, or neither.', (data) => (data.nodes[0].lat = 60)],
  ['nodes[0].lat (id "Oslo"): must be at most 90, not 600.', (data) => (data.nodes[0].lat = 600)],
  [
    'demands[0].from: unknown router "constructor".',
    (data) => (data.demands[0].from = 'constructor'),
  ],
  [
    'events[0].type: unknown type "link-dwn". Did you mean "link-down"?',
    event({ type: 'link-dwn' }),
  ],
  [
    'events[0].link: unknown link "wets". Did you mean "west"?',
    event({ type: 'link-up', link: 'wets' }),
  ],
  [
    'events[0].group: unknown risk group "duct".',
    event({ type: 'risk-group-down', group: 'duct' }),
  ],
  [
    'events[0].fraction: must be at most 1, not 20.',
    event({ type: 'link-loss', link: 'west', fraction: 20 }),
  ],
  [
    'events[0].from: "3" is not an end of "west".',
    event({ type: 'link-metric', link: 'west', metric: 2, from: 3 }),
  ],
  [
    'events[0].until: must be later than 1.',
    event({ type: 'link-flap', link: 'west', period: 1, until: 1 }),
  ],
  [
    'events[0].period: a link may flap at most 10000 times.',
    event({ type: 'link-flap', link: 'west', period: '1us', until: 9 }),
  ],
  [
    'events[0]: give either demand, or from and to, but not both.',
    event({ type: 'demand-scale', factor: 2, demand: 'Oslo>3', from: 'Oslo' }),
  ],
])('%s', (message, spoil) => {
  const data = sound();
  spoil(data);
  expect(() => parseScenario(data)).toThrow(InputError);
  expect(() => parseScenario(data)).toThrow(expect.objectContaining({ message }));
});

test.each([[null], ['text'], [[]]])('%j is not a scenario', (data) => {
  expect(() => parseScenario(data)).toThrow('a scenario is an object');
});

test('a made-up demand id never takes a given one', () => {
  const demand = { from: 'A', to: 'B', rate: 1 };
  expect(demandIds([demand, { ...demand, id: 'A>B' }, demand])).toEqual(['A>B#2', 'A>B', 'A>B#3']);
});
