// A strategy that routes by router says nothing of prefixes, so this explains its route for it.
import type { Simulation } from '../../engine/simulation.ts';
import { linkOf, type Dir } from '../../graph/direction.ts';
import { formatPercent } from '../../model/units.ts';
import type { CandidateView, Explanation } from '../../router/labelled.ts';
import type { Route } from '../../router/routes.ts';
import { formatRouteMetric } from '../../wording/describe-why.ts';
import { nextHopsOf } from './routing-table.ts';

const TOLERANCE = 1e-9;
const VERDICTS = ['best', 'shared', 'lost', 'dropped'];

/** One neighbour, with how far it takes itself to be from the router that has the prefix. */
interface Way {
  dir: Dir;
  share: number;
  distance: string | undefined;
  /** That, plus the metric of the link to it. */
  total: number | undefined;
}

function waysOf(simulation: Simulation, node: number, route: Route): Way[] {
  const { network, control, state } = simulation;
  const { toward = node, protocol = 0 } = route;
  const hops = nextHopsOf(simulation, node, (route.detour ?? route).weights);
  return Array.from(network.dirsFrom(node))
    .filter((dir) => network.domains.interior[dir])
    .map((dir) => {
      const arrived = network.head[dir] === toward;
      const neighbour = control.runningOn(network.head[dir]).at(protocol);
      const metric = arrived ? 0 : neighbour?.metricTo?.(toward);
      return {
        dir,
        share: hops.find((hop) => hop.dir === dir)?.share ?? 0,
        distance: arrived ? '0' : neighbour?.distanceTo?.(toward),
        total: metric === undefined ? undefined : metric + state.metric[dir],
      };
    });
}

/** `least` is the router's own distance, if that is a sum of the links' metrics. */
function candidateOf(
  { network, state, control }: Simulation,
  way: Way,
  most: number,
  least?: number,
): CandidateView {
  const { dir, share, distance, total } = way;
  const summed = least !== undefined && total !== undefined;
  const facts = [
    ...(share > 0 ? [{ label: 'Share', value: formatPercent(share) }] : []),
    ...(summed ? [{ label: 'Link metric', value: formatRouteMetric(state.metric[dir]) }] : []),
    ...(distance ? [{ label: 'Its own distance', value: distance }] : []),
    ...(summed ? [{ label: 'Total', value: formatRouteMetric(total) }] : []),
  ];
  const view = { title: `Through ${network.farEndName(dir)}`, facts };
  if (share > 0) return { ...view, verdict: share === most ? 'best' : 'shared' };
  if (!control.believedUp[dir])
    return { ...view, facts: [], verdict: 'dropped', reason: 'The link is down.' };
  let reason = 'It is given no traffic.';
  if (summed && total > least + TOLERANCE)
    reason = `It is longer: ${formatRouteMetric(total)} against ${formatRouteMetric(least)}.`;
  else if (state.linkDrained[linkOf(dir)] || state.nodeDrained[network.head[dir]])
    reason = 'It is drained.';
  return { ...view, verdict: 'lost', reason };
}

export function explainByRouter(simulation: Simulation, node: number, route: Route): Explanation {
  const { network, control, protocols } = simulation;
  const { toward = node, protocol = 0 } = route;
  const router = control.runningOn(node)[protocol];
  const distance = router.distanceTo?.(toward);
  const owner = `The prefix belongs to ${network.nodeName(toward)}${distance ? `, at a distance of ${distance}` : ''}.`;
  if (!control.routing.tables[node].offers[protocol].get(toward)) {
    const decision = `${owner} This router has set up paths for its own traffic, and the next hops are where they begin.`;
    return { decision, candidates: [] };
  }
  const ways = waysOf(simulation, node, route);
  const used = ways.filter(({ share }) => share > 0);
  const own = router.metricTo?.(toward) ?? NaN;
  const { adaptive } = protocols[protocol];
  // While news is on its way the neighbours' distances do not add up, and then no sum is shown.
  const shortest =
    !adaptive && used.every(({ total = NaN }) => Math.abs(total - own) <= TOLERANCE * own);
  const most = Math.max(...used.map(({ share }) => share));
  let rule = 'The next hops are the ones that it last worked out.';
  if (adaptive) rule = 'The split follows the load on the links.';
  else if (shortest)
    rule =
      used.length > 1
        ? 'The shortest paths tie, and share the traffic.'
        : 'The least total metric wins.';
  return {
    decision: `${owner} ${rule}`,
    candidates: ways
      .map((way) => candidateOf(simulation, way, most, shortest ? own : undefined))
      .sort((a, b) => VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict)),
  };
}
