// OSPF's areas, and which addresses are in each.
import { contains, formatAddress, formatPrefix, type Prefix } from '../../../model/address.ts';
import type { Block, Statement } from '../commands/block.ts';
import type { InterfaceAddress } from '../device.ts';
import { idIn, prefixIn, subnetIn } from '../masks.ts';
import { accessListName } from './lists.ts';
import { setFrom, type FrrInterface, type FrrReading } from './reading.ts';

/** FRR gives this metric to every route that it translates out of an NSSA, unless it has a `default-metric`. */
const TRANSLATED_METRIC = 20;
const BY_NAME = new Intl.Collator('en', { numeric: true });

export function readArea(reading: FrrReading, area: string, block: Block, process: Block): void {
  const { device } = reading;
  const path = ['ospf', 'areas', area];
  const translator = block.get('translator');
  const statement = block.get('areaType') ?? translator;
  const type = statement && (statement.values.type ?? 'nssa');
  device.set([...path, 'type'], type, statement);
  device.set([...path, 'noSummary'], statement?.has('no-summary'), statement);
  setFrom(device, [...path, 'defaultCost'], block.get('defaultCost'));
  if (type) device.set(['ospf', 'boundaryByAnyArea'], true);
  if (type === 'nssa') {
    device.set(['ospf', 'staleNssa'], true);
    const role = translator?.text('role').replace('translate-', '');
    if (role !== 'candidate') device.set([...path, 'translator'], role, translator);
    device.set(
      [...path, 'translatedMetric'],
      process.get('defaultMetric')?.number('value') ?? TRANSLATED_METRIC,
    );
  }
  for (const each of block.all('range')) {
    const [prefix, cost] = [subnetIn(each.text('prefix')), each.number('cost')];
    device.add([...path, 'ranges'], { prefix, cost, hidden: each.has('not-advertise') }, each);
  }
  const taken = new Set<string>();
  for (const each of [...block.all('filter'), ...block.all('accessFilter')]) {
    const way = each.text('way');
    const key = way.startsWith('i') ? 'filterIn' : 'filterOut';
    const name = way.endsWith('-list') ? accessListName(reading, each) : each.text('name');
    if (taken.has(key)) reading.omissions.unsupported(each.place, `${way} beside a filter-list`);
    else device.set([...path, key], name, each);
    taken.add(key);
  }
}

const networkOf = (statement: Statement): Prefix => prefixIn(statement.text('prefix'));

/** An interface's own statement goes before the longest `network` that holds its address. */
function areaStatement(
  process: Block,
  { block }: FrrInterface,
  { prefix }: InterfaceAddress,
): Statement | undefined {
  return (
    block.all('ospfArea').find(({ values }) => values.address === formatAddress(prefix.address)) ??
    block.all('ospfArea').find((each) => !each.has('address')) ??
    process
      .all('network')
      .filter((each) => contains(networkOf(each), prefix.address))
      .sort((a, b) => networkOf(b).length - networkOf(a).length)
      .at(0)
  );
}

export function readInterfaceArea(
  { device }: FrrReading,
  process: Block,
  own: FrrInterface,
): number | undefined {
  const statements = own.addresses.map((address) => areaStatement(process, own, address));
  const first = statements.find((each) => each);
  if (!first) return undefined;
  const area = idIn(first.text('area'));
  device.set([...own.path, 'ospf', 'area'], area, first);
  statements.forEach((each, at) => {
    const other = each ? idIn(each.text('area')) : 'none';
    const address = formatPrefix(own.addresses[at].prefix);
    if (other !== area) device.set([...own.path, 'ospf', 'addresses', address], other, each);
  });
  return area;
}

/** An NSSA's forwarding address is that of the first interface on which FRR started OSPF. */
export function readForwardingOrder({ device, interfaces }: FrrReading, process: Block): void {
  const { areas = {}, redistribute, defaultRoute } = device.config.ospf ?? {};
  if (!(redistribute ?? defaultRoute) || Object.values(areas).every(({ type }) => type !== 'nssa'))
    return;
  const networks = process.all('network');
  const turnOf = ({ addresses }: FrrInterface): number =>
    networks.findIndex((each) =>
      addresses.some(({ prefix }) => contains(networkOf(each), prefix.address)),
    );
  const names = interfaces
    .filter(({ ospfCost }) => ospfCost !== undefined)
    .sort((a, b) => turnOf(a) - turnOf(b) || BY_NAME.compare(a.name, b.name))
    .map(({ name }) => name);
  device.set(['ospf', 'forwardingInterfaces'], names);
}
