import { describe, expect, it } from 'vitest';
import { bgpLab, P } from './support.ts';

const pair = (a: any = {}, b: any = {}, link: any = {}) =>
  bgpLab([{ id: 'A-B', ...link }], {
    A: { as: 1, peers: { B: a } },
    B: { as: 2, has: [P], peers: { A: b } },
  });

/** A and C are internal neighbours through B. */
const chain = (a: any = {}, c: any = {}, links = ['A-B', 'B-C']) =>
  bgpLab(links, {
    A: { as: 1, peers: { C: a } },
    B: { as: 1 },
    C: { as: 1, has: [P], peers: { A: c } },
  });

describe('a session', () => {
  it.each([0, 0.001, 0.3])(
    'is up by time 0, though both ends connect at once over %d s',
    (delay) => {
      const lab = pair({}, {}, { delay });
      expect(lab.session('A', 'B')).toMatchObject({ state: 'Established', accepted: 1, used: 1 });
      lab.wait(900);
      expect(lab.route('A')).toMatchObject({ protocol: 'bgp', via: ['eth0'] });
      expect(lab.said()).toEqual([]);
    },
  );

  it.each([
    ['the wrong AS', { remoteAs: 3 }, {}, /AS 2, not 3/],
    ['different keys', { key: 'one' }, { key: 'two' }, /key/],
    ['a key at one end', {}, { key: 'two' }, /key/],
    ['two passive ends', { passive: true }, { passive: true }, /has not connected/],
    ['a neighbour that is shut', {}, { shutdown: true }, /refused/],
  ])('stays down with %s, and comes up once that is mended', (_, a, b, problem) => {
    const lab = pair(a, b);
    lab.wait(300);
    expect(lab.session('A', 'B').problem).toMatch(problem);
    expect(lab.route('A')).toBeUndefined();
    expect(lab.said().length).toBeLessThan(3);
    lab.setPeer('A', 'B', { remoteAs: 2, key: null, passive: null });
    lab.setPeer('B', 'A', { key: null, shutdown: null });
    expect(lab.route('A')).toBeDefined();
  });

  it('needs only one end to connect', () => {
    expect(pair({ passive: true, key: 'k' }, { key: 'k' }).route('A')).toBeDefined();
  });

  it('is refused between internal neighbours with one router id', () => {
    const lab = chain();
    for (const id of ['A', 'C']) lab.set(id, { bgp: { routerId: '9.9.9.9' } });
    expect(lab.session('A', 'C').problem).toMatch(/router id|identifier/);
  });

  it('needs the update source on at least one end', () => {
    const unset = { updateSource: undefined };
    expect(chain(unset, unset).session('A', 'C').problem).toMatch(/refused/);
    expect(chain(unset).session('A', 'C').state).toBe('Established');
  });

  it('reaches an external neighbour only as far as its TTL', () => {
    const state = (multihop?: number) => {
      const peer = { multihop, updateSource: 'lo0' };
      const ospf = { ospf: { area: 0 } };
      const interfaces = (...names: string[]) => Object.fromEntries(names.map((n) => [n, ospf]));
      return bgpLab(['A-B', 'B-C', 'C-D'], {
        A: { as: 1, peers: { D: peer }, interfaces: interfaces('lo0', 'eth0') },
        B: { as: 1, interfaces: interfaces('eth0', 'eth1') },
        C: { as: 1, interfaces: interfaces('eth0', 'eth1') },
        D: { as: 2, peers: { A: peer }, interfaces: interfaces('lo0', 'eth0') },
      }).session('A', 'D');
    };
    expect(state().problem).toMatch(/not directly connected/);
    expect(state(2).state).not.toBe('Established');
    expect(state(3).state).toBe('Established');
  });
});

describe('a failure', () => {
  it('takes an external session down with its interface, and the repair brings it back', () => {
    const lab = pair();
    lab.act({ type: 'link-down', link: 'A-B' }, 1);
    expect(lab.said()[0]).toMatch(/^A's BGP session with .* \(B\) is down: eth0 went down\.$/);
    lab.act({ type: 'link-up', link: 'A-B' });
    expect(lab.route('A')).toBeDefined();
  });

  it('that gives no signal is found by the lower of the two hold times', () => {
    const lab = pair({ holdTime: 30 }, {}, { signal: false });
    lab.act({ type: 'link-down', link: 'A-B' }, 19);
    expect(lab.route('A')).toBeDefined();
    lab.wait(12);
    expect(lab.route('A')).toBeUndefined();
    expect(lab.session('B', 'A').problem).toBe('hold timer expired');
    lab.act({ type: 'link-up', link: 'A-B' }, 120);
    expect(lab.route('A')).toBeDefined();
  });

  it('that gives no signal is found at once by BFD', () => {
    const lab = pair({}, {}, { signal: false });
    for (const id of ['A', 'B']) lab.set(id, { interfaces: { eth0: { bfd: { enabled: true } } } });
    lab.act({ type: 'link-down', link: 'A-B' }, 2);
    expect(lab.session('A', 'B').problem).toBe('BFD down');
    lab.act({ type: 'link-up', link: 'A-B' });
    expect(lab.route('A')).toBeDefined();
  });

  it('shorter than the hold time loses no update of an internal session', () => {
    const lab = chain();
    lab.act({ type: 'link-down', link: 'A-B' });
    expect(lab.route('A')).toBeUndefined();
    lab.set('C', { bgp: { skipImportCheck: true, networks: [{ prefix: '203.0.113.0/24' }] } }, 20);
    lab.act({ type: 'link-up', link: 'A-B' }, 60);
    expect(lab.route('A', '203.0.113.0/24')).toBeDefined();
    expect(lab.route('A')).toBeUndefined();
    expect(lab.said().filter((text) => /BGP/.test(text))).toEqual([]);
  });

  it.each([180, 0])('and restart of a router is noticed, with a hold time of %d', (holdTime) => {
    const lab = chain({ holdTime });
    lab.act({ type: 'node-down', node: 'A' });
    lab.act({ type: 'node-up', node: 'A' }, 90);
    expect(lab.route('A')).toBeDefined();
  });
});

describe('a commit', () => {
  it.each([
    [{ weight: 5 }, false],
    [{ description: 'Transit', holdTime: 9 }, false],
    [{ nextHopSelf: true, advertisementInterval: 5 }, false],
    [{ multihop: 2 }, true],
    [{ passive: true }, true],
  ])('of %j resets the session: %s', (fields, resets) => {
    const lab = pair();
    lab.setPeer('A', 'B', fields);
    expect(lab.said().some((text) => /is down/.test(text))).toBe(resets);
    expect(lab.route('A')).toBeDefined();
  });

  it('can remove BGP, and give it back', () => {
    const lab = pair();
    const { bgp } = lab.simulation.state.config.of(0);
    lab.set('A', { bgp: null });
    expect([lab.route('A'), lab.router('A').inspect()]).toEqual([undefined, []]);
    lab.set('A', { bgp });
    expect(lab.route('A')).toBeDefined();
  });
});

describe('maximum-prefix', () => {
  const leak = (maximumPrefix: any) => {
    const lab = pair({ maximumPrefix });
    lab.set('B', { bgp: { networks: [{ prefix: P, count: 900_000 }] } });
    return lab;
  };

  it('counts the routes that a prefix stands for, and keeps the session down until it is raised', () => {
    const lab = leak({ limit: 1000 });
    expect(lab.said()[0]).toMatch(/900,000 routes, over its limit of 1,000/);
    lab.wait(500);
    expect(lab.session('A', 'B').state).toBe('Idle');
    lab.setPeer('A', 'B', { maximumPrefix: { limit: 900_000 } });
    expect(lab.session('A', 'B').accepted).toBe(900_000);
  });

  it('can only warn', () => {
    const lab = leak({ limit: 1000, warningOnly: true });
    expect([lab.said().length, lab.route('A').protocol]).toEqual([1, 'bgp']);
  });

  it('can try again', () => {
    const lab = leak({ limit: 1000, restartAfter: 60 });
    lab.set('B', { bgp: { networks: [{ prefix: P }] } }, 50);
    expect(lab.route('A')).toBeUndefined();
    lab.wait(10);
    expect(lab.route('A')).toBeDefined();
  });
});

it('connects again when its update source comes back, though the neighbour only accepts', () => {
  const lab = chain({ holdTime: 9 }, { passive: true });
  lab.set('A', { interfaces: { lo: { shutdown: true } } }, 400);
  expect(lab.route('A')).toBeUndefined();
  lab.set('A', { interfaces: { lo: { shutdown: null } } }, 10);
  expect(lab.route('A')).toMatchObject({ protocol: 'bgp' });
});

it('does not wait out an advertisement interval that has been taken away', () => {
  const lab = pair();
  lab.setPeer('B', 'A', { advertisementInterval: 300 });
  lab.set('B', { bgp: { networks: null } });
  lab.set('B', { bgp: { networks: [{ prefix: P }] } });
  expect(lab.route('A')).toBeUndefined();
  lab.setPeer('B', 'A', { advertisementInterval: null });
  expect(lab.route('A')).toMatchObject({ protocol: 'bgp' });
});
