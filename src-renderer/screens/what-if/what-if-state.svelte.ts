// What the screen is looking at: the open scenario, as it stands at one moment.
import { ecmpLoads } from '../../../src-main/graph/ecmp.ts';
import { stateAt, type NetworkState } from '../../../src-main/graph/network-state.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { call } from '../../api.ts';
import { workspace } from '../../frame/workspace.svelte.ts';
import { Job } from './job.svelte.ts';

export interface ScenarioMoment {
  scenario: Scenario;
  at: number;
}

/** A condition of the network, and the settled loads in it once they are known. */
export interface Routed {
  state: NetworkState;
  loadBps?: Float64Array;
}

/** Those of a configured network take a simulation, so they are given. */
export function routed(state: NetworkState, simulatedBps: Float64Array | undefined): Routed {
  return { state, loadBps: state.network.domains.configured ? simulatedBps : ecmpLoads(state) };
}

/** An edit shares whatever it leaves alone, so an undone one gives the same parts back. */
const ROUTING_INPUTS = [
  'nodes',
  'links',
  'demands',
  'events',
  'objective',
  'packetSize',
  'strategy',
  'configured',
  'hashing',
] as const;

class WhatIfState {
  tab = $state<'failures' | 'tuning'>('failures');
  private chosen = $state.raw<ScenarioMoment>();
  private readonly simulating = new Job();
  private simulated = $state.raw<{ basis: ScenarioMoment; loadBps: Float64Array }>();

  /** A moment means something only among the incidents for which it was chosen. */
  readonly basis: ScenarioMoment = $derived.by(() => {
    const { scenario } = workspace.current;
    return { scenario, at: this.chosen?.scenario.events === scenario.events ? this.chosen.at : 0 };
  });
  readonly configured: boolean = $derived(workspace.network.domains.configured);
  /** What the routers run, beside the optimum. */
  readonly routingName: string = $derived(this.configured ? 'As configured' : 'OSPF');
  private readonly simulatedBps = $derived(
    this.is(this.simulated?.basis) ? this.simulated?.loadBps : undefined,
  );
  readonly intact: Routed = $derived(
    routed(stateAt(workspace.network, this.basis.at), this.simulatedBps),
  );

  async findLoads(): Promise<void> {
    const { basis } = this;
    if (!this.configured || this.simulatedBps) return;
    await this.simulating.start(
      (supervision) => call('whatIf.loads', basis, supervision),
      ({ loadBps }) => (this.simulated = { basis, loadBps }),
    );
  }

  chooseMoment(at: number): void {
    this.chosen = { ...this.basis, at };
  }

  /** Whether what was found for `basis` still holds. */
  is(basis: ScenarioMoment | undefined): boolean {
    const { scenario, at } = this.basis;
    return (
      basis?.at === at && ROUTING_INPUTS.every((part) => basis.scenario[part] === scenario[part])
    );
  }
}

export const whatIfState = new WhatIfState();

export function routerName(id: string): string {
  return workspace.network.nodeName(workspace.network.node(id));
}
