import { defineMode, type ModeSyntax } from '../commands/mode.ts';
import { REDISTRIBUTED } from './reading.ts';

const NEIGHBOR = 'neighbor <*peer>';
const WAY = '<*way:!in,out>';

/** Those of IPv4 unicast, which FRR also takes outside the address family. */
const FAMILY_COMMANDS = {
  network:
    'network (<*prefix:prefix> | <*address:address> [mask <*mask:address>]) [route-map <map>]',
  aggregate: `aggregate-address (<*prefix:prefix> | <*address:address> <*mask:address>)
    {as-set | summary-only | route-map <map>}`,
  redistribute: `redistribute ${REDISTRIBUTED} {metric <metric:u32> | route-map <map>}`,
  maximumInternalPaths: 'maximum-paths ibgp <value:1-256>',
  maximumPaths: 'maximum-paths <value:1-256>',
  distance: 'distance bgp <external:1-255> <internal:1-255> <local:1-255>',
  activate: `${NEIGHBOR} activate`,
  nextHopSelf: `${NEIGHBOR} next-hop-self [<force:force,all>]`,
  reflectorClient: `${NEIGHBOR} route-reflector-client`,
  routeMap: `${NEIGHBOR} route-map <name> ${WAY}`,
  prefixList: `${NEIGHBOR} prefix-list <name> ${WAY}`,
  accessList: `${NEIGHBOR} distribute-list <name> ${WAY}`,
  asPathList: `${NEIGHBOR} filter-list <name> ${WAY}`,
  defaultOriginate: `${NEIGHBOR} default-originate [route-map <map>]`,
  maximumPrefix: `${NEIGHBOR} maximum-prefix <limit:1-4294967295> [<:1-100>]
    [warning-only | restart <minutes:1-65535>] [force]`,
  weight: `${NEIGHBOR} weight <value:0-65535>`,
  allowOwnAs: `${NEIGHBOR} allowas-in [<value:1-10> | origin]`,
  asOverride: `${NEIGHBOR} as-override`,
  routeServerClient: `${NEIGHBOR} route-server-client`,
  unchanged: `${NEIGHBOR} attribute-unchanged {as-path | next-hop | med}`,
  removePrivateAs: `${NEIGHBOR} remove-private-as [all]`,
  sendCommunity: `${NEIGHBOR} send-community [both | all | standard]`,
  sendOtherCommunity: `${NEIGHBOR} send-community (extended | large)`,
};

const FAMILY: ModeSyntax = {
  irrelevant: ['neighbor <> (soft-reconfiguration | capability | disable-addpath-rx) ...'],
  leftOut: {
    IPv6: ['(neighbor | network | aggregate-address | bgp listen range) <:ipv6> ...'],
    VRFs: ['(import | export | rd | rt | label | nexthop | route-map) (vrf | vpn) ...'],
  },
};

const OTHER_FAMILY = Object.values(FAMILY_COMMANDS);

export const BGP_MODE = defineMode({
  commands: {
    family: {
      syntax: 'address-family ipv4 [unicast]',
      opens: defineMode({ ...FAMILY, commands: FAMILY_COMMANDS, transparent: true }),
    },
    routerId: 'bgp router-id <id:address>',
    clusterId: 'bgp cluster-id <id:id>',
    timers: 'timers bgp <keepalive:0-65535> <hold:0-65535>',
    defaultActive: 'bgp default ipv4-unicast',
    defaultLocalPreference: 'bgp default local-preference <value:u32>',
    requirePolicy: 'bgp ebgp-requires-policy',
    importCheck: 'bgp network import-check [exact]',
    deterministicMed: 'bgp deterministic-med',
    alwaysCompareMed: 'bgp always-compare-med',
    missingMedIsWorst: 'bgp bestpath med missing-as-worst',
    compareRouterId: 'bgp bestpath compare-routerid',
    ignoreAsPathLength: 'bgp bestpath as-path ignore',
    multipathRelax: 'bgp bestpath as-path multipath-relax [as-set | no-as-set]',
    gracefulShutdown: 'bgp graceful-shutdown',
    shutdownAll: 'bgp shutdown [message ...]',
    skipConnectedChecks: 'bgp disable-ebgp-connected-route-check',
    clientReflection: 'bgp client-to-client reflection',
    fastFailover: 'bgp fast-external-failover',
    reflectorPolicy: 'bgp route-reflector allow-outbound-policy',
    listen: 'bgp listen range <*prefix:prefix> peer-group <group>',
    member: `${NEIGHBOR} peer-group <group>`,
    group: `${NEIGHBOR} peer-group`,
    remoteAs: `${NEIGHBOR} remote-as (<as:as> | internal | external)`,
    description: `${NEIGHBOR} description <text...>`,
    shutdown: `${NEIGHBOR} shutdown [message ...]`,
    updateSource: `${NEIGHBOR} update-source <source>`,
    multihop: `${NEIGHBOR} (ebgp-multihop [<hops:1-255>] | ttl-security hops <hops:1-254>)`,
    skipConnectedCheck: `${NEIGHBOR} (disable-connected-check | enforce-multihop)`,
    localAs: `${NEIGHBOR} local-as <as:as> [no-prepend [replace-as]]`,
    passive: `${NEIGHBOR} passive`,
    password: `${NEIGHBOR} password <secret...>`,
    connectRetry: `${NEIGHBOR} timers connect <value:1-65535>`,
    neighborTimers: `${NEIGHBOR} timers <keepalive:0-65535> <hold:0-65535>`,
    advertisementInterval: `${NEIGHBOR} advertisement-interval <value:0-600>`,
    bfd: `${NEIGHBOR} bfd [profile <profile>]`,
    localRole: `${NEIGHBOR} local-role <role:provider,customer,peer,rs-client,rs-server> [strict-mode]`,
    ...FAMILY_COMMANDS,
  },
  irrelevant: [
    ...(FAMILY.irrelevant ?? []),
    'neighbor <> (solo | tcp-mss | graceful-restart-helper | graceful-restart-disable) ...',
    'neighbor <> (extended-optional-parameters | bfd check-control-plane-failure) ...',
    'bgp (log-neighbor-changes | suppress-duplicates | suppress-fib-pending) ...',
    'bgp (route-map delay-timer | hard-administrative-reset | graceful-restart-disable) ...',
    'bgp (default (show-hostname | show-nexthop-hostname | subgroup-pkt-queue-max)) ...',
    'bgp graceful-restart notification',
    '(coalesce-time | read-quanta | write-quanta) ...',
  ],
  leftOut: {
    ...FAMILY.leftOut,
    timers: ['(neighbor <> timers delayopen | bgp fast-convergence) ...'],
    unsupported: ['neighbor <> interface ...', 'bgp listen limit ...'],
  },
  skipped: [
    { syntax: 'address-family ipv6 ...', subject: 'IPv6', holds: OTHER_FAMILY },
    { syntax: 'address-family ipv4 vpn', subject: 'VRFs', holds: OTHER_FAMILY },
    { syntax: 'address-family ipv4 multicast', subject: 'multicast', holds: OTHER_FAMILY },
    { syntax: 'address-family l2vpn ...', subject: 'layer 2', holds: OTHER_FAMILY },
    {
      syntax: 'address-family ipv4 (labeled-unicast | flowspec)',
      subject: 'unsupported',
      holds: OTHER_FAMILY,
    },
    { syntax: 'bmp targets <>', holds: ['(bmp | ip access-list | ipv6 access-list) ...'] },
  ],
});
