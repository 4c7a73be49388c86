import type { Strategy } from '../../router/protocol.ts';
import { RIP_PREFERENCE } from '../preference.ts';
import { VectorProtocol } from './protocol.ts';
import { checkVectorSettings, VECTOR_PARAMETERS } from './settings.ts';

export const distanceVector: Strategy = {
  id: 'distance-vector',
  name: 'Distance vector',
  family: 'Shortest path',
  howItWorks:
    'Each router tells its neighbours how many hops it is from every destination, and sends traffic to the one that reports the fewest. No router has a map. This is the method of RIP.',
  whereItFails:
    'When a destination is cut off, routers believe echoes of their own old distances and count up to infinity, while its traffic loops. It uses one path only, and ignores metrics, capacity and load.',
  source: 'Cobb and Gouda, "Balanced Routing", section 3',
  parameters: VECTOR_PARAMETERS,
  preference: RIP_PREFERENCE,
  check: checkVectorSettings,
  create: (setup) => new VectorProtocol(setup),
};
