// Links from shared subnets, and each interface's addresses and metrics in their place.
import { formatPrefix } from '../../../model/address.ts';
import { withAutoMetric, withValue } from '../../../model/link-values.ts';
import { checkCount, type ScenarioLink } from '../../../model/scenario.ts';
import { uniqueNames } from '../../names.ts';
import type { Device, DeviceInterface } from '../device.ts';
import type { Attachment } from './subnets.ts';

/** A configuration says nothing of distance. */
export const DELAY_SECONDS = 0.001;

/** A link has one metric in each direction, which is OSPF's if both IGPs run there. */
function metricOf({ ospfCost, isisMetric }: DeviceInterface): number {
  return ospfCost || isisMetric || 1;
}

/** `defaulted` are those that got the default capacity. */
export function linksOf(
  subnets: ReadonlyMap<string, readonly Attachment[]>,
  defaultCapacityBps: number,
): { links: ScenarioLink[]; defaulted: string[] } {
  const sizes = [...subnets.values()].map(({ length }) => (length * (length - 1)) / 2);
  checkCount(
    'links',
    sizes.reduce((sum, size) => sum + size, 0),
  );
  const pairs = [...subnets].flatMap(([subnet, members]) =>
    members.flatMap((from, at) =>
      members.slice(at + 1).map((to) => ({ from, to, segment: members.length > 2 && subnet })),
    ),
  );
  const ids = uniqueNames(
    pairs.map(({ from, to }) => `${from.device.hostname}-${to.device.hostname}`),
  );
  const links = pairs.map(({ from, to, segment }, at) => {
    let link: ScenarioLink = {
      id: ids[at],
      from: from.device.hostname,
      to: to.device.hostname,
      fromInterface: from.own.name,
      toInterface: to.own.name,
      ...(segment && { segment }),
      capacity: defaultCapacityBps,
      delay: DELAY_SECONDS,
      metric: 1,
    };
    for (const [way, { own, device }, far] of [
      ['forward', from, to],
      ['reverse', to, from],
    ] as const) {
      const capacityBps = own.bandwidthBps ?? far.own.bandwidthBps ?? defaultCapacityBps;
      link = withValue(withValue(link, 'capacity', way, capacityBps), 'metric', way, metricOf(own));
      if (own.costFromBps === undefined) continue;
      link = withAutoMetric(link, way, true);
      device.set(['interfaces', own.name, 'bandwidth'], own.costFromBps);
    }
    return link;
  });
  const defaulted = ids.filter(
    (_, at) => !(pairs[at].from.own.bandwidthBps ?? pairs[at].to.own.bandwidthBps),
  );
  return { links, defaulted };
}

export function completeInterfaces(device: Device, onLinks: ReadonlySet<DeviceInterface>): void {
  const { interfaces = {} } = device.config;
  for (const own of device.interfaces) {
    const path = ['interfaces', own.name];
    const [main, ...further] = own.addresses;
    if (!main) {
      Reflect.deleteProperty(interfaces, own.name);
      continue;
    }
    device.set([...path, 'address'], formatPrefix(main.prefix), main);
    further.forEach((each, at) =>
      device.set([...path, 'secondary', at], formatPrefix(each.prefix), each),
    );
    const onLink = onLinks.has(own);
    if (!onLink || own.isisMetric !== metricOf(own))
      device.set([...path, 'isis', 'metric'], own.isisMetric);
    if (onLink) continue;
    device.set([...path, 'ospf', 'cost'], own.ospfCost);
    // With no neighbour, timers have nothing to act on.
    delete interfaces[own.name].protocols;
    delete interfaces[own.name].bfd;
  }
  device.set(['noLoopback'], !device.interfaces.some(({ loopback }) => loopback));
}
