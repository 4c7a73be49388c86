// Where one network ends and the next begins, as the scenario's configurations have it at the start.
import type { AddressPlan, RouterInterface } from '../model/address-plan.ts';
import {
  configuresIgp,
  isConfigured,
  ospfAreaOf,
  runsIsis,
  type Igp,
} from '../model/config/enabled.ts';
import type { Scenario, ScenarioNode } from '../model/scenario.ts';
import { reverseOf } from './direction.ts';

export class Domains {
  /** See `isConfigured`. */
  readonly configured: boolean;
  /** Those that some router is configured for. */
  readonly igps: readonly Igp[];
  /** By direction: 1 if it leads to another autonomous system, or to a neighbouring network. */
  readonly external: Uint8Array;
  /** By direction: 1 if a strategy that takes the place of the configured IGP runs on it. */
  readonly interior: Uint8Array;

  private readonly scenario: Scenario;

  constructor(scenario: Scenario, plan: AddressPlan) {
    const { nodes } = scenario;
    const { linkEnds } = plan;
    this.scenario = scenario;
    this.configured = isConfigured(scenario);
    this.igps = (['ospf', 'isis'] as const).filter((igp) =>
      nodes.some(({ config }) => configuresIgp(config, igp)),
    );
    this.external = Uint8Array.from(linkEnds, ({ node }, dir) =>
      Number(this.configured && areApart(nodes[node], nodes[linkEnds[reverseOf(dir)].node])),
    );
    this.interior = this.external.map((external, dir) => {
      const ends = [linkEnds[dir], linkEnds[reverseOf(dir)]];
      return Number(
        this.igps.length > 0 ? ends.every((end) => this.roleOf(end) === 'active') : !external,
      );
    });
  }

  /** True if all that an interface leads to is another network. */
  leadsOut({ dirs }: RouterInterface): boolean {
    return dirs.length > 0 && dirs.every((dir) => this.external[dir]);
  }

  /** True if this is the one IGP of the configurations, so that choosing it for a run swaps nothing. */
  hasOnly(section: string | undefined): boolean {
    return this.igps.length === 1 && this.igps[0] === section;
  }

  /** An interface's part in its router's IGP. */
  private roleOf(own: RouterInterface): 'active' | 'passive' | undefined {
    const { config = {} } = this.scenario.nodes[own.node];
    const { ospf, isis } = config.interfaces?.[own.name] ?? {};
    const external = this.leadsOut(own);
    const running = [
      ...(ospfAreaOf(config, own, external) === undefined ? [] : [ospf]),
      ...(runsIsis(config, own, external) ? [isis] : []),
    ];
    if (running.length === 0) return undefined;
    return running.every((each) => each?.passive) ? 'passive' : 'active';
  }
}

function areApart(a: ScenarioNode, b: ScenarioNode): boolean {
  const [first, second] = [a.config?.bgp?.as, b.config?.bgp?.as];
  return first !== undefined && second !== undefined ? first !== second : a.role !== b.role;
}
