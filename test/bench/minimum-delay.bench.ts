// The accuracy table of docs/strategies/minimum-delay.md. It does not depend on the machine.
import type { Scenario } from '../../src-main/model/scenario.ts';
import { FAMILY, optimumOf } from '../protocols/minimum-delay/family.ts';
import { caseNames, loadCase } from '../support/cases.ts';
import { loadRepetita } from '../support/repetita.ts';
import { simulate } from '../support/simulate.ts';

const NEAR = 0.01;

/** The final excess over the optimum, and how long after the last event the cost stayed near it. */
function accuracy(scenario: Scenario, id: string, optimalCost: number): string {
  const lastEventAt = Math.max(0, ...scenario.events.map(({ at }) => at));
  let nearFrom: number | undefined;
  const { final } = simulate(scenario, id, {
    onFrame({ at, cost }) {
      if (at < lastEventAt || Math.abs(cost / optimalCost - 1) > NEAR) nearFrom = undefined;
      else nearFrom ??= at;
    },
  }).run();
  const excess = `${(100 * Math.max(0, final.cost / optimalCost - 1)).toFixed(3)}%`;
  return `${excess}, ${nearFrom === undefined ? 'never' : `${Math.ceil(nearFrom - lastEventAt)} s`}`;
}

const networks = new Map(caseNames.map((name) => [name, loadCase(name)]));
for (const name of ['Abilene', 'AttMpls', 'Geant2012']) {
  networks.set(`${name} at 80%`, { ...loadRepetita(name, 0.8), duration: 900 });
}

const printRow = (cells: string[]) => console.log(cells.map((cell) => cell.padEnd(18)).join(' | '));
printRow(['Network', ...FAMILY]);
for (const [name, scenario] of networks) {
  const { cost } = optimumOf(scenario);
  printRow([name, ...FAMILY.map((id) => accuracy(scenario, id, cost))]);
}
