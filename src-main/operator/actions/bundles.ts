// The members of a bundle fail and are mended singly.
import type { Action } from '../../model/events.ts';
import { linkId, type ActionDefinition, type Definitions } from './definition.ts';
import { readCut } from './link-faults.ts';

/** The highest member that is up can be cut, and each one that is down can be restored. */
function offerOnMember(way: 'down' | 'up'): ActionDefinition['offer'] {
  return ({ state: { network, bundles } }, target) => {
    if (target.kind !== 'link' || !network.scenario.links[target.index].bundle) return false;
    const link = linkId(network, target.index);
    const members = bundles.members(target.index, way === 'down');
    return (way === 'down' ? members.slice(-1) : members).map((index) => {
      const action: Action = { type: `link-member-${way}`, link, member: index + 1 };
      const verb = way === 'down' ? 'Cut' : 'Restore';
      return {
        label: `${verb} member ${index + 1} of ${bundles.size(target.index)}`,
        actions: [action],
      };
    });
  };
}

export const BUNDLE_FAULTS: Definitions<`link-member-${'down' | 'up'}`> = {
  'link-member-down': {
    title: 'Cut bundle member',
    description:
      'The bundle carries on with less capacity, or goes down if too few members are left.',
    element: 'link',
    tone: 'fault',
    noEffect: 'has already lost that member',
    offer: offerOnMember('down'),
    inverse: ({ link, member }) => [{ type: 'link-member-up', link, member }],
    spelling: {
      usage: 'cut member A B N',
      meaning: 'cut one member of a bundle',
      read: readCut('down'),
    },
  },
  'link-member-up': {
    title: 'Restore bundle member',
    description: 'The member returns, and its share of the capacity with it.',
    element: 'link',
    tone: 'repair',
    noEffect: 'has not lost that member',
    offer: offerOnMember('up'),
    spelling: { usage: 'restore member A B N', meaning: 'mend it', read: readCut('up') },
  },
};
