// The experiments of section 7.5 of Tsai's thesis, each with the figures of its single run.
import type { ParameterValues } from '../model/parameters.ts';

interface Algorithm {
  strategy: string;
  parameters: ParameterValues;
}

export interface ThesisTable {
  id: string;
  title: string;
  /** A built-in scenario, and how the experiment departs from it. */
  scenario: string;
  holdingSeconds: number;
  demandFactor: number;
  /** The costs are averaged between these times. */
  from: number;
  until: number;
  /** By algorithm: the thesis's average cost and final cost. */
  costs: Partial<Record<AlgorithmName, readonly [average: number, final: number]>>;
}

const AS_IN_THE_THESIS = { start: 'empty', updates: 'async' };

function shortestPath(parameters: ParameterValues = {}): Algorithm {
  return { strategy: 'vc-shortest-path', parameters: { ...AS_IN_THE_THESIS, ...parameters } };
}

function projection(parameters: ParameterValues = {}): Algorithm {
  return {
    strategy: 'gradient-projection',
    parameters: { ...AS_IN_THE_THESIS, scaling: 'second-derivative', ...parameters },
  };
}

/** By the thesis's own letters. What it does not state, such as the step, stays at the default. */
export const ALGORITHMS = {
  S: shortestPath(),
  M: projection(),
  R: projection({ assignment: 'random' }),
  MF: projection({ assignment: 'fraction' }),
  MG2: projection({ projection: 'desired' }),
  'Sync S': shortestPath({ updates: 'sync' }),
  'Sync M': projection({ updates: 'sync' }),
};

export type AlgorithmName = keyof typeof ALGORITHMS;

const FAST = { holdingSeconds: 100, demandFactor: 1, from: 300, until: 700 };
const SLOW = { holdingSeconds: 200, demandFactor: 1, from: 600, until: 1000 };

// prettier-ignore
export const THESIS_TABLES: readonly ThesisTable[] = [
  {
    id: 'balanced-fast', title: 'Balanced, fast turnover', scenario: 'net8', ...FAST,
    costs: { S: [58.48, 49.53], M: [50.15, 47.85], R: [44.92, 42.39], MF: [52.82, 50.53], MG2: [253.91, 64.17] },
  },
  {
    id: 'balanced-slow', title: 'Balanced, slow turnover', scenario: 'net8', ...SLOW,
    costs: { S: [49.79, 52.82], M: [49.95, 52.51], R: [58.98, 58.11], MF: [51.26, 54.34], MG2: [59.12, 55.18] },
  },
  {
    // The thesis gives only "about 30%" and "about 75%". The optimum's peak is 82% at full load.
    id: 'lighter-faster', title: 'Balanced, 30% turnover at 75% load', scenario: 'net8', ...FAST,
    holdingSeconds: 100 / 3, demandFactor: 75 / 82,
    costs: { S: [41.4, 36.97], M: [34.93, 33.87] },
  },
  {
    id: 'unbalanced-fast', title: 'Unbalanced, fast turnover', scenario: 'net8-unbalanced', ...FAST,
    costs: { S: [52.68, 54.3], M: [49.62, 53.64], R: [46.97, 46.01], MF: [51.66, 56.57], MG2: [144.82, 60.19] },
  },
  {
    id: 'unbalanced-slow', title: 'Unbalanced, slow turnover', scenario: 'net8-unbalanced', ...SLOW,
    costs: { S: [48.33, 45.7], M: [49.75, 46.2], R: [47.14, 39.64], MF: [49.94, 47.86], MG2: [55.62, 46.14] },
  },
  {
    id: 'link-failure', title: 'Link 6-7 halved', scenario: 'net8-degraded', ...FAST,
    costs: { S: [456.04, 376.6], M: [369.56, 87.94] },
  },
  {
    id: 'synchronous', title: 'Synchronous against asynchronous', scenario: 'net8', ...FAST,
    costs: { 'Sync S': [86.98, 53.93], S: [58.48, 49.53], 'Sync M': [48.04, 45.81], M: [50.15, 47.85] },
  },
];
