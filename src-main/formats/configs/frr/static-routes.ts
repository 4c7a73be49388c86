import { formatPrefix, subnetOf } from '../../../model/address.ts';
import { addressIn, lengthOfMask, prefixIn } from '../masks.ts';
import type { FrrReading } from './reading.ts';

export const STATIC_ROUTE = `ip route (<*prefix:prefix> | <*address:address> <*mask:address>)
  (<*discard:blackhole,reject,null0> | <*via:address> [<*discard:null0> | <*interface:interface>] | <*interface:interface>)
  {tag <tag:1-4294967295> | <distance:1-255> | onlink | vrf default | nexthop-vrf default}`;

/** A route at this distance is never installed. */
const UNUSABLE = 255;

export function readStaticRoutes({ root, device }: FrrReading): void {
  for (const statement of root.all('staticRoute')) {
    const { prefix, address, mask = '', via, discard } = statement.values;
    const length = prefix ? prefixIn(prefix).length : lengthOfMask(addressIn(mask));
    if (length === undefined) throw device.fault(statement.place, `${mask} is not a subnet mask.`);
    const start = prefix ? prefixIn(prefix).address : addressIn(address ?? '');
    const preference = statement.number('distance');
    if (preference === UNUSABLE) continue;
    const hop = discard ? { discard: true } : { via, interface: statement.values.interface };
    device.add(
      ['staticRoutes', formatPrefix(subnetOf({ address: start, length }))],
      { ...hop, preference, tag: statement.number('tag') },
      statement,
    );
  }
}
