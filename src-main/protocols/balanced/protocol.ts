import type { RouterContext, Setup } from '../../router/protocol.ts';
import type { Update } from '../distance-vector/messages.ts';
import { VectorProtocol } from '../distance-vector/protocol.ts';
import { BalancedRouter } from './router.ts';
import type { BalancedSettings } from './settings.ts';

export class BalancedProtocol extends VectorProtocol {
  readonly detourBudget: number;

  private readonly awareAtStart: boolean;
  /** By node: the live settings of each router that has started. */
  private readonly routerSettings: BalancedSettings[] = [];

  constructor(setup: Setup) {
    super(setup);
    this.detourBudget = (setup.parameters as BalancedSettings).k;
    this.awareAtStart = setup.settingsInUse.some((settings) => settings.congestionAware);
  }

  /** One router that is aware of congestion is enough for routes to follow load. */
  override get adaptive(): boolean {
    if (this.routerSettings.length === 0) return this.awareAtStart;
    return this.routerSettings.some((settings) => settings.congestionAware);
  }

  override createRouter(context: RouterContext<Update, BalancedSettings>): BalancedRouter {
    this.routerSettings[context.node] = context.settings;
    return new BalancedRouter(context, this.network);
  }
}
