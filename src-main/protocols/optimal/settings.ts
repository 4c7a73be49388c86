import type { ParameterSpec } from '../../model/parameters.ts';

export type OptimalSettings = Readonly<{ reactionDelay: number }>;

export const PARAMETERS: readonly (ParameterSpec & { key: keyof OptimalSettings })[] = [
  {
    key: 'reactionDelay',
    label: 'Reaction delay',
    description:
      'The time from a change in the network until the routes for it are installed. It includes detecting the change.',
    type: 'seconds',
    default: 0.2,
    min: 0,
    max: 3600,
  },
];
