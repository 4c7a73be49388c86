import { perDirection } from '../../graph/network.ts';
import type { MessageView } from '../../router/labelled.ts';
import type { Protocol, Setup } from '../../router/protocol.ts';
import { crossingSeconds } from '../warm-up.ts';
import { describeMessage } from './describe.ts';
import { Instance, type MinimumDelayContext } from './instance.ts';
import type { Message } from './messages.ts';
import { MinimumDelayRouter, type Refinement } from './router.ts';
import type { MinimumDelaySettings } from './settings.ts';
import { Wording } from './wording.ts';

/** The first few rounds each cross the network twice. */
const WARM_UP_CROSSINGS = 16;
/** More than any report, for the time that a slow link takes to send one. */
const REPORT_BITS = 400;

abstract class MinimumDelayProtocol implements Protocol<Message, MinimumDelaySettings> {
  readonly warmUpSeconds: number;
  readonly adaptive = true;

  private readonly wording: Wording;
  private readonly meanBps: number;

  constructor({ network }: Setup, round: string) {
    const capacityBps = perDirection(network.scenario.links, 'capacity');
    const minBps = capacityBps.reduce((min, bps) => Math.min(min, bps), Infinity);
    const queuedSeconds = (network.nodeCount * REPORT_BITS) / minBps;
    this.warmUpSeconds = 1 + WARM_UP_CROSSINGS * crossingSeconds(network, queuedSeconds);
    this.wording = new Wording(network, round);
    this.meanBps = capacityBps.reduce((sum, bps) => sum + bps / capacityBps.length, 0);
  }

  /** A getter, since a class in a field could not be copied. */
  protected abstract get refinement(): Refinement;

  createRouter(context: MinimumDelayContext): MinimumDelayRouter {
    return new MinimumDelayRouter(
      new Instance(context, this.meanBps),
      this.refinement,
      this.wording,
    );
  }

  describe(message: Message): MessageView {
    return describeMessage(message, this.wording);
  }
}

/** The protocol that a refinement of the scheme gives. `round` is its paper's word for one. */
export function refine(Refined: Refinement, round = 'round'): (setup: Setup) => Protocol<Message> {
  class RefinedProtocol extends MinimumDelayProtocol {
    protected get refinement(): Refinement {
      return Refined;
    }
  }
  return (setup) => new RefinedProtocol(setup, round);
}
