// FRR's configuration commands, level by level. The files beside this one give them their meaning.
import { defineMode, type Mode } from '../commands/mode.ts';
import { BFD_MODE } from './bfd.ts';
import { BGP_MODE } from './bgp-syntax.ts';
import { ISIS_INTERFACE_COMMANDS, ISIS_MODE } from './isis.ts';
import { LIST_COMMANDS } from './lists.ts';
import { OSPF_INTERFACE_COMMANDS, OSPF_MODE } from './ospf-syntax.ts';
import { ROUTE_MAP_MODE } from './route-maps.ts';
import { STATIC_ROUTE } from './static-routes.ts';

const INTERFACE_MODE = defineMode({
  commands: {
    address: 'ip address <*prefix:prefix> [label <label>]',
    description: 'description <text...>',
    shutdown: 'shutdown',
    bandwidth: 'bandwidth <megabits:1-10000000>',
    linkDetect: 'link-detect',
    ...OSPF_INTERFACE_COMMANDS,
    ...ISIS_INTERFACE_COMMANDS,
  },
  irrelevant: [
    'ip irdp ...',
    'ip ospf (mtu-ignore | transmit-delay) ...',
    'isis (hello padding | three-way-handshake) ...',
  ],
  leftOut: {
    timers: ['(ip ospf retransmit-interval | isis psnp-interval) ...'],
    IPv6: ['ipv6 ...', 'isis topology ...'],
    multicast: ['multicast', 'ip (pim | igmp | mroute | multicast) ...'],
    'layer 2': ['evpn ...'],
    unsupported: [
      'ip address <:address> peer ...',
      'ip ospf <:1-65535> area ...',
      '[ip] ospf network (non-broadcast | point-to-multipoint) ...',
    ],
  },
  skipped: [
    {
      syntax: 'link-params',
      holds: [
        '(enable | metric | max-bw | max-rsv-bw | unrsv-bw | res-bw | ava-bw | use-bw) ...',
        '(admin-grp | affinity | affinity-mode | delay | delay-variation | packet-loss | neighbor) ...',
      ],
    },
  ],
});

/** A static route, up to any of its later words. */
const ROUTE = 'ip route <> <> [<> [<> [<> [<> [<>]]]]]';

export const TOP_MODE: Mode = defineMode({
  commands: {
    hostname: 'hostname <*name>',
    version: 'frr version <version...>',
    defaults: 'frr defaults <profile:traditional,datacenter>',
    routerId: '[ip] router-id <id:address> [vrf default]',
    forwarding: 'ip forwarding',
    gracefulShutdown: 'bgp graceful-shutdown',
    interface: { syntax: 'interface <*name> [vrf default]', opens: INTERFACE_MODE },
    ospf: { syntax: 'router ospf [vrf default]', opens: OSPF_MODE },
    isis: { syntax: 'router isis <*tag> [vrf default]', opens: ISIS_MODE },
    bgp: { syntax: 'router bgp <*as:as> [vrf default]', opens: BGP_MODE },
    bfd: { syntax: 'bfd', opens: BFD_MODE },
    routeMap: {
      syntax: 'route-map <*name> <action:!permit,deny> <*seq:1-65535>',
      opens: ROUTE_MAP_MODE,
    },
    staticRoute: STATIC_ROUTE,
    ...LIST_COMMANDS,
  },
  irrelevant: [
    '(building configuration... | current configuration:)',
    '(configure | conf | config) [terminal | term | t]',
    '(write | do | show | log | debug | service | password | enable | username | banner) ...',
    '(domainname | agentx | dump | fpm | zebra | terminal | allow-reserved-ranges) ...',
    '(access-list <> remark | ip prefix-list <> description | route-map <> optimization) ...',
    'ip prefix-list sequence-number',
    'bgp (route-map delay-timer | send-extra-data | session-dscp | suppress-fib-pending) ...',
    'bgp (extcommunity-list | large-community-list | community alias) ...',
  ],
  leftOut: {
    IPv6: ['ipv6 ...'],
    VRFs: [`${ROUTE} ((vrf | nexthop-vrf) <:vrf> | table) ...`],
    multicast: ['ip (pim | igmp | msdp | mroute | multicast | ssmpingd) ...'],
    'layer 2': ['(evpn | vni | mac) ...'],
    unsupported: [`${ROUTE} (label | color) ...`],
  },
  skipped: [
    { syntax: 'line vty', holds: ['(exec-timeout | [ipv6] access-class | login | transport) ...'] },
    {
      syntax: 'key chain <>',
      holds: [
        '(key <:u32> | key-string | accept-lifetime | send-lifetime | cryptographic-algorithm) ...',
      ],
    },
    { syntax: 'vrf <>', subject: 'VRFs', holds: ['ip (route | protocol | nht | router-id) ...'] },
    { syntax: 'router (ospf6 | ripng) ...', subject: 'IPv6' },
    { syntax: 'router (pim | pim6) ...', subject: 'multicast' },
    { syntax: '(l2vpn | pseudowire) ...', subject: 'layer 2' },
    { syntax: '(router bgp <> view <>)', subject: 'VRFs' },
    { syntax: '(interface <> | router <> [<>]) vrf <:vrf>', subject: 'VRFs' },
    {
      syntax: 'router (rip | eigrp | babel | openfabric | ospf <:1-65535>) ...',
      subject: 'unsupported',
    },
    {
      syntax: '(mpls ldp | segment-routing | rpki | pbr-map <> ... | nexthop-group <>)',
      subject: 'unsupported',
    },
  ],
});
