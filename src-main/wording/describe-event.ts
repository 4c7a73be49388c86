import type { Action, Configure, DemandEvent } from '../model/events.ts';
import type { Network } from '../graph/network.ts';
import { statementsOfCommit } from '../graph/running-config.ts';
import {
  formatClock,
  formatNumber,
  formatPercent,
  formatRate,
  formatTime,
} from '../model/units.ts';
import { describeEdit } from './describe-edit.ts';
import { count } from './phrases.ts';

const MAX_EDITS_TOLD = 3;

function trafficName(network: Network, event: Pick<DemandEvent, 'demand' | 'from' | 'to'>): string {
  const nameOf = (end: string): string =>
    network.nodeIndex.has(end) ? network.nodeName(network.node(end)) : end;
  if (event.demand !== undefined) {
    const shared = network.sharedDemands.find(({ id }) => id === event.demand);
    if (!shared) return `Traffic ${network.demandName(network.demand(event.demand))}`;
    const { from, to } = network.scenario.demands[shared.parts[0]];
    return `Traffic ${nameOf(from)} → ${nameOf(to)}`;
  }
  const end = (word: string, id: string | undefined): string =>
    id === undefined ? '' : ` ${word} ${nameOf(id)}`;
  const ends = end('from', event.from) + end('to', event.to);
  return ends === '' ? 'All traffic' : `Traffic${ends}`;
}

const PLAIN = {
  'link-down': 'is cut',
  'link-up': 'is restored',
  'link-steady': 'stops flapping',
  'link-drain': 'is drained',
  'link-undrain': 'is no longer drained',
  'link-shut': 'is shut down',
  'link-unshut': 'is enabled again',
  'link-activate': 'is brought into service',
  'link-standby': 'goes on standby',
  'node-down': 'fails',
  'node-up': 'restarts',
  'node-drain': 'is taken out of transit',
  'node-undrain': 'returns to transit',
  'risk-group-down': 'fails',
  'risk-group-up': 'is repaired',
} as const;

function describeCommit(network: Network, commit: Configure): string {
  const statements = statementsOfCommit(network, commit);
  const told = statements
    .slice(0, MAX_EDITS_TOLD)
    .map((each) => describeEdit(network, each, each.value));
  const more = statements.length - told.length;
  if (more > 0) told.push(`The same commit makes ${count(more, 'more change')}`);
  return told.join('. ') || 'A commit leaves the configuration as it was';
}

/** An event as a plain sentence, without its time or a full stop. */
export function describeEvent(network: Network, event: Action): string {
  const router = (id: string): string => network.nodeName(network.node(id));
  const link = 'link' in event ? network.linkName(network.link(event.link)) : '';
  switch (event.type) {
    case 'link-capacity':
      return `${link} now carries at most ${formatRate(event.capacity)}${event.from === undefined ? '' : ` from ${router(event.from)}`}`;
    case 'link-member-down':
      return `${link} loses member ${event.member}`;
    case 'link-member-up':
      return `${link} gets member ${event.member} back`;
    case 'link-metric':
      return `${link} gets metric ${event.metric} at ${event.from === undefined ? 'both ends' : router(event.from)}`;
    case 'link-loss':
      return event.fraction === 0
        ? `${link} stops dropping packets`
        : `${link} silently drops ${formatPercent(event.fraction, event.fraction < 0.1 ? 1 : 0)} of packets`;
    case 'link-flap':
      return `${link} flaps every ${formatTime(event.period)} until ${formatClock(event.until)}`;
    case 'demand-scale':
      return `${trafficName(network, event)} goes ${event.factor === 1 ? 'back to' : `to ${formatNumber(event.factor)}×`} its normal rate${event.over ? ` over ${formatTime(event.over)}` : ''}`;
    case 'demand-limit':
      return `${trafficName(network, event)} is limited to ${formatRate(event.rate)}${event.demand === undefined ? ' per demand' : ''}`;
    case 'demand-unlimit':
      return `${trafficName(network, event)} is no longer limited`;
    case 'strategy-set':
      return describeEdit(network, { path: [event.key] }, event.value);
    case 'configure':
      return describeCommit(network, event);
    default:
      if ('node' in event) return `Router ${router(event.node)} ${PLAIN[event.type]}`;
      if ('group' in event) return `Risk group ${event.group} ${PLAIN[event.type]}`;
      return `${link} ${PLAIN[event.type]}`;
  }
}
