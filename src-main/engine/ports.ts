// The routers' ends of links, as protocols see them.
import type { Dir } from '../graph/direction.ts';
import type { NetworkState } from '../graph/network-state.ts';
import type { Port } from '../router/protocol.ts';
import { hasSignal } from './failure-detection.ts';
import type { PortState } from './protocol-host.ts';

type PortSettings = Pick<Port, 'disabled' | 'drained' | 'capacityBps' | 'metric'>;

/** By direction. */
export function portsAtStart(state: NetworkState): PortState[] {
  const { network } = state;
  return Array.from(network.head, (neighbor, dir) => ({
    index: network.portOf[dir],
    dir,
    neighbor,
    up: hasSignal(state, dir),
    delaySeconds: network.delaySeconds[dir],
    propagationCost: network.propagationCost[dir],
    ...settingsOf(state, dir),
  }));
}

/** Undefined if the port has them already. */
export function newSettings(state: NetworkState, port: Port): PortSettings | undefined {
  const settings = settingsOf(state, port.dir);
  const fields = Object.keys(settings) as (keyof PortSettings)[];
  return fields.every((field) => port[field] === settings[field]) ? undefined : settings;
}

function settingsOf(state: NetworkState, dir: Dir): PortSettings {
  return {
    disabled: state.disabled[dir] !== 0,
    drained: state.drained[dir] === 1,
    capacityBps: state.capacityBps[dir],
    metric: state.metric[dir],
  };
}
