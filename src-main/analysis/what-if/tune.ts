// Looks for IGP metrics under which the peak is lower, or the traffic costs less.
import { stateAt } from '../../graph/network-state.ts';
import type { Network } from '../../graph/network.ts';
import { assumptionsOf } from '../../wording/assumptions.ts';
import { changeNumbers } from '../../wording/tuning-table.ts';
import { bestOutcome } from './delivery.ts';
import { metricChanges, search, tunableDirections, type TuneOptions } from './metric-tuning.ts';
import { sweepWithDelivery } from './sweep.ts';
import { tuneConfigured } from './tune-configured.ts';
import { tuningVerdict, tuningWarnings } from './tuning-verdict.ts';
import { tunedBy, type Findings, type Tuning } from './tuning.ts';

export function tuneMetrics(network: Network, options: TuneOptions = {}): Tuning {
  const { configured } = network.domains;
  const findings = (configured ? tuneConfigured : tuneDrawn)(network, options);
  const changeCount = changeNumbers(findings.changes, options.bothEnds ?? false).at(-1) ?? 0;
  const found = { ...findings, changeCount };
  return { ...found, verdict: tuningVerdict(found, configured), warnings: tuningWarnings(found) };
}

function tuneDrawn(network: Network, options: TuneOptions): Findings {
  const { at = 0, failures = [], objective = 'cost' } = options;
  const state = stateAt(network, at);
  const before = tunedBy(sweepWithDelivery(state, { failures }));
  const { optimum } = bestOutcome(state);
  const tunable = tunableDirections(state, at);
  const metric =
    before.cost > 0 && options.maxChanges !== 0
      ? search(state, tunable, { ...options, objective })
      : state.metric;
  const changes = metricChanges(state, tunable, metric);
  for (const change of changes) state.metric[network.dirsOf(change)[0]] = change.metric;
  const after = tunedBy(sweepWithDelivery(state, { failures }));
  return { objective, before, after, optimum, changes, assumptions: assumptionsOf(state) };
}
