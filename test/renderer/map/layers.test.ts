import { describe, expect, test } from 'vitest';
import { NetworkState } from '../../../src-main/graph/network-state.ts';
import { Network } from '../../../src-main/graph/network.ts';
import { Random } from '../../../src-main/model/random.ts';
import { arrange } from '../../../src-renderer/map/arrangement.ts';
import { detailAt, Geometry, routerRadius } from '../../../src-renderer/map/geometry.ts';
import { areasOf } from '../../../src-renderer/map/layers/areas.ts';
import { neighboursOf } from '../../../src-renderer/map/layers/neighbours.ts';
import { sessionsOf } from '../../../src-renderer/map/layers/sessions.ts';
import { foldableSites, siteStatus } from '../../../src-renderer/map/sites.ts';
import { linkStatus } from '../../../src-renderer/map/status.ts';
import type { Point } from '../../../src-renderer/map/types.ts';
import { bgpScenario } from '../../protocols/bgp/support.ts';
import { commit, configured } from '../../router/support.ts';

const view = { zoom: 1, pan: { x: 0, y: 0 }, width: 800, height: 600 };
const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);
const leastGap = (points: Point[]) =>
  points.reduce(
    (least, a, place) =>
      points.slice(0, place).reduce((gap, b) => Math.min(gap, distance(a, b)), least),
    Infinity,
  );

function stateOf(scenario: Network['scenario'], ...actions: any[]) {
  const state = new NetworkState(new Network(scenario));
  for (const action of actions) state.apply({ ...action, at: 0 }, 'operator');
  return state;
}

describe('sites', () => {
  const drawn = configured(['A1-A2', 'B1-B2', 'A1-B1', 'A2-B2']);
  const scenario = { ...drawn, nodes: drawn.nodes.map((node) => ({ ...node, site: node.id[0] })) };
  const network = new Network(scenario);
  const sites = foldableSites(network);
  const homes = scenario.nodes.map(({ site }) => ({ x: site === 'A' ? 100 : 600, y: 200 }));
  const shown = (...open: string[]) => {
    const arranged = arrange(network, homes, sites, new Set(open), 1);
    return new Geometry(network, arranged.points, arranged.bends, view, 1, arranged.sites);
  };

  test('folded, they hide their own links and keep those between them apart', () => {
    const geometry = shown();
    expect(geometry.places).toHaveLength(2);
    expect([0, 1, 2, 3].map((link) => geometry.linkInView(link))).toEqual([
      false,
      false,
      true,
      true,
    ]);
    expect(distance(geometry.along(4, 0.5), geometry.along(6, 0.5))).toBeGreaterThan(12);
  });

  test('one that opens spreads its routers, and moves no other', () => {
    const geometry = shown('A');
    const at = (id: string) => geometry.routers[network.node(id)];
    expect(distance(at('A1'), at('A2'))).toBeGreaterThan(60);
    expect(at('B1')).toEqual({ x: 600, y: 200 });
  });

  test('the mark tells the worst of what it hides, and nothing of what shows', () => {
    const label = (load: number, ...actions: any[]) =>
      siteStatus(network, stateOf(scenario, ...actions), [load], sites[0]).label;
    expect(label(0, { type: 'link-down', link: 'A1-B1' })).toBe('Up');
    expect(label(1.3, { type: 'node-drain', node: 'A1' })).toBe('130% inside');
    expect(label(0, { type: 'link-down', link: 'A1-A2' })).toBe('1 link down');
    expect(label(0, { type: 'node-down', node: 'A2' })).toBe('1 router down');
  });
});

test.each([30, 300, 1500])('%d routers in a dozen cities do not overlap', (size) => {
  const random = new Random(size, 'cities');
  const cities = Array.from({ length: 12 }, () => ({
    x: 800 * random.next(),
    y: 450 * random.next(),
  }));
  const links = Array.from({ length: size - 1 }, (_, node) => `r${node}-r${node + 1}`);
  const network = new Network(configured(links));
  const homes = network.scenario.nodes.map((_, node) => {
    const { x, y } = cities[node % 12];
    return { x: x + (node % 2) * random.next(), y };
  });
  const { points, spacing } = arrange(network, homes, [], new Set(), 1);
  expect(leastGap(points)).toBeGreaterThan(2 * routerRadius(detailAt(spacing, 1)));
});

describe('layers', () => {
  const areas = (state: NetworkState) =>
    areasOf(state.network, state).map(
      ({ name, routers }) =>
        `${name}: ${routers.map((node) => state.network.nodeName(node)).join('')}`,
    );

  test('OSPF areas follow commits, and one area alone is no layer', () => {
    const backbone = { ospf: { area: 0 } };
    const scenario = configured(['A-B', 'B-C'], [], { A: backbone, B: backbone, C: backbone });
    expect(areas(stateOf(scenario))).toEqual([]);
    const moved = stateOf(
      scenario,
      commit('B', { interfaces: { eth1: { ospf: { area: 7 } } } }),
      commit('C', { ospf: { area: 7, areas: { 7: { type: 'stub' } } } }),
    );
    expect(areas(moved)).toEqual(['Area 0: AB', 'Area 7 (stub): BC']);
  });

  test('an IS-IS link is at the levels that both its ends have', () => {
    const isis = (area: string, level?: string) => ({ isis: { area, level, allInterfaces: true } });
    const configs = { A: isis('49.01', 'level-1'), B: isis('49.01'), C: isis('49.02') };
    expect(areas(stateOf(configured(['A-B', 'B-C'], [], configs)))).toEqual([
      'Level 2: BC',
      'Level 1, area 49.01: AB',
    ]);
  });

  test('sessions have their kinds, and without a run only the configuration can say that one is down', () => {
    const { scenario, addressOf } = bgpScenario(['A-B', 'B-C', 'C-X'], {
      A: { as: 1, peers: { C: { shutdown: true } } },
      B: { as: 1, peers: { A: { reflectorClient: true } } },
      C: { as: 1 },
      X: { as: 2 },
    });
    const state = stateOf(
      scenario,
      commit('X', { bgp: { neighbors: { [addressOf('C', 'X')]: null } } }),
    );
    const { network } = state;
    const told = (reported?: []) =>
      sessionsOf(network, state, reported)
        .map(
          ({ from, to, kind, down }) =>
            `${network.nodeName(from)}${network.nodeName(to)} ${kind} ${down}`,
        )
        .sort();
    expect(told()).toEqual(['AB client undefined', 'CA internal Shut', 'XC external One end only']);
    expect(told([])[0]).toBe('AB client Down');
    expect([...neighboursOf(network, state)]).toEqual([[network.node('X'), 'AS 2']]);
  });
});

test('a bundle says how many members are up', () => {
  const drawn = configured(['A-B']);
  const links = [{ ...drawn.links[0], bundle: { members: 4, minimum: 3 } }];
  const label = (...members: number[]) => {
    const cuts = members.map((member) => ({ type: 'link-member-down', link: 'A-B', member }));
    const state = stateOf({ ...drawn, links }, ...cuts);
    return linkStatus(state.network, state, 0).label;
  };
  expect([label(), label(2), label(2, 3)]).toEqual(['Up', '3 of 4 up', 'Too few members']);
});
