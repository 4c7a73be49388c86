// What the routers outside the main autonomous system are to it.
import type { BgpConfig } from '../../../model/config/bgp.ts';
import type { Device, Role } from '../device.ts';
import { holdersOf } from './neighbors.ts';
import type { Attachment } from './subnets.ts';

type Neighbor = NonNullable<BgpConfig['neighbors']>[string];

interface Session {
  device: Device;
  address: string;
  neighbor: Neighbor;
  far: Device;
}

const ROLE_WORDS: readonly [Role, RegExp][] = [
  ['transit', /(^|[^a-z])(transit|upstream|provider)/i],
  ['exchange', /(^|[^a-z])(ixp?|exchange|route.?server)($|[^a-z])/i],
  ['customer', /(^|[^a-z])(customer|cust($|[^a-z]))/i],
];

/** Each router's AS. One without BGP is in that of the routers with which it shares an IGP. */
function systemsOf(
  devices: readonly Device[],
  subnets: Iterable<readonly Attachment[]>,
): Map<Device, number> {
  const systems = new Map(
    devices.flatMap((device) => (device.config.bgp ? [[device, device.config.bgp.as]] : [])),
  );
  const interior = Array.from(subnets, (members) =>
    members
      .filter(({ own }) => (own.ospfCost ?? own.isisMetric) !== undefined)
      .map((each) => each.device),
  );
  const touching = Map.groupBy(
    interior.flatMap((members) => members.map((device) => ({ device, members }))),
    ({ device }) => device,
  );
  for (const [device, as] of systems) {
    for (const other of (touching.get(device) ?? []).flatMap(({ members }) => members)) {
      if (!systems.has(other)) systems.set(other, as);
    }
  }
  return systems;
}

/** The main AS is the one with the most routers, if one has. `outside` are the routers of the others. */
export function rolesOf(
  devices: readonly Device[],
  subnets: Iterable<readonly Attachment[]>,
): { outside: Set<Device>; roles: Map<Device, Role> } {
  const systems = systemsOf(devices, subnets);
  const [main, ...others] = [
    ...Map.groupBy(systems.keys(), (each) => systems.get(each)).values(),
  ].sort((a, b) => b.length - a.length);
  const roles = new Map<Device, Role>();
  if (others.length === 0 || others[0].length === main.length) return { outside: new Set(), roles };
  const holders = holdersOf(devices);
  const sessionsOf = (group: readonly Device[]): Session[] =>
    group.flatMap((device) =>
      Object.entries(device.config.bgp?.neighbors ?? {}).flatMap(([address, neighbor]) => {
        const far = holders.get(address);
        return far && !group.includes(far) ? { device, address, neighbor, far } : [];
      }),
    );
  const fromMain = sessionsOf(main);
  for (const group of others) {
    const ours = fromMain.filter(({ far }) => group.includes(far));
    const role =
      ours.length > 0
        ? (statedRole(ours) ?? roleByPolicy(ours, sessionsOf(group), main))
        : undefined;
    for (const device of group) roles.set(device, role);
  }
  return { outside: new Set(others.flat()), roles };
}

function statedRole(ours: readonly Session[]): Role {
  const named = ours.flatMap(({ far, neighbor }) => [far.hostname, neighbor.description ?? '']);
  return (
    ours.map(({ device, address }) => device.neighborRoles.get(address)).find((role) => role) ??
    ROLE_WORDS.find(([, words]) => named.some((text) => words.test(text)))?.[0]
  );
}

/** A provider sends all that it knows, and its customer or its peer only its own. */
function roleByPolicy(
  ours: readonly Session[],
  theirs: readonly Session[],
  main: readonly Device[],
): Role {
  const toUs = theirs.filter(({ far }) => main.includes(far));
  const weSendAll = ours.some(sendsAll);
  const knowsOthers =
    theirs.length > toUs.length || toUs.some((each) => each.neighbor.defaultOriginate);
  const theySendAll = knowsOthers && toUs.some(sendsAll);
  if (weSendAll) return theySendAll ? undefined : 'customer';
  if (theySendAll) return 'transit';
  return knowsOthers ? 'peer' : undefined;
}

function sendsAll({ device, neighbor }: Session): boolean {
  const { prefixList, asPathList, routeMap } = neighbor.export ?? {};
  if (neighbor.defaultOriginate) return true;
  if ((prefixList ?? asPathList) !== undefined) return false;
  const entries = routeMap === undefined ? undefined : device.config.policy?.routeMaps?.[routeMap];
  return entries?.some(({ action, match }) => action === 'permit' && !match) ?? true;
}
