// The settings that all minimum-delay strategies share.
import type { ParameterSpec } from '../../model/parameters.ts';
import type { MinimumDelaySettings } from './instance.ts';

export function stepParameters(step: number, description: string): ParameterSpec[] {
  return [
    {
      key: 'stepRule',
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
    { key: 'step', label: 'Step', description, type: 'number', default: step, min: 1e-9, max: 100 },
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
