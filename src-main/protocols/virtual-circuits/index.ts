// The two strategies of Tsai's thesis.
import type { Strategy } from '../../router/protocol.ts';
import { OSPF_PREFERENCE } from '../preference.ts';
import { circuitProtocol } from './protocol.ts';
import { ProjectionRule, ShortestPathRule } from './rule.ts';
import { CIRCUIT_PARAMETERS, PROJECTION_PARAMETERS, SHORTEST_PATH_PARAMETERS } from './settings.ts';

const THESIS =
  'Tsai, "Optimal Quasi-Static Routing for Virtual Circuit Networks Subjected to Stochastic Inputs" (1986)';

export const vcShortestPath: Strategy = {
  id: 'vc-shortest-path',
  name: 'Shortest-path circuits',
  family: 'Virtual circuits',
  howItWorks:
    'Traffic comes as circuits, each pinned to one path for as long as it is open. Routers flood their measured loads, and an origin puts every new circuit on the path that looked least congested at its last update.',
  whereItFails:
    'All origins pile onto the same quiet links until the next update. If many circuits turn over in that time, the load swings from one side of the network to the other and back.',
  source: `${THESIS}, chapters 3 and 7`,
  parameters: [...CIRCUIT_PARAMETERS, ...SHORTEST_PATH_PARAMETERS],
  preference: OSPF_PREFERENCE,
  create: circuitProtocol(ShortestPathRule),
};

export const gradientProjection: Strategy = {
  id: 'gradient-projection',
  name: 'Gradient projection circuits',
  family: 'Virtual circuits',
  howItWorks:
    'Traffic comes as circuits, each pinned to one path for as long as it is open. From flooded loads, an origin sets a target for each of its paths, a measured step toward less congestion, and steers new circuits to meet the targets.',
  whereItFails:
    'Traffic moves only as circuits close, so an overload lasts for a good part of a holding time. With too large a step, or many updates on one stale report, it overshoots and swings.',
  source: `${THESIS}, chapters 4 to 7`,
  parameters: [...PROJECTION_PARAMETERS, ...CIRCUIT_PARAMETERS],
  preference: OSPF_PREFERENCE,
  create: circuitProtocol(ProjectionRule),
};
