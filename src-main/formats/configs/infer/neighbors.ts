// What a router's BGP neighbours turn out to be, once the other routers are known.
import { contains, formatAddress, parseAddress } from '../../../model/address.ts';
import type { Device } from '../device.ts';
import type { Omissions } from '../omissions.ts';
import { attachmentsOf } from './subnets.ts';

/** By address, the router that has it. */
export function holdersOf(devices: readonly Device[]): Map<string, Device> {
  return new Map(
    attachmentsOf(devices).map(({ prefix, device }) => [formatAddress(prefix.address), device]),
  );
}

export function resolveNeighbors(devices: readonly Device[], omissions: Omissions): void {
  const holders = holdersOf(devices);
  for (const caller of devices) acceptCalls(caller, holders);
  for (const device of devices) {
    const { as, neighbors = {} } = device.config.bgp ?? {};
    for (const [address, neighbor] of Object.entries(neighbors)) {
      const place = device.placeOf(['bgp', 'neighbors', address]);
      const holder = holders.get(address);
      if (holder === device) throw device.fault(place, `${address} is this router's own address.`);
      if (!holder) {
        omissions.add(place, 'no configuration has this BGP neighbour, so its routes are missing.');
      }
      if (!device.externalNeighbors.includes(address)) continue;
      const remoteAs = holder?.config.bgp?.as;
      if (remoteAs !== undefined && remoteAs !== as) neighbor.remoteAs = remoteAs;
      else {
        Reflect.deleteProperty(neighbors, address);
        if (holder) omissions.add(place, 'left out an external neighbour that is in no other AS.');
      }
    }
  }
}

/** Makes the caller a neighbour of each router that it calls and that listens for its address. */
function acceptCalls(caller: Device, holders: ReadonlyMap<string, Device>): void {
  for (const [called, { updateSource }] of Object.entries(caller.config.bgp?.neighbors ?? {})) {
    const { listeners = [] } = holders.get(called) ?? {};
    if (listeners.length === 0) continue;
    const source = caller.interfaces.find(({ name, addresses }) =>
      updateSource === undefined
        ? addresses.some(({ prefix }) => contains(prefix, parseAddress(called) ?? NaN))
        : name === updateSource,
    )?.addresses[0].prefix.address;
    if (source === undefined) continue;
    listeners
      .filter(({ range }) => contains(range, source))
      .sort((a, b) => b.range.length - a.range.length)[0]
      ?.accept(formatAddress(source));
  }
}
