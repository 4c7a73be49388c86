// What several routers' configurations come to together, and how they are found and refused.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { loadScenario } from '../../../src-main/app/load-scenario.ts';
import { readConfigs } from '../../../src-main/formats/configs/index.ts';
import { exportScenario } from '../../../src-main/formats/export/export.ts';
import { importScenario, previewImport } from '../../../src-main/formats/import.ts';
import { InputError } from '../../../src-main/model/errors.ts';
import { Random } from '../../../src-main/model/random.ts';
import { fromFrr, lab, labsDir, omissionsOf, settledRoutes } from './support.ts';

const on = (name: string, ...addresses: string[]) =>
  `interface ${name}\n${addresses.map((address) => ` ip address ${address}\n`).join('')}`;
const OSPF = 'router ospf\n network 0.0.0.0/0 area 0\n';
const file = (name: string, text: string) => ({ name, bytes: Buffer.from(text) });

const LAN = {
  a: on('eth0', '10.5.0.1/24', '10.0.0.1/24') + on('eth1', '10.6.0.1/24') + OSPF,
  b: `${on('eth0', '10.0.0.2/24')} bandwidth 1000\n${OSPF}`,
  c: on('eth3', '10.0.0.3/24') + on('lo', '127.0.0.1/8', '10.9.0.3/32') + OSPF,
};

test('three routers on a subnet are a segment, and one alone is a stub network', () => {
  const { scenario } = fromFrr(LAN);
  expect(scenario.links).toMatchObject([
    { id: 'a-b', segment: '10.0.0.0/24', capacity: 1e9, metric: 10, reverse: { metric: 100 } },
    { id: 'a-c', segment: '10.0.0.0/24', capacity: 10e9, toInterface: 'eth3' },
    { id: 'b-c', segment: '10.0.0.0/24', metric: 100 },
  ]);
  expect(scenario.nodes.map(({ config }) => config!.noLoopback)).toEqual([true, true, undefined]);
  expect(settledRoutes(scenario)).toMatchObject({
    'a 10.5.0.0/24': 'connected eth0',
    'b 10.5.0.0/24': 'ospf 110 eth0',
    'c 10.6.0.0/24': 'ospf 20 eth3',
    'b 10.9.0.3/32': 'ospf 100 eth0',
  });
});

test('GraphML brings all of it back, and a link table says what it leaves out', () => {
  for (const { scenario } of [fromFrr(LAN), lab('isp')]) {
    const { name, text } = exportScenario(scenario, 'graphml');
    expect(importScenario(file(name, text)).scenario).toEqual(scenario);
  }
  expect(exportScenario(fromFrr(LAN).scenario, 'csv').warnings.join()).toMatch(
    /configuration.*segments/,
  );
});

test('a discard route stands for hosts if it is advertised, and is no black hole', () => {
  const routes = [
    '1.0.0.0/8',
    '2.0.0.0/8',
    '3.0.0.0/8 tag 7',
    '4.0.0.4/32',
    '5.0.0.0/8 tag 666',
    '6.0.0.0/8',
  ];
  const { scenario } = fromFrr({
    a: `${routes.map((route) => `ip route ${route.replace(/ |$/, ' blackhole ')}`).join('\n')}
      ip prefix-list KEEP permit 2.0.0.0/7 le 32\nip prefix-list KEEP permit 4.0.0.0/7 le 32
      route-map M permit 1\nmatch tag 7\nset community blackhole\nroute-map M permit 2\nmatch ip address prefix-list KEEP
      router bgp 1\nnetwork 1.0.0.0/8\nredistribute static route-map M`,
  });
  const hosts = Object.entries(scenario.nodes[0].config!.staticRoutes!).filter(
    ([, [hop]]) => hop.hosts,
  );
  expect(hosts.map(([prefix]) => prefix)).toEqual(['1.0.0.0/8', '2.0.0.0/8']);
});

test("roles follow from policy when the routers' names say nothing", () => {
  const renamed = lab('isp').files.map(({ name, text }) => ({
    name,
    text: text.replaceAll('transit-', 'up-').replaceAll('customer', 'acme'),
  }));
  const roles = readConfigs(renamed).scenario.nodes.flatMap(({ id, role }) =>
    role ? `${id} ${role}` : [],
  );
  expect(roles).toEqual(['content peer', 'acme customer', 'up-a transit', 'up-b transit']);
});

describe('a configuration that cannot be applied', () => {
  const BGP = 'router bgp 1\n neighbor 10.0.0.1 remote-as 2\n';
  test.each([
    [
      on('eth1', '10.0.0.1/30'),
      4,
      /already the address of eth0 on "a" \(10.0.0.1\/30, a.conf: line 2\)/,
    ],
    [on('eth1', '10.0.0.9/16'), 4, /overlaps eth0 on "a"/],
    [on('eth1', '10.1.0.0/24'), 4, /network address/],
    [on('eth1', '10.1.0.256/24'), 4, /must be followed by an IPv4 prefix.*not "10.1.0.256\/24"/],
    [on('eth1', '10.1.0.1 255.255.255.0'), 4, /IPv4 prefix/],
    [on('__proto__', '10.1.0.1/24'), 3, /__proto__/],
    [
      ' ip ospf cost 70000',
      3,
      /"ip ospf cost" must be followed by a number from 1 to 65535, not "70000"/,
    ],
    [' ip ospf area', 3, /must be followed by a number or a dotted quad\./],
    ['router ospf\n area 0 stub', 4, /backbone/],
    ['router ospf\n redistribute static route-map OUT', 4, /route map "OUT" is not defined/],
    ['router isis x\n net 49.0001.00', 4, /is not a NET/],
    [
      `${BGP} neighbor 10.0.0.1 route-map IM in\nroute-map IN permit 1`,
      5,
      /"IM" is not defined.*Did you mean "IN"/,
    ],
    [`${BGP} neighbor 10.0.0.1 distribute-list 7 in`, 5, /access list "7" is not defined/],
    [`${BGP} neighbor 10.0.0.1 update-source lo`, 5, /no interface "lo"/],
    [`${BGP} neighbor 10.0.0.1 peer-group G`, 5, /peer group "G" is not defined/],
    [`${BGP} neighbor 10.0.0.5 weight 1`, 5, /has no remote-as/],
    [`${BGP} neighbor 10.0.0.1 remote-as two`, 5, /an AS number/],
    [`${BGP} neighbor 10.0.0.1 route-reflector-client`, 5, /only for an internal neighbour/],
    [
      'route-map M permit 1\n set metric 1\n match community C',
      5,
      /community list "C" is not defined/,
    ],
    ['route-map M permit 1\n set community 70000:1', 4, /at most 65535/],
    ['bgp as-path access-list X permit (', 3, /not a regular expression/],
    ['ip prefix-list P permit 10.0.0.0/16 le 8', 3, /at least 16/],
    ['ip route 1.0.0.0 255.0.255.0 blackhole', 3, /not a subnet mask/],
  ])('%j names the router and line %i', (text, line, reason) => {
    const read = () =>
      fromFrr({ a: on('eth0', '10.0.0.1/30'), b: on('eth0', '10.0.0.2/30') + text });
    expect(read).toThrow(InputError);
    expect(read).toThrow(`b.conf: line ${line}: router "b": `);
    expect(read).toThrow(reason);
  });

  test('a hostname belongs to one file', () => {
    expect(() => fromFrr({ a: 'hostname x', b: '!\nhostname x' })).toThrow(
      'b.conf: line 2: router "x": another router has this hostname (a.conf: line 1).',
    );
    expect(() => fromFrr({ a: 'hostname x\nhostname y' })).toThrow('a file of its own');
  });

  test('whatever the damage, it is read or refused with its place', () => {
    const random = new Random(1, 'damage');
    const below = (count: number) => Math.floor(random.next() * count);
    const all = ['isp', 'isis'].map((name) =>
      lab(name).files.filter(({ name }) => /^r[14]/.test(name)),
    );
    const odd = [
      '',
      '0',
      '4294967296',
      '-1',
      '__proto__',
      'constructor',
      '0.0.0.0',
      '0.0.0.0/0',
      'no',
      '\n',
      '"',
    ];
    for (let round = 0; round < 100; round++) {
      const [first, second] = all[round % 2];
      const words = first.text.split(/(?<=\s)/);
      for (let left = 3; left > 0; left--) {
        words[below(words.length)] =
          round % 3 ? words[below(words.length)] : `${odd[below(odd.length)]} `;
      }
      try {
        readConfigs([{ ...first, text: words.join('') }, second], { generateTraffic: true });
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(`${error}`).toMatch(/r[14]\.conf: line \d+/);
      }
    }
  });
});

describe('folders', () => {
  function folderOf(files: Record<string, string>) {
    const root = fs.mkdtempSync(path.join(os.tmpdir(), 'backhoe-configs-'));
    onTestFinished(() => fs.rmSync(root, { recursive: true }));
    for (const [name, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
      fs.writeFileSync(path.join(root, name), text);
    }
    return root;
  }

  test("a lab's folder and its configs folder are the same network", () => {
    const [above, own] = ['isp', 'isp/configs'].map((name) =>
      loadScenario(path.join(labsDir, name)),
    );
    expect(own.scenario).toEqual(above.scenario);
    expect(above.warnings).toContain('Passed over 1 file that no router loads: expected.json.');
    expect(new Set(own.scenario.demands.map(({ from }) => from)).size).toBe(8);
  });

  test('saved output beside the configs folder is not another router', () => {
    const folder = folderOf({
      'configs/a.txt': 'hostname a',
      'show.txt': 'a# show run\nhostname a',
    });
    expect(loadScenario(folder).scenario.nodes).toHaveLength(1);
  });

  test('each router may have a folder, with one file or one for each daemon', () => {
    const { scenario, warnings } = loadScenario(
      folderOf({
        'a/zebra.conf': `hostname zebra\n${on('eth0', '10.0.0.1/24')}`,
        'a/ospfd.conf': `hostname ospfd\ninterface eth0\n ip ospf cost 3\n${OSPF}`,
        'b/etc/frr/frr.conf': `\ufeff${on('eth0', '10.0.0.2/24')}${OSPF}router bgp 1`.replaceAll(
          '\n',
          '\r\n',
        ),
        'b/etc/frr/frr.conf.sav': 'hostname b',
        'b/etc/frr/vtysh.conf': 'hostname beta',
        'b/etc/frr/daemons': 'bgpd=no\nospfd=yes',
        'c-zebra.conf': on('eth0', '10.0.0.3/24'),
        'c-ospfd.conf': OSPF,
        'd.cfg': 'version 15.2\nhostname d',
        'README.md': 'hostname a',
        '.git/config': 'hostname a',
      }),
    );
    expect(scenario.nodes.map(({ id }) => id)).toEqual(['a', 'beta', 'c']);
    expect(scenario.links.map(({ metric }) => metric)).toEqual([3, 3, 10]);
    expect(omissionsOf(warnings)).toEqual([
      expect.stringMatching(/^d.cfg: left out: .* IOS/),
      expect.stringMatching(/frr.conf: line 5: .* does not start bgpd/),
      'Passed over 2 files that no router loads: b/etc/frr/frr.conf.sav and README.md.',
    ]);
  });

  test('traffic may go to prefixes, in a table beside the files', () => {
    const traffic = file(
      'traffic.csv',
      'from,to,rate\nr6,198.51.100.0/24,1G\nfar,203.0.113.9,2G\n',
    );
    const { scenario, warnings } = loadScenario(path.join(labsDir, 'isp'), {
      demands: traffic,
      defaultCapacityBps: 4e10,
    });
    expect(scenario.demands.map(({ to }) => to)).toEqual(['198.51.100.0/24', '203.0.113.9']);
    expect(scenario.links[0].capacity).toBe(4e10);
    expect(warnings.join()).not.toContain('loopbacks');
    const files = lab('isp').files.map(({ name, text }) => file(name, text));
    expect(previewImport([traffic, ...files]).scenario!.demands).toEqual(scenario.demands);
  });
});
