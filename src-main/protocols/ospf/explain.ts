// Why a router has the OSPF route to a prefix that it has, worked out again from its databases.
import { formatAddress, formatPrefix } from '../../model/address.ts';
import type { CandidateView, Explanation, Fact, PolicyLine } from '../../router/labelled.ts';
import type { PrefixId } from '../../router/prefixes.ts';
import { capitalized, count } from '../../wording/phrases.ts';
import { metricText } from '../link-state/inspect.ts';
import { limitPaths } from './area-paths.ts';
import { Calculation, type Obstacle, type Trace } from './calculation.ts';
import { originatedDefault, redistributed, sourceOf } from './externals.ts';
import type { Lsa } from './lsa.ts';
import { comparePaths, decidingStep, kindOf, metricOf, PathType, type Path } from './path.ts';
import { rangeOf } from './plan.ts';
import type { RouterState } from './state.ts';
import { contentText, LSA_TYPE_NAMES } from './wording.ts';

type Router = RouterState & { nameOf(node: number): string };

const OBSTACLES: Record<Obstacle, string> = {
  unreachable: 'The router that advertises it cannot be reached in that area.',
  own: 'This router advertises it itself.',
  infinite: 'Its metric is the one that stands for no route.',
  'not backbone': 'An area border router takes summaries only from the backbone.',
  'in range': "It lies in one of this router's own ranges.",
  'stub default': 'An area border router takes no default route from a stub area.',
  'no boundary':
    'The boundary router that advertises it is not reached through an area that carries it.',
  'own address': "Its forwarding address is this router's own.",
  'no forwarding address': 'Its forwarding address is not reached through an area that carries it.',
};

export function explainPrefix(router: Router, id: PrefixId): Explanation | undefined {
  if (router.areas.length === 0) return undefined;
  const trace: Trace = { id, paths: [], dropped: [] };
  const chosen = new Calculation(router, trace).paths.at(id);
  const paths = trace.paths.sort((a, b) => comparePaths(a, b) || a.ports.length - b.ports.length);
  const used = chosen ? limitPaths(router, chosen.ports) : [];
  const candidates = paths.map((path): CandidateView => {
    const view = { title: titleOf(router, path.lsa, path.area), facts: factsOf(router, path) };
    const reason = reasonFor(paths[0], path);
    if (reason) return { ...view, verdict: 'lost', reason };
    if (path === paths[0]) return { ...view, verdict: 'best' };
    if (path.ports.some((port) => used.includes(port))) return { ...view, verdict: 'shared' };
    return { ...view, verdict: 'lost', reason: 'It ties, but the router uses no more next hops.' };
  });
  const own = ownCandidate(router, id);
  for (const { lsa, area, obstacle } of trace.dropped) {
    if (obstacle === 'own') continue;
    const facts = [{ label: 'Advertises', value: contentText(lsa, router.index) }];
    const title = titleOf(router, lsa, area);
    candidates.push({ title, verdict: 'dropped', reason: OBSTACLES[obstacle], facts });
  }
  if (own) candidates.push(own);
  if (candidates.length === 0) return undefined;
  return { decision: decisionOf(paths, used.length, own), candidates };
}

function decisionOf(paths: readonly Path[], nextHops: number, own?: CandidateView): string {
  if (paths.length === 0) return own?.reason ?? 'OSPF has heard of it, but can use no path.';
  const [best] = paths;
  if (best.type === PathType.range) {
    return "It is one of this router's ranges, so what no longer prefix covers is discarded.";
  }
  if (best.ports.length === 0) return 'The router is attached to it.';
  const split = nextHops > 1 ? ` ${count(nextHops, 'next hop')} tie, and share the traffic.` : '';
  const chosen = `It takes the ${kindOf(best)} path, with metric ${metricText(metricOf(best))}`;
  const step = paths.map((path) => decidingStep(best, path)).find((each) => each !== undefined);
  const why = {
    type: 'that type of path comes before the others, whatever they cost',
    'type 2 metric': 'its external metric is the lowest',
    area: 'its boundary router is reached inside an area other than the backbone',
    cost: best.type === PathType.external2 ? 'its exit is the nearest' : 'it costs the least',
  };
  return `${chosen}${step ? `, because ${why[step]}` : ''}.${split}`;
}

function reasonFor(best: Path, path: Path): string | undefined {
  switch (decidingStep(best, path)) {
    case 'type':
      return `${capitalized(kindOf(best))} comes before ${kindOf(path)}, whatever the cost.`;
    case 'type 2 metric':
      return `Its external metric is ${metricOf(path)}, against ${metricOf(best)}.`;
    case 'area':
      return 'A boundary router that is reached inside an area other than the backbone comes first.';
    case 'cost': {
      const what = path.type === PathType.external2 ? 'The cost to its exit' : 'Its cost';
      return `${what} is ${metricText(path.cost)}, against ${metricText(best.cost)}.`;
    }
    case undefined:
      return undefined;
  }
}

function titleOf({ index }: Router, lsa: Lsa | undefined, area: number | undefined): string {
  if (!lsa) return `A range of area ${area}`;
  const where = lsa.type === 'external' || lsa.type === 'nssa' ? '' : ` in area ${area}`;
  return `${LSA_TYPE_NAMES[lsa.type]} LSA from ${index.nameOf(lsa.origin)}${where}`;
}

function factsOf(router: Router, path: Path): Fact[] {
  const { lsa, inner, ports } = path;
  const hops = ports.map((port) => router.nameOf(router.context.ports[port].neighbor));
  const facts: Fact[] = [
    { label: 'Type', value: kindOf(path) },
    { label: 'Metric', value: metricText(metricOf(path)) },
  ];
  if (hops.length > 0) facts.push({ label: 'Next hops', value: hops.join(', ') });
  if (!inner || (lsa?.type !== 'external' && lsa?.type !== 'nssa')) return facts;
  const hint = 'As far as the boundary router, or the forwarding address if there is one.';
  facts.push({ label: 'Cost to the exit', hint, value: metricText(inner.cost) });
  if (lsa.forwardingAddress !== undefined) {
    facts.push({ label: 'Forwarding address', value: formatAddress(lsa.forwardingAddress) });
  }
  if (lsa.tag) facts.push({ label: 'Tag', value: String(lsa.tag) });
  return facts;
}

/** What the router itself brings into OSPF for the prefix, or is kept from bringing in. */
function ownCandidate(router: Router, id: PrefixId): CandidateView | undefined {
  const { table, config } = router.context;
  const route = table.selected(id);
  const isDefault = id === router.plan.defaultRoute?.id;
  if (isDefault ? !config.ospf?.defaultRoute : !route || !sourceOf(router, route)) return undefined;
  const policy: PolicyLine[] = [];
  const lsa = isDefault ? originatedDefault(router, policy) : redistributed(router, id, policy);
  const title = isDefault ? 'Originated here' : `Redistributed here, from ${route?.source}`;
  if (!lsa) {
    const reason =
      policy.length > 0
        ? 'The route map keeps it out of OSPF.'
        : 'The router has no default route of its own to advertise.';
    return { title, verdict: 'dropped', reason, facts: [], policy };
  }
  const facts = [
    { label: 'Type', value: `external type ${lsa.metricType}` },
    { label: 'Metric', value: String(lsa.metric) },
  ];
  const summary = isDefault ? undefined : rangeOf(router.plan.summaryAddresses, lsa.prefix);
  const reason = summary
    ? `The summary address ${formatPrefix(summary.prefix)} ${summary.hidden ? 'hides it' : 'is advertised in its place'}.`
    : 'This router advertises it to the others, and takes no route from its own LSA.';
  return { title, verdict: 'dropped', reason, facts, policy };
}
