import { formatAddress, formatPrefix, subnetOf } from '../../../model/address.ts';
import type { Block, Statement } from '../commands/block.ts';
import { addressIn, classfulLength, idIn, lengthOfMask, subnetIn } from '../masks.ts';
import { readNeighbors, timersIn } from './bgp-neighbors.ts';
import { defaultRouterId, processOf, setFrom, type FrrReading } from './reading.ts';

/** FRR uses as many equal paths as it was built for. */
const MAXIMUM_PATHS = 256;
const DATACENTER = { keepalive: 3, holdTime: 9, connectRetry: 10 };
const TRADITIONAL = { keepalive: 60, holdTime: 180, connectRetry: 120 };

const SWITCHES = [
  'alwaysCompareMed',
  'missingMedIsWorst',
  'compareRouterId',
  'ignoreAsPathLength',
  'multipathRelax',
  'gracefulShutdown',
  'defaultLocalPreference',
  'reflectorPolicy',
];

export function readBgp(reading: FrrReading): void {
  const { root, device } = reading;
  const process = processOf(reading, 'bgp');
  if (!process) return;
  const second = root.all('bgp').at(1);
  if (second) throw device.fault(second.place, `BGP already runs as AS ${process.text('as')}.`);
  const { block } = process;
  const set = (key: string, value: unknown): void => device.set(['bgp', key], value, process);
  const datacenter = root.get('defaults')?.text('profile') === 'datacenter';
  // Version 7.4 turned both checks on, and a configuration keeps the defaults of its version.
  const old = /^([0-6]\.|7\.[0-3]\b)/.test(root.get('version')?.text('version') ?? '');
  const defaults = datacenter ? DATACENTER : TRADITIONAL;

  set('as', process.number('as'));
  set('routerId', block.get('routerId')?.text('id') ?? defaultRouterId(reading));
  const cluster = block.get('clusterId');
  set('clusterId', cluster && formatAddress(idIn(cluster.text('id'))));
  const { keepalive, holdTime } = timersIn(reading, block.get('timers')) ?? defaults;
  set('keepalive', keepalive);
  set('holdTime', holdTime);
  set('requirePolicy', block.isOn('requirePolicy') ?? !(datacenter || old));
  set('skipImportCheck', !(block.isOn('importCheck') ?? (datacenter || !old)));
  set('deterministicMed', block.isOn('deterministicMed') ?? datacenter);
  for (const key of SWITCHES) setFrom(device, ['bgp', key], block.get(key) ?? root.get(key));
  for (const key of ['maximumPaths', 'maximumInternalPaths']) {
    set(key, block.get(key)?.number('value') ?? MAXIMUM_PATHS);
  }
  set('externalPreference', block.get('distance')?.number('external'));
  set('internalPreference', block.get('distance')?.number('internal'));
  set('withoutClientToClient', block.isOn('clientReflection') === false);
  set('withoutFastFailover', block.isOn('fastFailover') === false);
  readOrigins(reading, block);
  readNeighbors(reading, block, defaults.connectRetry);
}

function readOrigins({ device }: FrrReading, block: Block): void {
  const prefixOf = ({ values: { prefix, address = '', mask }, place }: Statement): string => {
    if (prefix) return subnetIn(prefix);
    const length = mask ? lengthOfMask(addressIn(mask)) : classfulLength(addressIn(address));
    if (length === undefined) throw device.fault(place, `${mask} is not a subnet mask.`);
    return formatPrefix(subnetOf({ address: addressIn(address), length }));
  };
  for (const each of block.all('network')) {
    device.add(['bgp', 'networks'], { prefix: prefixOf(each), routeMap: each.values.map }, each);
  }
  for (const each of block.all('aggregate')) {
    const [summaryOnly, asSet] = [each.has('summary-only'), each.has('as-set')];
    const aggregate = { prefix: prefixOf(each), summaryOnly, asSet, routeMap: each.values.map };
    device.add(['bgp', 'aggregates'], aggregate, each);
  }
  for (const each of block.all('redistribute')) {
    const { source, map: routeMap } = each.values;
    device.add(['bgp', 'redistribute'], { source, metric: each.number('metric'), routeMap }, each);
  }
}
