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
