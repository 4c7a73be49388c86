// Changes to a configuration, in words.
import type { Network } from '../graph/network.ts';
import { startupConfig, type ConfigPlace } from '../graph/running-config.ts';
import { settingAt, valueAt, type ConfigValue } from '../model/config-patch.ts';
import { ROUTING_SECTIONS, type NextHop } from '../model/router-config.ts';
import { formatRate } from '../model/units.ts';
import { describeRoutingEdit, settingWords } from './describe-routing.ts';

export function describeNextHop(hop: NextHop): string {
  const { via, interface: name, discard, hosts, preference, tag } = hop;
  const way = discard ? 'discard' : `via ${[via, name].filter(Boolean).join(' on ')}`;
  const notes = [
    ...(hosts ? ['stands for hosts'] : []),
    ...(preference === undefined ? [] : [`preference ${preference}`]),
    ...(tag === undefined ? [] : [`tag ${tag}`]),
  ];
  return notes.length === 0 ? way : `${way} (${notes.join(', ')})`;
}

const SWITCHES: Record<string, [on: string, off: string]> = {
  shutdown: ['is shut down', 'is enabled again'],
  standby: ['goes on standby', 'is brought into service'],
  drained: ['is drained', 'is no longer drained'],
};

/** That a place gets a value, as a sentence without a full stop. */
export function describeEdit(
  network: Network,
  { node, path }: ConfigPlace,
  value: ConfigValue,
): string {
  const last = path[path.length - 1];
  if (node === undefined) {
    return `Setting ${settingWords(last)} ${value === undefined ? 'returns to its first value' : `becomes ${value}`}`;
  }
  const router = network.nodeName(node);
  const onInterface = path[0] === 'interfaces';
  const dirs = (onInterface && network.addresses.named(node, path[1])?.dirs) || [];
  const toward = dirs.length === 1 ? ` (to ${network.nodeName(network.head[dirs[0]])})` : '';
  const subject = onInterface ? `${router} ${path[1]}${toward}` : router;
  if (settingAt(path)) {
    const setting = settingWords(last);
    return value === undefined
      ? `${subject} no longer has its own ${setting}`
      : `${subject} gets ${setting} ${value}`;
  }
  const within = onInterface ? path.slice(2) : path;
  if (ROUTING_SECTIONS.includes(within[0]))
    return `${subject} ${describeRoutingEdit(within, value, valueAt(startupConfig(network, node), path))}`;
  switch (path[0]) {
    case 'drained':
      return `Router ${router} ${value ? 'is taken out of transit' : 'returns to transit'}`;
    case 'staticRoutes':
      return Array.isArray(value)
        ? `${router} gets a static route to ${last}: ${value.map(describeNextHop).join(', ')}`
        : `${router} loses its static route to ${last}`;
    case 'policers':
      return `Traffic ${network.demandName(network.demand(last))} is ${value === undefined ? 'no longer limited' : `limited to ${formatRate(Number(value))}`}`;
  }
  if (last in SWITCHES) return `${subject} ${SWITCHES[last][value ? 0 : 1]}`;
  if (value === undefined) return `${subject} loses its ${settingWords(last)}`;
  if (value === true) return `${subject} turns on ${settingWords(last)}`;
  return `${subject} gets ${settingWords(last)} ${typeof value === 'string' ? `“${value}”` : value}`;
}
