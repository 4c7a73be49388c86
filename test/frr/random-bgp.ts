// A seeded provider with its neighbours, in FRR's syntax. Ties go to the router id and not to the
// oldest path, so that the answer does not depend on which router was quickest.
import type { Draft, DraftRouter, Port } from './draft.ts';
import { enableIsis, enableOspf, newRouters, runIsis, runOspf } from './random-igp.ts';

const OWN_AS = 64500;
const LOCAL_PREFERENCE = { customer: 300, peer: 200, transit: 100 };
type Role = keyof typeof LOCAL_PREFERENCE;

class Speaker {
  readonly router: DraftRouter;
  readonly as: number;
  private readonly general: string[];
  private readonly family: string[] = [];

  constructor(router: DraftRouter, as: number, options: string[]) {
    this.router = router;
    this.as = as;
    this.general = [
      `bgp router-id ${router.routerId}`,
      'bgp deterministic-med',
      'bgp bestpath compare-routerid',
      'timers bgp 3 12',
      ...options,
    ];
  }

  neighbor(address: string, as: number, general: string[], family: string[]) {
    const of = (line: string) => `neighbor ${address} ${line}`;
    this.general.push(...[`remote-as ${as}`, 'timers connect 2', ...general].map(of));
    this.family.push(...family.map(of));
  }

  add(...lines: string[]) {
    this.family.push(...lines);
  }

  originate(prefix: string) {
    this.router.add('', `ip route ${prefix} blackhole`);
    this.add(`network ${prefix}`);
  }

  finish() {
    const family = ['address-family ipv4 unicast', ...this.family.map((line) => ` ${line}`)];
    this.router.add(`router bgp ${this.as}`, ...this.general, ...family, 'exit-address-family');
  }
}

export function bgpNetwork(draft: Draft) {
  const core = newRouters(draft, draft.between(3, 6), 0);
  const subnets = draft.mesh([], core, 0);
  const igp = draft.chance(0.7) ? 'ospf' : 'isis';
  if (igp === 'ospf') {
    for (const router of core) enableOspf(router, 'lo', `${router.loopback}/32`, 0);
    runOspf(draft, subnets, 0);
  } else {
    for (const router of core) enableIsis(router, 'level-2-only', 1);
    runIsis(draft, subnets);
  }
  const options = [
    'no bgp ebgp-requires-policy',
    ...(draft.chance(0.2) ? ['bgp always-compare-med'] : []),
    ...(draft.chance(0.2) ? ['bgp bestpath as-path multipath-relax'] : []),
    ...(draft.chance(0.1) ? ['bgp bestpath med missing-as-worst'] : []),
  ];
  const singlePath = draft.chance(0.5);
  const own = core.map((router) => new Speaker(router, OWN_AS, options));
  const nextHopSelf = draft.chance(0.7);
  peerInside(draft, own, nextHopSelf);
  for (const speaker of draft.some(own, draft.between(1, 2))) speaker.originate('192.0.2.0/24');
  if (draft.chance(0.3)) {
    draft.pick(own).add(`aggregate-address 100.64.0.0/16${draft.pick(['', ' summary-only'])}`);
  }

  const roles: Role[] = [
    'transit',
    ...draft.some<Role>(['transit', 'peer', 'customer', 'customer'], draft.between(1, 3)),
  ];
  const outside = roles.map((role, at) => {
    const needsPolicy = role === 'peer' && draft.chance(0.15);
    const speaker = new Speaker(draft.router(role), 64496 + at, needsPolicy ? [] : [options[0]]);
    const prefix = role === 'customer' ? `100.64.${at}.0/24` : `198.18.${16 * at}.0/20`;
    speaker.originate(prefix);
    if (draft.chance(0.4)) speaker.originate(prefix.replace(/0\/\d+$/, '128/25'));
    if (role === 'transit' && draft.chance(0.6)) speaker.originate('203.0.113.0/24');
    for (const inside of draft.some(own, draft.between(1, 2))) {
      const port = peerOutside(draft, inside, speaker, role);
      if (nextHopSelf) continue;
      if (igp === 'isis') port.add('ip router isis core', 'isis passive');
      else {
        enableOspf(inside.router, port.name, port.subnet, 0);
        port.add('ip ospf passive');
      }
    }
    return speaker;
  });
  for (const speaker of outside.slice(1).filter(() => draft.chance(0.5))) {
    const [near, far] = draft.join([speaker.router, outside[0].router], 98);
    const filter = roles[outside.indexOf(speaker)] === 'transit' ? [] : ['filter-list LOCAL out'];
    speaker.router.add('', 'bgp as-path access-list LOCAL seq 5 permit ^$');
    speaker.neighbor(far.address, outside[0].as, [], filter);
    outside[0].neighbor(near.address, speaker.as, [], []);
  }
  if (draft.chance(0.3)) addExchange(draft, draft.pick(own), outside, nextHopSelf);
  if (draft.chance(0.25)) addBlackhole(draft, own);
  for (const speaker of draft.some(own, draft.between(0, 2))) {
    const { router } = speaker;
    const oddity = draft.between(1, 4);
    if (oddity === 1) speaker.add('redistribute connected');
    else if (oddity === 2) speaker.add(`network ${draft.pick(core).loopback}/32`);
    else if (oddity === 3) speaker.add('aggregate-address 198.18.0.0/15 as-set');
    else {
      const neighbor = router.ports[0].ends.find((end) => end.router !== router)!;
      router.add('', `ip route 172.20.0.0/24 ${neighbor.address}`);
      speaker.add('redistribute static');
    }
  }
  for (const speaker of [...own, ...outside]) {
    if (singlePath) speaker.add('maximum-paths 1', 'maximum-paths ibgp 1');
    speaker.finish();
  }
}

/** A full mesh, or reflectors. */
function peerInside(draft: Draft, speakers: Speaker[], nextHopSelf: boolean) {
  const meshed = draft.chance(0.35) ? speakers : draft.some(speakers, draft.between(1, 2));
  for (const near of speakers) {
    for (const far of speakers) {
      if (near === far || !(meshed.includes(near) || meshed.includes(far))) continue;
      near.neighbor(
        far.router.loopback!,
        OWN_AS,
        ['update-source lo'],
        [
          ...(meshed.includes(far) ? [] : ['route-reflector-client']),
          ...(nextHopSelf ? ['next-hop-self'] : []),
        ],
      );
    }
  }
}

/** A LAN on which one of ours and several neighbours all peer. Each sends only its own routes. */
function addExchange(draft: Draft, inside: Speaker, outside: Speaker[], nextHopSelf: boolean) {
  const members = [inside, ...draft.some(outside, 3)];
  const ports = draft.join(
    members.map(({ router }) => router),
    96,
  );
  if (!nextHopSelf) inside.add(`network ${ports[0].subnet}`);
  for (const near of members) {
    near.router.add('', 'bgp as-path access-list LOCAL seq 5 permit ^$');
    members.forEach((far, at) => {
      if (far !== near) near.neighbor(ports[at].address, far.as, [], ['filter-list LOCAL out']);
    });
  }
}

/** One router tells the others to drop the traffic for an address, by a next hop that they discard. */
function addBlackhole(draft: Draft, own: Speaker[]) {
  const trigger = draft.pick(own);
  for (const { router } of own) router.add('', 'ip route 192.168.66.1/32 blackhole');
  trigger.router.add('', 'ip route 192.0.2.66/32 blackhole');
  trigger.router.add(
    'route-map DROP permit 10',
    'set ip next-hop 192.168.66.1',
    'set community no-export',
  );
  trigger.add('network 192.0.2.66/32 route-map DROP');
}

/** Returns our end of the link. */
function peerOutside(draft: Draft, inside: Speaker, outside: Speaker, role: Role): Port {
  const [near, far] = draft.join([inside.router, outside.router], 97);
  const { router } = inside;
  const [mapIn, mapOut] = [`IN-${near.name}`, `OUT-${near.name}`];
  if (draft.chance(0.5)) {
    router.add('', 'ip prefix-list SMALL seq 5 permit 0.0.0.0/0 ge 25');
    router.add(`route-map ${mapIn} deny 10`, 'match ip address prefix-list SMALL');
  }
  router.add(
    `route-map ${mapIn} permit 20`,
    `set local-preference ${LOCAL_PREFERENCE[role] + (draft.chance(0.15) ? 10 : 0)}`,
    `set community ${OWN_AS}:${LOCAL_PREFERENCE[role]}${draft.chance(0.5) ? ' additive' : ''}`,
  );
  if (role !== 'customer') {
    router.add('', `bgp community-list standard NOT-OURS seq 5 permit ${OWN_AS}:100`);
    router.add('', `bgp community-list standard NOT-OURS seq 10 permit ${OWN_AS}:200`);
    router.add(`route-map ${mapOut} deny 10`, 'match community NOT-OURS');
  }
  const changes = (as: number) =>
    draft.pick([
      [],
      [],
      [`set metric ${draft.pick([10, 50])}`],
      [`set as-path prepend ${as} ${as}`],
    ]);
  router.add(`route-map ${mapOut} permit 20`, ...changes(OWN_AS));
  inside.neighbor(
    far.address,
    outside.as,
    [],
    [
      `route-map ${mapIn} in`,
      `route-map ${mapOut} out`,
      ...(role === 'customer' && draft.chance(0.4) ? ['default-originate'] : []),
      ...(role !== 'transit' && draft.chance(0.1) ? ['maximum-prefix 1'] : []),
      ...(role === 'customer' && draft.chance(0.15) ? ['weight 10'] : []),
    ],
  );

  const map = `TO-${far.name}`;
  const tagged = draft.chance(0.12)
    ? [
        `set community ${draft.pick(['no-export', 'no-advertise', 'graceful-shutdown', 'blackhole'])}`,
      ]
    : [];
  if (role !== 'transit') {
    outside.router.add('', 'bgp as-path access-list LOCAL seq 5 permit ^$');
    outside.router.add(`route-map ${map} permit 10`, 'match as-path LOCAL');
  }
  outside.router.add(`route-map ${map} permit 10`, ...changes(outside.as), ...tagged);
  outside.neighbor(near.address, OWN_AS, [], [`route-map ${map} out`]);
  return near;
}
