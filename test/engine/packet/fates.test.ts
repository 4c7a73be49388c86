import { describe, expect, it } from 'vitest';
import { totalLost } from '../../../src-main/model/loss.ts';
import { sketch } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';
import { simulate } from '../../support/simulate.ts';
import { withFixedRoutes } from './fixed-routes.ts';

const RATE = 4e6;
const link = (id: string, fields = {}) => ({ id, capacity: 8e6, ...fields });
const line = (events: object[], fields = {}) =>
  sketch([link('A-B'), link('B-C', fields)], [['A', 'C', RATE]], {
    duration: 100,
    packetSizes: 'fixed',
    arrivals: 'even',
    events,
  });

describe('the fate of a packet', () => {
  it('is a dead link for those in flight, and for those sent in after them', () => {
    const events = [
      { at: 10, type: 'link-down', link: 'B-C' },
      { at: 30, type: 'link-up', link: 'B-C' },
    ];
    const { totals, final } = withFixedRoutes(line(events, { delay: 2 })).run();
    expectClose(totals.lostBits.deadLink, 22 * RATE, 1e-3);
    expect(final.lost.deadLink).toBe(0);
  });

  it('is no route when its source is down', () => {
    const { totals } = withFixedRoutes(line([{ at: 60, type: 'node-down', node: 'A' }])).run();
    expectClose(totals.lostBits.noRoute, 40 * RATE, 1e-3);
  });

  it('is a link error or a rate limit in the set proportion', () => {
    const { final } = withFixedRoutes(
      line([
        { at: 0, type: 'demand-limit', rate: 0.75 * RATE },
        { at: 0, type: 'link-loss', link: 'A-B', fraction: 0.2 },
      ]),
    ).run();
    expectClose(final.lost.policed, 0.25 * RATE, 0.03);
    expectClose(final.lost.linkLoss, 0.15 * RATE, 0.04);
    expectClose(final.links['B-C'][0], 0.6 * RATE, 0.02);
    expectClose(final.offered, RATE, 1e-3);
  });

  it('is a loop after 64 hops', () => {
    const scenario = sketch(['C-B', 'A-B'], [['A', 'C', 8e4]], {
      duration: 100,
      packetSizes: 'fixed',
      arrivals: 'even',
    });
    const { totals, final } = withFixedRoutes(scenario).run();
    expectClose(totals.lostBits.loop, totals.offeredBits, 2e-3);
    expectClose(totals.packetHops!, 64 * 1000, 2e-3);
    expectClose(final.links['A-B'][0], 32 * 8e4, 2e-3);
  });

  it('follows a change of capacity, for the packets that already wait too', () => {
    const events = [{ at: 50, type: 'link-capacity', link: 'B-C', capacity: 2e6 }];
    const { totals } = withFixedRoutes(line(events, { capacity: 1e6 })).run();
    expectClose(totals.deliveredBits, 50 * 1e6 + 50 * 2e6, 1e-3);
  });

  it('is accounted for exactly, once the network has emptied', () => {
    const events = [
      { at: 5, type: 'link-flap', link: 'B-C', period: 3, until: 40 },
      { at: 20, type: 'link-loss', link: 'A-B', fraction: 0.1 },
      { at: 80, type: 'demand-scale', factor: 0 },
    ];
    const { totals } = withFixedRoutes(line(events, { capacity: 3e6, buffer: 50 })).run();
    expect(totals.deliveredBits + totalLost(totals.lostBits)).toBe(totals.offeredBits);
  });

  it('is never to be sent while its demand is silent', () => {
    const events = [
      { at: 10, type: 'demand-scale', factor: 0 },
      { at: 90, type: 'demand-scale', factor: 1 },
    ];
    expectClose(withFixedRoutes(line(events)).run().totals.offeredBits, 20 * RATE, 1e-3);
  });
});

describe('a run in packet mode', () => {
  const square = (rest = {}) =>
    sketch(
      ['A-B', 'B-D', 'A-C', 'C-D'].map((id) => link(id)),
      [
        ['A', 'D', 3e6],
        ['C', 'B', 1e6],
      ],
      { duration: 40, events: [{ at: 10.5, type: 'link-down', link: 'B-D' }], ...rest },
    );

  it('is the same however its time is divided, and however often it is looked at', () => {
    const whole = simulate(square(), 'ospf', { traffic: 'packet' }).run();
    const stepped = simulate(square(), 'ospf', { traffic: 'packet' });
    while (!stepped.finished) {
      stepped.advanceTo(stepped.now + 0.137);
      stepped.currentFrame();
      stepped.result();
      stepped.traffic.trafficBps(0, 2);
    }
    expect(stepped.result()).toEqual(whole);
    expect(simulate(square(), 'ospf', { traffic: 'packet', seed: 2 }).run().digest).not.toBe(
      whole.digest,
    );
  });

  it('meets the same arrivals whatever the routing', () => {
    const routed = simulate(square(), 'ospf', { traffic: 'packet' }).run();
    expect(withFixedRoutes(square()).run().totals.offeredBits).toBe(routed.totals.offeredBits);
  });

  it('lets routers measure what they carry', () => {
    const simulation = simulate(square({ events: [] }), 'ospf', { traffic: 'packet' });
    simulation.advanceTo(30);
    const { traffic, network } = simulation;
    const [a, b, d] = ['A', 'B', 'D'].map((id) => network.node(id));
    expectClose(traffic.originBps(a, d), 3e6, 0.13);
    expectClose(traffic.trafficBps(b, d), 1.5e6, 0.18);
    expect(traffic.originBps(b, d)).toBe(0);
    expectClose(traffic.loadBps(0), 2e6, 0, traffic.noiseBps(0));
  });

  it('tells of a black hole, and leaves it out of the final figures', () => {
    const log: string[] = [];
    const onLog = ({ text }: { text: string }) => log.push(text);
    const { final, totals } = simulate(square(), 'ospf', { traffic: 'packet', onLog }).run();
    expect(totals.lostBits.deadLink).toBeGreaterThan(0.15 * 1e6);
    expect(log).toContainEqual(expect.stringMatching(/dead link.*stopped, after \d+ kb/));
    expect(totalLost(final.lost)).toBe(0);
  });

  it('runs with nothing to carry', () => {
    const { totals } = withFixedRoutes(sketch(['A-B'], [], { duration: 5 })).run();
    expect(totals).toMatchObject({ meanDelay: 0, packetHops: 0, delayPercentiles: { max: 0 } });
  });
});

it('a router measures the traffic that ends at it, as in fluid mode', () => {
  const simulation = withFixedRoutes(line([]));
  simulation.advanceTo(20);
  for (const node of [0, 1, 2]) expectClose(simulation.traffic.trafficBps(node, 2), RATE, 0.01);
});
