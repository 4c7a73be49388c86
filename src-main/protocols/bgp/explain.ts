// Why a router has the path to a prefix that it has. Policy and the decision are run again, with a record.
import { formatAddress, formatPrefix } from '../../model/address.ts';
import type {
  AdvertisementView,
  CandidateView,
  Explanation,
  PolicyLine,
} from '../../router/labelled.ts';
import type { PrefixId } from '../../router/prefixes.ts';
import { capitalized } from '../../wording/phrases.ts';
import { pathLength } from './attributes.ts';
import { Decision, STEPS, type Step } from './decision.ts';
import { attributeFacts, ORIGIN_WORDS } from './describe.ts';
import { exportRoute } from './export.ts';
import type { Outcome } from './filters.ts';
import { importRoute } from './import.ts';
import type { Instance } from './instance.ts';
import { isAccepted, type AcceptedPath, type Path } from './rib.ts';

const VERDICTS: readonly CandidateView['verdict'][] = ['best', 'shared', 'lost', 'dropped'];

/** What each step prefers. */
const PREFERRED: Record<Step, string> = {
  weight: 'the higher weight',
  'local preference': 'the higher local preference',
  'local origin': 'a route that starts at this router',
  'AS path': 'the shorter AS path',
  origin: 'the better origin',
  MED: 'the lower MED',
  external: 'an external path over an internal one',
  'IGP metric': 'the lower IGP metric to the next hop',
  age: 'the external path that was in use first',
  'router id': 'the lower router id',
  'cluster list': 'the shorter cluster list',
  address: 'the lower neighbour address',
};

export function explainPrefix(instance: Instance, id: PrefixId): Explanation | undefined {
  const { rib, speaker, nextHops } = instance;
  const paths = rib.pathsTo(id);
  if (paths.length === 0) return undefined;
  const choice = rib.choices[id];
  const decision = new Decision(speaker, nextHops, choice?.best.source);
  const usable = decision.usable(paths);
  const beatenBy = new Map<AcceptedPath, AcceptedPath>();
  const best = decision.best(usable, beatenBy);
  const shared = best ? decision.shared(best, usable) : [];
  /** MED can put out a path that the best would not have beaten. */
  const winnerOver = (path: AcceptedPath): AcceptedPath | undefined =>
    best && decision.compare(best, path) < 0 ? best : beatenBy.get(path);

  const candidates = paths.map((path): CandidateView => {
    const policy: PolicyLine[] = [];
    const outcome = filterAgain(instance, id, path, policy);
    const facts = attributeFacts(path.attributes ?? path.received);
    const view = { title: capitalized(titleOf(instance, path)), facts, policy };
    if (!isAccepted(path)) {
      const circular = !path.source.local && 'It leads only to its own next hop.';
      const reason = typeof outcome === 'string' ? outcome : circular;
      return {
        ...view,
        verdict: 'dropped',
        ...(reason && { reason }),
      };
    }
    const metric = decision.igpMetric(path);
    if (metric === undefined)
      return { ...view, verdict: 'dropped', reason: unreachable(instance, path) };
    if (!path.source.local) facts.push({ label: 'IGP metric', value: metricText(metric) });
    const winner = path === best ? undefined : winnerOver(path);
    if (!winner) return { ...view, verdict: 'best' };
    if (shared.includes(path)) {
      return { ...view, verdict: 'shared', reason: 'It is as good up to the IGP metric.' };
    }
    const to = winner === best ? '' : ` to the path ${titleOf(instance, winner)}`;
    const reason = `It loses${to}, since ${comparison(instance, decision, winner, path)}.`;
    return { ...view, verdict: 'lost', reason };
  });
  candidates.sort((a, b) => VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict));
  if (!best) return { decision: 'BGP has no path that it can use.', candidates };

  // The runner-up is the path that stayed level for longest.
  const [runnerUp] = usable
    .filter((path) => path !== best && !shared.includes(path) && winnerOver(path) === best)
    .sort((a, b) => decision.compare(best, a) - decision.compare(best, b));
  const why = runnerUp
    ? `is best, since ${comparison(instance, decision, best, runnerUp)}`
    : usable.length === 1
      ? 'is the only one that can be used'
      : 'is best';
  const others = shared.length === 1 ? 'another that is' : `${shared.length} others that are`;
  const sharing = shared.length > 0 ? ` It shares the traffic with ${others} as good.` : '';
  const { source, attributes } = best;
  const inactive =
    source.direct && !nextHops.isConnected(attributes.nextHop)
      ? ' The table cannot use it: its next hop is not connected, and the session is not multihop.'
      : '';
  return {
    decision: `The path ${titleOf(instance, best)} ${why}.${sharing}${inactive}`,
    candidates,
    advertised: advertisements(instance, id, best),
  };
}

function titleOf({ names }: Instance, { source, received }: Path): string {
  switch (source.kind) {
    case 'network':
      return 'from a network statement';
    case 'aggregate':
      return 'from an aggregate';
    case 'redistributed':
      return `redistributed from ${received.source}`;
    default:
      return `from ${names.ofAddress(source.address)}`;
  }
}

function filterAgain(
  { speaker, origination, context }: Instance,
  id: PrefixId,
  { source, received }: Path,
  lines: PolicyLine[],
): Outcome | undefined {
  if (source.local) return origination.originate(source, id, lines)?.outcome;
  const neighbor = speaker.neighbors.get(source.address);
  return neighbor && importRoute(speaker, neighbor, context.table.prefixes.at(id), received, lines);
}

function unreachable({ nextHops }: Instance, { attributes: { nextHop } }: AcceptedPath): string {
  return nextHops.metricTo(nextHop, false) === undefined
    ? `There is no route to its next hop, ${formatAddress(nextHop)}.`
    : `Its next hop, ${formatAddress(nextHop)}, is not directly connected, and the session is not multihop.`;
}

/** Such as "BGP prefers the lower MED: 10 against 20". */
function comparison(
  { speaker }: Instance,
  decision: Decision,
  winner: AcceptedPath,
  loser: AcceptedPath,
): string {
  const step = STEPS.at(Math.abs(decision.compare(winner, loser)) - 1) ?? 'address';
  if (step === 'address' && winner.source.local) {
    return 'BGP prefers a network to an aggregate, and both to a redistributed route';
  }
  const [won, lost] = [winner, loser].map((path) => {
    const { attributes, source } = path;
    const values: Partial<Record<Step, number | string>> = {
      weight: attributes.weight,
      'local preference': attributes.localPreference ?? speaker.localPreference,
      'AS path': pathLength(attributes),
      origin: ORIGIN_WORDS[attributes.origin],
      MED: attributes.metric ?? 'none',
      'IGP metric': metricText(decision.igpMetric(path) ?? 0),
      'router id': formatAddress(attributes.originator ?? source.routerId),
      'cluster list': attributes.clusters.length,
      address: formatAddress(source.address),
    };
    return values[step];
  });
  return `BGP prefers ${PREFERRED[step]}${won === undefined ? '' : `: ${won} against ${lost}`}`;
}

function metricText(metric: number): string {
  return String(Number(metric.toPrecision(10)));
}

function advertisements(instance: Instance, id: PrefixId, best: AcceptedPath): AdvertisementView[] {
  const { speaker, names, origination, context } = instance;
  const prefix = context.table.prefixes.at(id);
  const summary = origination.summaryOf(id, best.source);
  return [...instance.sessions.values()].flatMap(({ neighbor, established }) => {
    if (!established) return [];
    const { address } = neighbor;
    const view = { title: `To ${names.ofAddress(address)}`, address };
    if (prefix.length === 0 && neighbor.defaultOriginate) {
      const sent = instance.groups.advertisedTo(address)[id] !== undefined;
      return {
        ...view,
        sent,
        reason: 'The only default route that it gets is one that starts here.',
      };
    }
    if (summary) {
      const reason = `The aggregate ${formatPrefix(summary)} is advertised in its place.`;
      return { ...view, sent: false, reason };
    }
    const policy: PolicyLine[] = [];
    const audience = { neighbor, ownAddress: established.ends.header.source };
    const outcome = exportRoute(speaker, audience, prefix, best, policy);
    const sent = typeof outcome !== 'string';
    return { ...view, sent, policy, ...(!sent && { reason: outcome }) };
  });
}
