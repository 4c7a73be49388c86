import { describe, expect, it } from 'vitest';
import { sketch } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';
import { simulate } from '../../support/simulate.ts';
import { BOTH, groupsOf, loadsAt } from './support.ts';

const RATE = 1e8;

describe.each(BOTH)('%s', (id) => {
  /** A sends to D by B and C. The way round by E and F is idle. News from B takes 2 s to reach A. */
  function run(events: object[], parameters = {}, spare = {}) {
    const links = [{ id: 'A-B', delay: 2 }, 'B-C', { id: 'C-D', delay: 3 }];
    const round = [{ id: 'A-E', ...spare }, 'E-F', 'F-G', { id: 'G-D', delay: 3 }];
    const scenario = sketch([...links, ...round], [['A', 'D', RATE]], { duration: 100, events });
    return simulate(scenario, id, {
      parameters: { circuits: 'fluid', updateInterval: 1000, ...parameters },
    });
  }
  const expectLoads = (loads: Record<string, number>, direct: number, round: number) => {
    expectClose(loads['A-B'], direct, 1e-9);
    expectClose(loads['E-F'], round, 1e-9);
  };

  it.each([
    { type: 'link-down', link: 'B-C' },
    { type: 'node-down', node: 'C' },
  ])('reroutes after a $type once the origin hears of it, and not before', (event) => {
    const simulation = run([{ at: 10, ...event }]);
    expectLoads(loadsAt(simulation, 12.1), RATE, 0);
    expectLoads(loadsAt(simulation, 12.2), 0, RATE);
    // Detection, the report, its journey and the origin's wait for others.
    expectClose(simulation.run().totals.lostBits.deadLink, (0.15 + 0.001 + 2 + 0.02) * RATE, 1e-6);
  });

  it('does not move circuits back when the link returns', () => {
    const events = ['link-down', 'link-up'].map((type, at) => ({
      at: 10 + 10 * at,
      type,
      link: 'B-C',
    }));
    expectLoads(loadsAt(run(events), 100), 0, RATE);
  });

  it('moves as large a part of the circuits as a link has lost of its capacity', () => {
    const simulation = run([{ at: 10, type: 'link-capacity', link: 'B-C', capacity: 2.5e8 }]);
    expectLoads(loadsAt(simulation, 12), RATE, 0);
    expectLoads(loadsAt(simulation, 12.1), 0.25 * RATE, 0.75 * RATE);
  });

  it('moves none when a link gains capacity, or one that they do not use fails', () => {
    const simulation = run([
      { at: 10, type: 'link-capacity', link: 'B-C', capacity: 2e9 },
      { at: 20, type: 'link-down', link: 'F-G' },
    ]);
    expectLoads(loadsAt(simulation, 100), RATE, 0);
    expectClose(simulation.result().totals.deliveredBits, 100 * RATE, 1e-9);
  });

  it.each([
    { type: 'link-drain', link: 'B-C' },
    { type: 'node-drain', node: 'B' },
  ])('honours a $type without loss, unless it leaves no other way', (event) => {
    const simulation = run([{ at: 10, ...event }]);
    expectLoads(loadsAt(simulation, 13), 0, RATE);
    expectClose(simulation.run().totals.deliveredBits, 100 * RATE, 1e-9);
    expectLoads(loadsAt(run([{ at: 10, ...event }], {}, { standby: true }), 100), RATE, 0);
  });

  it('keeps circuits waiting through a partition, and places them when it ends', () => {
    const events = [
      { at: 10, type: 'link-down', link: 'B-C' },
      { at: 50, type: 'link-activate', link: 'A-E' },
    ];
    const simulation = run(events, {}, { standby: true });
    simulation.advanceTo(40);
    expectClose(simulation.result().final.lost.noRoute, RATE, 1e-9);
    expectLoads(loadsAt(simulation, 55), 0, RATE);
  });

  it('loses no circuit to failures, the restart of their origin included', () => {
    const events = [
      { at: 10, type: 'link-capacity', link: 'B-C', capacity: 2.5e8 },
      { at: 20, type: 'link-flap', link: 'E-F', period: 3, until: 40 },
      { at: 50, type: 'node-down', node: 'A' },
      { at: 60, type: 'node-up', node: 'A' },
    ];
    const [troubled, calm] = [events, []].map((each) => {
      const simulation = run(each, { circuits: 'random', updateInterval: 10 });
      simulation.run();
      return groupsOf(simulation, 'A')[0].circuits;
    });
    expect(troubled).toBe(calm);
  });
});
