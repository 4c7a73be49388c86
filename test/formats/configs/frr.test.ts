// FRR's spellings and defaults. The defaults are those that FRR 8.4.4 shows.
import { describe, expect, test } from 'vitest';
import { parsePrefix } from '../../../src-main/model/address.ts';
import { prefixListPermits } from '../../../src-main/router/policy/lists.ts';
import { fromFrr, omissionsOf, settledRoutes } from './support.ts';

const LINK = 'interface eth0\n ip address 10.0.0.1/30\n';
const FAR = 'interface eth0\n ip address 10.0.0.2/30\nrouter bgp 2\n';

/** The router `a`, with one link to `b`. The text goes on in the link's interface. */
function read(text: string) {
  const { scenario, warnings } = fromFrr({ a: LINK + text, b: FAR });
  const config: any = scenario.nodes[0].config;
  return {
    config,
    eth0: config.interfaces.eth0,
    link: scenario.links[0],
    omitted: omissionsOf(warnings),
  };
}

describe('the shell', () => {
  test('typed lines mean what printed ones do', () => {
    const printed = `interface lo\n ip address 10.9.9.9/32\nexit\n!\nrouter bgp 1
       neighbor 10.0.0.2 remote-as 2\n address-family ipv4 unicast\n  network 10.0.0.0/8\n exit-address-family`;
    const typed = `a# conf t\na(config)# int lo\nip add 10.9.9.9/32\nno shut\nROUTER bgp 1
      nei 10.0.0.2 remote 7\nneighbor 10.0.0.2 remote-as 2\n\tnetwork 10.1.2.3\nend\nwrite memory\na#`;
    expect(read(typed)).toEqual(read(printed));
    expect(read(typed).omitted).toEqual([]);
  });

  test('"no" takes back a value, an entry or a whole neighbour', () => {
    const { config, link } = read(`ip ospf area 0\nip ospf cost 5\nno ip ospf cost\nrouter ospf
      ip prefix-list P permit 10.0.0.0/8\nip prefix-list P permit 11.0.0.0/8\nno ip prefix-list P permit 10.0.0.0/8
      router bgp 1\nneighbor 10.0.0.2 remote-as 2\nneighbor 10.0.0.2 weight 5\nno neighbor 10.0.0.2`);
    expect(link.metric).toBe(10);
    expect(config.policy.prefixLists.P).toMatchObject([{ prefix: '11.0.0.0/8' }]);
    expect(config.bgp.neighbors).toBeUndefined();
  });

  test('what is out of scope is named, and does not leak into IPv4', () => {
    const { config, omitted } = read(`ipv6 address 2001:db8::1/64\nip pim
vrf red\nip route 1.0.0.0/8 blackhole\nexit-vrf\nip route 2.0.0.0/8 blackhole
interface eth1 vrf red\n ip address 10.0.0.1/30\nip route 3.0.0.0/8 blackhole vrf red
router bgp 1\nneighbor 10.0.0.2 remote-as 2\naddress-family ipv6 unicast\nneighbor 10.0.0.2 weight 9
address-family l2vpn evpn\n advertise-all-vni\nrouter bgp 1 vrf red\nbgp router-id 9.9.9.9\nnetwork 4.0.0.0/8`);
    expect(Object.keys(config.staticRoutes)).toEqual(['2.0.0.0/8']);
    expect(config.bgp).toMatchObject({ routerId: '10.0.0.1' });
    expect(config.bgp.networks).toBeUndefined();
    expect(config.bgp.neighbors['10.0.0.2'].weight).toBeUndefined();
    expect(omitted.map((each) => each.replace(/, which.*/, ''))).toEqual([
      'a.conf: lines 3 and 14: left out IPv6',
      'a.conf: line 4: left out multicast',
      'a.conf: lines 5, 9, 11 and 18: left out VRFs',
      'a.conf: line 16: left out layer 2',
    ]);
  });

  test.each([
    'router ospf\n area 1 virtual-link 1.1.1.1',
    'router ospf\n redistribute kernel',
    'router ospf\n distance ospf external 150',
    'router bgp 1\n bgp confederation identifier 5',
    'router bgp 1\n neighbor eth0 interface remote-as external',
    'exit\nrouter rip\n network 10.0.0.0/8',
    'exit\nip protocol bgp route-map X',
    'exit\nip route 1.0.0.0/8 10.0.0.2 label 16',
    '!\nip ospf network point-to-multipoint',
    'router bgp 1\n bgp listen limit 1',
    'exit\nfrobnicate',
    'exit\n ip ospf cost 5',
  ])('%j is reported with its line', (text) => {
    expect(read(text).omitted).toEqual([
      expect.stringMatching(/^a\.conf: line 4: .* is not supported/),
    ]);
  });

  test.each([
    'line vty',
    'key chain K\n key 1\n  key-string x\n exit\n key 2',
    'link-params\nmax-bw 1e9',
    'router ospf6\n redistribute static',
  ])('what follows %j with no "exit" is still read', (block) => {
    expect(read(`${block}\nip protocol ospf route-map X`).omitted.at(-1)).toContain('"ip protocol');
    expect(() => read(`${block}\nip route 1.0.0/8 blackhole`)).toThrow('not "1.0.0/8"');
  });

  test('a block that gets no warning does not swallow indented lines', () => {
    const { config } = read('line vty\n!\n ip route 1.0.0.0/8 blackhole');
    expect(Object.keys(config.staticRoutes)).toEqual(['1.0.0.0/8']);
  });

  test.each([
    ['exit\nroute-map M allow 10', '"permit" or "deny", not "allow"'],
    ['exit\nip prefix-list P seq 5 allow 10.0.0.0/8', '"permit" or "deny", not "allow"'],
    ['router bgp 1\nneighbor 10.0.0.2 route-map M inbound', '"in" or "out", not "inbound"'],
    ['router bgp 1\nneighbor 10.0.0.2 route-map M', '"in" or "out".'],
    ['router isis x\nis-type level-3', 'not "level-3"'],
    ['!\nip ospf network p2p', '"broadcast" or "point-to-point", not "p2p"'],
  ])('%j has a malformed value', (text, reason) => {
    expect(() => read(text)).toThrow(/^a\.conf: line 4: router "a": /);
    expect(() => read(text)).toThrow(reason);
  });

  test('logging and access are passed over in silence', () => {
    const text =
      'log syslog\nservice integrated-vtysh-config\npassword x\nline vty\n exec-timeout 0 0';
    expect(read(text).omitted).toEqual([]);
  });

  test('secrets become labels, and are not repeated in any message', () => {
    const router = (host: number, secret: string) => `interface eth0\nip address 10.0.0.${host}/24
      ip ospf authentication-key ${secret}\nrouter ospf\nnetwork 0.0.0.0/0 area 0\narea 0.0.0.0 authentication
      router bgp 1\nneighbor 10.0.0.9 pasword ${secret}\nrouter isis x\narea-password md5 ${secret}`;
    const result = fromFrr({
      a: router(1, 'hunter2!A'),
      b: router(2, 'hunter2!B'),
      c: router(3, 'hunter3'),
    });
    const keys = result.scenario.nodes.map(
      ({ config }) => config!.interfaces!.eth0.ospf!.authentication!.key,
    );
    expect(keys).toEqual(['key-1', 'key-1', 'key-2']);
    expect(JSON.stringify(result)).not.toContain('hunter');
    expect(() => read('ip ospf message-digest-key hunter2')).toThrow(/from 1 to 255\.$/);
    expect(() => read('ip ospf mess hunter2')).toThrow(/from 1 to 255\.$/);
    expect(read('ip ospf mess 1 hunter2\nisis pa hunter2').omitted.join()).not.toContain('hunter');
  });
});

describe('OSPF', () => {
  test.each([
    ['', 10],
    ['bandwidth 3000', 33],
    ['bandwidth 1\n', 65535],
    ['router ospf\nauto-cost reference-bandwidth 1000000', 100],
    ['bandwidth 100\nip ospf cost 7', 7],
  ])('the cost with %j is %i', (text, metric) => {
    expect(read(`ip ospf area 0\n${text}\nrouter ospf`).link.metric).toBe(metric);
  });

  test('the longest network statement gives each address its area', () => {
    const { config, eth0 } = read(`interface lo\nip address 10.1.0.1/32\nip address 11.0.0.1/32
      router ospf\nnetwork 10.0.0.1/32 area 0.0.1.0\nnetwork 10.0.0.0/8 area 0
      passive-interface default\nno passive-interface eth0`);
    expect(eth0.ospf).toEqual({ area: 256, network: 'broadcast' });
    expect(config.interfaces.lo.ospf).toEqual({
      area: 0,
      addresses: { '11.0.0.1/32': 'none' },
      cost: 0,
      passive: true,
    });
    expect(config.ospf.routerId).toBe('11.0.0.1');
  });

  test.each([
    ['ip ospf hello-interval 2', 2, 8],
    ['ip ospf dead-interval 40\nip ospf hello-interval 2', 2, 40],
    ['ip ospf dead-interval minimal hello-multiplier 4', 0.25, 1],
  ])('%j gives hellos every %d s, and %d s of patience', (text, helloInterval, deadInterval) => {
    const { eth0 } = read(`ip ospf area 0\n${text}\nrouter ospf`);
    expect(eth0.protocols.ospf).toEqual({ helloInterval, deadInterval });
  });

  test('a dead interval that hellos cannot meet leaves no adjacency', () => {
    const { eth0, omitted } = read('ip ospf area 0\nip ospf dead-interval 8\nrouter ospf');
    expect([eth0.ospf.passive, omitted]).toEqual([true, [expect.stringContaining('line 4')]]);
  });

  test('areas, externals and timers', () => {
    const { config } = read(`router ospf\narea 1 stub no-summary\narea 0.0.0.1 default-cost 9
      area 2 range 10.2.0.0/16 not-advertise\narea 2 range 10.3.0.0/16 cost 4\ndefault-metric 33
      redistribute static metric-type 1\ndefault-information originate metric 5 always
      timers throttle spf 200 400 10000\nmax-metric router-lsa administrative`);
    expect(config.ospf).toEqual({
      routerId: '10.0.0.1',
      areas: {
        1: { type: 'stub', noSummary: true, defaultCost: 9 },
        2: {
          ranges: [
            { prefix: '10.2.0.0/16', hidden: true },
            { prefix: '10.3.0.0/16', cost: 4 },
          ],
        },
      },
      redistribute: [{ source: 'static', metric: 33, metricType: 1 }],
      defaultRoute: { originate: 'always', metric: 5 },
      boundaryByAnyArea: true,
    });
    expect(config.protocols.ospf).toMatchObject({ spfDelay: 0.2, spfHold: 0.4, spfMaxHold: 10 });
    expect(config.drained).toBe(true);
  });
});

describe('IS-IS', () => {
  const isis = (lines: string, level = 'level-1-2') =>
    read(
      `ip router isis x\n${lines}\nrouter isis x\nnet 49.0A01.1921.6800.1001.00\nis-type ${level}`,
    );

  test('defaults', () => {
    const { config, eth0, link } = isis('');
    expect(config.isis).toMatchObject({ area: '49.0a01', systemId: '1921.6800.1001' });
    expect([eth0.isis, link.metric]).toEqual([{ enabled: true, network: 'broadcast' }, 10]);
  });

  test('its timers become settings, or are reported', () => {
    const { config, omitted } = isis(
      'router isis x\nspf-interval 90\nspf-interval level-1 3\nlsp-gen-interval 7',
    );
    expect(config.protocols.isis).toEqual({ spfDelay: 0, spfHold: 90, spfMaxHold: 90 });
    expect(omitted).toEqual([
      expect.stringMatching(/line 7: "lsp-gen-interval …" .* another pace/),
    ]);
  });

  test('each level has its own metric', () => {
    const both = isis('isis metric 30\nisis metric level-1 7');
    expect([both.link.metric, both.eth0.isis.level1Metric]).toEqual([30, 7]);
    expect(isis('isis metric level-1 7', 'level-1').link.metric).toBe(7);
    expect(isis('isis metric level-1 7', 'level-2-only').link.metric).toBe(10);
  });

  test("beside OSPF, it keeps its own metric, and takes a BFD peer's timers over its profile's", () => {
    const { eth0, link } =
      isis(`isis metric 30\nisis bfd\nisis bfd profile fast\nip ospf area 0\nrouter ospf
      bfd\nprofile fast\ntransmit-interval 50\ndetect-multiplier 5\npeer 10.0.0.2\ndetect-multiplier 4`);
    expect([link.metric, eth0.isis.metric]).toEqual([10, 30]);
    expect(eth0.bfd).toEqual({ enabled: true, transmitInterval: 0.05, multiplier: 4 });
  });
});

describe('BGP', () => {
  const bgp = (before: string, lines = '') =>
    read(`${before}\nrouter bgp 1\nneighbor 10.0.0.2 remote-as external\n${lines}`).config.bgp;
  const usual = { as: 1, routerId: '10.0.0.1', maximumPaths: 256, maximumInternalPaths: 256 };

  test('the profiles differ in timers and checks', () => {
    expect(bgp('')).toMatchObject({ ...usual, keepalive: 60, holdTime: 180, requirePolicy: true });
    const datacenter = bgp('frr defaults datacenter');
    expect(datacenter).toMatchObject({
      ...usual,
      keepalive: 3,
      holdTime: 9,
      deterministicMed: true,
    });
    expect(datacenter.requirePolicy).toBeUndefined();
    expect(datacenter.neighbors['10.0.0.2']).toEqual({ remoteAs: 2, connectRetry: 10 });
    expect(bgp('frr version 7.2.1')).toMatchObject({ skipImportCheck: true });
  });

  test("a member has its group's settings, but for its own", () => {
    const { neighbors } = bgp(
      'route-map A permit 1\nroute-map B permit 1',
      `neighbor G peer-group\nneighbor 10.0.0.2 route-map B in\nneighbor 10.0.0.2 peer-group G
       neighbor G route-map A in\nneighbor G route-map A out\nneighbor G timers 10 9
       neighbor G update-source 10.0.0.1\nneighbor G maximum-prefix 100 80 restart 2\nno neighbor G send-community`,
    );
    expect(neighbors['10.0.0.2']).toEqual({
      remoteAs: 2,
      import: { routeMap: 'B' },
      export: { routeMap: 'A' },
      keepalive: 3,
      holdTime: 9,
      connectRetry: 120,
      updateSource: 'eth0',
      maximumPrefix: { limit: 100, oneOver: true, restartAfter: 120 },
      withoutCommunities: true,
    });
  });

  test('a neighbour is active only if its address family is', () => {
    const off = 'no bgp default ipv4-unicast\n';
    expect(bgp('', off).neighbors).toBeUndefined();
    expect(
      bgp('', `${off}address-family ipv4\nneighbor 10.0.0.2 activate`).neighbors,
    ).toBeDefined();
    expect(bgp('', 'address-family ipv4\nno neighbor 10.0.0.2 activate').neighbors).toBeUndefined();
  });

  test('a router that listens on a range learns from its caller', () => {
    const open = 'frr defaults datacenter\n';
    const { scenario } = fromFrr({
      a: `${open}${LINK}router bgp 1\nneighbor G peer-group\nneighbor G remote-as external\nbgp listen range 10.0.0.0/8 peer-group G`,
      b: `${open}ip route 9.0.0.0/8 Null0\n${FAR}neighbor 10.0.0.1 remote-as 1\nnetwork 9.0.0.0 mask 255.0.0.0`,
    });
    expect(settledRoutes(scenario)['a 9.0.0.0/8']).toBe('bgp eth0');
  });
});

describe('policy', () => {
  test('lists are numbered and ordered as FRR does', () => {
    const { policy } =
      read(`ip prefix-list A permit any\nip prefix-list A seq 12 permit 11.0.0.1/8 le 20 ge 9
      ip prefix-list A deny 12.0.0.0/8\nip prefix-list A seq 1 deny 13.0.0.0/8
      bgp community-list 5 permit 1:1 no-export\nbgp community-list 105 permit 1:1 2:2\nbgp as-path access-list X permit _1 2_`).config;
    expect(policy.prefixLists.A).toEqual([
      { seq: 1, action: 'deny', prefix: '13.0.0.0/8' },
      { seq: 5, action: 'permit', prefix: '0.0.0.0/0', le: 32 },
      { seq: 12, action: 'permit', prefix: '11.0.0.0/8', ge: 9, le: 20 },
      { seq: 17, action: 'deny', prefix: '12.0.0.0/8' },
    ]);
    expect(policy.communityLists).toMatchObject({
      5: [{ communities: ['1:1', 'no-export'] }],
      105: [{ regex: '1:1 2:2' }],
    });
    expect(policy.asPathLists.X).toMatchObject([{ regex: '_1 2_' }]);
  });

  test.each([
    ['10.4.0.0/16', '10.4.0.0/16 10.4.1.0/24'],
    ['10.4.0.0/16 exact-match', '10.4.0.0/16'],
    ['10.4.0.0 0.0.255.255', '10.4.0.0/14 10.4.0.0/16 10.4.1.0/24'],
    ['10.4.1.0', '10.4.1.0/24'],
    ['ip 10.0.0.0 0.255.255.255 host 255.255.255.0', '10.4.1.0/24 10.5.0.0/24'],
    ['ip any 255.255.0.0 0.0.255.255', '10.4.0.0/16 10.4.1.0/24 10.5.0.0/24'],
  ])('the access list entry %s matches %s', (entry, matched) => {
    const { policy } = read(
      `access-list 1 permit ${entry}\nroute-map M permit 1\nmatch ip address 1`,
    ).config;
    const permits = (prefix: string) =>
      prefixListPermits(policy, policy.routeMaps.M[0].match.prefixList, parsePrefix(prefix)!);
    const routes = ['10.0.0.0/8', '10.4.0.0/14', '10.4.0.0/16', '10.4.1.0/24', '10.5.0.0/24'];
    expect(routes.filter(permits).join(' ')).toBe(matched);
  });

  test('route maps', () => {
    const { config, omitted } = read(`route-map M permit 20\nset community none\nset metric -5
      route-map M deny 5\nmatch rpki invalid\nroute-map M permit 10\nmatch tag 3\nset as-path prepend 1 1
      set community 1:2 additive\nset local-preference +10\non-match goto 20`);
    const [first, ...rest] = config.policy.routeMaps.M;
    expect(rest).toEqual([
      {
        seq: 10,
        action: 'permit',
        match: { tag: 3 },
        set: { prepend: [1, 1], communities: ['1:2'], additive: true, addLocalPreference: 10 },
        continue: 20,
      },
      { seq: 20, action: 'permit', set: { communities: [], addMetric: -5 } },
    ]);
    expect(
      prefixListPermits(config.policy, first.match.prefixList, parsePrefix('1.0.0.0/8')!),
    ).toBe(false);
    expect(omitted.join()).toContain(
      'line 7: without this condition, its entry was taken to match no route',
    );
  });
});

test('static routes in all their forms', () => {
  const { config, omitted } =
    read(`ip route 1.0.0.0 255.255.0.0 10.0.0.2 eth0 20\nip route 1.0.0.9/16 eth0
    ip route 2.0.0.0/8 Null0 tag 5 200\nip route 3.0.0.0/8 reject\nip route 4.0.0.0/8 blackhole 255\nip route 0.0.0.0/0 eth7`);
  expect(config.staticRoutes).toEqual({
    '1.0.0.0/16': [{ via: '10.0.0.2', interface: 'eth0', preference: 20 }, { interface: 'eth0' }],
    '2.0.0.0/8': [{ discard: true, tag: 5, preference: 200 }],
    '3.0.0.0/8': [{ discard: true }],
  });
  expect(omitted).toEqual([expect.stringContaining('line 8: left out the route')]);
});
