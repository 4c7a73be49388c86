import { quote } from '../../../model/errors.ts';
import type { Block, Statement } from '../commands/block.ts';
import { defineMode } from '../commands/mode.ts';
import { enableBfd } from './bfd.ts';
import { processOf, REDISTRIBUTED, type FrrInterface, type FrrReading } from './reading.ts';

const LEVEL = '<*level:level-1,level-2>';
const LEVELS = '<levels:level-1,level-1-2,level-2-only,level-2>';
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
    sendAttached: 'attached-bit send',
  },
  irrelevant: [
    '(log-adjacency-changes | log-pdu-drops | hostname dynamic | purge-originator | mpls-te) ...',
    '(lsp-timers | lsp-gen-interval | lsp-refresh-interval | max-lsp-lifetime | lsp-mtu) ...',
    '(spf-interval | spf-delay-ietf | spf prefix-priority) ...',
    'metric-style (wide | transition)',
  ],
  leftOut: { IPv6: ['(redistribute | default-information originate) ipv6 ...', 'topology ...'] },
});

const DEFAULT_METRIC = 10;
/** An area of 1 to 13 bytes, a system id of 6, and a selector of 0. */
const NET = /^([\da-f]{2}(?:[\da-f]{2}){0,12})([\da-f]{12})00$/;

const levelsIn = (statement: Statement | undefined): string | undefined =>
  statement?.text('levels').replace('-only', '');

export function readIsis(reading: FrrReading): void {
  const { root, omissions } = reading;
  const process = processOf(reading, 'isis');
  const net = process?.block.all('net').at(0);
  for (const { place } of [
    ...root.all('isis').slice(1),
    ...(process?.block.all('net').slice(1) ?? []),
  ]) {
    omissions.add(place, 'a router has one IS-IS instance in one area here, so routes may differ.');
  }
  if (process && net) readProcess(reading, process.block, net);
  else if (process) omissions.add(process.place, 'IS-IS does not run here, since it has no "net".');
  for (const own of reading.interfaces) {
    const statement = own.block.get('isis');
    if (!statement) continue;
    if (net && statement.text('tag') === process?.text('tag')) readInterface(reading, own);
    else omissions.add(statement.place, 'IS-IS does not run here, since that instance does not.');
  }
}

function readProcess({ device, omissions }: FrrReading, block: Block, net: Statement): void {
  const [, area, system] = NET.exec(net.text('net').toLowerCase().replaceAll('.', '')) ?? [];
  if (!area) {
    const reason = `${quote(net.text('net'))} is not a NET, such as 49.0001.0000.0000.0001.00.`;
    throw device.fault(net.place, reason);
  }
  const dotted = (digits: string): string[] => digits.match(/.{1,4}/g) ?? [];
  device.set(['isis', 'area'], [area.slice(0, 2), ...dotted(area.slice(2))].join('.'), net);
  device.set(['isis', 'systemId'], dotted(system).join('.'), net);
  device.set(['isis', 'level'], levelsIn(block.get('level')));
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
  for (const { place, negated } of block.said('sendAttached')) {
    if (negated) omissions.unsupported(place, 'no attached-bit send');
  }
  const overload = block.get('overload');
  if (device.config.ospf && Boolean(overload) !== Boolean(device.config.drained)) {
    omissions.add(
      overload?.place ?? device.placeOf(['drained']),
      'the router was taken out of transit in both OSPF and IS-IS, so routes may differ.',
    );
  }
  device.set(['drained'], overload && true, overload);
}

function readInterface(reading: FrrReading, own: FrrInterface): void {
  const { device, omissions, labelOf } = reading;
  const { block, path } = own;
  const level = levelsIn(block.get('isisLevel'));
  const levels = ['level-1', 'level-2'].filter((each) =>
    [level, device.config.isis?.level].every((set = each) => set === each || set === 'level-1-2'),
  );
  /** The statement for the highest level that the interface runs. */
  const chosen = (command: string): Statement | undefined => {
    const found = levels.map((each) =>
      block.all(command).findLast(({ values }) => (values.level ?? each) === each),
    );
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
  own.isisMetric = chosen('isisMetric')?.number('value') ?? DEFAULT_METRIC;
  for (const [key, command] of [
    ['helloInterval', 'isisHello'],
    ['helloMultiplier', 'isisMultiplier'],
  ]) {
    const statement = chosen(command);
    device.set([...path, 'protocols', 'isis', key], statement?.number('value'), statement);
  }
  const bfd = block.get('isisBfd');
  if (bfd) enableBfd(reading, own, block.get('isisBfdProfile') ?? bfd);
}
