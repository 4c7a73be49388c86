import { autoMetricOf, DEFAULT_REFERENCE_BPS } from '../../../model/equipment.ts';
import { Block, type Statement } from '../commands/block.ts';
import { idIn, subnetIn } from '../masks.ts';
import { enableBfd } from './bfd.ts';
import { readArea, readForwardingOrder, readInterfaceArea } from './ospf-areas.ts';
import {
  defaultRouterId,
  processOf,
  setFrom,
  type FrrInterface,
  type FrrReading,
} from './reading.ts';

/** What Linux reports for a virtual Ethernet interface. A configuration does not give the speed. */
const ASSUMED_SPEED_BPS = 10e9;
const SPF_MILLISECONDS = { spfDelay: 0, spfHold: 50, spfMaxHold: 5000 };
const HELLO_SECONDS = 10;
const HELLOS_UNTIL_DEAD = 4;
/** OSPF has room for this much of a secret. */
const SECRET_LENGTH = { simple: 8, md5: 16 };

export function readOspf(reading: FrrReading): void {
  const { device, omissions } = reading;
  const process = processOf(reading, 'ospf');
  if (!process) {
    for (const { place } of reading.interfaces.flatMap(({ block }) => block.all('ospfArea'))) {
      omissions.add(place, 'OSPF does not run here, since the router has no "router ospf".');
    }
    return;
  }
  const { block } = process;
  const id = block.get('routerId');
  device.set(['ospf', 'routerId'], id?.text('id') ?? defaultRouterId(reading), id ?? process);
  setFrom(device, ['ospf', 'preference'], block.get('distance'));
  setFrom(device, ['ospf', 'maximumPaths'], block.get('maximumPaths'));
  setFrom(device, ['drained'], block.get('maxMetric'));
  const reference = block.get('reference');
  setFrom(device, ['referenceBandwidth'], reference, 1e6 * (reference?.number('megabits') ?? 0));
  const timers = block.get('spfTimers');
  const [spfDelay, hold, spfMaxHold] = Object.entries(SPF_MILLISECONDS).map(
    ([key, usual]) => (timers?.number(key) ?? usual) / 1000,
  );
  device.set(
    ['protocols', 'ospf'],
    { spfDelay, spfHold: Math.min(hold, spfMaxHold), spfMaxHold },
    timers,
  );
  readExternals(reading, block);
  const areas = block.splitBy('area', (area) => `${idIn(area)}`);
  for (const [area, statements] of areas) readArea(reading, area, statements, block);
  for (const own of reading.interfaces) {
    const area = readInterfaceArea(reading, block, own);
    if (area === undefined) continue;
    readInterface(reading, block, own);
    readAuthentication(reading, areas.get(`${area}`) ?? new Block(), own);
  }
  readForwardingOrder(reading, block);
}

function readExternals({ device }: FrrReading, block: Block): void {
  const external = (statement: Statement, metric?: number): object => ({
    metric: statement.number('metric') ?? metric,
    metricType: statement.number('type'),
    routeMap: statement.values.map,
  });
  const defaultMetric = block.get('defaultMetric')?.number('value');
  for (const each of block.all('redistribute')) {
    const entry = { source: each.text('source'), ...external(each, defaultMetric) };
    device.add(['ospf', 'redistribute'], entry, each);
  }
  for (const each of block.all('summary')) {
    const [prefix, tag] = [subnetIn(each.text('prefix')), each.number('tag')];
    device.add(
      ['ospf', 'summaryAddresses'],
      { prefix, tag, hidden: each.has('no-advertise') },
      each,
    );
  }
  const statement = block.get('defaultRoute');
  if (!statement) return;
  const originate = statement.has('always') ? 'always' : 'if-present';
  device.set(['ospf', 'defaultRoute'], { originate, ...external(statement) }, statement);
}

function readInterface(reading: FrrReading, process: Block, own: FrrInterface): void {
  const { device } = reading;
  const { block, path, name, loopback } = own;
  const passive =
    block.isOn('ospfPassive') ??
    process.splitBy('name').get(name)?.isOn('passive') ??
    process.isOn('passiveDefault');
  const network = block.get('ospfNetwork')?.text('type') ?? (loopback ? undefined : 'broadcast');
  device.set([...path, 'ospf', 'passive'], passive);
  device.set([...path, 'ospf', 'network'], network);
  setFrom(device, [...path, 'ospf', 'priority'], block.get('ospfPriority'));

  const cost = block.get('ospfCost')?.number('value');
  const speedBps = own.bandwidthBps ?? ASSUMED_SPEED_BPS;
  const referenceBps = device.config.referenceBandwidth ?? DEFAULT_REFERENCE_BPS;
  own.ospfCost = cost ?? (loopback ? 0 : autoMetricOf(referenceBps, speedBps));
  own.costFromBps = cost === undefined ? speedBps : undefined;

  readTimers(reading, own);
  const bfd = block.get('ospfBfd');
  if (bfd) enableBfd(reading, own, bfd);
}

function readTimers({ device, omissions }: FrrReading, { block, path }: FrrInterface): void {
  const settings = [...path, 'protocols', 'ospf'];
  if (block.isOn('linkDetect') === false) device.set([...settings, 'fastDetection'], false);
  const [hello, dead] = [block.get('ospfHello'), block.get('ospfDead')];
  const hellosASecond = dead?.number('hellos');
  const helloSeconds = hellosASecond
    ? 1 / hellosASecond
    : (hello?.number('value') ?? HELLO_SECONDS);
  const deadSeconds = hellosASecond
    ? 1
    : (dead?.number('value') ?? HELLOS_UNTIL_DEAD * helloSeconds);
  if (dead && deadSeconds <= helloSeconds) {
    device.set([...path, 'ospf', 'passive'], true);
    omissions.add(
      dead.place,
      'no adjacency lasts from one hello to the next, so the interface was made passive.',
    );
  } else if (hello ?? dead) {
    device.set([...settings, 'helloInterval'], helloSeconds, hello ?? dead);
    device.set([...settings, 'deadInterval'], deadSeconds, dead ?? hello);
  }
}

function readAuthentication(
  { device, labelOf, omissions }: FrrReading,
  area: Block,
  { block, path }: FrrInterface,
): void {
  const statement = block.get('ospfAuthentication') ?? area.get('authentication');
  if (!statement || statement.values.type === 'null') return;
  const type = statement.has('type') ? 'md5' : 'simple';
  const keys = block.all(type === 'md5' ? 'ospfDigestKey' : 'ospfPassword');
  const key = keys.pop();
  for (const { place } of keys) {
    omissions.add(place, "only an interface's last key is used, so an adjacency may differ.");
  }
  const label = key && labelOf(key.text('secret').slice(0, SECRET_LENGTH[type]));
  const authentication = { type, keyId: key?.number('id'), key: label };
  device.set([...path, 'ospf', 'authentication'], authentication, statement);
}
