import type { Protocol, Setup } from '../../router/protocol.ts';
import { perDirection } from '../../graph/network.ts';
import { crossingSeconds } from '../crossing-time.ts';
import { describeMessage } from './describe.ts';
import type { Message } from './messages.ts';
import { MinimumDelayRouter, type Refinement } from './router.ts';
import { Instance, type MinimumDelaySettings } from './instance.ts';
import { Wording } from './wording.ts';

/** The first few rounds each cross the network twice. */
const WARM_UP_CROSSINGS = 16;
/** More than any report, for the time that a slow link takes to send one. */
const REPORT_BITS = 400;

/** The protocol that a refinement of the scheme gives. `round` is its paper's word for one. */
export function refine(Refined: Refinement, round = 'round'): (setup: Setup) => Protocol<Message> {
  return ({ network, parameters }) => {
    const settings = parameters as unknown as MinimumDelaySettings;
    const wording = new Wording(network, round);
    const capacityBps = perDirection(network.scenario.links, 'capacity');
    const meanBps = capacityBps.reduce((sum, bps) => sum + bps / capacityBps.length, 0);
    const minBps = capacityBps.reduce((min, bps) => Math.min(min, bps), Infinity);
    const queuedSeconds = (network.nodeCount * REPORT_BITS) / minBps;
    return {
      warmUpSeconds: 1 + WARM_UP_CROSSINGS * crossingSeconds(network, queuedSeconds),
      adaptive: true,
      createRouter: (context) =>
        new MinimumDelayRouter(new Instance(context, settings, meanBps), Refined, wording),
      describe: (message) => describeMessage(message, wording),
    };
  };
}
