import type { NetworkState } from '../graph/network-state.ts';
import { some } from './phrases.ts';

/** What a reader of the figures for this moment could not guess, in sentences. */
export function assumptionsOf(state: NetworkState): string[] {
  const { network } = state;
  const flapping = [...network.scenario.links.keys()]
    .filter((link) => state.flapping(link))
    .map((link) => `${network.linkName(link)} ${state.linkUp(link) ? 'up' : 'down'}`);
  const ramping = state.demands.nextChangeAt() < Infinity;
  return [
    ...(state.ecmp ? [] : ['Equal-cost multipath is off, as the scenario sets it.']),
    ...(ramping ? ['Traffic that is on a ramp is held at this moment’s rate.'] : []),
    ...(flapping.length > 0
      ? [`Flapping is held as it is at this moment: ${some(flapping)}.`]
      : []),
  ];
}
