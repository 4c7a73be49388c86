import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changeMetrics, withValue } from '../../../src-main/model/link-values.ts';
import { demandIds, type Scenario } from '../../../src-main/model/scenario.ts';
import { InputError } from '../../../src-main/model/errors.ts';
import { withNeededVersion } from '../../../src-main/model/scenario-version.ts';
import { parseScenario } from '../../../src-main/model/validate.ts';
import { copyFragment, pasteFragment } from '../../../src-renderer/editing/edits/clipboard.ts';
import {
  addDemands,
  editDemands,
  nameDemand,
  replaceDemands,
  setFlows,
} from '../../../src-renderer/editing/edits/demands.ts';
import { addIncidents, shiftIncidents } from '../../../src-renderer/editing/edits/incidents.ts';
import {
  addLink,
  changeLinkId,
  editLinks,
  moveLinkEnd,
  renameRiskGroup,
  withMembers,
  withRiskGroups,
} from '../../../src-renderer/editing/edits/links.ts';
import {
  addRouter,
  changeRouterId,
  nameRouter,
} from '../../../src-renderer/editing/edits/routers.ts';
import { deleteSelection, only } from '../../../src-renderer/editing/edits/selection.ts';
import { inverseOf } from '../../../src-main/operator/actions/catalogue.ts';
import { newIncident, INCIDENT_TYPES } from '../../../src-renderer/editing/incident-kinds.ts';
import { sketch } from '../../support/cases.ts';

const SETTINGS = [
  { key: 'ecmp', label: 'ECMP', description: '', type: 'boolean', default: true },
] as const;

const triangle = () =>
  sketch(
    [{ id: 'A-B', riskGroups: ['duct'] }, 'B-C', 'C-A'],
    [
      ['A', 'B', 1e6],
      ['A', 'B', 3e6],
      ['B', 'C', 5e6],
    ],
    {
      events: [
        { at: 1, type: 'demand-scale', demand: 'A>B#2', factor: 2 },
        { at: 2, type: 'link-metric', link: 'A-B', from: 'A', metric: 5 },
        { at: 3, type: 'risk-group-down', group: 'duct' },
        { at: 4, type: 'node-down', node: 'A' },
        { at: 5, type: 'link-flap', link: 'B-C', period: 1, until: 9 },
      ],
    },
  );

/** The demand that the first incident surges. */
const surged = ({ demands, events }: Scenario) =>
  demands[demandIds(demands).indexOf((events[0] as any).demand)];

test('a new router id reaches links, demands and incidents', () => {
  const next = changeRouterId(triangle(), 'A', '__proto__');
  expect(parseScenario(next)).toEqual(next);
  expect(surged(next)).toEqual({ from: '__proto__', to: 'B', rate: 3e6 });
  expect(next.events).toHaveLength(5);
  expect(() => changeRouterId(triangle(), 'A', 'B')).toThrow('already has the id "B"');
});

test('an incident stays on its demand when that is renumbered, turned, named or regenerated', () => {
  expect(surged(deleteSelection(triangle(), only({ demands: [0] }))).rate).toBe(3e6);
  expect(surged(editDemands(triangle(), [1], () => ({ to: 'C' }))).rate).toBe(3e6);
  expect(surged(nameDemand(triangle(), 0, 'A>B#2')).rate).toBe(3e6);
  expect(surged(replaceDemands(triangle(), [{ from: 'A', to: 'B', rate: 7 }])).rate).toBe(7);
  expect(deleteSelection(triangle(), only({ demands: [1] })).events[0].type).toBe('link-metric');
});

test('deleting a router takes all that depended on it, and nothing else', () => {
  const next = deleteSelection(triangle(), only({ nodes: [0] }));
  expect(next.links.map(({ id }) => id)).toEqual(['B-C']);
  expect(next.demands).toEqual([{ from: 'B', to: 'C', rate: 5e6 }]);
  expect(next.events.map(({ type }) => type)).toEqual(['link-flap']);
});

test('a matrix cell scales its demands together, adds one, or removes them', () => {
  const next = setFlows(triangle(), [
    { from: 'A', to: 'B', rate: 8e6 },
    { from: 'B', to: 'C', rate: 0 },
    { from: 'C', to: 'A', rate: 9 },
  ]);
  expect(next.demands.map(({ from, to, rate }) => `${from}${to} ${rate}`)).toEqual([
    'AB 2000000',
    'AB 6000000',
    'CA 9',
  ]);
});

test('a value for one direction leaves the other alone, and `reverse` holds only differences', () => {
  const [link] = triangle().links;
  const forward = withValue(link, 'metric', 'forward', 7);
  expect(forward).toMatchObject({ metric: 7, reverse: { metric: 1 } });
  expect(withValue(forward, 'metric', 'reverse', 7)).toStrictEqual({ ...link, metric: 7 });
  const tuned = changeMetrics(triangle(), [
    { link: 'B-C', from: 'C', metric: 4 },
    { link: 'C-A', metric: 2 },
  ]);
  expect(tuned.links.map(({ metric, reverse }) => [metric, reverse?.metric])).toEqual([
    [1, undefined],
    [1, 4],
    [2, undefined],
  ]);
  expect(() => changeMetrics(triangle(), [{ link: 'gone', metric: 2 }])).toThrow(InputError);
});

test('a link between places on the globe gets the delay of fibre', () => {
  const nodes = [
    { id: 'A', lat: 0, lon: 0 },
    { id: 'B', lat: 0, lon: 9 },
  ];
  // Nine degrees of the equator are 1,000.8 km, at 5 µs a kilometre.
  expect(addLink(sketch([], [], { nodes }), 'A', 'B').links[0].delay).toBeCloseTo(0.005004, 6);
});

test('pasting copies what lies among the routers, under new names', () => {
  const scenario = nameRouter(triangle(), 'A', 'Denver');
  const next = pasteFragment(scenario, copyFragment(scenario, only({ nodes: [0, 1] })), () => ({
    x: 1,
    y: 2,
  }));
  expect(next.nodes.slice(3)).toEqual([
    { id: 'A-2', label: 'Denver 2', x: 1, y: 2 },
    { id: 'B-2', x: 1, y: 2 },
  ]);
  expect(next.links.slice(3)).toMatchObject([{ from: 'A-2', to: 'B-2' }]);
  expect(next.demands.slice(3).map(({ rate }) => rate)).toEqual([1e6, 3e6]);
  const twin = pasteFragment(scenario, copyFragment(scenario, only({ links: [1] })), () => ({}));
  expect(twin.links[3]).toMatchObject({ id: 'B-C-2', from: 'B', to: 'C' });
});

test('incidents move together, a flap keeps its length, and none goes before the start', () => {
  const { events } = shiftIncidents(triangle(), [1, 4], -10);
  expect([events[1].at, events[4]]).toEqual([
    0,
    { at: 3, type: 'link-flap', link: 'B-C', period: 1, until: 7 },
  ]);
});

test.each(INCIDENT_TYPES)('a new %s incident is valid, and so is what undoes it', (type) => {
  const scenario = withNeededVersion(
    editLinks(triangle(), ['A-B'], (link) => withMembers(link, 2)),
  );
  const event = newIncident(scenario, type, 30, only({ links: [1], demands: [2] }), SETTINGS);
  const undoing = inverseOf(scenario, event).map((action) => ({ ...action, at: 60 }));
  expect(addIncidents(scenario, [event, ...undoing]).events[5]).toMatchObject({ at: 30, type });
});

test('the return to normal gives each direction its own capacity back', () => {
  const scenario = triangle();
  const link = withValue({ ...scenario.links[0], capacity: 1e9 }, 'capacity', 'reverse', 1e8);
  const change = { type: 'link-capacity', link: link.id, capacity: 5e7 } as const;
  const undoing = (from?: string) =>
    inverseOf({ ...scenario, links: [link] }, { ...change, at: 1, from });
  expect(undoing()).toEqual([
    { ...change, from: link.from, capacity: 1e9 },
    { ...change, from: link.to, capacity: 1e8 },
  ]);
  expect(undoing(link.to)).toEqual([{ ...change, from: link.to, capacity: 1e8 }]);
});

test('any sequence of edits leaves a valid scenario, and never alters the one before', () => {
  const names = ['A', 'B', 'R1', 'A>B', 'A-B', '<b>', '=1', '__proto__', 'duct'];
  const edit = (s: Scenario, kind: number, a: number, b: number): Scenario => {
    if (s.nodes.length < 2) return addRouter(s, { x: a, y: b });
    const [one, two] = [a, b].map((index) => s.nodes[index % s.nodes.length].id);
    if (s.links.length === 0) return addLink(s, one, two);
    if (s.demands.length === 0) return addDemands(s, [{ from: one, to: two, rate: 1 }]);
    const [link, demand, name] = [
      a % s.links.length,
      a % s.demands.length,
      names[b % names.length],
    ];
    const pick = only(
      [{ nodes: [a % s.nodes.length] }, { links: [link] }, { demands: [demand] }][b % 3],
    );
    const incident = () =>
      addIncidents(s, [
        newIncident(s, INCIDENT_TYPES[b % INCIDENT_TYPES.length], a, pick, SETTINGS),
      ]);
    const edits = [
      incident,
      incident,
      () => addRouter(s, { x: a, y: b }),
      () => addLink(s, one, two),
      () => changeRouterId(s, one, name),
      () => changeLinkId(s, s.links[link].id, name),
      () => moveLinkEnd(s, s.links[link], 'from', two),
      () => editLinks(s, [s.links[link].id], (each) => withRiskGroups(each, b % 2 ? [name] : [])),
      () => renameRiskGroup(s, 'duct', name),
      () => nameDemand(s, demand, name),
      () => editDemands(s, [demand], () => ({ to: two })),
      () => setFlows(s, [{ from: one, to: two, rate: b % 2 }]),
      () => deleteSelection(s, pick),
      () =>
        pasteFragment(
          s,
          copyFragment(triangle(), only({ nodes: [a % 3], links: [b % 3], demands: [1] })),
          () => ({}),
        ),
    ];
    return edits[kind % edits.length]();
  };
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(999), fc.nat(999), fc.nat(999)), { minLength: 20, maxLength: 40 }),
      (steps) => {
        let scenario = triangle();
        for (const step of steps) {
          const [before, text] = [scenario, JSON.stringify(scenario)];
          try {
            scenario = edit(before, ...step);
          } catch (error) {
            if (!(error instanceof InputError)) throw error;
          }
          expect(JSON.stringify(before)).toBe(text);
          expect(parseScenario(scenario)).toEqual(scenario);
        }
      },
    ),
    { seed: 1, numRuns: 60 },
  );
});
