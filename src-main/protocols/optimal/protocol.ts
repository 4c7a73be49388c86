import type { Protocol, RouterContext, Setup, World } from '../../router/protocol.ts';
import { Controller } from './controller.ts';
import { ControlledRouter } from './router.ts';
import type { OptimalSettings } from './settings.ts';

export class OptimalProtocol implements Protocol<never> {
  readonly warmUpSeconds = 0;
  /** Routes follow load, but they come to rest in one step, whose time is then known exactly. */
  readonly adaptive = false;
  /** Undefined until the routers have started. */
  controller: Controller | undefined;

  private readonly settings: OptimalSettings;

  constructor({ parameters }: Setup) {
    this.settings = parameters as OptimalSettings;
  }

  createRouter({ node }: RouterContext<never>): ControlledRouter {
    return new ControlledRouter(node, this);
  }

  describe(message: never): never {
    return message;
  }

  oversee(world: World): Controller {
    return (this.controller = new Controller(world, this.settings));
  }
}
