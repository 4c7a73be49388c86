import type { FieldWords, Forms, FormWords } from './words.ts';

const ACTION: FieldWords = ['Action', 'The first entry that matches decides.'];
const SEQUENCE: FieldWords = ['Sequence number', 'Entries apply from the lowest up.', 'Its place'];
const ANY = 'Any';
const UNCHANGED = 'Unchanged';

function list(noun: string, example: string): Pick<FormWords, 'noun' | 'key' | 'ordered'> {
  return {
    noun,
    key: ['Name', 'What uses it follows a new name.', `Such as ${example}`],
    ordered: true,
  };
}

export const POLICY_FORMS: Forms = {
  policy: {
    fields: {
      routeMaps: ['Route maps', 'They filter and change routes. What no entry permits is denied.'],
      prefixLists: ['Prefix lists', 'They match routes by prefix and length.'],
      communityLists: ['Community lists', 'They match routes by the communities that they carry.'],
      asPathLists: ['AS path lists', 'They match routes by the networks that they came through.'],
    },
  },
  'policy.routeMaps': {
    ...list('route map', 'TRANSIT-IN'),
    fields: {
      action: ACTION,
      seq: SEQUENCE,
      description: ['Description'],
      'match.prefixList': ['Match prefix list', 'Every match that is set must hold.', ANY],
      'match.communityList': ['Match community list', undefined, ANY],
      'match.asPathList': ['Match AS path list', undefined, ANY],
      'set.localPreference': [
        'Set local preference',
        'The highest wins, throughout the AS.',
        UNCHANGED,
      ],
      'set.metric': ['Set MED or metric', 'The lowest wins.', UNCHANGED],
      'set.prepend': [
        'Prepend',
        'AS numbers, with spaces between. They make the path longer.',
        'Nothing',
      ],
      'set.communities': ['Set communities', 'Such as 64500:100 no-export, or “none”.', UNCHANGED],
      'set.additive': ['Additive', 'Keeps the communities that the route has.'],
    },
    sections: {
      'More to match': {
        'match.nextHopList': ['Match next hop', 'A prefix list that the next hop is in.', ANY],
        'match.metric': ['Match MED or metric', undefined, ANY],
        'match.localPreference': ['Match local preference', undefined, ANY],
        'match.tag': ['Match tag', undefined, ANY],
        'match.origin': ['Match origin', undefined, ANY],
        'match.source': ['Match source', 'For redistribution.', ANY],
        'match.interface': ['Match interface', 'The one that the route leads out of.', ANY],
        'match.exactCommunities': [
          'Exact match',
          'The route has the list’s communities and no others.',
        ],
      },
      'More to set': {
        'set.weight': ['Set weight', 'The highest wins, on this router alone.', UNCHANGED],
        'set.addLocalPreference': ['Add to the local preference', 'It may be negative.', UNCHANGED],
        'set.prependLast': [
          'Prepend the last AS',
          'How often the latest AS of the path is repeated.',
          UNCHANGED,
        ],
        'set.excludeAs': ['Exclude from the path', 'AS numbers, with spaces between.', 'Nothing'],
        'set.addMetric': ['Add to the metric', 'It may be negative.', UNCHANGED],
        'set.metricType': ['Set OSPF metric type', undefined, UNCHANGED],
        'set.origin': ['Set origin', 'IGP is preferred, and incomplete least.', UNCHANGED],
        'set.deleteCommunities': ['Delete communities', 'Those that a community list permits.'],
        'set.nextHop': ['Set next hop', undefined, UNCHANGED],
        'set.tag': ['Set tag', undefined, UNCHANGED],
      },
      More: {
        continue: ['Continue', 'After a match, go on at “next” or at a sequence number.', 'Stop'],
      },
    },
  },
  'policy.prefixLists': {
    ...list('prefix list', 'CUSTOMER-PREFIXES'),
    fields: {
      action: ACTION,
      prefix: ['Prefix', 'With no ge or le, only exactly this matches.', 'Such as 192.0.2.0/24'],
      ge: ['ge', 'The shortest length within it that matches.'],
      le: ['le', 'The longest length within it that matches.'],
      seq: SEQUENCE,
    },
  },
  'policy.communityLists': {
    ...list('community list', 'CUSTOMERS'),
    either: ['communities', 'regex'],
    fields: {
      action: ACTION,
      communities: ['Communities', 'A route must have them all.', 'Such as 64500:100'],
      regex: ['Regular expression', 'In place of communities.', 'Such as ^64500:'],
      seq: SEQUENCE,
    },
  },
  'policy.asPathLists': {
    ...list('AS path list', 'OWN'),
    fields: {
      action: ACTION,
      regex: [
        'Regular expression',
        '_ is the edge of a number, and ^$ our own routes.',
        'Such as _64501$',
      ],
      seq: SEQUENCE,
    },
  },
};
