import type { RouterContext, Strategy } from '../../../src-main/router/protocol.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { simulate, type RunOptions } from '../../support/simulate.ts';

/** It may return what to do when a timer fires. */
type Boot = (context: RouterContext<unknown>) => unknown;

/** Every router sends everything out of its last port. */
export const lastPort: Boot = (context) => {
  const weights = context.ports.map((port) => Number(port === context.ports.at(-1)));
  for (let node = 0; node < context.nodeCount; node++) context.setRoute(node, weights);
};

/** A packet run with no protocol: each router does what `boot` says, and hears through `hear`. */
export function withFixedRoutes(
  scenario: Scenario,
  options: RunOptions = {},
  boot = lastPort,
  hear: (now: number, message: any) => void = () => {},
) {
  const strategy: Strategy = {
    id: 'fixed',
    name: 'Fixed routes',
    family: 'Yardstick',
    howItWorks: '',
    whereItFails: '',
    source: '',
    preference: 100,
    parameters: [],
    create: () => ({
      warmUpSeconds: 1,
      adaptive: false,
      describe: () => ({ kind: 'Probe', summary: '', facts: [] }),
      createRouter: (context) => ({
        start() {
          this.timerFired = boot(context) as () => void;
        },
        receive: (_, message) => hear(context.now, message),
        portDown() {},
        portUp() {},
        portChanged() {},
        drainChanged() {},
        inspect: () => [],
      }),
    }),
  };
  return simulate(scenario, strategy, { traffic: 'packet', ...options });
}
