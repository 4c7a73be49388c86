// The settings of the vector exchange, which `distance-vector` and `balanced` share.
import { InputError } from '../../model/errors.ts';
import type { ParameterSpec, ParameterValues } from '../../model/parameters.ts';
import { PROCESSING_SECONDS } from './timers.ts';

export type VectorSettings = Readonly<{
  updatePeriod: number;
  triggeredUpdates: boolean;
  triggerSpacing: number;
  splitHorizon: 'off' | 'simple' | 'poison';
  infinity: number;
}>;

export const VECTOR_PARAMETERS: readonly (ParameterSpec & { key: keyof VectorSettings })[] = [
  {
    key: 'updatePeriod',
    scope: 'router',
    label: 'Update period',
    description: 'How often a router sends its distances to each neighbour, changed or not.',
    type: 'seconds',
    default: 30,
    min: 0.1,
    max: 600,
  },
  {
    key: 'triggeredUpdates',
    scope: 'router',
    label: 'Triggered updates',
    description:
      'Send a change without waiting for the period. When off, news moves a hop a period.',
    type: 'boolean',
    default: true,
  },
  {
    key: 'triggerSpacing',
    scope: 'router',
    label: 'Triggered update spacing',
    description:
      'The least time between two triggered updates. It sets the pace of a count to infinity.',
    type: 'seconds',
    default: 0.5,
    min: PROCESSING_SECONDS,
    max: 30,
  },
  {
    key: 'splitHorizon',
    scope: 'interface',
    label: 'Split horizon',
    description:
      'What a router tells the neighbour through which it routes. Silence keeps most two-router loops from forming; poison reverse also ends one at once.',
    type: 'choice',
    default: 'off',
    choices: [
      { value: 'off', label: 'Off' },
      { value: 'simple', label: 'Simple: say nothing' },
      { value: 'poison', label: 'Poison reverse: say unreachable' },
    ],
  },
  {
    key: 'infinity',
    label: 'Infinity',
    description:
      'The hop count that means unreachable; 0 stands for the number of routers. A low one ends a count sooner, but cuts off whatever is really that far. RIP uses 16.',
    type: 'integer',
    default: 0,
    min: 0,
    max: 10000,
  },
];

export function checkVectorSettings({ infinity }: Readonly<ParameterValues>): void {
  if (infinity !== 1) return;
  throw new InputError(
    'infinity',
    'must be 2 or more, or 0 for the number of routers: at 1 even a neighbour is unreachable.',
  );
}
