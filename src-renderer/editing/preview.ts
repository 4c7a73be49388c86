// What the map shows of the selection: the network after an incident, or the paths of a demand.
import { Ecmp, ecmpLoads, routingMetrics } from '../../src-main/graph/ecmp.ts';
import { stateAt, type NetworkState } from '../../src-main/graph/network-state.ts';
import { isConfigured } from '../../src-main/model/config/enabled.ts';
import type { Network } from '../../src-main/graph/network.ts';
import type { MapPaths } from '../map/types.ts';
import { partsOf } from './demand-parts.ts';
import { endOf } from './incident-kinds.ts';

/** What came of running a configured network's protocols until they settled. */
export type Simulated =
  { loadBps: Float64Array; unroutable: number; settled: boolean } | { error: string };

export function loadsIn(simulated: Simulated | undefined): Float64Array | undefined {
  return simulated && 'loadBps' in simulated ? simulated.loadBps : undefined;
}

export interface IncidentPreview {
  at: number;
  state: NetworkState;
  /** Shortest paths do not give them on a configured network. */
  loadBps: Float64Array | undefined;
}

/** The network once an incident, and all before it, has taken full effect and routing has settled. */
export function afterIncident(network: Network, index: number): IncidentPreview {
  const event = network.scenario.events[index];
  const at = event.type === 'demand-scale' ? endOf(event) : event.at;
  const state = stateAt(network, at);
  return { at, state, loadBps: isConfigured(network.scenario) ? undefined : ecmpLoads(state) };
}

export function demandPaths(state: NetworkState, demand: number): MapPaths {
  const { network } = state;
  const parts = partsOf(network, demand);
  const metric = routingMetrics(state);
  const usable = Uint8Array.from(metric, (each) => Number(each < Infinity));
  const share = new Float64Array(network.dirCount);
  const ecmp = new Ecmp(network, { ecmp: state.ecmp });
  for (const part of parts) {
    const sending = new Float64Array(network.nodeCount).with(
      network.demandFrom[part],
      1 / parts.length,
    );
    ecmp.route(network.demandTo[part], metric, usable, sending, share);
  }
  return {
    source: network.demandFrom[demand],
    destination: network.demandTo[demand],
    shares: new Map([...share.entries()].filter(([, part]) => part > 0)),
  };
}
