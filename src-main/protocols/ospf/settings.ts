import { InputError } from '../../model/errors.ts';
import type { ParameterSpec, ParameterValues } from '../../model/parameters.ts';
import { formatTime } from '../../model/units.ts';
import { checkSpfSettings, SPF_PARAMETERS, type SpfSettings } from '../link-state/settings.ts';

export type OspfSettings = SpfSettings &
  Readonly<{
    helloInterval: number;
    deadInterval: number;
    fastDetection: boolean;
    ecmp: boolean;
    loopFreeAlternates: boolean;
    alternateHoldDown: number;
    dampening: boolean;
    dampeningHalfLife: number;
  }>;

export const PARAMETERS: readonly (ParameterSpec & { key: keyof OspfSettings })[] = [
  {
    key: 'helloInterval',
    scope: 'interface',
    label: 'Hello interval',
    description:
      'How often a router sends a hello to each neighbour. Both ends of a link must agree.',
    type: 'seconds',
    default: 10,
    min: 0.05,
    max: 600,
  },
  {
    key: 'deadInterval',
    scope: 'interface',
    label: 'Dead interval',
    description:
      'A neighbour that is silent this long is declared down. Usually four hello intervals. Both ends of a link must agree.',
    type: 'seconds',
    default: 40,
    min: 0.1,
    max: 3600,
  },
  {
    key: 'fastDetection',
    scope: 'interface',
    label: 'Fast detection',
    description:
      'Act on loss of signal at once. When off, only the dead interval or BFD reveals a failure.',
    type: 'boolean',
    default: true,
  },
  ...SPF_PARAMETERS,
  {
    key: 'ecmp',
    scope: 'router',
    label: 'Equal-cost multipath',
    description:
      'Split traffic evenly over all best next hops. When off, one of them takes it all.',
    type: 'boolean',
    default: true,
  },
  {
    key: 'loopFreeAlternates',
    scope: 'router',
    label: 'Loop-free alternates',
    description:
      'Work out a safe backup next hop in advance, and switch to it the moment a failure is detected.',
    type: 'boolean',
    default: false,
  },
  {
    key: 'alternateHoldDown',
    scope: 'router',
    label: 'Alternate hold-down',
    description:
      'How long traffic stays on an alternate when the new next hop might still send it back, on top of the time that SPF and the FIB take. With 0 it moves at once, and can loop.',
    type: 'seconds',
    default: 2,
    min: 0,
    max: 120,
  },
  {
    key: 'dampening',
    scope: 'interface',
    label: 'Flap dampening',
    description: 'Keep a link that fails again and again out of use until it has calmed down.',
    type: 'boolean',
    default: false,
  },
  {
    key: 'dampeningHalfLife',
    scope: 'interface',
    label: 'Dampening half-life',
    description:
      'How fast a link is forgiven. One that keeps failing more often than this is suppressed, for at most four half-lives after its last failure.',
    type: 'seconds',
    default: 60,
    min: 1,
    max: 1800,
  },
];

export function checkSettings(parameters: Readonly<ParameterValues>): void {
  const { helloInterval, deadInterval } = parameters as OspfSettings;
  if (deadInterval <= helloInterval) {
    throw new InputError(
      'deadInterval',
      `must be longer than helloInterval (${formatTime(helloInterval)}), not ${formatTime(deadInterval)}: every adjacency would time out between hellos.`,
    );
  }
  checkSpfSettings(parameters);
}
