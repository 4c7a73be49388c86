// The router itself, its interfaces and its static routes.
import { KEY, type Forms } from './words.ts';

const NETWORK_TYPE = 'Broadcast elects a designated router. Both ends must agree.';
const PASSIVE = ['Passive', 'Advertises the subnet, and forms no adjacency.'] as const;

export const ROUTER_FORMS: Forms = {
  '': {
    apart: ['interfaces', 'staticRoutes', 'protocols', 'ospf', 'isis', 'bgp', 'policy'],
    fields: {
      referenceBandwidth: [
        'Reference bandwidth',
        'An automatic metric is this over the link’s capacity.',
        '100 Gb/s',
      ],
      drained: ['Drained', 'Out of transit: OSPF’s max-metric, or the IS-IS overload bit.'],
      noLoopback: ['No loopback', 'None is assigned, and the router goes by its first address.'],
    },
  },
  interfaces: {
    apart: ['address', 'protocols'],
    fields: {
      description: ['Description'],
      shutdown: ['Shut down', 'One end is enough to take a link down.'],
      drained: ['Drained', 'Routing avoids it, unless there is no other way.'],
    },
    sections: {
      OSPF: {
        'ospf.area': ['OSPF area', 'Runs OSPF here. Both ends must agree.', 'The router’s'],
        'ospf.network': ['OSPF network type', NETWORK_TYPE, 'Broadcast only on a LAN'],
        'ospf.passive': PASSIVE,
        'ospf.cost': ['Cost', 'Added to the routes to its subnet.', 'Default'],
        'ospf.priority': ['DR priority', 'The highest is elected. With 0, never.', '1'],
        'ospf.authentication.type': ['Authentication', 'Both ends must agree.'],
        'ospf.authentication.key': KEY,
        'ospf.authentication.keyId': ['Key ID', 'For MD5. Both ends need the same.'],
        'ospf.addresses': [
          'Areas by address',
          'For an address that is in another area, or in none.',
          'Such as 192.0.2.1/24=1',
        ],
      },
      'IS-IS': {
        'isis.enabled': ['Run IS-IS here', 'Needless if the router runs it on all interfaces.'],
        'isis.level': ['Circuit type', 'The levels at which it forms adjacencies.', 'The router’s'],
        'isis.network': ['IS-IS network type', NETWORK_TYPE, 'Broadcast only on a LAN'],
        'isis.passive': PASSIVE,
        'isis.metric': [
          'IS-IS metric',
          'In place of the link’s. Off a link it is 10.',
          'The link’s',
        ],
        'isis.level1Metric': ['Level 1 metric', 'Where level 1 has another.', 'The same'],
        'isis.priority': ['DIS priority', 'The highest stands for the LAN.', '64'],
        'isis.key': KEY,
      },
      BFD: {
        'bfd.enabled': ['Run BFD', 'The IGP and BGP drop the neighbour as soon as it does.'],
        'bfd.transmitInterval': ['Transmit interval', 'The fastest that it sends.', '300 ms'],
        'bfd.receiveInterval': ['Receive interval', 'The fastest that it accepts.', '300 ms'],
        'bfd.multiplier': ['Detect multiplier', 'So many packets missed end the session.', '3'],
      },
      More: {
        bandwidth: ['Bandwidth', 'What an automatic metric takes for the capacity.', 'The link’s'],
        secondary: [
          'Secondary addresses',
          'Further subnets of hosts, with spaces between.',
          'None',
        ],
      },
    },
  },
  staticRoutes: {
    noun: 'static route',
    key: ['Prefix', 'The longest that matches is used.', 'Such as 192.0.2.0/24'],
    apart: ['via', 'interface', 'discard', 'hosts'],
    fields: {
      preference: ['Preference', 'The lowest wins. Above OSPF’s 110, the route is a backup.', '1'],
      tag: ['Tag', 'A number for a route map to match.', 'None'],
    },
  },
};
