import { expect, test } from 'vitest';
import { AddressPlan } from '../../src-main/model/address-plan.ts';
import { formatPrefix, overlaps } from '../../src-main/model/address.ts';
import { Random } from '../../src-main/model/random.ts';
import { withNeededVersion } from '../../src-main/model/scenario-version.ts';
import type { Scenario } from '../../src-main/model/scenario.ts';
import { parseScenario } from '../../src-main/model/validate.ts';
import { commit, configured } from '../router/support.ts';
import { sketch } from '../support/cases.ts';

const listed = (scenario: Scenario) =>
  new AddressPlan(scenario).byNode.map((interfaces) =>
    interfaces.map(({ name, address }) => `${name} ${formatPrefix(address)}`).join(', '),
  );
const addressed = (addresses: Record<string, string>) => ({
  interfaces: Object.fromEntries(
    Object.entries(addresses).map(([name, address]) => [name, { address }]),
  ),
});

test('a drawing gets its names and addresses from the order of its routers and links', () => {
  expect(listed(sketch(['A-B', 'B-C', 'A-B#2']))).toEqual([
    'eth0 10.0.0.0/31, eth1 10.0.0.4/31, lo 10.255.0.1/32',
    'eth0 10.0.0.1/31, eth1 10.0.0.2/31, eth2 10.0.0.5/31, lo 10.255.0.2/32',
    'eth0 10.0.0.3/31, lo 10.255.0.3/32',
  ]);
});

test('what is written is kept, and moves only what it would collide with', () => {
  const links = ['A-B', { id: 'B-C', fromInterface: 'eth0', toInterface: 'ge-0/0/1.0' }, 'A-C'];
  const configs = {
    A: addressed({ Loopback0: '10.255.0.2/32', lan: '10.0.0.1/30' }),
    C: addressed({ 'ge-0/0/1.0': '192.0.2.1/30' }),
  };
  expect(listed(configured(links, [], configs))).toEqual([
    'eth0 172.16.0.0/31, eth1 10.0.0.4/31, Loopback0 10.255.0.2/32, lan 10.0.0.1/30',
    'eth1 172.16.0.1/31, eth0 192.0.2.2/30, lo 172.31.0.2/32',
    'ge-0/0/1.0 192.0.2.1/30, eth1 10.0.0.5/31, lo 10.255.0.3/32',
  ]);
});

test('no two subnets overlap, and every address is found, whatever is written', () => {
  const random = new Random(1, 'addresses');
  const ring = Array.from({ length: 12 }, (_, at) => `R${at}-R${(at + 1) % 12}`);
  for (let trial = 0; trial < 100; trial++) {
    const anyAddress = (stem: string) =>
      `${stem}.${1 + 4 * random.below(6)}/${random.pick([30, 29, 27, 16])}`;
    const configs = {
      R3: addressed({ lan: anyAddress('10.0.0') }),
      R7: addressed({ eth1: anyAddress('10.255.0') }),
    };
    const plan = new AddressPlan(configured(ring, [], configs));
    const all = plan.byNode.flat();
    for (const each of all) {
      expect(plan.holderOf(each.address.address)).toBe(each);
      const sharing = all.filter(
        (other) => other !== each && overlaps(each.address, other.address),
      );
      expect(sharing).toEqual(each.kind === 'link' ? [plan.farEndOf(each)] : []);
    }
  }
});

const route = (hop: object, prefix = '203.0.113.0/24') => ({
  A: { staticRoutes: { [prefix]: [hop] } },
});

test.each<[object, string]>([
  [
    { A: addressed({ lan: '192.0.2.1' }) },
    'lan.address (id "A"): must be an IPv4 address and its length',
  ],
  [{ A: addressed({ lan: '192.0.2.0/24' }) }, 'network address. Did you mean "192.0.2.1/24"?'],
  [{ A: addressed({ lan: '192.0.2.255/24' }) }, 'broadcast address'],
  [{ A: addressed({ lan: '192.0.2.010/24' }) }, 'must be an IPv4 address'],
  [{ A: addressed({ lan: '224.0.0.5/24' }) }, 'not an address that an interface can have'],
  [{ A: addressed({ lan: '2001:db8::1/64' }) }, 'is IPv6, and Backhoe routes only IPv4'],
  [{ A: addressed({ eth0: '192.0.2.1/32' }) }, 'a /32 leaves no address for the far end'],
  [
    { A: addressed({ lo: '192.0.2.1/32' }), B: addressed({ lo: '192.0.2.1/32' }) },
    'is already the address of lo on "A"',
  ],
  [
    { A: addressed({ lan: '192.0.2.1/24' }), C: addressed({ lan: '192.0.2.129/25' }) },
    'overlaps lan on "A"',
  ],
  [
    { A: addressed({ eth0: '192.0.2.1/30' }), B: addressed({ eth0: '192.0.2.5/30' }) },
    'not in the subnet of the far end',
  ],
  [
    { A: { interfaces: { eht0: { shutdown: true } } } },
    'is on no link, so it needs an address. Did you mean "eth0"?',
  ],
  [{ A: { interfaces: { 'eth 0': {} } } }, 'must be an interface name'],
  [{ A: { interfaces: { eth0: { metric: 5 } } } }, 'unknown field "metric"'],
  [route({ discard: true }, '203.0.113.9/24'), 'has host bits set. Did you mean "203.0.113.0/24"?'],
  [route({}), 'give via, interface or both, or else discard'],
  [route({ via: '10.0.0.0' }), "is this router's own address"],
  [route({ via: '10.255.0.2', interface: 'eth0' }), 'is not the neighbour on eth0'],
  [route({ via: '10.0.0.3' }), 'the subnets of links are not advertised'],
  [route({ interface: 'lo' }), 'lo is not on a link'],
])('%j is refused', (configs, message) => {
  expect(() => configured(['A-B', 'B-C'], [], configs)).toThrow(message);
});

test.each([
  [
    '198.51.100.1',
    'demands[0].to: no router has a loopback or a stub network with 198.51.100.1 in it.',
  ],
  ['10.0.0.1', 'the subnets of links are not advertised'],
  ['10.255.0.1/32', 'is on the router "A", where the demand starts'],
  ['10.255.0.2/24', 'has host bits set'],
])('a demand to %s is refused', (to, message) => {
  expect(() => configured(['A-B'], [['A', to, 1]])).toThrow(message);
});

test('one interface cannot be on two links', () => {
  const links = ['A-B', 'A-C'].map((id) => ({ id, fromInterface: 'Gi0/1' }));
  expect(() => configured(links)).toThrow('"A" already has a link on Gi0/1');
});

test.each<[string, (data: any) => unknown]>([
  ['nodes[0].config', (data) => (data.nodes[0].config = { drained: true })],
  ['links[0].toInterface', (data) => (data.links[0].toInterface = 'eth5')],
  ['demands[0].to', (data) => (data.demands[0].to = '10.255.0.2')],
  ['events[0].type', (data) => data.events.push({ at: 1, ...commit('A', { drained: true }) })],
])('%s needs version 2', (place, use) => {
  const data = sketch(['A-B'], [['A', 'B', 1]]);
  expect(withNeededVersion(data).version).toBe(1);
  use(data);
  expect(() => parseScenario(data)).toThrow(
    expect.objectContaining({
      place: expect.stringContaining(place),
      reason: expect.stringContaining('"version": 2'),
    }),
  );
  expect(parseScenario(withNeededVersion(data)).version).toBe(2);
});

test('a router whose id looks like an address is still that router', () => {
  const scenario = sketch(['10.255.0.2-10.255.0.1'], [['10.255.0.2', '10.255.0.1', 1]]);
  expect(withNeededVersion(scenario).version).toBe(1);
});
