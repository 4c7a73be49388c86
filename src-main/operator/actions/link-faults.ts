// What can go wrong with a link or a risk group, and what mends it.
import { bothDirs } from '../../graph/direction.ts';
import type { NetworkState } from '../../graph/network-state.ts';
import { InputError, quote } from '../../model/errors.ts';
import type { Action } from '../../model/events.ts';
import { autoMetrics, directedChanges, reverseValue } from '../../model/link-values.ts';
import { formatRate } from '../../model/units.ts';
import {
  linkId,
  type ActionDefinition,
  type Arguments,
  type Definitions,
  type Spelling,
} from './definition.ts';
import type { ActionForm } from './form.ts';
import { askOnLink, backToBuilt, isHeld, offerOnLink, spellOnLink } from './link-changes.ts';

const MIN_FLAP_SECONDS = 0.01;

/** One field, or one for each direction where the two differ. */
function capacityForm({ network, fullCapacityBps }: NetworkState, link: number): ActionForm {
  const built = network.scenario.links[link];
  const dirs = bothDirs(link);
  const normal = [built.capacity, reverseValue(built, 'capacity')];
  const now = dirs.map((dir) => fullCapacityBps[dir]);
  const symmetric = normal[0] === normal[1] && now[0] === now[1];
  const asBuilt = normal.every((bps, side) => bps === now[side]);
  return {
    title: `Change the capacity of ${network.linkName(link)}`,
    text: built.bundle
      ? 'This is the capacity with every member up.'
      : `As when part of a bundle fails: the link stays up${autoMetrics(built).includes(true) ? '' : ' and keeps its metric'}.`,
    confirm: 'Change capacity',
    fields: () =>
      normal.slice(0, symmetric ? 1 : 2).map((bps, side) => ({
        key: `capacity${side}`,
        label: symmetric ? 'Capacity' : `From ${network.nodeName(network.tail[dirs[side]])}`,
        kind: 'rate',
        positive: true,
        initial: asBuilt ? bps / 2 : bps,
        hint: `Normally ${formatRate(bps)}.`,
      })),
    actions: ({ capacity0, capacity1 = capacity0 }) =>
      directedChanges(built, 'capacity', now, [Number(capacity0), Number(capacity1)]),
  };
}

function lossForm({ network, lossFraction }: NetworkState, link: number): ActionForm {
  const initial = lossFraction[link] || 0.05;
  return {
    title: `Make ${network.linkName(link)} lose packets`,
    text: 'A silent fault, such as a dirty connector: the link stays up and raises no alarm.',
    confirm: 'Start dropping',
    fields: () => [{ key: 'fraction', label: 'Share dropped', kind: 'percent', max: 1, initial }],
    actions: ({ fraction }) => [
      { type: 'link-loss', link: linkId(network, link), fraction: Number(fraction) },
    ],
  };
}

function flapForm({ network }: NetworkState, link: number): ActionForm {
  return {
    title: `Flap ${network.linkName(link)}`,
    text: LINK_FAULTS['link-flap'].description,
    confirm: 'Start flapping',
    fields: () => [
      { key: 'period', label: 'Period', kind: 'time', min: MIN_FLAP_SECONDS, initial: 4 },
      { key: 'seconds', label: 'For', kind: 'time', positive: true, initial: 60 },
    ],
    actions: ({ period, seconds }, now) => [
      {
        type: 'link-flap',
        link: linkId(network, link),
        period: Number(period),
        until: now + Number(seconds),
      },
    ],
  };
}

function readLoss(words: Arguments): Action {
  const link = linkId(words.network, words.link());
  const text = words.text('share');
  const percent = /^\d+(\.\d+)?%$|^0$/.test(text) ? parseFloat(text) : NaN;
  if (percent <= 100) return { type: 'link-loss', link, fraction: percent / 100 };
  throw new InputError('', `The share must be from 0% to 100%, as in 5%, not ${quote(text)}.`);
}

export function readCut(way: 'down' | 'up'): Spelling['read'] {
  return (words) => {
    const { network } = words;
    if (words.keyword('group')) {
      const group = words.choice('risk group', [...network.riskGroups.keys()]);
      return { type: `risk-group-${way}`, group };
    }
    const ofMember = network.scenario.links.some(({ bundle }) => bundle) && words.keyword('member');
    const link = linkId(network, words.link());
    return ofMember
      ? { type: `link-member-${way}`, link, member: words.ordinal("member's number") }
      : { type: `link-${way}`, link };
  };
}

/** For a risk group itself, and for each one that a link is in. */
function offerOnGroup(way: 'down' | 'up', verb: string): ActionDefinition['offer'] {
  return ({ state }, target) => {
    const { links } = state.network.scenario;
    const ofLink = target.kind === 'link' ? links[target.index].riskGroups : [];
    return [...new Set(target.kind === 'group' ? [target.name] : ofLink)]
      .filter((group) => state.groupsDown.has(group) === (way === 'up'))
      .map((group) => ({
        label: `${verb} risk group ${group}`,
        actions: [{ type: `risk-group-${way}`, group }],
      }));
  };
}

export const LINK_FAULTS: Definitions<
  `link-${'down' | 'up' | 'capacity' | 'loss' | 'flap' | 'steady'}` | `risk-group-${'down' | 'up'}`
> = {
  'link-down': {
    title: 'Cut link',
    description: 'The link fails in both directions, and what is on it is lost.',
    element: 'link',
    tone: 'fault',
    noEffect: 'is already cut',
    offer: offerOnLink('link-down', 'Cut link', (state, link) => !isHeld(state, link, 'cut')),
    inverse: ({ link }) => [{ type: 'link-up', link }],
    spelling: { usage: 'cut A B', meaning: 'cut a link', read: readCut('down') },
  },
  'link-up': {
    title: 'Restore link',
    description: 'The cut is mended. The link returns if nothing else holds it down.',
    element: 'link',
    tone: 'repair',
    noEffect: 'is not cut',
    offer: offerOnLink('link-up', 'Restore link', (state, link) => isHeld(state, link, 'cut')),
    spelling: { usage: 'restore A B', meaning: 'mend the cut', read: readCut('up') },
  },
  'link-capacity': {
    title: 'Change capacity',
    description:
      'A new capacity, in one direction or both, as when part of a bundle fails. A fixed metric stays.',
    element: 'link',
    tone: 'fault',
    offer: askOnLink('Change capacity…', capacityForm),
    inverse: (action, scenario) => backToBuilt(scenario, action, 'capacity', action.capacity),
    spelling: {
      usage: 'capacity A B RATE',
      meaning: 'give a link another capacity, in both directions',
      read: (words) => ({
        type: 'link-capacity',
        link: linkId(words.network, words.link()),
        capacity: words.rate(),
      }),
    },
  },
  'link-loss': {
    title: 'Silent loss',
    description: 'The link stays up but drops a share of its packets.',
    element: 'link',
    tone: 'fault',
    offer: askOnLink('Lose packets…', lossForm),
    inverse: ({ link, fraction }) => (fraction ? [{ type: 'link-loss', link, fraction: 0 }] : []),
    spelling: {
      usage: 'loss A B PERCENT',
      meaning: 'make a link drop packets silently; 0 ends it',
      read: readLoss,
    },
  },
  'link-flap': {
    title: 'Flap link',
    description: 'The link is down for the first half of each period, and up for the second.',
    element: 'link',
    tone: 'fault',
    offer: ({ state }, target) =>
      target.kind === 'link' &&
      !state.flapping(target.index) && {
        label: 'Flap…',
        form: () => flapForm(state, target.index),
      },
    spelling: {
      usage: 'flap A B PERIOD DURATION',
      meaning: 'take a link down and up again in each period',
      read: (words, now) => ({
        type: 'link-flap',
        link: linkId(words.network, words.link()),
        period: words.seconds('period'),
        until: now + words.seconds('duration'),
      }),
    },
  },
  'link-steady': {
    title: 'Stop flapping',
    description: 'Ends a flap before its time.',
    element: 'link',
    tone: 'repair',
    noEffect: 'is not flapping',
    offer: offerOnLink('link-steady', 'Stop flapping', (state, link) => state.flapping(link)),
    spelling: spellOnLink('link-steady', 'steady A B', 'stop it flapping'),
  },
  'risk-group-down': {
    title: 'Fail risk group',
    description: 'Every link of the group fails at once, as when a duct is dug up.',
    element: 'group',
    tone: 'fault',
    noEffect: 'is already down',
    offer: offerOnGroup('down', 'Fail'),
    inverse: ({ group }) => [{ type: 'risk-group-up', group }],
    spelling: {
      usage: 'cut group NAME',
      meaning: 'cut every link of a risk group',
      read: readCut('down'),
    },
  },
  'risk-group-up': {
    title: 'Repair risk group',
    description: 'The links of the group return together.',
    element: 'group',
    tone: 'repair',
    noEffect: 'is not down',
    offer: offerOnGroup('up', 'Repair'),
    spelling: { usage: 'restore group NAME', meaning: 'repair them', read: readCut('up') },
  },
};
