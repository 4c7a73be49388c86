// What the screen is looking at: the open scenario, as it stands at one moment.
import { ecmpLoads } from '../../../src-main/graph/ecmp.ts';
import { stateAt, type NetworkState } from '../../../src-main/graph/network-state.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import { workspace } from '../../frame/workspace.svelte.ts';

export interface ScenarioMoment {
  scenario: Scenario;
  at: number;
}

/** A condition of the network, and OSPF's settled loads in it. */
export interface Routed {
  state: NetworkState;
  loadBps: Float64Array;
}

export function routed(state: NetworkState): Routed {
  return { state, loadBps: ecmpLoads(state) };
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
] as const;

class WhatIfState {
  tab = $state<'failures' | 'tuning'>('failures');
  private chosen = $state.raw<ScenarioMoment>();

  /** A moment means something only among the incidents for which it was chosen. */
  readonly basis: ScenarioMoment = $derived.by(() => {
    const { scenario } = workspace.current;
    return { scenario, at: this.chosen?.scenario.events === scenario.events ? this.chosen.at : 0 };
  });
  readonly intact: Routed = $derived(routed(stateAt(workspace.network, this.basis.at)));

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
