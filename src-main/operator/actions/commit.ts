// The actions that have no event of their own are `configure` commits of a single value.
import type { Dir } from '../../graph/direction.ts';
import type { Network } from '../../graph/network.ts';
import { configureAction, type ConfigPlace } from '../../graph/running-config.ts';
import type { ConfigValue } from '../../model/config-patch.ts';
import type { Configure } from '../../model/events.ts';
import type { FieldChoice } from './form.ts';

export function commitOf(network: Network, place: ConfigPlace, value: ConfigValue): Configure {
  return configureAction(network, [{ ...place, value }]);
}

/** A place within the interface that sends on a direction. */
export function onInterface(network: Network, dir: Dir, ...path: string[]): ConfigPlace {
  const { node, name } = network.addresses.linkEnds[dir];
  return { node, path: ['interfaces', name, ...path] };
}

/** "Denver eth0". */
export function interfaceLabel(network: Network, dir: Dir): string {
  const { node, name } = network.addresses.linkEnds[dir];
  return `${network.nodeName(node)} ${name}`;
}

/** Its value is the direction on which the interface sends. */
export function interfaceChoice(network: Network, dir: Dir): FieldChoice {
  return {
    value: String(dir),
    label: `${interfaceLabel(network, dir)}, to ${network.farEndName(dir)}`,
  };
}
