// Tuning on a configured network. The search takes each interior for one flat area, with the exits as
// they are. The real protocols then judge what it proposes, since new metrics may also move exits.
import { bothDirs, linkOf } from '../../graph/direction.ts';
import { NetworkState } from '../../graph/network-state.ts';
import { Network } from '../../graph/network.ts';
import { changeMetrics } from '../../model/link-values.ts';
import { assumptionsOf } from '../../wording/assumptions.ts';
import { sameOptimum } from '../../wording/optimum-gap.ts';
import { bestOutcomeBeside } from './delivery.ts';
import { metricChanges, search, tunableDirections, type TuneOptions } from './metric-tuning.ts';
import { NOISE } from './outcome.ts';
import { SettledRun } from './settled-run.ts';
import { sweepSettled } from './sweep.ts';
import { tunedBy, type Findings, type MetricChange, type Tuned } from './tuning.ts';

/** Fewer changes are less likely to move an exit, so these limits are tried while nothing has helped. */
const FALLBACK_LIMITS = [3, 1];

export function tuneConfigured(network: Network, options: TuneOptions): Findings {
  const { at = 0, failures = [], objective = 'cost', maxChanges = Infinity, onProgress } = options;
  const assess = (run: SettledRun): Tuned => tunedBy(sweepSettled(run, { failures }));
  const run = SettledRun.at(network, at);
  const before = assess(run);
  const model = interiorsOf(run);
  const tunable = tunableDirections(model, 0).map(
    (isTunable, dir) => isTunable & Number(hasOwnMetric(run.state, dir)),
  );
  const free = tunableDirections(run.state, at);
  free.forEach((isFree, dir) => (tunable[dir] &= isFree));
  const worthSearching = model.network.demandCount > 0 && tunable.includes(1) && maxChanges > 0;
  const limits = worthSearching
    ? [maxChanges, ...FALLBACK_LIMITS.filter((each) => each < maxChanges)]
    : [];

  const score = ({ cost, maxUtilization, underFailures }: Tuned): number =>
    objective === 'peak'
      ? maxUtilization * (underFailures?.maxUtilization ?? 1)
      : cost * (underFailures?.meanCost ?? 1);
  let best = { run, after: before, changes: [] as MetricChange[] };
  for (const [attempt, limit] of limits.entries()) {
    const metric = search(model, tunable, {
      ...options,
      objective,
      maxChanges: limit,
      onProgress: (fraction) => onProgress?.(1 - (1 - fraction / 2) / 2 ** attempt, before),
    });
    const changes = metricChanges(model, tunable, metric);
    if (changes.length === 0) break;
    const tuned = SettledRun.at(new Network(changeMetrics(network.scenario, changes)), at);
    const after = assess(tuned);
    const isSafe = tuned.settled && after.unroutable <= before.unroutable * (1 + NOISE);
    if (!isSafe || score(after) >= score(before) * (1 - NOISE)) continue;
    best = { run: tuned, after, changes };
    break;
  }

  const { after, changes } = best;
  const [old, moved] = [run, best.run].map((each) => bestOutcomeBeside(each).optimum);
  const assumptions = assumptionsOf(run.state);
  if (!sameOptimum(old, moved)) {
    assumptions.push(
      'The new metrics move some traffic to other exits. The optimum is for whichever exits allow the lower cost.',
    );
  }
  return {
    objective,
    before,
    after,
    changes,
    assumptions,
    optimum: moved.cost < old.cost ? moved : old,
  };
}

/** Not an interface on a segment, which has one metric for all its links, nor one with IS-IS's own. */
function hasOwnMetric({ network, config }: NetworkState, dir: number): boolean {
  const { node, name, dirs } = network.addresses.linkEnds[dir];
  return dirs.length === 1 && config.of(node).interfaces[name].isis?.metric === undefined;
}

/** A drawn network with the same routers and links, of which only the interior's are up, and its legs as demands. */
function interiorsOf({ state, handover }: SettledRun): NetworkState {
  const { scenario, domains, addresses } = state.network;
  const { nodes } = scenario;
  const model = new NetworkState(
    new Network({
      ...scenario,
      configured: undefined,
      nodes: nodes.map(({ id, label }) => ({ id, label })),
      links: scenario.links.map(({ id, from, to, capacity, delay, metric, riskGroups }, link) => ({
        ...{ id, from, to, capacity, delay, metric, riskGroups },
        standby: !state.linkUp(link) || !domains.interior[bothDirs(link)[0]],
      })),
      demands: Array.from(handover.legs.values(), ({ from, to, bps }) => ({
        from: nodes[from].id,
        to: nodes[to].id,
        rate: bps,
      })),
      events: [],
    }),
  );
  addresses.linkEnds.forEach(({ node, name }, dir) => {
    model.metric[dir] = state.config.of(node).interfaces[name].isis?.metric ?? state.metric[dir];
    model.lossFraction[linkOf(dir)] = state.lossFraction[linkOf(dir)];
  });
  model.capacityBps.set(state.capacityBps);
  model.drained.set(state.drained);
  model.nodeDrained.set(state.nodeDrained);
  model.ecmp.set(state.ecmp);
  return model;
}
