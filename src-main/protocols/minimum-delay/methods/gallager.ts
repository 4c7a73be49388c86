import type { Strategy } from '../../../router/protocol.ts';
import { orderParameter, pacingParameters, stepParameters } from '../settings.ts';
import { refine } from '../protocol.ts';
import { Scheme, type Choice } from '../scheme.ts';
import type { StepLimits } from '../step-size.ts';

const STEP_LIMITS: StepLimits = { first: 0.1, min: 1e-4, max: 30 };

/** Protocol G: van Haaften, section 4. */
export class Gallager extends Scheme {
  protected get stepLimits(): StepLimits {
    return STEP_LIMITS;
  }

  protected df(choice: Choice): number[] {
    const flowsBps = this.shares.map((share) => share * this.trafficBps);
    return this.shiftToBest(flowsBps, choice);
  }

  /** Takes Δ = min(f, η·a) off each next hop, where a is its excess marginal delay, for the best one. */
  protected shiftToBest(flowsBps: readonly number[], choice: Choice): number[] {
    const { referenceBps, settings } = this.instance;
    const { candidates, best } = choice;
    const step = this.step(choice, this.usefulGain(choice));
    const shifted = [...flowsBps];
    for (const { port, marginal } of candidates) {
      // η is in (bit/s)². The adaptive rule takes its scale from the router's own figures.
      const unit = settings.stepRule === 'fixed' ? referenceBps ** 2 : this.trafficBps / marginal;
      const bps = Math.min(flowsBps[port], step * unit * (marginal - best.marginal));
      shifted[port] -= bps;
      shifted[best.port] += bps;
    }
    return shifted;
  }

  /** The gain past which a move would overshoot on this router's own two links alone. */
  private usefulGain({ candidates, best }: Choice): number {
    const { curvature } = this.links;
    let gain = Infinity;
    for (const { port, marginal } of candidates) {
      if (port === best.port || this.shares[port] === 0) continue;
      gain = Math.min(
        gain,
        marginal / (this.trafficBps * (curvature[port] + curvature[best.port])),
      );
    }
    return gain;
  }
}

export const FIRST_DERIVATIVE_STEP =
  'How much traffic moves for a given difference in marginal delay. A fixed step is in units of the mean link capacity squared: try 0.001, and far less if a link is overloaded. Under the adaptive rule it scales every move.';

export const gallager: Strategy = {
  id: 'gallager',
  name: 'Gallager',
  family: 'Minimum delay',
  howItWorks:
    'Each router learns from its neighbours what one more packet would cost by each of them. It shifts traffic to the cheapest, in proportion to the difference. Blocking keeps routers from using any neighbour that could lead back to them, so there is never a loop.',
  whereItFails:
    'It knows which way to move, but not how far. A fixed step that is safe under heavy load crawls under light load, and one that suits light load oscillates under heavy load.',
  source:
    'Gallager’s algorithm of 1977, as Protocol G in van Haaften, “A Protocol Scheme for a Class of Minimum Delay Routing Algorithms” (1991), sections 2 and 4',
  parameters: [
    ...stepParameters(1, FIRST_DERIVATIVE_STEP),
    orderParameter('all-at-once'),
    ...pacingParameters('Round'),
  ],
  create: refine(Gallager),
};
