import type { Strategy } from '../../router/protocol.ts';
import { OSPF_PREFERENCE } from '../preference.ts';
import { OptimalProtocol } from './protocol.ts';
import { PARAMETERS } from './settings.ts';

export const optimal: Strategy = {
  id: 'optimal',
  name: 'Optimal',
  family: 'Yardstick',
  howItWorks:
    'A central controller sees every link and every demand. After each change it works out the routing of least cost, and installs it in all routers at the same moment.',
  whereItFails:
    'No real network knows all this, or changes all at once, so it is a yardstick and not a protocol. Traffic is lost until it reacts, it does not notice silent loss, and it cannot make up for missing capacity.',
  source:
    'Dial, "A path-based user-equilibrium traffic assignment algorithm that obviates path storage and enumeration" (Algorithm B)',
  parameters: PARAMETERS,
  preference: OSPF_PREFERENCE,
  create: (setup) => new OptimalProtocol(setup),
};
