// What BGP is known to do, each with the outcome that its source describes.
import { describe, expect, it } from 'vitest';
import { simulateUntilSettled } from '../../../src-main/analysis/routes.ts';
import { resolveInputs } from '../../../src-main/analysis/run-inputs.ts';
import { bgpLab, bgpScenario, deny, medDispute, P, onSegment, permit, segment } from './support.ts';

const setting = (set: any) => [permit({ set })];

describe('hot-potato routing (Teixeira, Shaikh, Griffin and Rexford, 2004)', () => {
  // Their first figure: C is 9 from one exit and 10 from the other, until the 9 becomes 11.
  const start = () =>
    bgpLab(
      [{ id: 'C-A', metric: 9 }, { id: 'C-B', metric: 10 }, 'A-X', 'B-X'],
      {
        A: { as: 1, peers: { B: {} } },
        B: { as: 1, policy: { routeMaps: { HIGH: setting({ localPreference: 200 }) } } },
        C: { as: 1, peers: { A: {}, B: {} } },
        X: { as: 2, has: [P] },
      },
      [['C', P, 1e8]],
    );
  const exits = ({ simulation }: ReturnType<typeof start>) =>
    ['A-X', 'B-X'].map((link) => simulation.result().final.links[link][0]);

  it('moves all the traffic to the other exit when an IGP metric changes', () => {
    const lab = start();
    expect(exits(lab)).toEqual([1e8, 0]);
    expect(lab.explain('C')?.decision).toMatch(/IGP metric to the next hop: 9 against 10/);
    lab.act({ type: 'link-metric', link: 'C-A', metric: 11 }, 10);
    expect(exits(lab)).toEqual([0, 1e8]);
    expect(lab.explain('C')?.decision).toMatch(/10 against 11/);
  });

  it('gives way to local preference', () => {
    const lab = start();
    lab.setPeer('B', 'X', { import: { routeMap: 'HIGH' } });
    expect(exits(lab)).toEqual([0, 1e8]);
    expect(lab.from('A')).toBe('B');
  });
});

describe('path hunting (Labovitz, Ahuja, Bose and Jahanian, 2000)', () => {
  const clique = (size: number, advertisementInterval: number) => {
    const ids = Array.from({ length: size }, (_, index) => `R${index}`);
    const peers = (own: string) =>
      Object.fromEntries(
        ids.flatMap((id) => (id === own ? [] : [[id, { advertisementInterval }]])),
      );
    return bgpLab(
      ids.flatMap((a, index) => [`O-${a}`, ...ids.slice(0, index).map((b) => `${a}-${b}`)]),
      {
        O: { as: 100, has: [P] },
        ...Object.fromEntries(ids.map((id, index) => [id, { as: index + 1, peers: peers(id) }])),
      },
    );
  };

  /** The lengths of the paths that the last router uses, and how long any router has a route. */
  function withdraw(lab: ReturnType<typeof clique>, size: number) {
    lab.wait(100);
    lab.set('O', { bgp: { networks: null } }, 0);
    const [start, lengths] = [lab.simulation.now, [] as number[]];
    const routers = Array.from({ length: size }, (_, index) => `R${index}`);
    while (routers.some((id) => lab.from(id))) {
      const last = routers[size - 1];
      const length = lab.from(last) && lab.fact(last, 'AS path')!.split(' ').length;
      if (length && length !== lengths.at(-1)) lengths.push(length);
      lab.simulation.step();
    }
    return { lengths, seconds: lab.simulation.now - start };
  }

  it('tries ever longer paths that are all dead, before it gives up', () => {
    const lab = clique(6, 0);
    const { lengths } = withdraw(lab, 6);
    expect(lengths.length).toBeGreaterThan(3);
    expect(lengths).toEqual(lengths.toSorted());
    expect(lab.simulation.result().oscillating).toBeUndefined();
  });

  it.each([5, 7])('takes a round of MRAI for each length, among %d', (size) => {
    // For a complete graph of n systems, the origin included, their lower bound is n - 3 rounds.
    const { seconds } = withdraw(clique(size, 30), size);
    expect(seconds).toBeGreaterThanOrEqual((size + 1 - 3) * 30);
    expect(seconds).toBeLessThan(size * 30);
  });
});

describe('a wedgie (RFC 4264, section 2)', () => {
  // AS1 has a primary link to AS4 and a backup to AS2. AS3 is AS2's provider, and peers with AS4.
  const policy = {
    communityLists: {
      BACKUP: [permit({ communities: ['2:50'] })],
      CUSTOMER: [permit({ communities: ['9:1'] })],
    },
    routeMaps: {
      BACKUP: setting({ communities: ['2:50'] }),
      CUSTOMER: [
        permit({
          match: { communityList: 'BACKUP' },
          set: { localPreference: 50, communities: ['9:1'] },
        }),
        permit({ set: { localPreference: 200, communities: ['9:1'] } }),
      ],
      OTHER: setting({ communities: [] }),
      UP: [permit({ match: { communityList: 'CUSTOMER' } }), deny()],
    },
  };
  const customer = { import: { routeMap: 'CUSTOMER' } };
  const other = { import: { routeMap: 'OTHER' }, export: { routeMap: 'UP' } };

  it('stays on the backup once the primary is back, until the backup is reset', () => {
    const lab = bgpLab(['AS1-AS2', 'AS1-AS4', 'AS2-AS3', 'AS3-AS4'], {
      AS1: {
        as: 1,
        has: [P],
        policy,
        peers: { AS2: { export: { routeMap: 'BACKUP' }, shutdown: true } },
      },
      AS2: { as: 2, policy, peers: { AS1: customer, AS3: other } },
      AS3: { as: 3, policy, peers: { AS2: customer, AS4: other } },
      AS4: { as: 4, policy, peers: { AS1: customer, AS3: other } },
    });
    const state = () => ['AS2', 'AS3', 'AS4'].map((id) => lab.from(id));
    const intended = ['AS3', 'AS4', 'AS1'];
    lab.setPeer('AS1', 'AS2', { shutdown: null });
    expect(state()).toEqual(intended);
    lab.act({ type: 'link-down', link: 'AS1-AS4' });
    expect(state()).toEqual(['AS1', 'AS2', 'AS3']);
    lab.act({ type: 'link-up', link: 'AS1-AS4' }, 300);
    expect(state()).toEqual(['AS1', 'AS2', 'AS1']);
    lab.act({ type: 'link-down', link: 'AS1-AS2' });
    lab.act({ type: 'link-up', link: 'AS1-AS2' });
    expect(state()).toEqual(intended);
  });
});

describe('MED under reflectors (RFC 3345, section 2.1)', () => {
  const network = (delay: number, bgp: any = {}, rest: any = {}) => {
    const { links, routers } = medDispute(bgp);
    return [links.map((link) => ({ ...link, delay })), routers, [], rest] as Parameters<
      typeof bgpLab
    >;
  };

  it.each([0.001, 0])(
    'never settles from a cold start, and says so, with links of %d s',
    (delay) => {
      const lab = bgpLab(...network(delay));
      const used = new Set<string | undefined>();
      for (let look = 0; look < 100; look++) {
        lab.wait(0.31);
        used.add(lab.from('Ra'));
      }
      expect(used).toEqual(new Set(['Rb', 'Rc']));
      expect(lab.simulation.result().oscillating).toEqual([P]);
      expect(lab.said()).toEqual([expect.stringContaining(`does not settle on ${P}`)]);
    },
  );

  it('is given up on by `routes` as soon as it is found', () => {
    const { scenario } = bgpScenario(...network(0, {}, { duration: 1 }));
    const { simulation, settled } = simulateUntilSettled(
      resolveInputs(scenario, { strategy: 'ospf' }),
    );
    expect([settled, simulation.result().oscillating]).toEqual([false, [P]]);
    expect(simulation.now).toBeLessThan(60);
  });

  it('leaves an incident with no convergence time, until always-compare-med ends it', () => {
    const lab = bgpLab(...network(0.001));
    lab.act({ type: 'link-metric', link: 'Rd-Re', metric: 13 }, 60);
    for (const id of ['Ra', 'Rd']) lab.set(id, { bgp: { alwaysCompareMed: true } }, 60);
    const { incidents, oscillating } = lab.simulation.result();
    expect([incidents[0].convergenceTime, oscillating]).toEqual([null, undefined]);
    expect(incidents[2].convergenceTime).not.toBeNull();
    expect(lab.from('Ra')).toBe('Rd');
  });
});

it('`routes` waits for a hold timer that has yet to expire', () => {
  const { scenario } = bgpScenario(
    segment('A', 'X', 'Y'),
    {
      A: { as: 1, ...onSegment(1) },
      X: { as: 2, has: [P], ...onSegment(2) },
      Y: { as: 3, ...onSegment(3) },
    },
    [],
    { duration: 20, events: [{ at: 10, type: 'node-down', node: 'X' }] },
  );
  const { simulation, settled } = simulateUntilSettled(resolveInputs(scenario, {}));
  const [bgp] = simulation.control.runningOn(0).filter((router) => router.sessions);
  expect(settled).toBe(true);
  expect(bgp.sessions!()[0].problem).toBe('hold timer expired');
});
