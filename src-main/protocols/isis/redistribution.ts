// The routes of the router's table that it advertises in IS-IS, its default route included.
import type { IsisConfig } from '../../model/config/isis.ts';
import type { PolicyLine } from '../../router/labelled.ts';
import { applyRouteMap } from '../../router/policy/route-map.ts';
import { policyRouteOf } from '../../router/policy/table-route.ts';
import type { PrefixId } from '../../router/prefixes.ts';
import type { RouterContext } from '../../router/protocol.ts';
import { comesFrom } from '../../router/routes.ts';
import { samePrefix, type Level, type LspPrefix } from './messages.ts';
import { levelOf } from './plan.ts';

export const DEFAULT_PREFIX = Object.freeze({ address: 0, length: 0 });

export class Redistribution {
  /** By level. */
  readonly prefixes = { 1: new Map<PrefixId, LspPrefix>(), 2: new Map<PrefixId, LspPrefix>() };

  private readonly context: RouterContext<unknown>;

  constructor(context: RouterContext<unknown>) {
    this.context = context;
  }

  /** True if what it advertises has changed. */
  review(ids: Iterable<PrefixId>): boolean {
    if (!redistributes(this.context.config.isis)) return false;
    let changed = false;
    for (const id of ids) {
      for (const level of [1, 2] as const) {
        const prefix = redistributed(this.context, level, id);
        if (samePrefix(prefix, this.prefixes[level].get(id))) continue;
        changed = true;
        if (prefix) this.prefixes[level].set(id, prefix);
        else this.prefixes[level].delete(id);
      }
    }
    return changed;
  }

  reviewAll(): void {
    const { table, config } = this.context;
    for (const each of Object.values(this.prefixes)) each.clear();
    if (!redistributes(config.isis)) return;
    table.prefixes.idOf(DEFAULT_PREFIX);
    this.review(Array.from({ length: table.prefixes.count }, (_, id) => id));
  }
}

function redistributes(isis: IsisConfig | undefined): boolean {
  return Boolean(isis?.redistribute?.length || isis?.defaultRoutes?.length);
}

/** The default route is never redistributed, only originated. `lines` is given the policy that matched. */
export function redistributed(
  { config, table }: RouterContext<unknown>,
  level: Level,
  id: PrefixId,
  lines?: PolicyLine[],
): LspPrefix | undefined {
  const { redistribute, defaultRoutes } = config.isis ?? {};
  const prefix = table.prefixes.at(id);
  const selected = table.selected(id);
  const route = selected?.source === 'isis' ? undefined : selected;
  const entry =
    prefix.length === 0
      ? defaultRoutes?.find((each) => levelOf(each.level) === level && (each.always || route))
      : redistribute?.find(
          (each) => levelOf(each.level) === level && route && comesFrom(route, each.source),
        );
  if (!entry) return undefined;
  const given = route ? policyRouteOf(table, route) : { prefix };
  const { routeMap, metric = 0 } = entry;
  const mapped = applyRouteMap(config.policy, routeMap, { ...given, metric }, lines);
  return mapped && { metric: mapped.metric, source: 'redistributed', tag: mapped.tag };
}
