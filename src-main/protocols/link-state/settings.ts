// When a link-state protocol works out its routes, and how long they take to load.
import { InputError } from '../../model/errors.ts';
import type { ParameterSpec, ParameterValues } from '../../model/parameters.ts';
import { formatTime } from '../../model/units.ts';
import type { BackOff } from './throttle.ts';

export type SpfSettings = Readonly<{
  spfDelay: number;
  spfHold: number;
  spfMaxHold: number;
  fibUpdateTime: number;
}>;

export const SPF_PARAMETERS: readonly (ParameterSpec & { key: keyof SpfSettings })[] = [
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
    max: 120,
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
];

export function checkSpfSettings(parameters: Readonly<ParameterValues>): void {
  const { spfHold, spfMaxHold } = parameters as SpfSettings;
  if (spfMaxHold < spfHold) {
    throw new InputError(
      'spfMaxHold',
      `must be at least spfHold (${formatTime(spfHold)}), not ${formatTime(spfMaxHold)}.`,
    );
  }
}

export function spfBackOff({ spfDelay, spfHold, spfMaxHold }: SpfSettings): BackOff {
  return { delaySeconds: spfDelay, holdSeconds: spfHold, maxHoldSeconds: spfMaxHold };
}
