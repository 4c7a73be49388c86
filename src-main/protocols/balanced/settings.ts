import type { ParameterSpec } from '../../model/parameters.ts';
import { VECTOR_PARAMETERS, type VectorSettings } from '../distance-vector/settings.ts';

export type BalancedSettings = VectorSettings &
  Readonly<{ k: number; congestionAware: boolean; congestionThreshold: number }>;

export const PARAMETERS: readonly (ParameterSpec & { key: keyof BalancedSettings })[] = [
  {
    key: 'k',
    label: 'Sideways hops (k)',
    description:
      'How many hops a packet may take that bring it no nearer. At 0 only shortest paths are used.',
    type: 'integer',
    default: 1,
    min: 0,
    max: 16,
    fixed: true,
  },
  {
    key: 'congestionAware',
    scope: 'router',
    label: 'Congestion awareness',
    description:
      'Routers say when they are congested, and their neighbours avoid them if they can.',
    type: 'boolean',
    default: false,
  },
  {
    key: 'congestionThreshold',
    scope: 'router',
    label: 'Congestion threshold',
    description:
      'A router is congested when its busiest outgoing link is fuller than this; 1 is full.',
    type: 'number',
    default: 0.8,
    min: 0.05,
    max: 1,
  },
  ...VECTOR_PARAMETERS,
];
