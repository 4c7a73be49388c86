import type { Network } from '../../graph/network.ts';
import type { Strategy } from '../../router/protocol.ts';
import { OSPF_PREFERENCE } from '../preference.ts';
import { MAX_SUPPRESSED_HALF_LIVES } from './dampening.ts';
import { OspfProtocol, warmUpSeconds } from './protocol.ts';
import { checkSettings, PARAMETERS, type OspfSettings } from './settings.ts';

export const ospf: Strategy = {
  id: 'ospf',
  name: 'OSPF',
  family: 'Shortest path',
  howItWorks:
    'Each router floods a list of its working links, so that all hold the same map. Each then finds the paths of least total metric, and splits traffic evenly over next hops that tie.',
  whereItFails:
    'It is blind to load: it will overfill one link while another stands idle. After a change, routers update at different moments, and traffic can loop between them for a fraction of a second.',
  source:
    'RFC 2328 (OSPF version 2), RFC 3101 (NSSAs), RFC 5286 (loop-free alternates), RFC 6987 (maximum metric)',
  parameters: PARAMETERS,
  preference: OSPF_PREFERENCE,
  section: 'ospf',
  check: checkSettings,
  create: (setup) => new OspfProtocol(setup),
};

/** The longest that routing can take to settle once the last change has been detected by signal. */
export function settlingSeconds(network: Network, settings: OspfSettings): number {
  const { helloInterval, deadInterval, dampeningHalfLife, alternateHoldDown } = settings;
  const holdDown =
    alternateHoldDown + settings.spfMaxHold + settings.spfDelay + 2 * settings.fibUpdateTime;
  return (
    Math.max(helloInterval, settings.fastDetection ? 0 : deadInterval) +
    (settings.dampening ? MAX_SUPPRESSED_HALF_LIVES * dampeningHalfLife : 0) +
    warmUpSeconds(network, settings) +
    (settings.loopFreeAlternates ? holdDown : 0)
  );
}
