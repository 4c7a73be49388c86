// The settings that all minimum-delay strategies share.
import type { ParameterSpec } from '../../model/parameters.ts';

/** The parameters, typed. They are the live values, so read them when they are needed. */
export interface MinimumDelaySettings {
  readonly stepRule: 'adaptive' | 'fixed';
  readonly step: number;
  readonly order: 'one-at-a-time' | 'all-at-once';
  readonly interval: number;
  readonly turnTime: number;
  readonly tolerance: number;
  readonly bound?: 'upper' | 'averaged';
}

export function stepParameters(step: number, description: string): ParameterSpec[] {
  return [
    {
      key: 'stepRule',
      scope: 'router',
      label: 'Step rule',
      description:
        'Adaptive: each router shrinks its step after it overshoots, and otherwise lets it grow. Fixed: the step is used as it stands, as in the paper, and can oscillate.',
      type: 'choice',
      default: 'adaptive',
      choices: [
        { value: 'adaptive', label: 'Adaptive' },
        { value: 'fixed', label: 'Fixed' },
      ],
    },
    {
      key: 'step',
      scope: 'router',
      label: 'Step',
      description,
      type: 'number',
      default: step,
      min: 1e-9,
      max: 100,
    },
  ];
}

export function orderParameter(order: MinimumDelaySettings['order']): ParameterSpec {
  return {
    key: 'order',
    label: 'Destinations',
    description:
      'One at a time, each destination sees what the last one did. All at once is quicker over long links, but destinations can rush onto the same link together.',
    type: 'choice',
    default: order,
    choices: [
      { value: 'one-at-a-time', label: 'One at a time' },
      { value: 'all-at-once', label: 'All at once' },
    ],
  };
}

export function pacingParameters(round: 'Round' | 'Cycle'): ParameterSpec[] {
  return [
    {
      key: 'interval',
      label: `${round} interval`,
      description:
        'The least time between two updates of the traffic for a destination. Recovery from a failure does not wait for it.',
      type: 'seconds',
      default: 1,
      min: 0.05,
      max: 600,
    },
    {
      key: 'turnTime',
      scope: 'router',
      label: 'Time per destination',
      description:
        'When destinations go one at a time, the least time that each gets before the next begins. It limits the rate of messages in a large network with short links.',
      type: 'seconds',
      default: 0.01,
      min: 0,
      max: 60,
    },
    {
      key: 'tolerance',
      scope: 'router',
      label: 'Delay constraint',
      description:
        'A router is content while no next hop has a marginal delay more than this fraction above the best on offer. When all are content, updates stop until the load or the topology changes.',
      type: 'number',
      default: 0.002,
      min: 0,
      max: 1,
    },
  ];
}
