import type { Strategy } from '../../router/protocol.ts';
import { checkVectorSettings } from '../distance-vector/settings.ts';
import { RIP_PREFERENCE } from '../preference.ts';
import { BalancedProtocol } from './protocol.ts';
import { PARAMETERS } from './settings.ts';

export const balanced: Strategy = {
  id: 'balanced',
  name: 'Balanced routing',
  family: 'Shortest path',
  howItWorks:
    'Routers exchange hop counts as in distance vector, but spread traffic evenly over every neighbour that is nearer to the destination. Each packet may also take up to k hops to a neighbour that is just as far, which brings more links into use.',
  whereItFails:
    'It spreads without regard to capacity, and sideways hops add load even where there was room. It counts to infinity as distance vector does, and with congestion awareness on, traffic can swing from side to side.',
  source: 'Cobb and Gouda, "Balanced Routing", sections 4 to 7',
  parameters: PARAMETERS,
  preference: RIP_PREFERENCE,
  check: checkVectorSettings,
  create: (setup) => new BalancedProtocol(setup),
};
