import type { Protocol, Strategy } from '../../router/protocol.ts';
import { InputError } from '../../model/errors.ts';
import type { Network } from '../../graph/network.ts';
import { formatTime } from '../../model/units.ts';
import { crossingSeconds, slowestLinkSeconds } from '../crossing-time.ts';
import { MAX_SUPPRESSED_HALF_LIVES } from './dampening.ts';
import { describeMessage } from './describe.ts';
import { PACING_SECONDS } from './flooding.ts';
import { HEADERS_PER_PACKET, type OspfMessage } from './messages.ts';
import { watchMetrics } from './metric-watch.ts';
import { LSA_BACK_OFF, OspfRouter } from './router.ts';
import { PARAMETERS, type OspfSettings } from './settings.ts';

export const ospf: Strategy = {
  id: 'ospf',
  name: 'OSPF',
  family: 'Shortest path',
  howItWorks:
    'Each router floods a list of its working links, so that all hold the same map. Each then finds the paths of least total metric, and splits traffic evenly over next hops that tie.',
  whereItFails:
    'It is blind to load: it will overfill one link while another stands idle. After a change, routers update at different moments, and traffic can loop between them for a fraction of a second.',
  source: 'RFC 2328 (OSPF version 2), RFC 5286 (loop-free alternates), RFC 6987 (maximum metric)',
  parameters: PARAMETERS,

  check(parameters) {
    const { helloInterval, deadInterval, spfHold, spfMaxHold } = parameters as OspfSettings;
    if (deadInterval <= helloInterval) {
      throw new InputError(
        'deadInterval',
        `must be longer than helloInterval (${formatTime(helloInterval)}), not ${formatTime(deadInterval)}: every adjacency would time out between hellos.`,
      );
    }
    if (spfMaxHold < spfHold) {
      throw new InputError(
        'spfMaxHold',
        `must be at least spfHold (${formatTime(spfHold)}), not ${formatTime(spfMaxHold)}.`,
      );
    }
  },

  create({ network, parameters }): Protocol<OspfMessage> {
    const settings = parameters as OspfSettings;
    return {
      warmUpSeconds: warmUpSeconds(network, settings),
      adaptive: false,
      get ignoresSignal() {
        return !settings.fastDetection;
      },
      createRouter: (context) => new OspfRouter(context, settings, network),
      describe: (message) => describeMessage(message, network),
      oversee: watchMetrics,
    };
  },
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

/** Time to form adjacencies, flood and route, and then for both back-offs to be reset. */
function warmUpSeconds(network: Network, settings: OspfSettings): number {
  const roundTrips = 6 + Math.ceil(network.nodeCount / HEADERS_PER_PACKET);
  return Math.ceil(
    2 * roundTrips * slowestLinkSeconds(network) +
      3 * LSA_BACK_OFF.maxHoldSeconds +
      crossingSeconds(network, PACING_SECONDS) +
      2 * (settings.spfDelay + settings.spfMaxHold + settings.fibUpdateTime),
  );
}
