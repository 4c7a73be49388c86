import { describe, expect, it } from 'vitest';
import { bgpLab, P, permit } from './support.ts';

/** A hears P from X and from Y, through import maps that set what is given. Y has the lower router id. */
function choice(x: any, y: any, bgp: any = {}, sameAs = true) {
  const routeMaps = { X: [permit({ set: x })], Y: [permit({ set: y })] };
  return bgpLab(['A-X', 'A-Y'], {
    A: {
      as: 1,
      bgp: { compareRouterId: true, ...bgp },
      policy: { routeMaps },
      peers: { X: { import: { routeMap: 'X' } }, Y: { import: { routeMap: 'Y' } } },
    },
    X: { as: 2, has: [P], bgp: { routerId: '2.2.2.2' } },
    Y: { as: sameAs ? 2 : 3, has: [P], bgp: { routerId: '1.1.1.1' } },
  });
}

describe('the decision', () => {
  // In each, X wins at one step and would lose at the next.
  it.each([
    [{ weight: 1 }, { localPreference: 500 }, /higher weight: 1 against 0/],
    [{ localPreference: 101, prepend: [2] }, {}, /local preference: 101 against 100/],
    [{ origin: 'incomplete' }, { prepend: [2] }, /shorter AS path: 1 against 2/],
    [{ metric: 9 }, { origin: 'egp' }, /origin: IGP against EGP/],
    [{ metric: 1 }, { metric: 2 }, /lower MED: 1 against 2/],
  ])('prefers %j to %j', (x, y, step) => {
    const lab = choice(x, y);
    expect(lab.route('A').via).toEqual(['eth0']);
    expect(lab.explain('A')).toMatchObject({
      decision: expect.stringMatching(step),
      candidates: [{ verdict: 'best' }, { verdict: 'lost', reason: expect.stringMatching(step) }],
    });
  });

  it('compares MED only within an AS, unless told otherwise', () => {
    expect(choice({}, { metric: 2 }, {}, false).from('A')).toBe('Y');
    expect(choice({}, { metric: 2 }, { alwaysCompareMed: true }, false).from('A')).toBe('X');
  });

  it('can ignore the length of the path', () => {
    expect(choice({}, { prepend: [2] }, { ignoreAsPathLength: true }).from('A')).toBe('Y');
  });

  it('keeps the older external path, unless it compares router ids', () => {
    const lab = choice({}, {}, { compareRouterId: false });
    lab.setPeer('A', 'Y', { shutdown: true });
    lab.setPeer('A', 'Y', { shutdown: null });
    expect(lab.explain('A')?.decision).toMatch(/\(X\) is best.*in use first/);
    lab.set('A', { bgp: { compareRouterId: true } });
    expect(lab.explain('A')?.decision).toMatch(/\(Y\) is best.*1\.1\.1\.1 against 2\.2\.2\.2/);
  });

  it('depends on the order of arrival, unless MED is deterministic', () => {
    // X beats Y and Y beats Z by router id, but Z beats X by MED.
    const best = (order: string, deterministicMed: boolean) => {
      const down = { shutdown: true };
      const lab = bgpLab(['A-X', 'A-Y', 'A-Z'], {
        A: {
          as: 1,
          bgp: { compareRouterId: true, deterministicMed },
          policy: { routeMaps: { MED: [permit({ set: { metric: 9 } })] } },
          peers: { X: { ...down, import: { routeMap: 'MED' } }, Y: down, Z: down },
        },
        X: { as: 2, has: [P], bgp: { routerId: '1.1.1.1' } },
        Y: { as: 3, has: [P], bgp: { routerId: '2.2.2.2' } },
        Z: { as: 2, has: [P], bgp: { routerId: '3.3.3.3' } },
      });
      for (const id of order) lab.setPeer('A', id, { shutdown: null });
      return lab.from('A');
    };
    expect([best('XYZ', false), best('ZYX', false)]).toEqual(['X', 'Z']);
    expect([best('XYZ', true), best('ZYX', true)]).toEqual(['Y', 'Y']);
  });

  it('shares traffic among equal paths of one AS, or of any if relaxed', () => {
    const two = { maximumPaths: 2 };
    expect(choice({}, {}, two).route('A').via).toEqual(['eth0', 'eth1']);
    expect(choice({}, { metric: 1 }, two).route('A').via).toEqual(['eth0']);
    expect(choice({}, {}, two, false).route('A').via).toEqual(['eth1']);
    const relaxed = choice({}, {}, { ...two, multipathRelax: true }, false);
    expect(relaxed.explain('A')?.candidates[1].verdict).toBe('shared');
  });

  it('leaves the table to choose by preference', () => {
    const lab = choice({}, {});
    lab.set('A', { staticRoutes: { [P]: [{ discard: true, preference: 30 }] } });
    expect(lab.route('A').protocol).toBe('bgp');
    lab.set('A', { bgp: { externalPreference: 40 } });
    expect(lab.route('A').protocol).toBe('static');
  });
});

describe('within an AS', () => {
  /** E hears P from X. It and C have sessions only with R. */
  const star = (client: any, edge: any = {}, bgp: any = {}) =>
    bgpLab(['C-R', 'R-E', 'E-X'], {
      C: { as: 1 },
      R: { as: 1, bgp: { routerId: '5.5.5.5', ...bgp }, peers: { C: client, E: client } },
      E: { as: 1, bgp: { routerId: '7.7.7.7', defaultLocalPreference: 150 }, peers: { R: edge } },
      X: { as: 2, has: [P] },
    });

  it('only a reflector passes a route on, and it marks it', () => {
    const lab = star({});
    expect(lab.route('C')).toBeUndefined();
    expect(lab.explain('R')?.advertised?.[0]).toMatchObject({ sent: false });
    lab.setPeer('R', 'C', { reflectorClient: true });
    expect(
      ['Originator', 'Cluster list', 'Local preference', 'Next hop'].map((label) =>
        lab.fact('C', label),
      ),
    ).toEqual(['7.7.7.7', '5.5.5.5', '150', lab.addressOf('E', 'C')]);
    lab.setPeer('R', 'C', { forceNextHopSelf: true });
    expect(lab.fact('C', 'Next hop')).toBe(lab.addressOf('R', 'C'));
  });

  it('a route that comes back to its cluster or its originator is dropped', () => {
    const lab = star({ reflectorClient: true }, {}, { clusterId: '8.8.8.8' });
    expect(lab.explain('E')?.candidates[1].reason).toMatch(/came from here/);
    lab.set('C', { bgp: { clusterId: '8.8.8.8' } });
    expect(lab.explain('C')?.candidates[0].reason).toMatch(/this cluster/);
  });

  it('reflection between clients can be turned off', () => {
    expect(
      star({ reflectorClient: true }, {}, { withoutClientToClient: true }).route('C'),
    ).toBeUndefined();
  });

  it('a path is not used while its next hop has no route', () => {
    const lab = star({}, { nextHopSelf: false });
    lab.set('R', { staticRoutes: { '0.0.0.0/0': [{ interface: 'eth0' }] } });
    const exit = lab.addressOf('X', 'E');
    lab.set('E', { policy: { routeMaps: { FAR: [permit({ set: { nextHop: '203.0.113.9' } })] } } });
    lab.setPeer('E', 'R', { export: { routeMap: 'FAR' } });
    expect(lab.explain('R')?.candidates[0].reason).toBe(
      'There is no route to its next hop, 203.0.113.9.',
    );
    lab.set('R', { staticRoutes: { '203.0.113.0/24': [{ via: exit }] } });
    expect(lab.route('R').via).toEqual(['eth1']);
  });
});
