import { BuiltIns } from '../../../db/built-ins.ts';
import { spreadOf, type Spread } from '../../analysis/compare/ranking.ts';
import type { TrafficMode } from '../../engine/settings.ts';
import { Simulation } from '../../engine/simulation.ts';
import { InputError, quote, suggestion } from '../../model/errors.ts';
import { Network } from '../../model/network.ts';
import { findStrategy } from '../../strategies/registry.ts';
import type { Progress } from '../../wire/messages.ts';
import { builtInFolder } from '../paths.ts';
import { ALGORITHMS, THESIS_TABLES, type AlgorithmName, type ThesisTable } from './tables.ts';

export interface RerunOptions {
  seeds: number;
  traffic: TrafficMode;
  /** By default, all of them. */
  tables?: readonly string[];
}

export interface RerunTable {
  id: string;
  title: string;
  rows: {
    algorithm: AlgorithmName;
    /** Each holds the thesis's single run beside the spread over our seeds. */
    averageCost: Spread & { thesis: number };
    finalCost: Spread & { thesis: number };
  }[];
  /** The algorithms by average cost, best first. Ours go by the median. */
  ranking: { thesis: AlgorithmName[]; ours: AlgorithmName[] };
}

export function rerunThesis(
  { seeds, traffic, tables: ids }: RerunOptions,
  report: (progress: Progress) => void,
): RerunTable[] {
  const tables = ids?.map(findTable) ?? THESIS_TABLES;
  const runs = seeds * tables.flatMap(({ costs }) => Object.keys(costs)).length;
  let done = 0;
  return tables.map((table) => {
    const network = networkFor(table);
    const rows = Object.entries(table.costs).map(([name, [average, final]]) => {
      const algorithm = name as AlgorithmName;
      const { strategy, parameters } = ALGORITHMS[algorithm];
      const settings = { parameters, traffic, measureFrom: table.from, duration: table.until };
      const results = Array.from({ length: seeds }, (_, index) => {
        report({ fraction: done++ / runs, text: `${table.title}: ${algorithm}` });
        const options = { ...settings, seed: index + 1 };
        return new Simulation(network, findStrategy(strategy), options).run();
      });
      return {
        algorithm,
        averageCost: { thesis: average, ...spreadOf(results.map((run) => run.totals.meanCost)) },
        finalCost: { thesis: final, ...spreadOf(results.map((run) => run.final.cost)) },
      };
    });
    const by = (figure: 'thesis' | 'median'): AlgorithmName[] =>
      rows
        .toSorted((a, b) => a.averageCost[figure] - b.averageCost[figure])
        .map(({ algorithm }) => algorithm);
    const ranking = { thesis: by('thesis'), ours: by('median') };
    return { id: table.id, title: table.title, rows, ranking };
  });
}

function findTable(id: string): ThesisTable {
  const table = THESIS_TABLES.find((each) => each.id === id);
  if (table) return table;
  const ids = THESIS_TABLES.map((each) => each.id);
  throw new InputError(
    '',
    `There is no table ${quote(id)}.${suggestion(id, ids)} The tables are ${ids.join(', ')}.`,
  );
}

function networkFor(table: ThesisTable): Network {
  const scenario = new BuiltIns(builtInFolder).read(table.scenario);
  const demands = scenario.demands.map((demand) => ({
    ...demand,
    rate: demand.rate * table.demandFactor,
    circuits: { ...demand.circuits, holdingTime: table.holdingSeconds },
  }));
  return new Network({ ...scenario, demands });
}
