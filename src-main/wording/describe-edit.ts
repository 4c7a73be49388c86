// Changes to a configuration, in words.
import type { Network } from '../graph/network.ts';
import type { ConfigPlace } from '../graph/running-config.ts';
import { settingAt, type ConfigValue } from '../model/config-patch.ts';
import type { NextHop } from '../model/router-config.ts';
import { formatRate } from '../model/units.ts';

/** "helloInterval" as "hello interval". */
function settingWords(key: string): string {
  return key.replace(/[A-Z]/g, ' $&').toLowerCase();
}

export function describeNextHop({ via, interface: name, discard, preference }: NextHop): string {
  const way = discard ? 'discard' : `via ${[via, name].filter(Boolean).join(' on ')}`;
  return preference === undefined ? way : `${way} (preference ${preference})`;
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
  const dir = onInterface ? network.addresses.named(node, path[1])?.dir : undefined;
  const toward = dir === undefined ? '' : ` (to ${network.nodeName(network.head[dir])})`;
  const subject = onInterface ? `${router} ${path[1]}${toward}` : router;
  if (settingAt(path)) {
    const setting = settingWords(last);
    return value === undefined
      ? `${subject} no longer has its own ${setting}`
      : `${subject} gets ${setting} ${value}`;
  }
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
  if (value === undefined) return `${subject} loses its ${last}`;
  return `${subject} gets ${last} ${typeof value === 'string' ? `“${value}”` : value}`;
}
