import { stateAt } from '../../src-main/graph/network-state.ts';
import { Network } from '../../src-main/graph/network.ts';
import { OptimumSolver } from '../../src-main/optimum/solver.ts';
import { loadRepetita } from '../support/repetita.ts';
import { measure, report } from './measure.ts';

/** Twice what tap-b (C, one thread) was measured to take on a machine of this kind. */
const TARGET_SECONDS = { rf1755: 0.6, rf1239: 17 };

for (const [name, target] of Object.entries(TARGET_SECONDS)) {
  const state = stateAt(new Network(loadRepetita(name)), 0);
  const solver = new OptimumSolver(state.network);
  const cold = await measure(() => solver.solve(state));
  report(`Optimum of ${name} to a gap of 1e-6`, `${cold.cpuSeconds.toFixed(2)} s`, {
    text: `${target} s`,
    met: cold.result.converged && cold.cpuSeconds <= target,
  });
  const busiest = cold.result.loadBps.indexOf(Math.max(...cold.result.loadBps)) >> 1;
  state.apply({ at: 0, type: 'link-down', link: state.network.scenario.links[busiest].id });
  const warm = await measure(() => solver.solve(state));
  report('The same, from there, after its busiest link is cut', `${warm.cpuSeconds.toFixed(2)} s`);
}
