// The checks that a hello has to pass (RFC 2328, sections 8.2 and 10.5).
import { contains, formatAddress, formatPrefix } from '../../model/address.ts';
import type { AreaType, Authentication, Hello } from './messages.ts';
import type { InterfacePlan } from './plan.ts';
import type { OspfSettings } from './settings.ts';

/** The first thing on which a neighbour's hello and the interface disagree. */
export interface Mismatch {
  readonly field:
    | 'area'
    | 'authentication'
    | 'router id'
    | 'subnet'
    | 'hello interval'
    | 'dead interval'
    | 'area type';
  readonly own: string;
  readonly neighbor: string;
}

export const AREA_TYPE_NAMES: Record<AreaType, string> = {
  normal: 'normal',
  stub: 'stub',
  nssa: 'NSSA',
};

const BRIEFLY: Record<Mismatch['field'], string> = {
  area: 'their areas differ',
  authentication: 'its authentication failed',
  'router id': 'they have the same router id',
  subnet: 'their subnets differ',
  'hello interval': 'their timers differ',
  'dead interval': 'their timers differ',
  'area type': 'their area types differ',
};

export function findMismatch(
  { sender: own, broadcast }: InterfacePlan,
  settings: OspfSettings,
  { sender, helloInterval, deadInterval }: Hello,
): Mismatch | undefined {
  if (own.area !== sender.area) return mismatch('area', own.area, sender.area, String);
  if (!authenticates(own.authentication, sender.authentication)) {
    const [here, there] = [own, sender].map((each) => authenticationText(each.authentication));
    return { field: 'authentication', own: here, neighbor: here === there ? 'another key' : there };
  }
  if (own.routerId === sender.routerId) {
    return mismatch('router id', own.routerId, sender.routerId, formatAddress);
  }
  const [here, there] = [own.address, sender.address];
  if (
    broadcast &&
    here &&
    there &&
    (here.length !== there.length || !contains(here, there.address))
  ) {
    return mismatch('subnet', here, there, formatPrefix);
  }
  if (settings.helloInterval !== helloInterval) {
    return mismatch('hello interval', settings.helloInterval, helloInterval, secondsText);
  }
  if (settings.deadInterval !== deadInterval) {
    return mismatch('dead interval', settings.deadInterval, deadInterval, secondsText);
  }
  if (own.areaType === sender.areaType) return undefined;
  return mismatch('area type', own.areaType, sender.areaType, (type) => AREA_TYPE_NAMES[type]);
}

/** True if it is in every packet's header, so that the neighbour's other packets are dropped too. */
export function concernsAllPackets({ field }: Mismatch): boolean {
  return field === 'area' || field === 'authentication' || field === 'router id';
}

export function briefly({ field }: Mismatch): string {
  return BRIEFLY[field];
}

export function inFull({ field, own, neighbor }: Mismatch, us: string, them: string): string {
  if (field === 'router id') return `both have the router id ${own}`;
  return `the ${field} is ${own} at ${us} and ${neighbor} at ${them}`;
}

export function authenticationText(given: Authentication | undefined): string {
  if (!given) return 'none';
  if (given.type === 'simple') return 'a password';
  return given.keyId === undefined ? 'an MD5 key' : `MD5 key ${given.keyId}`;
}

function authenticates(a: Authentication | undefined, b: Authentication | undefined): boolean {
  return a?.type === b?.type && a?.key === b?.key && (a?.type !== 'md5' || a.keyId === b?.keyId);
}

function mismatch<Value>(
  field: Mismatch['field'],
  own: Value,
  neighbor: Value,
  text: (value: Value) => string,
): Mismatch {
  return { field, own: text(own), neighbor: text(neighbor) };
}

function secondsText(seconds: number): string {
  return `${seconds} s`;
}
