import type { Strategy } from '../../../router/protocol.ts';
import { project } from './projection.ts';
import type { Report } from '../messages.ts';
import { orderParameter, pacingParameters, stepParameters } from '../settings.ts';
import { refine } from '../protocol.ts';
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

export const secondDerivative: Strategy = {
  id: 'second-derivative',
  name: 'Second derivative',
  family: 'Minimum delay',
  howItWorks:
    'Each router learns from its neighbours what one more packet would cost by each of them, and how fast that cost rises with load. It shifts traffic toward the cheapest by about the amount that would level them. Round after round the network approaches the least possible delay, and never forms a loop.',
  whereItFails:
    'Each router acts as if the others stood still, so with a fixed step several that share a bottleneck overshoot together. After a failure it restores routes at once, but needs some rounds to spread the load again.',
  source:
    'Bertsekas, Gafni and Gallager, “Second Derivative Algorithms for Minimum Delay Distributed Routing in Networks” (1982), section 3; van Haaften, “A Protocol Scheme for a Class of Minimum Delay Routing Algorithms” (1991), section 5',
  parameters: [
    ...stepParameters(
      1,
      'How far a router moves, where 1 would level its next hops if nothing else moved. Under the adaptive rule it scales every move.',
    ),
    {
      key: 'bound',
      label: 'Second derivative',
      description:
        'The true second derivative is out of a router’s reach. The upper bound is cautious; the average of the upper and lower bounds takes longer steps.',
      type: 'choice',
      default: 'upper',
      choices: [
        { value: 'upper', label: 'Upper bound' },
        { value: 'averaged', label: 'Averaged bounds' },
      ],
    },
    orderParameter('one-at-a-time'),
    ...pacingParameters('Round'),
  ],
  create: refine(SecondDerivative),
};
