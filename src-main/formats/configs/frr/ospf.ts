import {
  contains,
  formatAddress,
  formatPrefix,
  subnetOf,
  type Prefix,
} from '../../../model/address.ts';
import { autoMetricOf, DEFAULT_REFERENCE_BPS } from '../../../model/equipment.ts';
import { Block, type Statement } from '../commands/block.ts';
import type { InterfaceAddress } from '../device.ts';
import { idIn, prefixIn } from '../masks.ts';
import { enableBfd } from './bfd.ts';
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
  for (const [key, usual] of Object.entries(SPF_MILLISECONDS)) {
    device.set(['protocols', 'ospf', key], (timers?.number(key) ?? usual) / 1000, timers);
  }
  readExternals(reading, block);
  const areas = block.splitBy('area', (area) => `${idIn(area)}`);
  for (const [area, statements] of areas) readArea(reading, area, statements);
  for (const own of reading.interfaces) {
    const area = readInterfaceArea(reading, block, own);
    if (area === undefined) continue;
    readInterface(reading, block, own);
    readAuthentication(reading, areas.get(`${area}`) ?? new Block(), own);
  }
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
  const statement = block.get('defaultRoute');
  if (!statement) return;
  const originate = statement.has('always') ? 'always' : 'if-present';
  device.set(['ospf', 'defaultRoute'], { originate, ...external(statement) }, statement);
}

function readArea({ device, omissions }: FrrReading, area: string, block: Block): void {
  const path = ['ospf', 'areas', area];
  const translator = block.get('translator');
  const type = block.get('areaType') ?? translator;
  if (type && area === '0') {
    throw device.fault(type.place, 'the backbone cannot be a stub area or an NSSA.');
  }
  setFrom(device, [...path, 'type'], type, type?.values.type ?? 'nssa');
  setFrom(device, [...path, 'noSummary'], type, type?.has('no-summary'));
  setFrom(device, [...path, 'defaultCost'], block.get('defaultCost'));
  if (translator && translator.text('role') !== 'translate-candidate') {
    omissions.unsupported(translator.place, `area nssa ${translator.text('role')}`);
  }
  for (const each of block.all('range')) {
    const prefix = formatPrefix(subnetOf(prefixIn(each.text('prefix'))));
    const range = { prefix, cost: each.number('cost'), hidden: each.has('not-advertise') };
    device.add([...path, 'ranges'], range, each);
  }
}

/** An interface's own statement goes before the longest `network` that holds its address. */
function readInterfaceArea(
  { device, omissions }: FrrReading,
  process: Block,
  { block, addresses, path }: FrrInterface,
): number | undefined {
  const networkOf = (each: Statement): Prefix => prefixIn(each.text('prefix'));
  const statementFor = ({ prefix: { address } }: InterfaceAddress): Statement | undefined =>
    block.all('ospfArea').find(({ values }) => values.address === formatAddress(address)) ??
    block.all('ospfArea').find((each) => !each.has('address')) ??
    process
      .all('network')
      .filter((each) => contains(networkOf(each), address))
      .sort((a, b) => networkOf(b).length - networkOf(a).length)
      .at(0);
  const statements = addresses.map(statementFor);
  const first = statements.find((each) => each);
  if (!first) return undefined;
  const area = idIn(first.text('area'));
  device.set([...path, 'ospf', 'area'], area, first);
  statements.forEach((each, at) => {
    if (each && idIn(each.text('area')) === area) return;
    omissions.add(
      addresses[at].place,
      "this address was put in the OSPF area of its interface's other addresses, so routes may differ.",
    );
  });
  return area;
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

  const settings = [...path, 'protocols', 'ospf'];
  const [hello, dead] = [block.get('ospfHello'), block.get('ospfDead')];
  const hellosASecond = dead?.number('hellos');
  const helloSeconds = hellosASecond ? 1 / hellosASecond : hello?.number('value');
  const deadSeconds = dead?.number('value') ?? (helloSeconds && HELLOS_UNTIL_DEAD * helloSeconds);
  device.set([...settings, 'helloInterval'], helloSeconds, hello ?? dead);
  device.set([...settings, 'deadInterval'], hellosASecond ? 1 : deadSeconds, dead ?? hello);
  if (block.isOn('linkDetect') === false) device.set([...settings, 'fastDetection'], false);
  const bfd = block.get('ospfBfd');
  if (bfd) enableBfd(reading, own, bfd);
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
