// The condition of a link or a router in a word, the same on the map, in tables and in inspectors.
import { forwardDir } from '../../src-main/graph/direction.ts';
import { DownCause } from '../../src-main/graph/network-state.ts';
import type { Network } from '../../src-main/graph/network.ts';
import { formatPercent } from '../../src-main/model/units.ts';
import type { Tone } from '../ui/types.ts';
import type { MapCondition } from './types.ts';

export interface Status {
  kind: 'up' | 'failed' | 'off' | 'drained' | 'degraded';
  label: string;
  tone: Tone;
}

export const UP: Status = { kind: 'up', label: 'Up', tone: 'good' };
const DRAINED: Status = { kind: 'drained', label: 'Drained', tone: 'accent' };

const failed = (label: string): Status => ({ kind: 'failed', label, tone: 'bad' });
const degraded = (label: string): Status => ({ kind: 'degraded', label, tone: 'warn' });

const HELD: readonly [number, Status][] = [
  [DownCause.cut, failed('Cut')],
  [DownCause.riskGroup, failed('Group down')],
  [DownCause.shut, { kind: 'off', label: 'Shut', tone: 'neutral' }],
  [DownCause.standby, { kind: 'off', label: 'Standby', tone: 'neutral' }],
  [DownCause.members, failed('Too few members')],
  [DownCause.flap, failed('Flapping')],
  [DownCause.router, failed('Router down')],
];

/** How many members of a working bundle are up. Its capacity tells, so a trainee's poll does too. */
export function bundleMembers(
  network: Network,
  { capacityBps, fullCapacityBps }: MapCondition,
  link: number,
): { up: number; size: number } | undefined {
  const size = network.scenario.links[link].bundle?.members;
  if (size === undefined) return undefined;
  const share = capacityBps[forwardDir(link)] / fullCapacityBps[forwardDir(link)];
  return { up: Math.min(size, Math.round(size * share)), size };
}

export function linkStatus(network: Network, condition: MapCondition, link: number): Status {
  const downCauses = condition.downCauses[link];
  if (downCauses) return HELD.find(([cause]) => downCauses & cause)?.[1] ?? failed('Down');
  if (condition.linkDrained[link]) return DRAINED;
  const loss = condition.lossFraction[link];
  if (loss > 0) return degraded(`${formatPercent(loss, loss < 0.01 ? 1 : 0)} loss`);
  const members = bundleMembers(network, condition, link);
  if (members && members.up < members.size) return degraded(`${members.up} of ${members.size} up`);
  const left = condition.capacityBps[forwardDir(link)] / network.scenario.links[link].capacity;
  return left < 1 ? degraded(`${formatPercent(left)} capacity`) : UP;
}

export function routerStatus(condition: MapCondition, node: number): Status {
  if (!condition.nodeUp[node]) return failed('Down');
  return condition.nodeDrained[node] ? DRAINED : UP;
}
