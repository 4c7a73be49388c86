import type { Dir } from '../../graph/direction.ts';
import type { MessageView } from '../../router/labelled.ts';
import type { Overseer, Protocol, Setup, World } from '../../router/protocol.ts';
import { Arrivals } from './arrivals.ts';
import { describeReport } from './describe.ts';
import type { Report } from './messages.ts';
import { CircuitRouter } from './router.ts';
import type { Rule } from './rule.ts';
import type { CircuitSettings } from './settings.ts';
import type { CircuitContext, Shared } from './shared.ts';
import { Topology } from './topology.ts';
import { planWarmUp } from './warm-up.ts';

abstract class CircuitProtocol implements Protocol<Report, CircuitSettings> {
  readonly warmUpSeconds: number;
  readonly adaptive = true;

  private readonly shared: Shared;
  private readonly fluid: boolean;

  constructor({ network, parameters, seed }: Setup) {
    const settings = parameters as CircuitSettings;
    this.shared = {
      network,
      arrivals: new Arrivals(network, settings, seed),
      topology: new Topology(network.nodeCount, network.dirCount),
      warmUp: planWarmUp(network, settings),
    };
    this.warmUpSeconds = this.shared.warmUp.seconds;
    this.fluid = settings.circuits === 'fluid';
  }

  protected abstract createRule(settings: CircuitSettings): Rule;

  createRouter(context: CircuitContext): CircuitRouter {
    return new CircuitRouter(context, this.shared, this.createRule(context.settings));
  }

  describe(report: Report): MessageView {
    return describeReport(this.shared.network, report);
  }

  noiseBps(dir: Dir): number {
    return this.fluid ? 0 : (this.shared.arrivals.circuitLoads?.noiseBps(dir) ?? 0);
  }

  oversee(world: World): Overseer {
    return this.shared.arrivals.begin(world, this.shared.warmUp.batchTimes);
  }
}

/** The protocol whose origins follow a rule. Each makes its own from its router's settings. */
export function circuitProtocol<Settings>(
  OriginRule: new (settings: Settings) => Rule,
): (setup: Setup) => Protocol<Report> {
  class RuleProtocol extends CircuitProtocol {
    protected createRule(settings: CircuitSettings): Rule {
      return new OriginRule(settings as Settings);
    }
  }
  return (setup) => new RuleProtocol(setup);
}
