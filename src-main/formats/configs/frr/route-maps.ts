import { HOST_LENGTH } from '../../../model/address.ts';
import type { Path } from '../../../model/schema-check.ts';
import type { Block, Statement } from '../commands/block.ts';
import { defineMode } from '../commands/mode.ts';
import { UNREAD } from '../commands/read-lines.ts';
import { descriptionIn } from './interfaces.ts';
import { accessListName, communitiesIn } from './lists.ts';
import type { FrrReading } from './reading.ts';

export const ROUTE_MAP_MODE = defineMode({
  commands: {
    description: 'description <text...>',
    prefixList: 'match ip address prefix-list <name>',
    prefixLength: 'match ip address prefix-len <length:0-32>',
    accessList: 'match ip address <name>',
    nextHopList: 'match ip next-hop prefix-list <name>',
    nextHopAddress: 'match ip next-hop [address] <address:address>',
    nextHopAccessList: 'match ip next-hop <name>',
    communityList: 'match community <name> [exact-match]',
    asPathList: 'match as-path <name>',
    matchMetric: 'match metric <value:u32>',
    matchLocalPreference: 'match local-preference <value:u32>',
    matchTag: 'match tag <value:u32>',
    matchOrigin: 'match origin <name:!igp,egp,incomplete>',
    source: 'match source-protocol <name:connected,static,ospf,isis,bgp>',
    interface: 'match interface <name>',
    localPreference: 'set local-preference <value:signed>',
    weight: 'set weight <value:u32>',
    metric: 'set metric <value:signed>',
    metricType: 'set metric-type <type:!type-1,type-2>',
    origin: 'set origin <name:!igp,egp,incomplete>',
    prependLast: 'set as-path prepend last-as <value:1-10>',
    excludeAs: 'set as-path exclude <path...>',
    prepend: 'set as-path prepend <path...>',
    communities: 'set community <text...>',
    deleteCommunities: 'set comm-list <name> delete',
    nextHop: 'set ip next-hop <name:address>',
    tag: 'set tag <value:u32>',
    continue: '(on-match next | on-match goto <seq:1-65535> | continue [<seq:1-65535>])',
  },
  irrelevant: ['set (src | aggregator | atomic-aggregate) ...'],
  leftOut: {
    IPv6: ['(match | set) ipv6 ...'],
    'layer 2': ['(match | set) (evpn | mac) ...'],
    VRFs: ['match source-vrf ...', 'set table ...'],
    unsupported: ['set metric (rtt | +rtt | -rtt)', 'set ip next-hop (peer-address | unchanged)'],
  },
});

export function readRouteMaps(reading: FrrReading): void {
  const { root, device, omissions } = reading;
  const seqOf = (statement: Statement): number => statement.number('seq') ?? 0;
  for (const opening of root.all('routeMap').sort((a, b) => seqOf(a) - seqOf(b))) {
    const { block } = opening;
    const list = ['policy', 'routeMaps', opening.text('name')];
    const description = descriptionIn(block.get('description'));
    const entry = { seq: seqOf(opening), action: opening.text('action'), description };
    const path = device.add(list, entry, opening);
    readMatches(reading, [...path, 'match'], block);
    readSets(reading, [...path, 'set'], block);
    const next = block.get('continue');
    device.set([...path, 'continue'], next && (next.number('seq') ?? 'next'), next);
    const unread = block.all(UNREAD).find((each) => each.text('line') === 'match');
    if (!unread) continue;
    const nothing = helperList(
      reading,
      'nothing',
      { action: 'deny', prefix: '0.0.0.0/0', le: HOST_LENGTH },
      unread,
    );
    device.set([...path, 'match', 'prefixList'], nothing, unread);
    if (unread.values.subject !== 'IPv6') {
      omissions.add(unread.place, 'without this condition, its entry was taken to match no route.');
    }
  }
}

/** A prefix list of one entry, for a condition that FRR has another way to say. */
function helperList({ device }: FrrReading, what: string, entry: object, user: Statement): string {
  const name = `match:${what}`;
  if (!device.config.policy?.prefixLists?.[name]) {
    device.add(['policy', 'prefixLists', name], { action: 'permit', ...entry }, user);
  }
  return name;
}

function readMatches(reading: FrrReading, path: Path, block: Block): void {
  const { device, omissions } = reading;
  const taken = new Set<string>();
  const match = (command: string, key: string, valueOf: (each: Statement) => unknown): void => {
    const statement = block.get(command);
    if (!statement) return;
    if (taken.has(key)) {
      omissions.add(
        statement.place,
        'left out a second condition on one address, so routes may differ.',
      );
    } else device.set([...path, key], valueOf(statement), statement);
    taken.add(key);
  };
  for (const key of [
    'prefixList',
    'nextHopList',
    'communityList',
    'asPathList',
    'source',
    'interface',
  ]) {
    match(key, key, (each) => each.text('name'));
  }
  match('communityList', 'exactCommunities', (each) => each.has('exact-match'));
  match('accessList', 'prefixList', (each) => accessListName(reading, each));
  match('nextHopAccessList', 'nextHopList', (each) => accessListName(reading, each));
  match('prefixLength', 'prefixList', (each) => {
    const length = each.number('length');
    return helperList(reading, `/${length}`, { prefix: '0.0.0.0/0', ge: length, le: length }, each);
  });
  match('nextHopAddress', 'nextHopList', (each) => {
    const address = each.text('address');
    return helperList(reading, address, { prefix: `${address}/${HOST_LENGTH}` }, each);
  });
  match('matchMetric', 'metric', (each) => each.number('value'));
  match('matchLocalPreference', 'localPreference', (each) => each.number('value'));
  match('matchOrigin', 'origin', (each) => each.text('name'));
  match('matchTag', 'tag', (each) => each.number('value'));
}

function readSets({ device }: FrrReading, path: Path, block: Block): void {
  const set = (command: string, valueOf: (each: Statement) => unknown, key = command): void => {
    const statement = block.get(command);
    if (statement) device.set([...path, key], valueOf(statement), statement);
  };
  const number = (each: Statement): number | undefined => each.number('value');
  const isRelative = (command: string): boolean =>
    /^[+-]/.test(block.get(command)?.text('value') ?? '');
  for (const key of ['weight', 'tag', 'prependLast']) set(key, number);
  for (const key of ['origin', 'deleteCommunities', 'nextHop'])
    set(key, (each) => each.text('name'));
  set('metric', number, isRelative('metric') ? 'addMetric' : 'metric');
  set(
    'localPreference',
    number,
    isRelative('localPreference') ? 'addLocalPreference' : 'localPreference',
  );
  set('metricType', (each) => (each.text('type') === 'type-1' ? 1 : 2));
  const asNumbers = (each: Statement): unknown[] =>
    each
      .text('path')
      .split(' ')
      .map((word) => (/^\d+$/.test(word) ? Number(word) : word));
  for (const key of ['prepend', 'excludeAs']) set(key, asNumbers);
  const words = (each: Statement): string[] => communitiesIn(each.text('text'));
  set('communities', (each) =>
    words(each).filter((word) => word !== 'additive' && word !== 'none'),
  );
  set('communities', (each) => words(each).includes('additive'), 'additive');
}
