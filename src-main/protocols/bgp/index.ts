import type { ProtocolDefinition } from '../../router/protocol.ts';
import { EXTERNAL_BGP_PREFERENCE } from '../preference.ts';
import { BgpProtocol } from './protocol.ts';

export const bgp: ProtocolDefinition = {
  id: 'bgp',
  name: 'BGP',
  preference: EXTERNAL_BGP_PREFERENCE,
  parameters: [],
  section: 'bgp',
  runsIn: ({ domains }) => domains.configured,
  create: (setup) => new BgpProtocol(setup),
};
