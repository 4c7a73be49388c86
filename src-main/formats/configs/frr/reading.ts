// What each part of FRR's reader works on.
import { formatAddress } from '../../../model/address.ts';
import type { Path } from '../../../model/schema-check.ts';
import type { Block, Statement } from '../commands/block.ts';
import type { Device, DeviceInterface, ReadContext } from '../device.ts';

export interface FrrInterface extends DeviceInterface {
  block: Block;
  /** In the neutral configuration. */
  path: Path;
}

export interface FrrReading extends ReadContext {
  root: Block;
  device: Device;
  /** Those that have an address. */
  interfaces: FrrInterface[];
  /** Whether a daemon is started, if the router's `daemons` file says. */
  runs: (daemon: string) => boolean;
}

export const REDISTRIBUTED = '<*source:connected,static,ospf,isis,bgp>';

/** Sets a value if its statement is there: by default the statement's number, or else true. */
export function setFrom(
  device: Device,
  path: Path,
  statement: Statement | undefined,
  value: unknown = statement?.number('value') ?? true,
): void {
  if (statement) device.set(path, value, statement);
}

/** The statement that opens a protocol's block, if its daemon is started. */
export function processOf(reading: FrrReading, protocol: string): Statement | undefined {
  const { root, omissions, runs } = reading;
  const process = root.all(protocol).at(0);
  if (!process || runs(`${protocol}d`)) return process;
  omissions.add(process.place, `left out, since the daemons file does not start ${protocol}d.`);
  return undefined;
}

/** Zebra's choice: the highest address of a loopback, or else of any interface. */
export function defaultRouterId({ root, interfaces }: FrrReading): string | undefined {
  const loopbacks = interfaces.filter(({ loopback }) => loopback);
  const addresses = (loopbacks.length > 0 ? loopbacks : interfaces).flatMap((each) =>
    each.addresses.map(({ prefix }) => prefix.address),
  );
  const highest = addresses.length > 0 ? formatAddress(Math.max(...addresses)) : undefined;
  return root.get('routerId')?.text('id') ?? highest;
}
