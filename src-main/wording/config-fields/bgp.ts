import { KEY, REDISTRIBUTION, ROUTE_MAP, ROUTER_ID, type Forms } from './words.ts';

const KEEPALIVE = 'How often it shows that it is alive.';
const HOLD_TIME = 'So long a silence ends a session. The lower of the two ends’ holds.';
const PATHS = 'How many equally good paths share the traffic.';

export const BGP_FORMS: Forms = {
  bgp: {
    fields: {
      as: ['AS number', 'Sessions within it are iBGP.'],
      routerId: ROUTER_ID,
      neighbors: ['Neighbours', 'A session needs an entry at each end.'],
      networks: ['Networks', 'The prefixes that it announces, while it has a route to them.'],
      aggregates: ['Aggregates', 'Each is announced while BGP has a longer prefix within it.'],
      redistribute: ['Redistribution', 'Routes from another source that it announces.'],
    },
    sections: {
      'Best path': {
        defaultLocalPreference: [
          'Default local preference',
          'For routes that policy gives none.',
          '100',
        ],
        maximumPaths: ['Maximum eBGP paths', PATHS, '1'],
        maximumInternalPaths: ['Maximum iBGP paths', PATHS, '1'],
        multipathRelax: ['Multipath relax', 'Paths through different ASes may share the traffic.'],
        deterministicMed: ['Deterministic MED', 'The order in which routes came does not matter.'],
        alwaysCompareMed: ['Always compare MED', 'Also between routes from different ASes.'],
        missingMedIsWorst: ['Missing MED is worst', 'Otherwise it counts as 0, the best.'],
        compareRouterId: [
          'Compare router ID',
          'Between external paths, in place of keeping the oldest.',
        ],
        ignoreAsPathLength: ['Ignore AS path length', 'Skips that step of the decision.'],
      },
      More: {
        keepalive: ['Keepalive', KEEPALIVE, '60 s'],
        holdTime: ['Hold time', HOLD_TIME, '180 s'],
        clusterId: [
          'Cluster ID',
          'Reflectors that share one ignore each other’s reflections.',
          'The router ID',
        ],
        externalPreference: [
          'eBGP distance',
          'The administrative distance of external routes.',
          '20',
        ],
        internalPreference: [
          'iBGP distance',
          'The administrative distance of internal routes.',
          '200',
        ],
        gracefulShutdown: ['Graceful shutdown', 'Asks every neighbour to prefer any other path.'],
        withoutFastFailover: [
          'No fast external failover',
          'An eBGP session outlasts its link, until the hold time.',
        ],
        withoutClientToClient: [
          'No client-to-client reflection',
          'For clients that have a full mesh.',
        ],
        reflectorPolicy: ['Policy on reflected routes', 'Route maps out may change them.'],
        requirePolicy: [
          'eBGP requires policy',
          'An external session with no policy passes nothing.',
        ],
        skipImportCheck: ['No import check', 'Announces its networks even with no route to them.'],
      },
    },
  },
  'bgp.neighbors': {
    noun: 'neighbour',
    key: ['Neighbour’s address', 'For iBGP, its loopback.'],
    fields: {
      remoteAs: ['Remote AS', 'It must be the neighbour’s own.'],
      description: ['Description'],
      'import.routeMap': ['Route map in', 'For the routes that it sends us.'],
      'export.routeMap': ['Route map out', 'For the routes that we send it.'],
      updateSource: [
        'Update source',
        'The address that the neighbour knows us by.',
        'The outgoing interface',
      ],
      'maximumPrefix.limit': [
        'Maximum prefix',
        'More routes than this end the session.',
        'No limit',
      ],
      'maximumPrefix.restartAfter': [
        'Restart after',
        'When a session at its limit tries again.',
        'Never',
      ],
      'maximumPrefix.oneOver': [
        'Allow one over',
        'As in FRR, one route more than the limit gets in.',
      ],
      'maximumPrefix.warningOnly': [
        'Warning only',
        'The limit is logged, and the session stays up.',
      ],
      nextHopSelf: ['Next-hop-self', 'External routes are passed on with our own address.'],
      reflectorClient: ['Route reflector client', 'iBGP routes are passed on to it, and from it.'],
      shutdown: ['Shut down', 'Keeps the session down.'],
    },
    sections: {
      Filters: {
        'import.prefixList': ['Prefix list in', 'Only what it permits is accepted.'],
        'export.prefixList': ['Prefix list out', 'Only what it permits is sent.'],
        'import.asPathList': ['AS path list in', 'Only what it permits is accepted.'],
        'export.asPathList': ['AS path list out', 'Only what it permits is sent.'],
      },
      'AS path': {
        'localAs.as': [
          'Local AS',
          'The AS that this external neighbour takes us to be in.',
          'Our own',
        ],
        'localAs.noPrepend': [
          'No prepend',
          'The local AS is not added to the routes that it sends.',
        ],
        'localAs.replaceAs': ['Replace AS', 'It is sent the local AS alone.'],
        allowOwnAs: ['Allow own AS', 'How often our AS may be in a path that it sends.', 'Never'],
        allowOwnAsOrigin: ['Allow own AS as origin', 'Accepts a path that starts in our AS.'],
        asOverride: ['AS override', 'Our AS takes the place of its own in the paths that we send.'],
        removePrivateAs: ['Remove private AS', 'From a path that has only private numbers.'],
        removeAllPrivateAs: ['Remove all private AS', 'From every path that we send.'],
      },
      'Route server': {
        routeServerClient: [
          'Route server client',
          'It gets other such clients’ routes as they came.',
        ],
        'unchanged.asPath': ['AS path unchanged', 'Our AS is not added.'],
        'unchanged.nextHop': ['Next hop unchanged', 'It is sent as it was received.'],
        'unchanged.med': ['MED unchanged', 'It is sent as it was received.'],
      },
      Timers: {
        keepalive: ['Keepalive', KEEPALIVE, 'The router’s'],
        holdTime: ['Hold time', HOLD_TIME, 'The router’s'],
        connectRetry: ['Connect retry', 'The wait between attempts to connect.', '120 s'],
        advertisementInterval: [
          'Advertisement interval',
          'The least time between updates (MRAI).',
          '0 s',
        ],
      },
      More: {
        key: KEY,
        multihop: ['eBGP multihop', 'The TTL, for a neighbour that is not on a link of ours.', '1'],
        weight: [
          'Weight',
          'The highest wins, before local preference. It stays on this router.',
          '0',
        ],
        defaultRouteMap: [
          'Default route map',
          'The default is sent only while a route matches this.',
        ],
        defaultOriginate: ['Default originate', 'Sends it a default route.'],
        passive: ['Passive', 'Waits for the neighbour to connect.'],
        forceNextHopSelf: ['Force next-hop-self', 'On reflected routes too.'],
        skipConnectedCheck: [
          'No connected check',
          'With a TTL of 1, it need not be on a subnet of ours.',
        ],
        withoutCommunities: ['Send no communities', 'Takes them off the routes that we send.'],
      },
    },
  },
  'bgp.networks': {
    noun: 'network',
    fields: {
      prefix: ['Prefix', 'It needs a route to exactly this.', 'Such as 192.0.2.0/24'],
      routeMap: ROUTE_MAP,
      count: ['Routes', 'How many it stands for, toward a maximum-prefix limit.', '1'],
    },
  },
  'bgp.aggregates': {
    noun: 'aggregate',
    fields: {
      prefix: ['Prefix', undefined, 'Such as 198.51.100.0/22'],
      routeMap: ROUTE_MAP,
      summaryOnly: ['Summary only', 'The longer prefixes within it are not announced.'],
      asSet: ['AS set', 'Its path has every AS of the routes within it.'],
    },
  },
  'bgp.redistribute': { noun: 'source', fields: REDISTRIBUTION },
};
