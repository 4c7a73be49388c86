import { expect, test } from 'vitest';
import { routingIsSound } from '../../../src-main/engine/forwarding/health.ts';
import { caseNames, expectedFor, loadCase, sketch } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';
import { simulate } from '../../support/simulate.ts';
import { runStorm } from '../conformance/run-storm.ts';
import { findStrategy } from '../../../src-main/protocols/strategies.ts';

const triangle = (events: object[], bps = 1e8) =>
  sketch(['A-B', 'A-C', 'C-B'], [['A', 'B', bps]], { duration: 60, events });
const cut = (at: number, link: string) => ({ at, type: 'link-down', link });

test.each(caseNames)(
  '%s ends at the optimum, with a route from everywhere to everywhere',
  (name) => {
    const simulation = simulate(loadCase(name), 'optimal');
    const { final, totals } = simulation.run();
    expectClose(final.cost, expectedFor(name).optimum.cost, 1e-6);
    expectClose(final.lost.noRoute, expectedFor(name).optimum.unroutable, 1e-9);
    expect(totals).toMatchObject({ loopSeconds: 0, controlMessages: 0 });
    expect(routingIsSound(simulation.state, simulation.forwarding)).toBe(true);
  },
);

test.each([0, 0.2, 5])(
  'a cut loses traffic for exactly the reaction delay of %d s',
  (reactionDelay) => {
    const { incidents, totals } = simulate(triangle([cut(10, 'A-B')]), 'optimal', {
      parameters: { reactionDelay },
    }).run();
    expect(incidents[0].convergenceTime).toBeCloseTo(reactionDelay, 9);
    expectClose(totals.lostBits.deadLink, reactionDelay * 1e8, 1e-9);
  },
);

test('a change during a reaction waits for the next, and changes at one moment share one', () => {
  const links = ['A-B', 'A-C', 'C-B', 'A-D', 'D-E', 'E-B'];
  const lostSeconds = (secondAt: number) => {
    const scenario = sketch(links, [['A', 'B', 1e6]], {
      events: [cut(10, 'A-B'), cut(secondAt, 'C-B')],
    });
    return (
      simulate(scenario, 'optimal', { parameters: { reactionDelay: 2 } }).run().totals.lostBits
        .deadLink / 1e6
    );
  };
  expect(lostSeconds(10)).toBeCloseTo(2, 9);
  expect(lostSeconds(11)).toBeCloseTo(4, 9);
});

test.each([[{ type: 'link-drain', link: 'A-C' }], [{ type: 'node-drain', node: 'C' }]])(
  'after %j, that way is the last resort even when the other is overloaded',
  (drain) => {
    const log: string[] = [];
    const events = [{ at: 5, ...drain }];
    const drained = simulate(triangle(events, 1.2e9), 'optimal', {
      onLog: ({ text }) => log.push(text),
    }).run();
    expect(drained.final.links).toMatchObject({ 'A-B': [1.2e9, 0], 'A-C': [0, 0] });
    expect(log.filter((text) => text.startsWith('No routing that keeps off'))).toHaveLength(1);
    const { final } = simulate(triangle([...events, cut(20, 'A-B')]), 'optimal').run();
    expect(final).toMatchObject({ delivered: 1e8, links: { 'A-C': [1e8, 0] } });
  },
);

test('a drained router still sends and receives its own traffic', () => {
  const events = [{ at: 5, type: 'node-drain', node: 'B' }];
  const scenario = sketch(
    ['A-B', 'B-C'],
    [
      ['A', 'B', 1e8],
      ['B', 'C', 2e8],
    ],
    { events },
  );
  expect(simulate(scenario, 'optimal').run().final.delivered).toBe(3e8);
});

test('no loop forms at any instant of a storm of failures', () => {
  for (let seed = 0; seed < 5; seed++) {
    expect(() => runStorm(findStrategy('optimal'), seed, { loopFree: true })).not.toThrow();
  }
});
