import { describe, expect, test } from 'vitest';
import { exitsFor } from '../../../src-main/analysis/inspect/exits.ts';
import { traceTraffic } from '../../../src-main/analysis/inspect/trace.ts';
import { whyThisWay } from '../../../src-main/analysis/inspect/why.ts';
import { Simulation } from '../../../src-main/engine/simulation.ts';
import { Network } from '../../../src-main/graph/network.ts';
import { findStrategy, STRATEGIES } from '../../../src-main/protocols/strategies.ts';
import { bgpLab, bgpScenario, deny, P } from '../../protocols/bgp/support.ts';
import { configured } from '../../router/support.ts';
import { LONGER, TWO_EXITS } from './two-exits.ts';

const ask = (simulation: Simulation, router: string, to: string, tunnel?: string) => {
  const { network } = simulation;
  const end = tunnel === undefined ? undefined : network.node(tunnel);
  return whyThisWay(simulation, { router: network.node(router), to, tunnel: end });
};

const start = (scenario: Network['scenario'], strategy: string) =>
  new Simulation(new Network(scenario), findStrategy(strategy));

/** The routers that following the largest next hop leads through. */
function follow(simulation: Simulation, from: string, to: string) {
  const routers = [from];
  for (let why = ask(simulation, from, to); why.fate === 'forwarded' && routers.length < 9;) {
    const [hop] = why.nextHops.toSorted((a, b) => b.share - a.share);
    routers.push(hop.router);
    why = ask(simulation, hop.router, to, hop.tunnel);
  }
  return routers.join(' ');
}

describe('why this way', () => {
  test('names the step that decided, and how the next hop resolves', () => {
    const { simulation, addressOf } = bgpLab(...TWO_EXITS);
    const { prefixes, resolution, nextHops } = ask(simulation, 'Mid', '198.51.100.200');
    expect(prefixes.map(({ prefix, verdict }) => [prefix, verdict])).toEqual([[P, 'used']]);
    expect(prefixes[0].sources[0].decision).toMatch(/West.*IGP.*1 against 5/);
    expect(resolution).toMatchObject([
      { address: addressOf('West', 'Mid'), router: 'West', source: 'OSPF', metric: 1 },
    ]);
    expect(nextHops).toMatchObject([{ router: 'West', link: 'West-Mid', share: 1, dead: false }]);
  });

  test('shows a longer prefix that policy dropped, with the line that dropped it', () => {
    const { prefixes } = ask(bgpLab(...TWO_EXITS).simulation, 'West', '198.51.100.1');
    expect(prefixes.map(({ prefix, verdict }) => [prefix, verdict])).toEqual([
      [LONGER, 'unrouted'],
      [P, 'used'],
    ]);
    const [dropped] = prefixes[0].sources[0].candidates;
    expect(dropped.verdict).toBe('dropped');
    expect(dropped.policy?.map(({ line }) => line)).toContain('route-map IN deny 10');
  });

  test("finds the line of a neighbour's export policy that keeps a route away", () => {
    const lab = bgpLab(['A-B'], {
      A: { as: 1 },
      B: {
        as: 2,
        has: [P],
        peers: { A: { export: { routeMap: 'OUT' } } },
        policy: { routeMaps: { OUT: [deny({ seq: 5 })] } },
      },
    });
    const { fate, prefixes } = ask(lab.simulation, 'A', P);
    expect(fate).toBe('noRoute');
    expect(prefixes[0].withheld).toMatchObject([
      { router: 'B', policy: [{ line: 'route-map OUT deny 5' }] },
    ]);
  });

  test('a prefix stands for an address that no longer prefix claims', () => {
    expect(ask(bgpLab(...TWO_EXITS).simulation, 'T1', P).address).toBe('198.51.100.128');
  });

  test('ranks the sources, and keeps a static route whose next hop is down in view', () => {
    const staticRoutes = { '10.255.0.3/32': [{ interface: 'eth0' }] };
    const simulation = start(
      configured(['A-B', 'B-C', 'A-C'], [], { A: { staticRoutes } }),
      'ospf',
    );
    const verdicts = () =>
      ask(simulation, 'A', 'c').prefixes[0].sources.map((each) => `${each.source} ${each.verdict}`);
    expect(verdicts()).toEqual(['static chosen', 'ospf outranked']);
    expect(ask(simulation, 'A', 'C').prefixes[0].decision).toMatch(/1 against 110/);
    simulation.act({ type: 'link-down', link: 'A-B' });
    expect(ask(simulation, 'A', 'C').nextHops).toMatchObject([{ router: 'B', dead: true }]);
    simulation.advanceTo(5);
    expect(verdicts()).toEqual(['ospf chosen', 'static none']);
  });

  test('in a drawn network, sets the total through each neighbour beside the least', () => {
    const scenario = configured(['A-B', 'B-C', { id: 'A-C', metric: 7 }]);
    const [{ sources }] = ask(start(scenario, 'ospf'), 'A', 'C').prefixes;
    expect(sources[0].candidates).toMatchObject([
      { title: 'Through B', verdict: 'best' },
      { title: 'Through C', verdict: 'lost', reason: 'It is longer: 7 against 2.' },
    ]);
  });

  test.each(STRATEGIES.map(({ id }) => id))(
    'under %s it leads to the exit, and alters nothing',
    (id) => {
      const { scenario } = bgpScenario(...TWO_EXITS);
      const [asked, left] = [start(scenario, id), start(scenario, id)];
      asked.advanceTo(5);
      expect(follow(asked, 'Mid', '198.51.100.1')).toBe('Mid West T1 Far');
      exitsFor(asked, '198.51.100.77');
      traceTraffic(asked, { address: '203.0.113.9', from: 0 });
      for (const each of [asked, left]) each.advanceTo(20);
      expect(asked.result()).toEqual(left.result());
    },
  );

  test.each([
    ['1.2.3', /must be an IPv4 address/],
    ['10.0.0.0/33', /must be an IPv4 prefix/],
    ['2001:db8::1', /IPv6/],
    ['Wast', /no router "Wast".*West/],
  ])('refuses %s', (to, message) => {
    expect(() => ask(bgpLab(...TWO_EXITS).simulation, 'Mid', to)).toThrow(message);
  });
});

describe('exits', () => {
  const summary = (simulation: Simulation, to: string) => {
    const { network } = simulation;
    const { exits, byRouter, stranded } = exitsFor(simulation, to);
    return {
      exits: exits.map(({ number, node, dir, bps }) => [
        dir === undefined ? network.nodeName(node) : network.directionName(dir),
        Math.round(bps / 1e6),
        byRouter
          .flatMap((used, each) => (used.includes(number) ? network.nodeName(each) : []))
          .sort(),
      ]),
      stranded: stranded.length,
    };
  };

  test('each router takes its nearest, and the traffic follows a change of metric', () => {
    const { simulation, act } = bgpLab(...TWO_EXITS);
    expect(summary(simulation, P).exits).toEqual([
      ['West → T1', 3, ['Mid', 'West']],
      ['East → T2', 4, ['East']],
    ]);
    act({ type: 'link-metric', link: 'West-Mid', metric: 9 }, 30);
    expect(summary(simulation, '198.51.100.200').exits).toEqual([
      ['West → T1', 1, ['West']],
      ['East → T2', 6, ['East', 'Mid']],
    ]);
  });

  test('an address of our own is delivered inside, and an unknown one strands every router', () => {
    const { simulation } = bgpLab(...TWO_EXITS);
    expect(summary(simulation, '192.0.2.9').exits).toEqual([['Mid', 0, ['East', 'Mid', 'West']]]);
    expect(summary(simulation, '203.0.113.1')).toEqual({ exits: [], stranded: 3 });
  });
});

test('a demand to a prefix that two routers have is traced to the one that gets it', () => {
  const routers = { A: { as: 1, has: [P] }, B: { as: 2 }, C: { as: 3 }, D: { as: 4, has: [P] } };
  const { simulation, act } = bgpLab(['A-B', 'B-C', 'C-D'], routers, [['C', P, 1e6]]);
  const arrival = () =>
    traceTraffic(simulation, { demand: 0 }).deliveredAt.map(({ node, fraction }) => [
      simulation.network.nodeName(node),
      Math.round(fraction),
    ]);
  expect(arrival()).toEqual([['D', 1]]);
  act({ type: 'link-down', link: 'C-D' });
  expect(arrival()).toEqual([['A', 1]]);
});
