import { bgpLab, deny, P, permit } from '../../protocols/bgp/support.ts';

export const LONGER = '198.51.100.0/25';
const OURS = { as: 1, ospf: { area: 0 } };

/**
 * West, Mid and East are one AS in a row, with Mid nearer to West. Each end has a transit, and both
 * transits reach Far, which has P. Far also announces a half of P, which both ends filter.
 */
export const TWO_EXITS: Parameters<typeof bgpLab> = [
  ['West-Mid', { id: 'Mid-East', metric: 5 }, 'West-T1', 'East-T2', 'T1-Far', 'T2-Far'],
  {
    West: {
      ...OURS,
      peers: { Mid: {}, East: {}, T1: { import: { routeMap: 'IN' } } },
      policy: filter(),
    },
    Mid: { ...OURS, peers: { East: {} }, has: ['192.0.2.0/24'] },
    East: { ...OURS, peers: { T2: { import: { routeMap: 'IN' } } }, policy: filter() },
    T1: { as: 10 },
    T2: { as: 20 },
    Far: { as: 30, has: [P, LONGER] },
  },
  [
    ['West', P, 1e6],
    ['Mid', P, 2e6],
    ['East', P, 4e6],
  ],
];

function filter() {
  return {
    prefixLists: { LONG: [permit({ prefix: '0.0.0.0/0', ge: 25 })] },
    routeMaps: { IN: [deny({ seq: 10, match: { prefixList: 'LONG' } }), permit({ seq: 20 })] },
  };
}
