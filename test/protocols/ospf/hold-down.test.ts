import { expect, test } from 'vitest';
import { sketch } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';
import { randomNetwork } from '../../support/random-network.ts';
import { findLoop } from '../conformance/checkers.ts';
import { watch } from '../watch.ts';

const cut = (at: number, link: string) => ({ at, type: 'link-down', link });

/** N is the alternate. M is the new primary, and reaches D through S until it hears of the cut. */
const METRICS = { 'S-D': 1, 'S-M': 1, 'M-D': 5, 'S-N': 10, 'N-D': 1 };

function start(events: object[], parameters = {}, seed = 1, metrics: object = METRICS) {
  const links = Object.entries(metrics).map(([id, metric]) => ({ id, metric }));
  const scenario = sketch(links, [['S', 'D', 1e6]], { duration: 40, events });
  const run = watch(scenario, 'ospf', {
    seed,
    parameters: { loopFreeAlternates: true, ...parameters },
  });
  const hopsAt = (at: number) => {
    run.simulation.advanceTo(at);
    return run.nextHops('S', 'D');
  };
  return { ...run, hopsAt };
}

test.each([{}, { fibUpdateTime: 8 }, { spfDelay: 4 }])(
  'traffic is lost only until the cut is detected, whatever the seed, with %o',
  (parameters) => {
    for (let seed = 1; seed <= 25; seed++) {
      const { simulation, hopsAt } = start([cut(5, 'S-D')], parameters, seed);
      const { totals } = simulation.run();
      expectClose(totals.lostBits.deadLink, 0.15e6, 1e-9);
      expectClose(totals.offeredBits - totals.deliveredBits, 0.15e6, 1e-6);
      expect(hopsAt(40)).toBe('M');
    }
  },
);

test('no route loops with it, and without it some seeds do', () => {
  const looping = (alternateHoldDown: number) =>
    [1, 2, 3, 4, 5, 6, 7, 8].filter(
      (seed) =>
        start([cut(5, 'S-D')], { alternateHoldDown }, seed).simulation.run().totals.loopSeconds > 0,
    );
  expect(looping(2)).toEqual([]);
  expect(looping(0)).not.toEqual([]);
});

test('it ends when its time is up', () => {
  // The FIB is loaded by 5.3 to 5.4 s. Then come 2 s, the SPF hold and the slowest FIB: 2.35 s.
  const { hopsAt, log, simulation } = start([cut(5, 'S-D')]);
  expect([hopsAt(5.15), hopsAt(7.64), hopsAt(7.76)]).toEqual(['N', 'N', 'M']);
  expect(log).toContainEqual(
    expect.stringMatching(/^S keeps .* on the alternate for up to 2.35 s/),
  );
  expect(simulation.run().incidents[0].convergenceTime).toBeCloseTo(2.7, 0);
});

test('there is none when the new primary was loop-free before the cut', () => {
  // N protects against the loss of E, so it is the alternate. M, the new primary, never used S.
  const metrics = { 'S-E': 2, 'E-D': 2, 'S-M': 2, 'M-E': 1, 'S-N': 5, 'N-D': 5 };
  const { hopsAt } = start([cut(5, 'S-E')], {}, 1, metrics);
  expect([hopsAt(5.15), hopsAt(5.41)]).toEqual(['N', 'M']);
});

test('news of an unrelated change ends it', () => {
  const { hopsAt } = start([cut(5, 'S-D'), cut(6, 'N-X')], { alternateHoldDown: 20 }, 1, {
    ...METRICS,
    'N-X': 1,
    'X-D': 9,
  });
  expect([hopsAt(6), hopsAt(7)]).toEqual(['N', 'M']);
});

test('the return of the link ends it', () => {
  const events = [cut(5, 'S-D'), { at: 6, type: 'link-up', link: 'S-D' }];
  expect(start(events, { alternateHoldDown: 20 }).hopsAt(8)).toBe('D');
});

test('an alternate that fails is not held', () => {
  const { hopsAt } = start([cut(5, 'S-D'), cut(6, 'S-N')], { alternateHoldDown: 20 });
  expect(hopsAt(6.15)).toBe('M');
});

test('the other links of a dead router are no unrelated change', () => {
  const metrics = { 'S-E': 1, 'E-D': 1, 'S-M': 1, 'M-D': 5, 'S-N': 10, 'N-D': 1 };
  const { hopsAt } = start([{ at: 5, type: 'node-down', node: 'E' }], {}, 1, metrics);
  expect([hopsAt(7), hopsAt(9)]).toEqual(['N', 'M']);
});

test('after one cut in a random network, no loop passes through a router that had an alternate', () => {
  let holds = 0;
  for (let seed = 1; seed <= 40; seed++) {
    const scenario = randomNetwork(seed, { nodes: 8, extraLinks: 6, demands: 0, load: 0 });
    for (const [index, link] of scenario.links.entries()) link.metric *= 1 + (index % 4) ** 2;
    const { simulation, log } = watch(scenario, 'ospf', {
      parameters: { loopFreeAlternates: true },
    });
    const { forwarding, network } = simulation;
    const link = seed % network.linkCount;
    simulation.act({ type: 'link-down', link: scenario.links[link].id });
    simulation.advanceTo(0.15);
    const repaired = [network.tail[2 * link], network.head[2 * link]].flatMap((end) =>
      scenario.nodes.flatMap((_, to) => (forwarding.hasRoute(end, to) ? [[end, to]] : [])),
    );
    while (simulation.now < 5) {
      simulation.step();
      if (forwarding.looping.size === 0) continue;
      for (const [end, to] of repaired) expect(forwarding.routersInLoops(to)).not.toContain(end);
    }
    scenario.nodes.forEach((_, node) => expect(findLoop(simulation, node)).toBeUndefined());
    holds += log.filter((line) => line.includes(' keeps ')).length;
  }
  expect(holds).toBeGreaterThan(0);
});
