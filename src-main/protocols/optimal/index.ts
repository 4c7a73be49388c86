import type { Protocol, Router, Strategy } from '../../router/protocol.ts';
import { Controller } from './controller.ts';

export const optimal: Strategy = {
  id: 'optimal',
  name: 'Optimal',
  family: 'Yardstick',
  howItWorks:
    'A central controller sees every link and every demand. After each change it works out the routing of least cost, and installs it in all routers at the same moment.',
  whereItFails:
    'No real network knows all this, or changes all at once, so it is a yardstick and not a protocol. Traffic is lost until it reacts, it does not notice silent loss, and it cannot make up for missing capacity.',
  source:
    'Dial, "A path-based user-equilibrium traffic assignment algorithm that obviates path storage and enumeration" (Algorithm B)',
  parameters: [
    {
      key: 'reactionDelay',
      label: 'Reaction delay',
      description:
        'The time from a change in the network until the routes for it are installed. It includes detecting the change.',
      type: 'seconds',
      default: 0.2,
      min: 0,
      max: 3600,
    },
  ],

  create({ parameters }): Protocol<never> {
    let controller: Controller | undefined;
    return {
      warmUpSeconds: 0,
      // Routes follow load, but they come to rest in one step, whose time is then known exactly.
      adaptive: false,
      createRouter: () => obedientRouter(() => controller?.inspect() ?? []),
      describe: (message) => message,
      oversee: (world) =>
        (controller = new Controller(world, () => Number(parameters.reactionDelay))),
    };
  },
};

/** It forwards as it is told, and takes no part in routing. */
function obedientRouter(inspect: Router<never>['inspect']): Router<never> {
  const ignore = (): void => {};
  return {
    start: ignore,
    receive: ignore,
    portDown: ignore,
    portUp: ignore,
    portChanged: ignore,
    drainChanged: ignore,
    inspect,
  };
}
