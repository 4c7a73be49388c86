// The condition of a link or a router in a word, the same on the map, in tables and in inspectors.
import { Hold } from '../../src-main/model/network-state.ts';
import type { Network } from '../../src-main/model/network.ts';
import { formatPercent } from '../../src-main/model/units.ts';
import type { Tone } from '../ui/types.ts';
import type { MapCondition } from './types.ts';

export interface Status {
  kind: 'up' | 'failed' | 'off' | 'drained' | 'degraded';
  label: string;
  tone: Tone;
}

const UP: Status = { kind: 'up', label: 'Up', tone: 'good' };
const DRAINED: Status = { kind: 'drained', label: 'Drained', tone: 'accent' };

const failed = (label: string): Status => ({ kind: 'failed', label, tone: 'bad' });
const degraded = (label: string): Status => ({ kind: 'degraded', label, tone: 'warn' });

const HELD: readonly [number, Status][] = [
  [Hold.cut, failed('Cut')],
  [Hold.riskGroup, failed('Group down')],
  [Hold.shut, { kind: 'off', label: 'Shut', tone: 'neutral' }],
  [Hold.standby, { kind: 'off', label: 'Standby', tone: 'neutral' }],
  [Hold.flap, failed('Flapping')],
  [Hold.router, failed('Router down')],
];

export function linkStatus(network: Network, condition: MapCondition, link: number): Status {
  const holds = condition.holds[link];
  if (holds) return HELD.find(([cause]) => holds & cause)?.[1] ?? failed('Down');
  if (condition.linkDrained[link]) return DRAINED;
  const loss = condition.lossFraction[link];
  if (loss > 0) return degraded(`${formatPercent(loss, loss < 0.01 ? 1 : 0)} loss`);
  const left = condition.capacityBps[2 * link] / network.scenario.links[link].capacity;
  return left < 1 ? degraded(`${formatPercent(left)} capacity`) : UP;
}

export function routerStatus(condition: MapCondition, node: number): Status {
  if (!condition.nodeUp[node]) return failed('Down');
  return condition.nodeDrained[node] ? DRAINED : UP;
}
