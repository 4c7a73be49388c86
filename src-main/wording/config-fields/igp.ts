import { REDISTRIBUTION, ROUTE_MAP, ROUTER_ID, type FieldWords, type Forms } from './words.ts';

const METRIC_TYPE: FieldWords = [
  'Metric type',
  'Type 1 adds the cost of the way to this router.',
  '2',
];
const REDISTRIBUTE: FieldWords = [
  'Redistribution',
  'Routes from another source that it advertises.',
];
const DISTANCE = 'Of two protocols’ routes to a prefix, the lower is used.';

export const IGP_FORMS: Forms = {
  ospf: {
    fields: {
      area: [
        'Area',
        'For every interface that names none, except toward another network.',
        'By interface',
      ],
      routerId: ROUTER_ID,
      areas: ['Areas', 'Stub areas, NSSAs and summaries. A normal area needs no entry.'],
      redistribute: REDISTRIBUTE,
    },
    sections: {
      'Default route': {
        'defaultRoute.originate': [
          'Originate a default route',
          'Always, or only while it has one itself.',
          'Never',
        ],
        'defaultRoute.metric': ['Metric', 'What it is advertised with.', 'Default'],
        'defaultRoute.metricType': METRIC_TYPE,
        'defaultRoute.routeMap': ROUTE_MAP,
      },
      More: {
        maximumPaths: ['Maximum paths', 'How many equal paths share the traffic.', 'All'],
        preference: ['Administrative distance', DISTANCE, '110'],
        boundaryByAnyArea: [
          'Boundary routers by any area',
          'As in FRR. A path through a stub area or an NSSA then hides their routes.',
        ],
        staleNssa: [
          'Stale NSSA state',
          'As in FRR, a failed translator or forwarding address stays until its LSAs age.',
        ],
        forwardingInterfaces: [
          'Forwarding interfaces',
          'In an NSSA, the first that is up gives the forwarding address.',
          'A loopback',
        ],
        summaryAddresses: [
          'Summary addresses',
          'Each is advertised in place of the redistributed routes in it.',
        ],
      },
    },
  },
  'ospf.areas': {
    noun: 'area',
    key: ['Area number', 'Area 0 is the backbone.', 'Such as 1'],
    onlyWith: {
      defaultCost: ['type', 'stub', 'nssa'],
      noSummary: ['type', 'stub', 'nssa'],
      translator: ['type', 'nssa'],
      translatedMetric: ['type', 'nssa'],
    },
    fields: {
      type: ['Type', 'Neither takes external routes, but an NSSA can make its own.', 'Normal'],
      defaultCost: ['Default cost', 'Of the default route that a border router sends in.', '1'],
      noSummary: ['No summaries', 'Totally stubby: a border router sends in only a default route.'],
      ranges: ['Ranges', 'A border router advertises each in place of the subnets within it.'],
    },
    sections: {
      More: {
        filterIn: ['Filter list in', 'A prefix list for the summaries that are sent into it.'],
        filterOut: ['Filter list out', 'A prefix list for its own prefixes, as they leave it.'],
        translator: ['Translate', 'Whether this router passes the NSSA’s routes on.', 'If elected'],
        translatedMetric: [
          'Translated metric',
          'Replaces the metric of those routes.',
          'Unchanged',
        ],
      },
    },
  },
  'ospf.summaryAddresses': {
    noun: 'summary',
    fields: {
      prefix: ['Prefix', undefined, 'Such as 198.51.100.0/22'],
      tag: ['Tag', 'What it is advertised with.', 'None'],
      hidden: ['Do not advertise', 'Hides the routes, and the summary too.'],
    },
  },
  'ospf.areas.ranges': {
    noun: 'range',
    fields: {
      prefix: ['Prefix', undefined, 'Such as 10.1.0.0/16'],
      cost: ['Cost', 'What it is advertised with.', 'The highest within it'],
      hidden: ['Do not advertise', 'Hides the subnets, and the range too.'],
    },
  },
  'ospf.redistribute': { noun: 'source', fields: { ...REDISTRIBUTION, metricType: METRIC_TYPE } },
  isis: {
    fields: {
      area: ['Area', 'Level 1 neighbours must be in the same one.', 'Such as 49.0001'],
      level: ['Level', 'Level 1 routes within an area, and level 2 between areas.', 'Both'],
      allInterfaces: ['On all interfaces', 'Except those that lead to another network.'],
      redistribute: REDISTRIBUTE,
      defaultRoutes: ['Default routes', 'The levels into which it advertises one.'],
    },
    sections: {
      'Between the levels': {
        leakRouteMap: ['Leak into level 1', 'The level 2 routes that this route map permits.'],
        noLevel1Export: [
          'Keep level 1 routes in',
          'They are not advertised in level 2, as in FRR.',
        ],
        subnetsInBothLevels: [
          'Subnets in both levels',
          'Whatever each interface’s level, as in FRR.',
        ],
        attachedByAdjacency: [
          'Attached by any adjacency',
          'Any at level 2 sets the attached bit, as in FRR.',
        ],
        noAttachedBit: ['No attached bit', 'Level 1 routers do not take it for a way out.'],
        ignoreAttachedBit: ['Ignore the attached bit', 'It takes no default route from that.'],
      },
      More: {
        otherAreas: ['Other area addresses', 'Up to two more names of its area.', 'None'],
        systemId: [
          'System ID',
          'Such as 0000.0000.0001. No two routers may share one.',
          'Assigned',
        ],
        preference: ['Administrative distance', DISTANCE, '115'],
      },
    },
  },
  'isis.redistribute': { noun: 'source', fields: { ...REDISTRIBUTION, level: ['Into level'] } },
  'isis.defaultRoutes': {
    noun: 'default route',
    fields: {
      level: ['Into level'],
      metric: REDISTRIBUTION.metric,
      routeMap: ROUTE_MAP,
      always: ['Always', 'Even while the router has no default route itself.'],
    },
  },
};
