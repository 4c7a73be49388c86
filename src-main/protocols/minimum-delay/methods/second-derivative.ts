import { project } from './projection.ts';
import type { Report } from '../messages.ts';
import type { Candidate } from '../route.ts';
import { Scheme, type Choice } from '../scheme.ts';
import type { StepLimits } from '../step-size.ts';

/** Above 1, destinations that share links can chase each other without any one overshooting. */
const STEP_LIMITS: StepLimits = { first: 0.5, min: 0.02, max: 1 };

/** Protocol SD. Equations are those of Bertsekas, Gafni and Gallager, section 3. */
export class SecondDerivative extends Scheme {
  protected get stepLimits(): StepLimits {
    return STEP_LIMITS;
  }

  /** R̄ (15), and the lower bound (14) if it is wanted. */
  protected override compDD(own: Report, nextHops: readonly Candidate[]): void {
    let onLinks = 0;
    let rootOfUpper = 0;
    let lower = 0;
    for (const { port, report } of nextHops) {
      const share = this.shares[port];
      onLinks += share * share * this.links.curvature[port];
      rootOfUpper += share * Math.sqrt(report.upperCurvature);
      lower += share * share * report.lowerCurvature;
    }
    own.upperCurvature = onLinks + rootOfUpper * rootOfUpper;
    if (this.instance.settings.bound === 'averaged') own.lowerCurvature = onLinks + lower;
  }

  protected df(choice: Choice): number[] {
    return this.scaledStep(choice, this.step(choice));
  }

  /** Equations 20 and 21. */
  protected scaledStep({ candidates }: Choice, step: number): number[] {
    const averaged = this.instance.settings.bound === 'averaged';
    const terms = candidates.map(
      ({ port, marginal, report: { upperCurvature, lowerCurvature } }) => {
        const beyond = averaged ? (upperCurvature + lowerCurvature) / 2 : upperCurvature;
        return {
          port,
          slope: marginal,
          curvature: (this.trafficBps * (this.links.curvature[port] + beyond)) / step,
          min: -this.shares[port],
          max: Infinity,
        };
      },
    );
    return project(this.shares, terms);
  }
}
