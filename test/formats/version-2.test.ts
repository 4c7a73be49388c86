import { expect, test } from 'vitest';
import { exportScenario } from '../../src-main/formats/export/export.ts';
import { previewTraffic } from '../../src-main/formats/import-traffic.ts';
import { importScenario } from '../../src-main/formats/import.ts';
import { parseScenario } from '../../src-main/model/validate.ts';

const file = (name: string, text: string) => ({ name, bytes: new TextEncoder().encode(text) });

const scenario = parseScenario({
  version: 2,
  name: 'Two',
  nodes: [
    { id: 'A', x: 0, y: 0, config: { staticRoutes: { '0.0.0.0/0': [{ interface: 'ge-0/0/1' }] } } },
    { id: 'B', x: 9, y: 0, config: { interfaces: { ports: { address: '192.168.100.1/24' } } } },
  ],
  links: [{ id: 'AB', from: 'A', to: 'B', fromInterface: 'ge-0/0/1', capacity: 1e9 }],
  demands: [
    { from: 'A', to: '192.168.100.200', rate: 1e6 },
    { from: 'A', to: '192.168.100.0/24', rate: 2e6 },
  ],
  events: [{ at: 5, type: 'configure', changes: [{ node: 'A', config: { drained: null } }] }],
});
const network = file('two.json', JSON.stringify(scenario));
const withTable = (text: string, into = network) =>
  importScenario(into, { demands: file('traffic.csv', text) });

test.each(['json', 'yaml', 'graphml'])('%s holds all of a version 2 scenario', (format) => {
  const { name, text, warnings } = exportScenario(scenario, format);
  expect(importScenario(file(name, text)).scenario).toEqual(scenario);
  expect(warnings).toEqual([]);
});

test('the tables say what they leave out', () => {
  expect(exportScenario(scenario, 'csv').warnings.join()).toContain('static routes');
  expect(exportScenario(scenario, 'traffic-csv').warnings.join()).toContain('addresses');
});

test.each([
  exportScenario(scenario, 'traffic-csv').text,
  'Router;Destination prefix;Mb/s\nA;192.168.100.200;1\nA;192.168.100.0/24;2\n',
  'ingress,dst_ip,Mbps\nA,192.168.100.200,1\nA,192.168.100.0/24,2\n',
  'source,prefix,Mbps\nA,192.168.100.200,1\nA,192.168.100.0/24,2\n',
  'A,192.168.100.200,1M\nA,192.168.100.0/24,2M\n',
  'Mb/s,192.168.100.200,192.168.100.0/24\nA,1,2\n',
])('traffic goes to addresses and prefixes in %j', (text) => {
  expect(withTable(text).scenario.demands).toEqual(scenario.demands);
  const files = [file('traffic.csv', text)];
  const preview = previewTraffic({ files, routers: scenario.nodes, scenario });
  expect(preview.demands).toEqual(scenario.demands);
});

test.each([
  ['198.51.100.1', /line 2.*no router has a loopback or a stub network/],
  ['192.168.100.7/24', /line 2.*host bits/],
  ['192.168.100.0/33', /line 2.*must be an IPv4 prefix/],
  ['2001:db8::/32', /line 2.*IPv6/],
  ['10.255.0.1', /line 2.*where the demand starts/],
])('traffic to %s is refused at its line', (to, message) => {
  expect(() => withTable(`from,to,rate\nA,${to},1M\n`)).toThrow(message);
});

test('only an address that is no router makes a version 2 scenario', () => {
  const links = file('links.csv', 'from,to,capacity\n10.255.0.7,10.255.0.9,1G\n');
  expect(withTable('from,to,rate\n10.255.0.7,10.255.0.9,1M\n', links).scenario.version).toBe(1);
  const addressed = withTable('from,to,rate\n10.255.0.7,10.255.0.2,1M\n', links);
  expect(addressed.scenario.version).toBe(2);
  expect(addressed.warnings.join()).toContain('10.255.0.2 as "10.255.0.9"');
});
