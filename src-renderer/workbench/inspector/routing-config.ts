// What a router's configuration says of OSPF, IS-IS, BGP and policy, as the inspector lists it.
import type { Network } from '../../../src-main/graph/network.ts';
import type { PolicyConfig } from '../../../src-main/model/config/policy.ts';
import type { RouterConfig } from '../../../src-main/model/router-config.ts';
import { formatTime } from '../../../src-main/model/units.ts';
import { peerName } from '../../../src-main/operator/actions/bgp.ts';
import { keysOf } from '../../../src-main/wording/drill-terms.ts';
import { capitalized } from '../../../src-main/wording/phrases.ts';
import { ospfAreaName } from '../../map/layers/areas.ts';

interface RoutingLine {
  /** A line with none belongs to the one before. */
  name?: string;
  value: string;
  note?: string;
  /** For a BGP neighbour. */
  session?: { address: string; shut: boolean };
}

export interface RoutingSection {
  title: string;
  lines: RoutingLine[];
}

const TIMES = /^(keepalive|holdTime|connectRetry|restartAfter|interval)$|Interval$/;
const CAPITALS = /\b(as|med|id|bfd)\b/g;

/** "remoteAs" is "remote AS". The configuration's names are the operator's own, so none is listed here. */
function wordsOf(key: string): string {
  const words = key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return words.replace(CAPITALS, (word) => word.toUpperCase());
}

function textOf(value: unknown, key = ''): string {
  if (typeof value === 'number' && TIMES.test(key)) return formatTime(value);
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) {
    const between = value.some((each) => typeof each === 'object') ? '; ' : ' ';
    return value.map((each) => textOf(each)).join(between) || 'none';
  }
  return Object.entries(value)
    .filter(([, each]) => each !== undefined && each !== false)
    .map(([name, each]) => {
      if (each === true) return wordsOf(name);
      return name === 'prefix' || name === 'source'
        ? each
        : `${wordsOf(name)} ${textOf(each, name)}`;
    })
    .join(', ');
}

function linesOf(part: object = {}): RoutingLine[] {
  return Object.entries(part)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([key, value]) => ({
      name: capitalized(wordsOf(key)),
      value: value === true ? '' : textOf(value, key),
    }));
}

function onInterfaces(
  { interfaces }: RouterConfig,
  section: 'ospf' | 'isis' | 'bfd',
): RoutingLine[] {
  return Object.entries(interfaces).flatMap(([name, each]) =>
    each[section] ? { name, value: textOf(each[section]) } : [],
  );
}

function ospfLines(config: RouterConfig): RoutingLine[] {
  const { areas = {}, area, ...rest } = config.ospf ?? {};
  return [
    ...(area === undefined
      ? []
      : [{ name: ospfAreaName(area), value: 'unless an interface names another' }]),
    ...linesOf(rest),
    ...Object.entries(areas).map(([id, each]) => ({
      name: ospfAreaName(Number(id)),
      value: textOf(each),
    })),
    ...onInterfaces(config, 'ospf'),
  ];
}

function bgpLines(network: Network, { bgp }: RouterConfig): RoutingLine[] {
  const { neighbors = {}, ...rest } = bgp ?? {};
  const sessions = Object.entries(neighbors).map(([address, neighbor]) => {
    const { remoteAs, description, shutdown, ...options } = neighbor;
    const kind = remoteAs === bgp?.as ? 'internal' : `AS ${remoteAs}`;
    return {
      name: address,
      value: [peerName(network, address) ?? description, kind].filter(Boolean).join(', '),
      note: textOf(options),
      session: { address, shut: Boolean(shutdown) },
    };
  });
  return [...linesOf(rest), ...sessions];
}

const POLICY_KINDS = {
  routeMaps: 'route-map',
  prefixLists: 'prefix-list',
  communityLists: 'community-list',
  asPathLists: 'as-path list',
} satisfies Record<keyof PolicyConfig, string>;

interface PolicyEntry {
  seq?: number;
  action: string;
  match?: object;
  set?: object;
}

/** A line for each list's name, and under it one for each entry. */
function policyLines(policy: PolicyConfig = {}): RoutingLine[] {
  const entryLine = ({ seq, action, match, set, ...rest }: PolicyEntry): RoutingLine => {
    const clauses = [textOf(rest), match && `match ${textOf(match)}`, set && `set ${textOf(set)}`];
    return { value: `${seq ?? ''} ${action} ${clauses.filter(Boolean).join('; ')}`.trim() };
  };
  return keysOf(POLICY_KINDS).flatMap((kind) =>
    Object.entries<PolicyEntry[]>(policy[kind] ?? {}).flatMap(([name, entries]) => [
      { name: `${POLICY_KINDS[kind]} ${name}`, value: '' },
      ...entries.map(entryLine),
    ]),
  );
}

/** Only those of which the configuration says something. */
export function routingSections(network: Network, config: RouterConfig): RoutingSection[] {
  return [
    { title: 'OSPF', lines: ospfLines(config) },
    { title: 'IS-IS', lines: [...linesOf(config.isis), ...onInterfaces(config, 'isis')] },
    { title: 'BFD', lines: onInterfaces(config, 'bfd') },
    { title: 'BGP', lines: bgpLines(network, config) },
    { title: 'Policy', lines: policyLines(config.policy) },
  ].filter(({ lines }) => lines.length > 0);
}
