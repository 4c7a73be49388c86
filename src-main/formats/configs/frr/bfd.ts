import { contains } from '../../../model/address.ts';
import { quote } from '../../../model/errors.ts';
import type { Block, Statement } from '../commands/block.ts';
import { defineMode } from '../commands/mode.ts';
import { addressIn } from '../masks.ts';
import type { FrrInterface, FrrReading } from './reading.ts';

const SESSION_MODE = defineMode({
  commands: {
    transmitInterval: 'transmit-interval <value:10-60000>',
    receiveInterval: 'receive-interval <value:10-60000>',
    multiplier: 'detect-multiplier <value:2-255>',
    shutdown: 'shutdown',
  },
  irrelevant: ['(label | minimum-ttl) ...'],
  leftOut: { unsupported: ['passive-mode'] },
});

const PEER_MODE = {
  rules: [...defineMode({ commands: { profile: 'profile <name>' } }).rules, ...SESSION_MODE.rules],
};

export const BFD_MODE = defineMode({
  commands: {
    profile: { syntax: 'profile <*name>', opens: SESSION_MODE },
    peer: {
      syntax: 'peer <*address:address> {local-address <> | interface <> | vrf default}',
      opens: PEER_MODE,
    },
  },
  skipped: [
    { syntax: 'peer <:ipv6> ...', subject: 'IPv6' },
    { syntax: 'peer <> {local-address <> | interface <>} multihop ...', subject: 'unsupported' },
    { syntax: 'peer <> {local-address <> | interface <>} vrf <:vrf> ...', subject: 'VRFs' },
  ],
});

export function faces({ addresses }: FrrInterface, address: string): boolean {
  return addresses.some(({ prefix }) => contains(prefix, addressIn(address)));
}

/** For a protocol's statement that asks for BFD, and perhaps names a `profile`. A peer's own values go first. */
export function enableBfd(reading: FrrReading, own: FrrInterface, request: Statement): void {
  const { root, device, omissions, runs } = reading;
  if (!runs('bfdd')) {
    return omissions.add(request.place, 'left out, since the daemons file does not start bfdd.');
  }
  const bfd = root.get('bfd')?.block;
  const profileOf = (user: Statement | undefined, name: string | undefined): Block | undefined => {
    if (!user || name === undefined) return undefined;
    const profile = bfd?.all('profile').find((each) => each.text('name') === name);
    if (profile) return profile.block;
    throw device.fault(user.place, `the BFD profile ${quote(name)} is not defined on this router.`);
  };
  const peer = bfd?.all('peer').find((each) => faces(own, each.text('address')))?.block;
  const named = peer?.get('profile');
  const profile =
    profileOf(named, named?.text('name')) ?? profileOf(request, request.values.profile);
  const session = peer?.over(profile) ?? profile;
  if (session?.get('shutdown')) return;
  device.set([...own.path, 'bfd', 'enabled'], true, request);
  for (const key of ['transmitInterval', 'receiveInterval', 'multiplier']) {
    const statement = session?.get(key);
    const value = statement?.number('value');
    const scaled = key === 'multiplier' ? value : value && value / 1000;
    device.set([...own.path, 'bfd', key], scaled, statement);
  }
}
