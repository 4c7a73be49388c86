import { quote } from '../../../model/errors.ts';
import type { Block, Statement } from '../commands/block.ts';
import { defineMode } from '../commands/mode.ts';
import { enableBfd } from './bfd.ts';
import { processOf, REDISTRIBUTED, type FrrInterface, type FrrReading } from './reading.ts';

const LEVEL = '<*level:!level-1,level-2>';
const LEVELS = '<levels:!level-1,level-1-2,level-2-only,level-2>';
const perLevel = (command: string, range: string): string =>
  `${command} ([${LEVEL}] <value:${range}> | <value:${range}> ${LEVEL})`;

export const ISIS_INTERFACE_COMMANDS = {
  isis: 'ip router isis <tag>',
  isisLevel: `isis circuit-type ${LEVELS}`,
  isisNetwork: 'isis network point-to-point',
  isisPassive: 'isis passive',
  isisMetric: perLevel('isis metric', '0-16777215'),
  isisPriority: perLevel('isis priority', '0-127'),
  isisHello: perLevel('isis hello-interval', '1-600'),
  isisMultiplier: perLevel('isis hello-multiplier', '2-100'),
  isisCsnp: perLevel('isis csnp-interval', '1-600'),
  isisPassword: 'isis password <type:md5,clear> <secret>',
  isisBfd: 'isis bfd',
  isisBfdProfile: 'isis bfd profile <profile>',
};

const EXTERNAL = 'metric <metric:0-16777215> | route-map <map>';

export const ISIS_MODE = defineMode({
  commands: {
    net: 'net <*net>',
    level: `is-type ${LEVELS}`,
    overload: 'set-overload-bit',
    redistribute: `redistribute ipv4 ${REDISTRIBUTED} ${LEVEL} {${EXTERNAL}}`,
    defaultRoute: `default-information originate ipv4 ${LEVEL} {always | ${EXTERNAL}}`,
    spfInterval: `spf-interval [${LEVEL}] <value:1-120>`,
    sendAttached: 'attached-bit send',
    ignoreAttached: 'attached-bit receive ignore',
  },
  irrelevant: [
    '(log-adjacency-changes | log-pdu-drops | hostname dynamic | purge-originator | mpls-te) ...',
    '(lsp-mtu | spf prefix-priority) ...',
    'metric-style (wide | transition)',
  ],
  leftOut: {
    timers: [
      '(lsp-timers | lsp-gen-interval | lsp-refresh-interval | max-lsp-lifetime | spf-delay-ietf) ...',
    ],
    IPv6: ['(redistribute | default-information originate) ipv6 ...', 'topology ...'],
  },
});

const DEFAULT_METRIC = 10;
/** Where FRR departs from RFC 1195 on a router of both levels. */
const BETWEEN_LEVELS = ['noLevel1Export', 'subnetsInBothLevels', 'attachedByAdjacency'];
/** An area of 1 to 13 bytes, a system id of 6, and a selector of 0. */
const NET = /^([\da-f]{2}(?:[\da-f]{2}){0,12})([\da-f]{12})00$/;

const LEVEL_NAMES = ['level-1', 'level-2'];
const runs = (levels: string | undefined, level: string): boolean =>
  [undefined, level, 'level-1-2'].includes(levels);

const levelsIn = (statement: Statement | undefined): string | undefined =>
  statement?.text('levels').replace('-only', '');

export function readIsis(reading: FrrReading): void {
  const { root, omissions } = reading;
  const process = processOf(reading, 'isis');
  const net = process?.block.get('net');
  for (const { place } of root.all('isis').slice(1)) {
    omissions.add(place, 'left out a second IS-IS instance, so routes may differ.');
  }
  if (process && net) readProcess(reading, process.block);
  else if (process) omissions.add(process.place, 'IS-IS does not run here, since it has no "net".');
  for (const own of reading.interfaces) {
    const statement = own.block.get('isis');
    if (!statement) continue;
    if (net && statement.text('tag') === process?.text('tag')) readInterface(reading, own);
    else omissions.add(statement.place, 'IS-IS does not run here, since that instance does not.');
  }
}

function readNets({ device }: FrrReading, block: Block): void {
  const dotted = (digits: string): string[] => digits.match(/.{1,4}/g) ?? [];
  block.all('net').forEach((net, at) => {
    const [, area, system] = NET.exec(net.text('net').toLowerCase().replaceAll('.', '')) ?? [];
    if (!area) {
      const reason = `${quote(net.text('net'))} is not a NET, such as 49.0001.0000.0000.0001.00.`;
      throw device.fault(net.place, reason);
    }
    const systemId = dotted(system).join('.');
    if (at > 0 && systemId !== device.config.isis?.systemId) {
      throw device.fault(net.place, "all of a router's NETs must have one system id.");
    }
    const path = at === 0 ? ['isis', 'area'] : ['isis', 'otherAreas', at - 1];
    device.set(path, [area.slice(0, 2), ...dotted(area.slice(2))].join('.'), net);
    device.set(['isis', 'systemId'], systemId, net);
  });
}

function readProcess(reading: FrrReading, block: Block): void {
  const { device, omissions } = reading;
  readNets(reading, block);
  const level = levelsIn(block.get('level'));
  device.set(['isis', 'level'], level);
  for (const key of BETWEEN_LEVELS)
    device.set(['isis', key], (level ?? 'level-1-2') === 'level-1-2');
  device.set(['isis', 'noAttachedBit'], block.isOn('sendAttached') === false);
  device.set(['isis', 'ignoreAttachedBit'], block.isOn('ignoreAttached'));
  const external = (each: Statement): object => ({
    level: each.text('level'),
    metric: each.number('metric'),
    routeMap: each.values.map,
  });
  for (const each of block.all('redistribute')) {
    device.add(['isis', 'redistribute'], { source: each.text('source'), ...external(each) }, each);
  }
  for (const each of block.all('defaultRoute')) {
    device.add(['isis', 'defaultRoutes'], { ...external(each), always: each.has('always') }, each);
  }
  readSpfInterval(reading, block);
  const overload = block.get('overload');
  if (device.config.ospf && Boolean(overload) !== Boolean(device.config.drained)) {
    omissions.add(
      overload?.place ?? device.placeOf(['drained']),
      'the router was taken out of transit in both OSPF and IS-IS, so routes may differ.',
    );
  }
  device.set(['drained'], overload && true, overload);
}

/** FRR runs SPF at once, but no sooner than this after the last run. One timer serves both levels here. */
function readSpfInterval({ device }: FrrReading, block: Block): void {
  const level = LEVEL_NAMES.findLast((each) => runs(device.config.isis?.level, each));
  const statement = block
    .all('spfInterval')
    .findLast(({ values }) => (values.level ?? level) === level);
  const seconds = statement?.number('value');
  if (seconds === undefined) return;
  const timers = { spfDelay: 0, spfHold: seconds, spfMaxHold: seconds };
  device.set(['protocols', 'isis'], timers, statement);
}

function readInterface(reading: FrrReading, own: FrrInterface): void {
  const { device, omissions, labelOf } = reading;
  const { block, path } = own;
  const level = levelsIn(block.get('isisLevel'));
  const levels = LEVEL_NAMES.filter(
    (each) => runs(level, each) && runs(device.config.isis?.level, each),
  );
  const at = (command: string, each: string): Statement | undefined =>
    block.all(command).findLast(({ values }) => (values.level ?? each) === each);
  /** The statement for the highest level that the interface runs. */
  const chosen = (command: string): Statement | undefined => {
    const found = levels.map((each) => at(command, each));
    const differing = found.find(
      (each) => each && found.some((other) => other?.text('value') !== each.text('value')),
    );
    if (differing) {
      omissions.add(
        differing.place,
        "level 2's value was used for both levels, so routes may differ.",
      );
    }
    return found.at(-1);
  };
  const password = block.get('isisPassword');
  const isis = {
    enabled: true,
    level,
    network: block.get('isisNetwork') ? 'point-to-point' : own.loopback ? undefined : 'broadcast',
    passive: block.isOn('isisPassive'),
    priority: chosen('isisPriority')?.number('value'),
    key: password && `${password.text('type')}-${labelOf(password.text('secret'))}`,
  };
  device.set([...path, 'isis'], isis, block.get('isis'));
  // A router of both levels advertises the subnet in both, whichever the interface runs.
  const metrics = LEVEL_NAMES.filter((each) => runs(device.config.isis?.level, each)).map(
    (each) => at('isisMetric', each)?.number('value') ?? DEFAULT_METRIC,
  );
  own.isisMetric = metrics.at(-1);
  if (metrics[0] !== own.isisMetric) device.set([...path, 'isis', 'level1Metric'], metrics[0]);
  for (const [key, command] of [
    ['helloInterval', 'isisHello'],
    ['helloMultiplier', 'isisMultiplier'],
    ['csnpInterval', 'isisCsnp'],
  ]) {
    const statement = chosen(command);
    device.set([...path, 'protocols', 'isis', key], statement?.number('value'), statement);
  }
  const bfd = block.get('isisBfd');
  if (bfd) enableBfd(reading, own, block.get('isisBfdProfile') ?? bfd);
}
