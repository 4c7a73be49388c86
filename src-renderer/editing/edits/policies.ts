// The names of a router's lists and route maps, and the fields that use them.
import type { PolicyConfig } from '../../../src-main/model/config/policy.ts';
import {
  reviseTexts,
  textsIn,
  valueIn,
  withKeyRenamed,
  withValueIn,
  type TreePath,
} from './tree.ts';

export type PolicyKind = keyof PolicyConfig;

/** Route maps come first, since they use the lists. */
const NAMED_BY: Record<PolicyKind, readonly string[]> = {
  routeMaps: ['routeMap', 'defaultRouteMap', 'leakRouteMap'],
  prefixLists: ['prefixList', 'nextHopList', 'filterIn', 'filterOut'],
  communityLists: ['communityList', 'deleteCommunities'],
  asPathLists: ['asPathList'],
};

export const POLICY_KINDS = Object.keys(NAMED_BY) as PolicyKind[];

/** What a field names, if it names a list or a route map. */
export function policyKindOf(field: string): PolicyKind | undefined {
  return POLICY_KINDS.find((kind) => NAMED_BY[kind].includes(field));
}

export function policyNames(config: object, kind: PolicyKind): string[] {
  return Object.keys(valueIn(config, ['policy', kind]) ?? {});
}

export function usesOfPolicy(config: object, kind: PolicyKind, name: string): TreePath[] {
  return textsIn(config, NAMED_BY[kind]).flatMap(({ path, text }) => (text === name ? [path] : []));
}

export function withPolicyRenamed<Config extends object>(
  config: Config,
  kind: PolicyKind,
  from: string,
  to: string,
): Config {
  const next = reviseTexts(config, NAMED_BY[kind], (name) => (name === from ? to : name));
  const table = valueIn(next, ['policy', kind]);
  if (!table) return next;
  return withValueIn(next, ['policy', kind], withKeyRenamed(table, from, to)) as Config;
}

/** `after` without the lists and route maps that `before` used, and that nothing uses now. */
export function withoutAbandonedPolicy<Config extends object>(
  before: Config,
  after: Config,
): Config {
  let next = after;
  for (const kind of POLICY_KINDS) {
    for (const name of policyNames(after, kind)) {
      const isUsed = (config: Config): boolean => usesOfPolicy(config, kind, name).length > 0;
      if (isUsed(before) && !isUsed(next))
        next = (withValueIn(next, ['policy', kind, name], undefined) ?? {}) as Config;
    }
  }
  return next;
}
