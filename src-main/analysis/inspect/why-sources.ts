// For one prefix: the route that each source offers a router, and what its protocols say of their choice.
import type { Simulation } from '../../engine/simulation.ts';
import { formatAddress, formatPrefix } from '../../model/address.ts';
import { STATIC_PREFERENCE } from '../../model/router-config.ts';
import type { CandidateView, Explanation } from '../../router/labelled.ts';
import type { PrefixId } from '../../router/prefixes.ts';
import type { Route } from '../../router/routes.ts';
import { describeNextHop } from '../../wording/describe-edit.ts';
import { rowOf, sourceName } from './routing-table.ts';
import { explainByRouter } from './why-by-router.ts';

export interface SourceAccount {
  /** `connected`, `static` or a protocol's id, and its name. */
  source: string;
  name: string;
  /** `chosen` is the best for this prefix. `none`: it knows of the prefix, and has no route to offer. */
  verdict: 'chosen' | 'outranked' | 'none';
  preference?: number;
  metric?: number;
  /** The protocol's word for this sort of route. */
  kind?: string;
  /** The step that decided within this source, or why it has no route. */
  decision: string;
  candidates: CandidateView[];
  advertised?: Explanation['advertised'];
}

function ownDecision({ state }: Simulation, node: number, route: Route): string {
  if (route.source === 'connected') return `It is the subnet of ${route.interface?.name}.`;
  const hops = state.config.of(node).staticRoutes?.[formatPrefix(route.prefix)] ?? [];
  const own = hops.filter(({ preference = STATIC_PREFERENCE }) => preference === route.preference);
  return `It is configured: ${own.map(describeNextHop).join(', ')}.`;
}

/** Connected and static routes that the configuration has, and that cannot be used now. */
function unusable(
  simulation: Simulation,
  node: number,
  id: PrefixId,
  routes: readonly Route[],
): SourceAccount[] {
  const table = simulation.control.routing.tables[node];
  const account = (source: string, decision: string, preference?: number): SourceAccount => {
    const name = sourceName(simulation, source);
    return { source, name, verdict: 'none', preference, decision, candidates: [] };
  };
  const isOffered = (preference: number): boolean =>
    routes.some((route) => route.source === 'static' && route.preference === preference);
  return [
    ...table.interfaces
      .filter((own) => own.subnet === id && !table.isUp(own))
      .map(({ name }) => account('connected', `It is the subnet of ${name}, which is down.`)),
    ...(table.statics.to(id) ?? [])
      .filter(({ preference }) => !isOffered(preference))
      .map(({ preference }) =>
        account(
          'static',
          'It is configured, but none of its next hops can be reached.',
          preference,
        ),
      ),
  ];
}

/** `routes` are the table's candidates for the prefix, the chosen one first. */
export function sourcesOf(
  simulation: Simulation,
  node: number,
  id: PrefixId,
  routes: readonly Route[],
): SourceAccount[] {
  const { control } = simulation;
  const { offers } = control.routing.tables[node];
  const explanations = control.runningOn(node).map((router) => router.explain?.(id));
  const offered = routes.map((route, place): SourceAccount => {
    const { source, protocol, preference, offer, toward } = route;
    const explanation =
      protocol === undefined
        ? { decision: ownDecision(simulation, node, route), candidates: [] }
        : (explanations[protocol] ??
          (toward === undefined ? undefined : explainByRouter(simulation, node, route)));
    return {
      source,
      name: sourceName(simulation, source),
      verdict: place === 0 ? 'chosen' : 'outranked',
      preference,
      metric:
        (protocol === undefined ? null : rowOf(simulation, node, route, true).metric) ?? undefined,
      kind: offer?.kind,
      ...(explanation ?? {
        decision: 'It offered this route before its latest news.',
        candidates: [],
      }),
    };
  });
  const withheld = explanations.flatMap((explanation, protocol): SourceAccount | [] => {
    if (routes.some((route) => route.protocol === protocol)) return [];
    const { source } = offers[protocol];
    const gateways = offers[protocol].toPrefix(id)?.gateways?.map(formatAddress).join(' or ');
    if (!explanation && !gateways) return [];
    const unresolved = gateways && `The table has no route to its next hop, ${gateways}.`;
    return {
      source,
      name: sourceName(simulation, source),
      verdict: 'none',
      candidates: [],
      ...explanation,
      decision: [explanation?.decision, unresolved].filter(Boolean).join(' '),
    };
  });
  return [...offered, ...unusable(simulation, node, id, routes), ...withheld];
}
