// Changes to a router's OSPF, IS-IS, BGP, BFD and policy, in words.
import type { ConfigPath, ConfigValue } from '../model/config-patch.ts';
import { formatNumber } from '../model/units.ts';

const MAX_VALUE_LENGTH = 80;

/** The field's own words, where its name taken apart would not be. */
const WORDS = new Map(
  Object.entries({
    ospf: 'OSPF',
    isis: 'IS-IS',
    bgp: 'BGP',
    bfd: 'BFD',
    as: 'AS',
    remoteAs: 'remote AS',
    allowOwnAs: 'allowance for its own AS',
    removePrivateAs: 'removal of private AS numbers',
    asPathList: 'AS path list',
    deterministicMed: 'deterministic MED',
    alwaysCompareMed: 'always compare MED',
    missingMedIsWorst: 'missing MED is worst',
    ignoreAsPathLength: 'ignore AS path length',
    redistribute: 'redistribution',
    enabled: '',
    policy: '',
  }),
);

/** The parts whose keys are users' own names, and what one of their entries is called. */
const NAMED = new Map(
  Object.entries({
    neighbors: 'neighbour',
    areas: 'area',
    prefixLists: 'prefix list',
    communityLists: 'community list',
    asPathLists: 'AS path list',
    routeMaps: 'route map',
  }),
);

/** "helloInterval" as "hello interval". */
export function settingWords(key: string): string {
  return key.replace(/[A-Z]/g, ' $&').toLowerCase();
}

/** `['bgp', 'neighbors', '192.0.2.1', 'import', 'routeMap']` as "BGP neighbour 192.0.2.1 import route map". */
function pathWords(path: ConfigPath): string {
  const words: string[] = [];
  for (let at = 0; at < path.length; at++) {
    const entry = NAMED.get(path[at]);
    if (entry && at + 1 < path.length) words.push(entry, path[++at]);
    else words.push(entry ? `${entry}s` : (WORDS.get(path[at]) ?? settingWords(path[at])));
  }
  return words.filter(Boolean).join(' ');
}

function valueWords(value: unknown): string {
  if (Array.isArray(value)) return value.map(valueWords).join(value.some(isPart) ? '; ' : ' ');
  if (!isPart(value)) return String(value);
  return Object.entries(value)
    .map(([key, each]) => {
      if (each === true) return pathWords([key]);
      return ['seq', 'action', 'prefix', 'source'].includes(key)
        ? valueWords(each)
        : `${pathWords([key])} ${valueWords(each)}`;
    })
    .join(' ');
}

function isPart(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** A list that is too long to give whole, by how it differs from the one that the router starts with. */
function changeWords(list: readonly unknown[], atStart: unknown): string | undefined {
  if (!Array.isArray(atStart)) return undefined;
  const [was, now] = [atStart, list].map((entries) => entries.map(valueWords));
  const [added, removed] = [
    now.filter((entry) => !was.includes(entry)),
    was.filter((entry) => !now.includes(entry)),
  ];
  if (added.length > 0) {
    const how = removed.length > 0 ? 'changed to have' : 'with';
    return removed.length > added.length ? undefined : `${how} ${added.join('; ')}`;
  }
  if (removed.length > 0) return `without ${removed.join('; ')}`;
  return was.join() === now.join() ? 'as it was at the start' : 'in another order';
}

/** What follows the name of a router or an interface. `path` starts at the section. */
export function describeRoutingEdit(
  path: ConfigPath,
  value: ConfigValue,
  atStart: unknown,
): string {
  if (path[1] === 'neighbors' && path[3] === 'shutdown') {
    return `${value ? 'shuts down' : 'restores'} its BGP session with ${path[2]}`;
  }
  if (
    path[1] === 'neighbors' &&
    value === undefined &&
    (path[3] === 'import' || path[3] === 'export')
  ) {
    const filter = path.length > 4 ? pathWords(path.slice(3)) : `${path[3]} policy`;
    return `removes its ${filter} for BGP neighbour ${path[2]}`;
  }
  const what = pathWords(path);
  if (value === undefined) return `no longer has ${what}`;
  if (value === true) return `turns on ${what}`;
  const words = valueWords(value);
  if (!Array.isArray(value)) return `gets ${what} ${words}`;
  if (words !== '' && words.length <= MAX_VALUE_LENGTH) return `gets ${what}: ${words}`;
  const change = changeWords(value, atStart);
  if (change && change.length <= 2 * MAX_VALUE_LENGTH) return `gets ${what} ${change}`;
  return `gets ${what}: a list of ${formatNumber(value.length)}`;
}
