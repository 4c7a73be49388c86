import type { Strategy } from '../../router/protocol.ts';
import { checkSpfSettings } from '../link-state/settings.ts';
import { ISIS_PREFERENCE } from '../preference.ts';
import { IsisProtocol } from './protocol.ts';
import { PARAMETERS } from './settings.ts';

export const isis: Strategy = {
  id: 'isis',
  name: 'IS-IS',
  family: 'Shortest path',
  howItWorks:
    'Like OSPF, each router floods its working links and finds the paths of least total metric, splitting traffic evenly where they tie. Its two levels are a backbone and the areas around it, and a router belongs to one area as a whole.',
  whereItFails:
    'It is blind to load, and traffic can loop for a moment after a change. A level 1 router leaves its area by the nearest way out, which may not be the best one for the destination.',
  source:
    'ISO 10589, RFC 1195 (IP), RFC 5302 (two levels), RFC 5303 (handshake), RFC 5305 (wide metrics)',
  parameters: PARAMETERS,
  preference: ISIS_PREFERENCE,
  section: 'isis',
  runsIn: ({ domains }) => domains.configured,
  check: checkSpfSettings,
  create: (setup) => new IsisProtocol(setup),
};
