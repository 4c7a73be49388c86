// How close tuning comes to the optimum. Each network is tuned with several seeds.
import { OBJECTIVE_NAMES } from '../../src-main/analysis/what-if/objectives.ts';
import type { TuneOptions } from '../../src-main/analysis/what-if/metric-tuning.ts';
import { tuneMetrics } from '../../src-main/analysis/what-if/tune.ts';
import { formatMeasure } from '../../src-main/wording/measures.ts';
import { Network } from '../../src-main/graph/network.ts';
import { gapToOptimum } from '../../src-main/wording/optimum-gap.ts';
import type { Scenario } from '../../src-main/model/scenario.ts';
import { formatPercent } from '../../src-main/model/units.ts';
import { loadCase } from '../support/cases.ts';
import { loadRepetita } from '../support/repetita.ts';
import { measure, report } from './measure.ts';

const SEEDS = [1, 2, 3];
const TARGET = 0.15;

async function tune(scenario: Scenario, options: TuneOptions) {
  const { result, cpuSeconds } = await measure(() => tuneMetrics(new Network(scenario), options));
  const { before, after, optimum, changes } = result;
  const above = gapToOptimum(after, optimum);
  const peaks = [before, after, optimum].map((each) => formatPercent(each.maxUtilization));
  const figure = `gap ${formatMeasure('gap', above)}, peak ${peaks[0]} to ${peaks[1]} (optimum ${peaks[2]}), ${changes.length} changes, ${cpuSeconds.toFixed(1)} s`;
  return { above, figure };
}

for (const objective of OBJECTIVE_NAMES) {
  for (const [name, scenario] of Object.entries({
    'backbone-20': loadCase('backbone-20'),
    'AttMpls at 80%': loadRepetita('AttMpls', 0.8),
    'Geant2012 at 80%': loadRepetita('Geant2012', 0.8),
  })) {
    for (const seed of SEEDS) {
      const { above, figure } = await tune(scenario, { objective, seed });
      const target = objective === 'cost' ? { text: '15%', met: above <= TARGET } : undefined;
      report(`Tuning the ${objective} of ${name}, seed ${seed}`, figure, target);
    }
    const limited = await tune(scenario, { objective, maxChanges: 5 });
    report('The same, with at most 5 changes', limited.figure);
  }
  const large = await tune(loadRepetita('rf1239', 0.8), { objective });
  report(`Tuning the ${objective} of rf1239 at 80%`, large.figure);
}
