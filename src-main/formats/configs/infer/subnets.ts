// Which interfaces share a subnet, and so a link or a segment.
import { comparePrefixes, formatPrefix, overlaps, subnetOf } from '../../../model/address.ts';
import { quote } from '../../../model/errors.ts';
import type { Device, DeviceInterface, InterfaceAddress } from '../device.ts';
import type { Omissions } from '../omissions.ts';

export interface Attachment extends InterfaceAddress {
  device: Device;
  own: DeviceInterface;
}

export function attachmentsOf(devices: readonly Device[]): Attachment[] {
  return devices.flatMap((device) =>
    device.interfaces.flatMap((own) => own.addresses.map((each) => ({ ...each, device, own }))),
  );
}

const subnetName = ({ prefix }: InterfaceAddress): string => formatPrefix(subnetOf(prefix));

/**
 * The subnets that several routers are on, each with their interfaces. An interface's address there
 * becomes its main one. Throws if addresses clash.
 */
export function sharedSubnets(
  devices: readonly Device[],
  omissions: Omissions,
): Map<string, Attachment[]> {
  const drop = ({ device, own, prefix, place }: Attachment, why: string): void => {
    const areas = device.config.interfaces?.[own.name].ospf?.addresses ?? {};
    Reflect.deleteProperty(areas, formatPrefix(prefix));
    own.addresses = own.addresses.filter((each) => each.place !== place);
    omissions.add(place, `left out this address, since ${why}.`);
  };
  for (const device of devices) {
    for (const own of device.interfaces) {
      own.addresses.forEach((address, at, all) => {
        if (all.slice(0, at).some((earlier) => overlaps(earlier.prefix, address.prefix))) {
          drop({ ...address, device, own }, 'its interface has another in the same subnet');
        }
      });
    }
  }
  const attachments = attachmentsOf(devices);
  checkClashes(attachments);
  const shared = new Map<string, Attachment[]>();
  const joined = new Set<DeviceInterface>();
  for (const [subnet, members] of Map.groupBy(attachments, subnetName)) {
    if (members.length < 2) continue;
    const free = members.filter(({ own }) => !joined.has(own));
    for (const each of members) {
      if (!free.includes(each)) drop(each, 'its interface shares another subnet with a router');
    }
    if (free.length < 2) continue;
    shared.set(subnet, free);
    for (const { own, place } of free) {
      joined.add(own);
      own.addresses.sort((a, b) => Number(b.place === place) - Number(a.place === place));
    }
  }
  return shared;
}

function checkClashes(attachments: readonly Attachment[]): void {
  const clash = (a: Attachment, b: Attachment): never => {
    const [first, second] = attachments.indexOf(a) < attachments.indexOf(b) ? [a, b] : [b, a];
    const how = a.prefix.address === b.prefix.address ? 'is already the address of' : 'overlaps';
    throw second.device.fault(
      second.place,
      `${formatPrefix(second.prefix)} on ${second.own.name} ${how} ${first.own.name} on ` +
        `${quote(first.device.hostname)} (${formatPrefix(first.prefix)}, ${first.place}).`,
    );
  };
  const subnets = [...Map.groupBy(attachments, subnetName).values()].sort(([a], [b]) =>
    comparePrefixes(subnetOf(a.prefix), subnetOf(b.prefix)),
  );
  subnets.forEach((members, at) => {
    const before = subnets[at - 1]?.[0];
    if (before && overlaps(before.prefix, members[0].prefix)) clash(before, members[0]);
    members.forEach((each, index) => {
      const rival = members
        .slice(0, index)
        .find(
          ({ device, own, prefix }) =>
            device === each.device ||
            prefix.address === each.prefix.address ||
            own.loopback ||
            each.own.loopback,
        );
      if (rival) clash(rival, each);
    });
  });
}
