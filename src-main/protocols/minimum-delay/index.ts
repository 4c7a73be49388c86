// The four minimum-delay strategies: one scheme, and a method for each.
import type { Strategy } from '../../router/protocol.ts';
import { OSPF_PREFERENCE } from '../preference.ts';
import { Gallager } from './methods/gallager.ts';
import { NewtonBound } from './methods/newton-bound.ts';
import { SecondDerivative } from './methods/second-derivative.ts';
import { Segall } from './methods/segall.ts';
import { refine } from './protocol.ts';
import { orderParameter, pacingParameters, stepParameters } from './settings.ts';

const FIRST_DERIVATIVE_STEP =
  'How much traffic moves for a given difference in marginal delay. A fixed step is in units of the mean link capacity squared: try 0.001, and far less if a link is overloaded. Under the adaptive rule it scales every move.';

export const gallager: Strategy = {
  id: 'gallager',
  name: 'Gallager',
  family: 'Minimum delay',
  howItWorks:
    'Each router learns from its neighbours what one more packet would cost by each of them. It shifts traffic to the cheapest, in proportion to the difference. Blocking keeps routers from using any neighbour that could lead back to them, so there is never a loop.',
  whereItFails:
    'It knows which way to move, but not how far. A fixed step that is safe under heavy load crawls under light load, and one that suits light load oscillates under heavy load.',
  source:
    'Gallager’s algorithm of 1977, as Protocol G in van Haaften, “A Protocol Scheme for a Class of Minimum Delay Routing Algorithms” (1991), sections 2 and 4',
  parameters: [
    ...stepParameters(1, FIRST_DERIVATIVE_STEP),
    orderParameter('all-at-once'),
    ...pacingParameters('Round'),
  ],
  preference: OSPF_PREFERENCE,
  create: refine(Gallager),
};

export const secondDerivative: Strategy = {
  id: 'second-derivative',
  name: 'Second derivative',
  family: 'Minimum delay',
  howItWorks:
    'Each router learns from its neighbours what one more packet would cost by each of them, and how fast that cost rises with load. It shifts traffic toward the cheapest by about the amount that would level them. Round after round the network approaches the least possible delay, and never forms a loop.',
  whereItFails:
    'Each router acts as if the others stood still, so with a fixed step several that share a bottleneck overshoot together. After a failure it restores routes at once, but needs some rounds to spread the load again.',
  source:
    'Bertsekas, Gafni and Gallager, “Second Derivative Algorithms for Minimum Delay Distributed Routing in Networks” (1982), section 3; van Haaften, “A Protocol Scheme for a Class of Minimum Delay Routing Algorithms” (1991), section 5',
  parameters: [
    ...stepParameters(
      1,
      'How far a router moves, where 1 would level its next hops if nothing else moved. Under the adaptive rule it scales every move.',
    ),
    {
      key: 'bound',
      label: 'Second derivative',
      description:
        'The true second derivative is out of a router’s reach. The upper bound is cautious; the average of the upper and lower bounds takes longer steps.',
      type: 'choice',
      default: 'upper',
      choices: [
        { value: 'upper', label: 'Upper bound' },
        { value: 'averaged', label: 'Averaged bounds' },
      ],
    },
    orderParameter('one-at-a-time'),
    ...pacingParameters('Round'),
  ],
  preference: OSPF_PREFERENCE,
  create: refine(SecondDerivative),
};

export const newtonBound: Strategy = {
  id: 'newton-bound',
  name: 'Newton bound',
  family: 'Minimum delay',
  howItWorks:
    'Each router first works out the second-derivative step as a trial. One pass downstream adds up what all the trials would do to each link, and one pass upstream lets each router cut its move to match. Routers that share a bottleneck then no longer overshoot together.',
  whereItFails:
    'A round takes twice the time and more than twice the messages. The bound assumes the worst of every other router, so the moves are short, and it covers only one destination at a time.',
  source:
    'Bertsekas, Gafni and Gallager, “Second Derivative Algorithms for Minimum Delay Distributed Routing in Networks” (1982), section 4',
  parameters: [
    ...stepParameters(
      1,
      'How far a router moves, where 1 is as far as the bound shows to be safe. Under the adaptive rule it scales every move.',
    ),
    ...pacingParameters('Round'),
  ],
  preference: OSPF_PREFERENCE,
  create: refine(NewtonBound),
};

export const segall: Strategy = {
  id: 'segall',
  name: 'Segall',
  family: 'Minimum delay',
  howItWorks:
    'Gallager’s idea for networks of virtual lines. A router moves an amount of flow, not a fraction: the old line is cancelled all the way to the destination, and a new one is laid along the best path. Marginal delays travel upstream and the rerouting comes back down, so the destination knows when each cycle is over.',
  whereItFails:
    'Like Gallager’s method it has no natural step, and the one that is proved safe is far too small to use. Moved lines all land on the one best path, which a large step floods.',
  source:
    'Segall, “Optimal Distributed Routing for Virtual Line-Switched Data Networks” (1978), section III',
  parameters: [
    ...stepParameters(1, FIRST_DERIVATIVE_STEP),
    orderParameter('all-at-once'),
    ...pacingParameters('Cycle'),
  ],
  preference: OSPF_PREFERENCE,
  create: refine(Segall, 'cycle'),
};
