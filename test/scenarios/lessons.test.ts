// Each built-in scenario shows what its description says, and what it suggests trying works.
import path from 'node:path';
import { expect, test } from 'vitest';
import { BuiltIns } from '../../db/built-ins.ts';
import type { Frame } from '../../src-main/engine/frame.ts';
import type { SimulationOptions } from '../../src-main/engine/simulation.ts';
import { totalLost } from '../../src-main/model/loss.ts';
import { stateAt } from '../../src-main/graph/network-state.ts';
import { Network } from '../../src-main/graph/network.ts';
import { OptimumSolver } from '../../src-main/optimum/solver.ts';
import { projectRoot } from '../support/build.ts';
import { expectClose } from '../support/close.ts';
import { simulate } from '../support/simulate.ts';

const builtIns = new BuiltIns(path.join(projectRoot, 'scenarios'));

/** Plays a scenario as the app opens it, or under another strategy. */
function play(
  id: string,
  { strategy, ...options }: SimulationOptions & { strategy?: string } = {},
) {
  const scenario = builtIns.read(id);
  const frames: Frame[] = [];
  const simulation = simulate(scenario, strategy ?? scenario.strategy!.id, {
    ...options,
    parameters: { ...(!strategy && scenario.strategy!.parameters), ...options.parameters },
    onFrame: (frame) => frames.push(frame),
  });
  const result = simulation.run();
  const at = (time: number) => frames.findLast((frame) => frame.at <= time)!;
  return {
    ...result,
    frames,
    lostBits: totalLost(result.totals.lostBits),
    lostShare: (time = Infinity) => totalLost(at(time).lost) / at(time).offered,
    peak: (time = Infinity) => at(time).maxUtilization,
    /** Of the link's busier direction. */
    utilization(linkId: string, time = Infinity) {
      const link = simulation.network.link(linkId);
      return (
        Math.max(...at(time).loadBps.slice(2 * link, 2 * link + 2)) / scenario.links[link].capacity
      );
    },
  };
}

const NONE = 1e-9;

test.each(builtIns.ids)('%s is described, drawn, and opens with a strategy that runs', (id) => {
  const { description, tryThis, nodes } = builtIns.read(id);
  expect(description).toMatch(/\w\.$/);
  expect(tryThis).toMatch(/\.$/);
  expect(new Set(nodes.map((node) => `${node.lat ?? node.y} ${node.lon ?? node.x}`)).size).toBe(
    nodes.length,
  );
  expect(play(id, { duration: 1 }).final.delivered).toBeGreaterThan(0);
});

test('Abilene is healthy at rest, and congested under OSPF after Sunnyvale–Denver is cut', () => {
  const { nodes, links } = builtIns.read('abilene');
  expect(nodes).toHaveLength(11);
  expect(links.map((link) => link.capacity)).toEqual(Array(14).fill(10e9));

  const options = {
    duration: 90,
    actions: [{ at: 30, type: 'link-down', link: 'SNV-DEN' } as const],
  };
  const ospf = play('abilene', options);
  expect(ospf.peak(29)).toBeLessThan(0.8);
  expect(ospf.lostShare(29)).toBeLessThan(NONE);
  expect(ospf.utilization('LAX-HOU')).toBeGreaterThan(1.1);
  expect(ospf.utilization('SEA-DEN')).toBeLessThan(0.3);
  expect(ospf.final.lost.overflow).toBeGreaterThan(0);
  expect(play('abilene', { ...options, strategy: 'second-derivative' }).peak()).toBeLessThan(0.9);
});

test("the mesh's hot row overflows until sideways hops spread it over longer paths", () => {
  const runs = [0, 1, 2].map((k) => play('balanced-mesh', { duration: 10, parameters: { k } }));
  expect(runs[0].utilization('M2-M3')).toBeGreaterThan(1.2);
  expect(runs.map((run) => run.lostShare() > NONE)).toEqual([true, false, false]);
  const [none, one, two] = runs.map(({ final }) =>
    Object.values(final.links)
      .flat()
      .reduce((a, b) => a + b),
  );
  expect(one).toBeGreaterThan(none);
  expect(two).toBeGreaterThan(one);
});

test('counting to infinity loops for seconds, but not with poison reverse or OSPF', () => {
  const loopSeconds = (options = {}) =>
    play('counting-to-infinity', { duration: 100, ...options }).totals.loopSeconds;
  expect(loopSeconds()).toBeGreaterThan(5);
  expect(loopSeconds({ parameters: { splitHorizon: 'poison' } })).toBe(0);
  expect(loopSeconds({ strategy: 'ospf' })).toBe(0);
});

test('the black hole lasts as long as detection takes, though there is room on the way round', () => {
  const [slow, tuned, fast] = [
    {},
    { helloInterval: 1, deadInterval: 4 },
    { fastDetection: true },
  ].map((parameters) => play('dead-interval', { duration: 80, parameters }));
  expect(slow.lostShare(60)).toBeGreaterThan(0.1);
  expect(slow.lostShare()).toBeLessThan(NONE);
  expect(tuned.lostShare(32.9)).toBeGreaterThan(0.1);
  expect(tuned.lostShare(35)).toBeLessThan(NONE);
  expect(fast.lostShare(31)).toBeLessThan(NONE);
});

test('the surge overflows Milan–Zurich under OSPF, and second-derivative routing loses nothing', () => {
  const ospf = play('europe-surge', { duration: 150 });
  expect(ospf.peak(59)).toBeLessThan(0.6);
  expect(ospf.utilization('MIL-ZRH')).toBeGreaterThan(1.1);
  const others = Object.keys(ospf.final.links).filter(
    (id) => id.includes('MIL') && id !== 'MIL-ZRH',
  );
  expect(Math.max(...others.map((id) => ospf.utilization(id)))).toBeLessThan(0.7);
  expect(
    play('europe-surge', { duration: 150, strategy: 'second-derivative' }).lostBits,
  ).toBeLessThan(1);
});

test('the flapping cable loses traffic at every failure, until it is shut or dampened', () => {
  const flapping = play('flapping-link');
  for (let at = 30; at < 330; at += 12)
    expect(flapping.lostShare(at + 0.1), `at ${at}`).toBeGreaterThan(0.1);
  const shut = play('flapping-link', { actions: [{ at: 31, type: 'link-shut', link: 'STO-HEL' }] });
  expect(shut.lostBits).toBeLessThan(flapping.lostBits / 10);
  expect(play('flapping-link', { parameters: { dampening: true } }).lostBits).toBeLessThan(
    flapping.lostBits / 4,
  );
});

test('the funnel swings to the end, and settles on the optimum with a smaller or an adaptive step', () => {
  const swinging = play('funnel');
  const lastMinute = Array.from({ length: 60 }, (_, second) =>
    swinging.utilization('NARROW-DC', 240 + second),
  );
  expect(Math.max(...lastMinute) - Math.min(...lastMinute)).toBeGreaterThan(0.2);

  const state = stateAt(new Network(builtIns.read('funnel')), 0);
  const optimum = new OptimumSolver(state.network).solve(state);
  for (const parameters of [{ step: 0.2 }, { stepRule: 'adaptive' }]) {
    expectClose(play('funnel', { parameters, duration: 60 }).final.cost, optimum.cost, 1e-3);
  }
});

test("the fabric overloads Spine 1's surviving link, and draining that link stops the loss", () => {
  const run = play('leaf-spine', {
    duration: 60,
    actions: [{ at: 45, type: 'link-drain', link: 'S1-L1-b' }],
  });
  expect(run.lostShare(29)).toBeLessThan(NONE);
  expect(run.utilization('S1-L1-b', 44)).toBeGreaterThan(1);
  expectClose(run.utilization('S1-L1-b', 44), 2 * run.utilization('S2-L1-a', 44), 1e-6);
  expect(run.lostShare()).toBeLessThan(NONE);
});

test("the ring's microloop floods a link for a second or more, and quick routers lose far less", () => {
  const slow = play('ring-microloop', { duration: 60 });
  expect(slow.totals.loopSeconds).toBeGreaterThan(0.5);
  expect(slow.frames.some((frame) => frame.loops > 0 && frame.maxUtilization > 1)).toBe(true);
  expect(slow.lostShare()).toBeLessThan(NONE);
  const quick = play('ring-microloop', { duration: 60, parameters: { fibUpdateTime: 0.01 } });
  expect(quick.lostBits).toBeLessThan(slow.lostBits / 2);
});

test('no single cut isolates the north, the duct does, and the standby link brings it back', () => {
  const network = new Network(builtIns.read('shared-duct'));
  for (const { id } of network.scenario.links) {
    expect(stateAt(network, 1, [{ at: 0, type: 'link-down', link: id }]).unroutableBps(), id).toBe(
      0,
    );
  }
  const run = play('shared-duct', {
    duration: 80,
    actions: [{ at: 60, type: 'link-activate', link: 'GLA-INV' }],
  });
  expect(run.lostShare(59)).toBeGreaterThan(0.5);
  expect(run.lostShare()).toBeLessThan(NONE);
});
