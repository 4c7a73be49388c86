// What the map shows of the selection: the network after an incident, or the paths of a demand.
import { Ecmp, ecmpLoads, routingMetrics } from '../../src-main/graph/ecmp.ts';
import { stateAt, type NetworkState } from '../../src-main/graph/network-state.ts';
import type { Network } from '../../src-main/graph/network.ts';
import type { MapPaths } from '../map/types.ts';
import { endOf } from './incident-kinds.ts';

export interface IncidentPreview {
  at: number;
  state: NetworkState;
  loadBps: Float64Array;
}

/** The network once an incident, and all before it, has taken full effect and routing has settled. */
export function afterIncident(network: Network, index: number): IncidentPreview {
  const event = network.scenario.events[index];
  const at = event.type === 'demand-scale' ? endOf(event) : event.at;
  const state = stateAt(network, at);
  return { at, state, loadBps: ecmpLoads(state) };
}

export function demandPaths(state: NetworkState, demand: number): MapPaths {
  const { network } = state;
  const [source, destination] = [network.demandFrom[demand], network.demandTo[demand]];
  const metric = routingMetrics(state);
  const usable = Uint8Array.from(metric, (each) => Number(each < Infinity));
  const sending = new Float64Array(network.nodeCount).with(source, 1);
  const share = new Float64Array(network.dirCount);
  new Ecmp(network, { ecmp: state.ecmp }).route(destination, metric, usable, sending, share);
  return {
    source,
    destination,
    shares: new Map([...share.entries()].filter(([, part]) => part > 0)),
  };
}
