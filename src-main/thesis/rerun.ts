import { spreadOf } from '../analysis/compare/ranking.ts';
import type { RunInputs } from '../analysis/recording.ts';
import { resolveInputs } from '../analysis/run-inputs.ts';
import type { TrafficMode } from '../engine/settings.ts';
import { InputError, quote, suggestion } from '../model/errors.ts';
import { resolveParameters, type ParameterValues } from '../model/parameters.ts';
import type { Scenario } from '../model/scenario.ts';
import { findStrategy } from '../protocols/strategies.ts';
import type { Spread } from '../wording/measures.ts';
import type { Costs } from './run.ts';
import { ALGORITHMS, THESIS_TABLES, type AlgorithmName, type ThesisTable } from './tables.ts';

export interface RerunOptions {
  seeds: number;
  traffic: TrafficMode;
  /** By default, all of them. */
  tables?: readonly string[];
  /** Each goes to the algorithms that have it. */
  parameters: ParameterValues;
}

export interface RerunRow {
  algorithm: AlgorithmName;
  /** Each holds the thesis's single run beside the spread over our seeds. */
  averageCost: Spread & { thesis: number };
  finalCost: Spread & { thesis: number };
}

export interface RerunTable {
  id: string;
  title: string;
  rows: RerunRow[];
  /** The algorithms by average cost, best first. Ours go by the median. */
  ranking: { thesis: AlgorithmName[]; ours: AlgorithmName[] };
}

/** What the experiments need from outside. */
export interface RerunServices {
  builtInScenario(id: string): Scenario;
  /** Gives what `measureCosts` does, so that the runs can go on other threads. */
  measure(inputs: RunInputs): Promise<Costs>;
  onProgress(fraction: number, text: string): void;
}

/** Runs each algorithm with the seeds from 1 up, so that all meet the same circuits. */
export async function rerunTables(
  options: RerunOptions,
  services: RerunServices,
): Promise<RerunTable[]> {
  const { seeds } = options;
  const tables = options.tables?.map(findTable) ?? THESIS_TABLES;
  const specs = Object.values(ALGORITHMS).flatMap(
    ({ strategy }) => findStrategy(strategy).parameters,
  );
  resolveParameters([...new Set(specs)], options.parameters);

  const runs = seeds * tables.flatMap(algorithmsOf).length;
  let done = 0;
  const rerunRow = async (table: ThesisTable, algorithm: AlgorithmName): Promise<RerunRow> => {
    const inputs = inputsFor(services.builtInScenario(table.scenario), table, algorithm, options);
    const costs = await Promise.all(
      Array.from({ length: seeds }, async (_, index) => {
        const settings = { ...inputs.settings, seed: index + 1 };
        const cost = await services.measure({ ...inputs, settings });
        services.onProgress(++done / runs, `${table.title}: ${algorithm}`);
        return cost;
      }),
    );
    const spread = (key: keyof Costs): Spread => spreadOf(costs.map((cost) => cost[key]));
    const [average, final] = table.costs[algorithm] ?? [NaN, NaN];
    return {
      algorithm,
      averageCost: { thesis: average, ...spread('average') },
      finalCost: { thesis: final, ...spread('final') },
    };
  };
  return Promise.all(
    tables.map(async (table) => {
      const rows = await Promise.all(algorithmsOf(table).map((name) => rerunRow(table, name)));
      const ranking = { thesis: rankBy(rows, 'thesis'), ours: rankBy(rows, 'median') };
      return { id: table.id, title: table.title, rows, ranking };
    }),
  );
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

function algorithmsOf({ costs }: ThesisTable): AlgorithmName[] {
  return Object.keys(costs) as AlgorithmName[];
}

function rankBy(rows: readonly RerunRow[], figure: 'thesis' | 'median'): AlgorithmName[] {
  return rows
    .toSorted((a, b) => a.averageCost[figure] - b.averageCost[figure])
    .map(({ algorithm }) => algorithm);
}

function inputsFor(
  scenario: Scenario,
  table: ThesisTable,
  name: AlgorithmName,
  options: RerunOptions,
): RunInputs {
  const { strategy, parameters: own } = ALGORITHMS[name];
  const given = Object.entries(options.parameters).filter(([key]) =>
    findStrategy(strategy).parameters.some((spec) => spec.key === key),
  );
  const parameters = { ...own, ...Object.fromEntries(given) };
  const { traffic } = options;
  const settings = { parameters, traffic, measureFrom: table.from, duration: table.until };
  return resolveInputs(scenarioFor(scenario, table), { strategy, settings });
}

function scenarioFor(scenario: Scenario, table: ThesisTable): Scenario {
  const demands = scenario.demands.map((demand) => ({
    ...demand,
    rate: demand.rate * table.demandFactor,
    circuits: { ...demand.circuits, holdingTime: table.holdingSeconds },
  }));
  return { ...scenario, demands };
}
