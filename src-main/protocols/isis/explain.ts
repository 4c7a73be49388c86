// Why a router has the IS-IS route to a prefix that it has: every advertisement of it, and how each fared.
import { sameDistance } from '../../graph/node-heap.ts';
import type { CandidateView, Explanation, Fact, PolicyLine } from '../../router/labelled.ts';
import type { PrefixId } from '../../router/prefixes.ts';
import { metricText } from '../link-state/inspect.ts';
import type { Lsp, LspPrefix } from './messages.ts';
import type { Originator } from './origination.ts';
import { redistributed } from './redistribution.ts';
import { isMasked, kindOf, KINDS, originates, type Kind, type Topology } from './routes.ts';

interface Advertisement {
  readonly topology: Topology;
  readonly lsp: Lsp;
  readonly kind: Kind;
  /** Undefined for the attached bit. */
  readonly prefix: LspPrefix | undefined;
  /** With the path to its router. */
  readonly metric: number;
}

const KIND_WORDS: Record<Kind, string> = {
  'level 1': 'a level 1 route',
  'level 2': 'a level 2 route',
  leaked: 'a route leaked from level 2',
  attached: 'a default route by the attached bit',
};

const SOURCE_WORDS: Record<LspPrefix['source'], string> = {
  interface: 'one of its interfaces',
  redistributed: 'redistributed',
  'level 1': 'its level 1 area',
  leaked: 'leaked from level 2',
};

export function explainRoute(router: Originator, id: PrefixId): Explanation | undefined {
  const heard = advertisementsOf(router, id);
  const route = router.decision.routes[id];
  const views = heard.map((each) => viewOf(router, id, each));
  const used = views.filter(({ verdict }) => verdict === 'shared');
  const others = [...views.filter((view) => !used.includes(view)), ...ownViews(router, id)];
  if (used.length + others.length === 0) return undefined;
  if (!route || used.length === 0) {
    const own = router.decision.topologies.some((topology) => originates(topology, id));
    const decision = own
      ? 'This router advertises the prefix itself.'
      : 'No advertisement of the prefix can be used.';
    return { decision, candidates: others };
  }
  used[0].verdict = 'best';
  const metric = metricText(route.metric);
  const rival = others.find(({ verdict }) => verdict === 'lost');
  const decision =
    used.length > 1
      ? `${used.length} routers advertise it, each at a total metric of ${metric}, and share the traffic.`
      : (rival?.reason ?? `It is the only advertisement that can be used, at metric ${metric}.`);
  return { decision, candidates: [...used, ...others] };
}

/** Those of other routers, the best first. */
function advertisementsOf({ decision, context }: Originator, id: PrefixId): Advertisement[] {
  const isDefault = context.table.prefixes.at(id).length === 0;
  const all: Advertisement[] = [];
  for (const topology of decision.topologies) {
    for (const lsp of topology.lsps) {
      if (!lsp || lsp.key === topology.root) continue;
      const prefix = lsp.prefixes.get(id);
      const distance = topology.cost[lsp.key];
      if (prefix) {
        const kind = kindOf(topology.level, prefix);
        all.push({ topology, lsp, kind, prefix, metric: distance + prefix.metric });
      }
      if (isDefault && lsp.attached) {
        all.push({ topology, lsp, kind: 'attached', prefix: undefined, metric: distance });
      }
    }
  }
  return all.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || a.metric - b.metric);
}

function viewOf(router: Originator, id: PrefixId, advertisement: Advertisement): CandidateView {
  const { topology, lsp, kind, prefix, metric } = advertisement;
  const name = router.network.nodeName(lsp.origin.node);
  const view = {
    title: `From ${name}, ${prefix ? `at level ${topology.level}` : 'by its attached bit'}`,
    facts: factsOf(router, advertisement),
  };
  const dropped = (reason: string): CandidateView => ({ ...view, verdict: 'dropped', reason });
  const route = router.decision.routes[id];
  if (metric === Infinity) {
    return dropped(`No path leads to ${name} that is up both ways and avoids overloaded routers.`);
  }
  if (isMasked(router.decision.topologies, id, kind)) {
    return dropped('This router advertises the prefix at level 1 itself, which comes first.');
  }
  if (!prefix && router.decision.attachedDefault === undefined) {
    return dropped(
      `This router ${router.decision.attached ? 'is attached itself' : 'ignores that bit'}.`,
    );
  }
  if (!route) return dropped('Its metric is too high to be used.');
  if (kind === route.kind && sameDistance(metric, route.metric)) {
    return { ...view, verdict: 'shared' };
  }
  const reason =
    kind === route.kind
      ? `The lowest total metric wins: ${metricText(route.metric)} against ${metricText(metric)}.`
      : `Whatever the metrics, ${KIND_WORDS[route.kind]} is preferred to ${KIND_WORDS[kind]}.`;
  return { ...view, verdict: 'lost', reason };
}

function factsOf({ context, network }: Originator, each: Advertisement): Fact[] {
  const { topology, lsp, prefix, metric } = each;
  const facts: Fact[] = [];
  if (metric < Infinity) {
    const via = topology.nextHops[lsp.key].map((port) =>
      network.farEndName(context.ports[port].dir),
    );
    facts.push(
      { label: 'Total metric', value: metricText(metric) },
      { label: 'To that router', value: metricText(topology.cost[lsp.key]) },
      { label: 'Next hops', value: via.join(', ') },
    );
  }
  return prefix ? [...facts, ...prefixFacts(prefix)] : facts;
}

function prefixFacts({ metric, source, tag }: LspPrefix): Fact[] {
  return [
    { label: 'Advertised metric', value: metricText(metric) },
    { label: 'Source', value: SOURCE_WORDS[source] },
    ...(tag === undefined ? [] : [{ label: 'Tag', value: String(tag) }]),
  ];
}

/** What this router says of the prefix, or what its route map keeps it from saying. */
function ownViews({ context, decision }: Originator, id: PrefixId): CandidateView[] {
  return decision.topologies.flatMap((topology): CandidateView[] => {
    const { level, lsps, root } = topology;
    const policy: PolicyLine[] = [];
    const passed = redistributed(context, level, id, policy);
    const prefix = originates(topology, id) ? lsps[root]?.prefixes.get(id) : undefined;
    const title = `This router, at level ${level}`;
    if (prefix) {
      const reason = 'It is advertised to the others, and gives this router no route.';
      return [{ title, verdict: 'dropped', reason, facts: prefixFacts(prefix), policy }];
    }
    if (passed || policy.length === 0) return [];
    const reason = 'The route map keeps it from being redistributed.';
    return [{ title, verdict: 'dropped', reason, facts: [], policy }];
  });
}
