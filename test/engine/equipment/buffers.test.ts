import { describe, expect, it } from 'vitest';
import { totalLost } from '../../../src-main/model/loss.ts';
import { expectClose } from '../../support/close.ts';
import { simulate } from '../../support/simulate.ts';
import { withFixedRoutes } from '../packet/fixed-routes.ts';
import { equipped, MODES } from './support.ts';

const overloaded = (link: object, rest = {}) =>
  equipped([{ id: 'A-B', capacity: 1e8, delay: 0, ...link }], [{ rate: 1.5e8 }], {
    duration: 6,
    ...rest,
  });

describe.each(MODES)('a full link, with %s traffic', (traffic) => {
  const loseAMember = { events: [{ at: 1, type: 'link-member-down', link: 'A-B', member: 1 }] };
  it.each([
    ['50 ms by default', {}, {}, 0.05, 1 / 3],
    ['its own time', { bufferTime: '10ms' }, {}, 0.01, 1 / 3],
    ['its packets', { buffer: 100 }, {}, 0.008, 1 / 3],
    ['the same time with a member lost', { bundle: { members: 2 } }, loseAMember, 0.05, 2 / 3],
    [
      'its packets, more slowly',
      { buffer: 100, bundle: { members: 2 } },
      loseAMember,
      0.016,
      2 / 3,
    ],
  ])('delays by %s', (_, link, rest, seconds, lost) => {
    const { totals } = withFixedRoutes(overloaded(link, rest), { traffic, measureFrom: 2 }).run();
    expectClose(totals.meanDelay, seconds, traffic === 'fluid' ? 1e-9 : 0.04);
    expectClose(totals.lostBits.overflow / totals.offeredBits, lost, 0.03);
  });
});

it('makes overloaded OSPF slower than minimum-delay routing that fits, unlike version 1', () => {
  const links = ['A-B', 'A-C', 'C-B'].map((id) => ({ id, capacity: '10G', delay: 0.003 }));
  const scenario = equipped(links, [{ rate: '15G' }], { duration: 60 });
  const delays = (version: 1 | 2) =>
    ['ospf', 'second-derivative'].map((id) => simulate({ ...scenario, version }, id).run().final);
  const [ospf, fitting] = delays(2);
  expect(totalLost(fitting.lost)).toBe(0);
  expectClose(ospf.meanDelay, 0.053, 1e-9);
  expect(fitting.meanDelay).toBeLessThan(0.005);
  expect(delays(1)[0].meanDelay).toBeLessThan(fitting.meanDelay);
});

it('loses what M/M/1/K does, where K packets take the buffer time', () => {
  const [load, room] = [0.9, 5];
  const link = { id: 'A-B', capacity: 8e6, bufferTime: '5ms' };
  const { totals } = withFixedRoutes(
    equipped([link], [{ rate: load * 8e6 }], { duration: 300 }),
  ).run();
  const blocked = ((1 - load) * load ** room) / (1 - load ** (room + 1));
  expectClose(totals.lostBits.overflow / totals.offeredBits, blocked, 0.03);
});

describe('at 100 Gb/s, where 50 ms is 625,000 packets', () => {
  const fast = (load: number, duration: number) =>
    equipped([{ id: 'A-B', capacity: 1e11, delay: 0 }], [{ rate: load * 1e11 }], { duration });

  it.each([100, 10_000])('a run scaled %s times fills the buffer with few', (scale) => {
    const seconds = scale / 100;
    const { totals, final } = withFixedRoutes(fast(1.5, seconds), {
      scale,
      measureFrom: 0.2 * seconds,
    }).run();
    expectClose(totals.meanDelay, 0.05, 0.03);
    expectClose(totals.lostBits.overflow / totals.offeredBits, 1 / 3, 0.03);
    expectClose(final.queuedBits! / (8000 * scale), Math.max(1000, 625_000 / scale), 0.12);
  });

  it('a link that keeps up has the delay of M/M/1 all the same', () => {
    const { totals } = withFixedRoutes(fast(0.5, 200), { scale: 10_000 }).run();
    expectClose(totals.meanDelay, 8000 / 5e10, 0.03);
  });
});
