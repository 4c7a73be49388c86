import { formatPrefix, HOST_LENGTH, interfaceAddressFault } from '../../../model/address.ts';
import type { Statement } from '../commands/block.ts';
import type { InterfaceAddress } from '../device.ts';
import { prefixIn } from '../masks.ts';
import { setFrom, type FrrReading } from './reading.ts';

const LOOPBACK = /^lo(opback)?[\d.:]*$/i;
const MAX_DESCRIPTION = 240;

export function descriptionIn(statement: Statement | undefined): string | undefined {
  return statement?.text('text').slice(0, MAX_DESCRIPTION);
}

export function readInterfaces(reading: FrrReading): void {
  const { root, device, omissions } = reading;
  for (const opening of root.all('interface')) {
    const { block } = opening;
    const name = opening.text('name');
    const loopback = LOOPBACK.test(name);
    const addresses = addressesOf(reading, opening, loopback);
    if (addresses.length === 0) {
      if (block.get('ospfArea') ?? block.get('isis')) {
        omissions.add(
          opening.place,
          'left out an interface that runs an IGP and has no IPv4 address of its own here. Links are found by their subnets.',
        );
      }
      continue;
    }
    const path = ['interfaces', name];
    const megabits = block.get('bandwidth')?.number('megabits');
    const bandwidthBps = megabits && megabits * 1e6;
    const own = { name, loopback, addresses, bandwidthBps, block, path };
    reading.interfaces.push(own);
    device.interfaces.push(own);
    device.set(path, {}, opening);
    const description = block.get('description');
    device.set([...path, 'description'], descriptionIn(description), description);
    setFrom(device, [...path, 'shutdown'], block.get('shutdown'));
  }
}

function addressesOf(
  { root, device }: FrrReading,
  { block }: Statement,
  loopback: boolean,
): InterfaceAddress[] {
  const onLoopback = (text: string): boolean =>
    root
      .all('interface')
      .some(
        (other) =>
          LOOPBACK.test(other.text('name')) &&
          other.block.all('address').some((each) => each.text('prefix') === text),
      );
  return block.all('address').flatMap((statement) => {
    const { place } = statement;
    const prefix = prefixIn(statement.text('prefix'));
    const text = formatPrefix(prefix);
    const unnumbered = !loopback && prefix.length === HOST_LENGTH && onLoopback(text);
    if (unnumbered || (loopback && text.startsWith('127.'))) return [];
    const fault = interfaceAddressFault(text);
    if (fault) throw device.fault(place, /[.?]$/.test(fault) ? fault : `${fault}.`);
    return { prefix, place };
  });
}
