import type { ParameterSpec } from '../../model/parameters.ts';
import { SPF_PARAMETERS, type SpfSettings } from '../link-state/settings.ts';

export type IsisSettings = SpfSettings &
  Readonly<{ helloInterval: number; helloMultiplier: number; csnpInterval: number }>;

export const PARAMETERS: readonly (ParameterSpec & { key: keyof IsisSettings })[] = [
  {
    key: 'helloInterval',
    scope: 'interface',
    label: 'Hello interval',
    description: 'How often a router sends a hello. The two ends of a link need not agree.',
    type: 'seconds',
    default: 3,
    min: 0.05,
    max: 600,
  },
  {
    key: 'helloMultiplier',
    scope: 'interface',
    label: 'Hello multiplier',
    description: 'Its neighbours give a router up after this many hello intervals of silence.',
    type: 'integer',
    default: 10,
    min: 2,
    max: 100,
  },
  {
    key: 'csnpInterval',
    scope: 'interface',
    label: 'CSNP interval',
    description:
      "How often a LAN's designated router lists its database, so that the others can find what they have missed.",
    type: 'seconds',
    default: 10,
    min: 1,
    max: 600,
  },
  ...SPF_PARAMETERS,
];
