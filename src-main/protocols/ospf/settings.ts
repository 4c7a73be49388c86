import { InputError } from '../../model/errors.ts';
import type { ParameterSpec, ParameterValues } from '../../model/parameters.ts';
import { formatTime } from '../../model/units.ts';

export type OspfSettings = Readonly<{
  helloInterval: number;
  deadInterval: number;
  fastDetection: boolean;
  spfDelay: number;
  spfHold: number;
  spfMaxHold: number;
  fibUpdateTime: number;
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
      'Act on loss of signal or BFD at once. When off, only the dead interval reveals a failure.',
    type: 'boolean',
    default: true,
  },
  {
    key: 'spfDelay',
    scope: 'router',
    label: 'SPF delay',
    description: 'The wait between the first news of a change and working out new routes.',
    type: 'seconds',
    default: 0.05,
    min: 0,
    max: 60,
  },
  {
    key: 'spfHold',
    scope: 'router',
    label: 'SPF hold time',
    description: 'The least time between two SPF runs. It doubles while changes keep coming.',
    type: 'seconds',
    default: 0.2,
    min: 0,
    max: 60,
  },
  {
    key: 'spfMaxHold',
    scope: 'router',
    label: 'Longest SPF hold',
    description: 'The hold time stops doubling here, and is reset after twice this long of calm.',
    type: 'seconds',
    default: 5,
    min: 0,
    max: 120,
  },
  {
    key: 'fibUpdateTime',
    scope: 'router',
    label: 'FIB update time',
    description:
      'The mean time to load new routes into the forwarding hardware. Routers finish at different moments, which causes microloops.',
    type: 'seconds',
    default: 0.1,
    min: 0,
    max: 30,
  },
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
  const { helloInterval, deadInterval, spfHold, spfMaxHold } = parameters as OspfSettings;
  if (deadInterval <= helloInterval) {
    throw new InputError(
      'deadInterval',
      `must be longer than helloInterval (${formatTime(helloInterval)}), not ${formatTime(deadInterval)}: every adjacency would time out between hellos.`,
    );
  }
  if (spfMaxHold < spfHold) {
    throw new InputError(
      'spfMaxHold',
      `must be at least spfHold (${formatTime(spfHold)}), not ${formatTime(spfMaxHold)}.`,
    );
  }
}
