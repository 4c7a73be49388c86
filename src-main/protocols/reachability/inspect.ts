import type { Network } from '../../graph/network.ts';
import type { CandidateView, Explanation, Section } from '../../router/labelled.ts';
import {
  compareCandidates,
  distancesFrom,
  metricOf,
  type Candidate,
  type Database,
} from './routes.ts';

export function inspectDatabase(node: number, database: Database, network: Network): Section[] {
  const distance = distancesFrom(node, database);
  const rows = database.flatMap((each, router) => {
    if (!each || router === node) return [];
    const far = distance[router] < Infinity ? String(distance[router]) : 'unreachable';
    return [[network.nodeName(router), far, String(each.prefixes.length)]];
  });
  if (rows.length === 0) return [];
  const columns = [
    { label: 'Router' },
    {
      label: 'Distance',
      hint: 'The least sum of the links’ metrics. BGP chooses the nearest exit by it.',
    },
    { label: 'Prefixes' },
  ];
  const hint =
    'What the configured IGP would advertise. The strategy finds the way to each router.';
  return [{ title: 'Prefix flooding', hint, table: { columns, rows } }];
}

/** The candidates come best first. */
export function explainChoice(candidates: readonly Candidate[], network: Network): Explanation {
  const [best] = candidates;
  const viewOf = (candidate: Candidate): CandidateView => {
    const { router, distance, announcement } = candidate;
    const title = `Advertised by ${network.nodeName(router)}`;
    const facts = [
      { label: 'Kind', value: announcement.kind },
      { label: 'Metric', value: String(metricOf(candidate)) },
      { label: 'Distance to the router', value: String(distance) },
    ];
    if (compareCandidates(candidate, best) > 0)
      return { title, facts, verdict: 'lost', reason: whyLost(candidate, best) };
    return { title, facts, verdict: candidate === best ? 'best' : 'shared' };
  };
  const standing =
    candidates.length > 1 ? 'is the best by the configured metrics' : 'alone advertises it';
  return {
    decision: `${network.nodeName(best.router)} ${standing}, and the strategy chooses the way there.`,
    candidates: candidates.map(viewOf),
  };
}

function whyLost(loser: Candidate, best: Candidate): string {
  const [kind, bestKind] = [loser, best].map(({ announcement }) => announcement.kind);
  if (kind !== bestKind) return `An ${bestKind} route is preferred to an ${kind} route.`;
  return metricOf(loser) === metricOf(best)
    ? `Its router is farther: ${loser.distance} against ${best.distance}.`
    : `Its metric is higher: ${metricOf(loser)} against ${metricOf(best)}.`;
}
