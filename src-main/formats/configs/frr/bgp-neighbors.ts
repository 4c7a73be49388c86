import { formatAddress, parseAddress } from '../../../model/address.ts';
import { quote } from '../../../model/errors.ts';
import type { Path } from '../../../model/schema-check.ts';
import type { Block, Statement } from '../commands/block.ts';
import type { Role } from '../device.ts';
import { prefixIn } from '../masks.ts';
import { enableBfd, faces } from './bfd.ts';
import { descriptionIn } from './interfaces.ts';
import { accessListName } from './lists.ts';
import { setFrom, type FrrReading } from './reading.ts';

const MAX_HOPS = 255;
const DEFAULT_OWN_AS = 3;
const MIN_HOLD_SECONDS = 3;

/** What the neighbour is, by what this router says that it is itself (RFC 9234). */
const ROLES = new Map<string, Role>([
  ['provider', 'customer'],
  ['customer', 'transit'],
  ['peer', 'peer'],
  ['rs-client', 'exchange'],
]);

const PLAIN = [
  'shutdown',
  'passive',
  'nextHopSelf',
  'reflectorClient',
  'defaultOriginate',
  'asOverride',
  'routeServerClient',
  'weight',
  'connectRetry',
  'advertisementInterval',
];

export function timersIn(
  { device }: FrrReading,
  statement: Statement | undefined,
): { keepalive: number; holdTime: number } | undefined {
  if (!statement) return undefined;
  const [keepalive = 0, holdTime = 0] = [statement.number('keepalive'), statement.number('hold')];
  if (holdTime > 0 && holdTime < MIN_HOLD_SECONDS) {
    throw device.fault(
      statement.place,
      `the hold time must be 0, or at least ${MIN_HOLD_SECONDS}.`,
    );
  }
  return { keepalive: Math.min(keepalive, Math.floor(holdTime / 3)), holdTime };
}

export function readNeighbors(reading: FrrReading, process: Block, connectRetry: number): void {
  const { device } = reading;
  const peers = process.splitBy('peer');
  const groupOf = (user: Statement | undefined): Block | undefined => {
    const group = user && peers.get(user.text('group'));
    if (!user || group?.get('group')) return group;
    const reason = `the peer group ${quote(user.text('group'))} is not defined on this router.`;
    throw device.fault(user.place, reason);
  };
  const read = (address: string, peer: Block): void => {
    if (!(peer.isOn('activate') ?? process.isOn('defaultActive') ?? true)) return;
    const path = ['bgp', 'neighbors', address];
    readRemoteAs(reading, address, peer);
    device.set([...path, 'connectRetry'], connectRetry);
    setFrom(device, [...path, 'shutdown'], process.get('shutdownAll'));
    readSession(reading, address, peer, Boolean(process.get('skipConnectedChecks')));
    readPolicy(reading, path, peer);
  };
  for (const [name, own] of peers) {
    if (parseAddress(name) !== undefined) read(name, own.over(groupOf(own.get('member'))));
    else if (/^[\d.]+$/.test(name) && !own.get('group')) {
      throw device.fault(own.place ?? device.place, `${quote(name)} is not an IPv4 address.`);
    } else if (own.get('remoteAs') && !own.get('group')) {
      const reason = `left out the neighbour ${quote(name)}, which is neither an address nor a peer group.`;
      reading.omissions.add(own.place ?? device.place, reason);
    }
  }
  for (const statement of process.all('listen')) {
    const group = groupOf(statement);
    device.listeners.push({
      range: prefixIn(statement.text('prefix')),
      accept(address) {
        if (!group || peers.has(address)) return;
        read(address, group);
        if (device.config.bgp?.neighbors?.[address]) {
          device.set(['bgp', 'neighbors', address, 'passive'], true);
        }
      },
    });
  }
}

function readRemoteAs({ device }: FrrReading, address: string, peer: Block): void {
  const statement = peer.get('remoteAs');
  if (!statement) {
    throw device.fault(peer.place ?? device.place, `the neighbour ${address} has no remote-as.`);
  }
  const path = ['bgp', 'neighbors', address];
  const remoteAs = statement.has('internal') ? device.config.bgp?.as : statement.number('as');
  device.set(path, { remoteAs }, statement);
  if (remoteAs === undefined) device.externalNeighbors.push(address);
}

function readSession(reading: FrrReading, address: string, peer: Block, unchecked: boolean): void {
  const { device, interfaces, labelOf, omissions } = reading;
  const set = (key: string, value: unknown, source?: Statement): void =>
    device.set(['bgp', 'neighbors', address, key], value, source);
  const description = peer.get('description');
  set('description', descriptionIn(description), description);
  const password = peer.get('password');
  set('key', password && labelOf(password.text('secret')));
  const timers = timersIn(reading, peer.get('neighborTimers'));
  set('keepalive', timers?.keepalive);
  set('holdTime', timers?.holdTime);
  const facing = interfaces.find((each) => !each.loopback && faces(each, address));
  const multihop = peer.get('multihop');
  set('multihop', multihop && (multihop.number('hops') ?? MAX_HOPS));
  set('skipConnectedCheck', unchecked || peer.isOn('skipConnectedCheck'));
  const localAs = peer.get('localAs');
  const [noPrepend, replaceAs] = [localAs?.has('no-prepend'), localAs?.has('replace-as')];
  set('localAs', localAs && { as: localAs.number('as'), noPrepend, replaceAs }, localAs);

  const source = peer.get('updateSource');
  if (source) set('updateSource', sourceInterface(reading, source), source);
  const bfd = peer.get('bfd');
  if (bfd && facing) enableBfd(reading, facing, bfd);
  else if (bfd) omissions.add(bfd.place, 'left out BFD for a neighbour that is not on a link.');
  const role = peer.get('localRole');
  if (role) {
    device.neighborRoles.set(address, ROLES.get(role.text('role')));
    omissions.add(role.place, 'the role was noted, but does not stop leaks, so routes may differ.');
  }
}

function sourceInterface({ device, interfaces }: FrrReading, statement: Statement): string {
  const source = statement.text('source');
  if (parseAddress(source) === undefined) return source;
  for (const { name, addresses } of interfaces) {
    const at = addresses.findIndex(({ prefix }) => formatAddress(prefix.address) === source);
    if (at < 0) continue;
    addresses.unshift(...addresses.splice(at, 1));
    return name;
  }
  throw device.fault(statement.place, `no interface of this router has the address ${source}.`);
}

function readPolicy(reading: FrrReading, path: Path, peer: Block): void {
  const { device, omissions } = reading;
  for (const key of PLAIN) setFrom(device, [...path, key], peer.get(key));
  for (const kind of ['routeMap', 'prefixList', 'accessList', 'asPathList']) {
    for (const each of peer.all(kind)) {
      const way = each.text('way') === 'in' ? 'import' : 'export';
      const [key, name] =
        kind === 'accessList'
          ? ['prefixList', accessListName(reading, each)]
          : [kind, each.text('name')];
      device.set([...path, way, key], name, each);
    }
  }
  const set = (key: string, command: string, valueOf: (each: Statement) => unknown): void => {
    const statement = peer.get(command);
    if (statement) device.set([...path, key], valueOf(statement), statement);
  };
  set(
    'allowOwnAs',
    'allowOwnAs',
    (each) => !each.has('origin') && (each.number('value') ?? DEFAULT_OWN_AS),
  );
  set('allowOwnAsOrigin', 'allowOwnAs', (each) => each.has('origin'));
  set('forceNextHopSelf', 'nextHopSelf', (each) => each.has('force'));
  set('defaultRouteMap', 'defaultOriginate', (each) => each.values.map);
  set('removePrivateAs', 'removePrivateAs', (each) => !each.has('all'));
  set('removeAllPrivateAs', 'removePrivateAs', (each) => each.has('all'));
  set('unchanged', 'unchanged', (each) => {
    const named = ['as-path', 'next-hop', 'med'].map((word) => each.has(word));
    const [asPath, nextHop, med] = named.map((given) => given || !named.includes(true));
    return { asPath, nextHop, med };
  });
  device.set([...path, 'withoutCommunities'], peer.isOn('sendCommunity') === false);
  const limit = peer.get('maximumPrefix');
  const minutes = limit?.number('minutes');
  setFrom(device, [...path, 'maximumPrefix'], limit, {
    limit: limit?.number('limit'),
    warningOnly: limit?.has('warning-only'),
    oneOver: limit && true,
    restartAfter: minutes && 60 * minutes,
  });
  if (limit?.has('force')) {
    omissions.add(
      limit.place,
      'only accepted prefixes count towards the limit, so routes may differ.',
    );
  }
}
