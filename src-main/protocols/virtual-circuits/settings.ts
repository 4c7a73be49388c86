import type { ParameterSpec } from '../../model/parameters.ts';

/** What both strategies take. */
export type CircuitSettings = Readonly<{
  updateInterval: number;
  updates: 'sync' | 'async';
  reportInterval: number;
  measurementPeriod: number;
  threshold: number;
  overloadTrigger: number;
  minimumGap: number;
  circuits: 'random' | 'fluid';
  start: 'warm' | 'empty';
  circuitCount: number;
  holdingTime: number;
}>;

export type ShortestPathSettings = Readonly<{ integerLengths: boolean }>;

export type ProjectionSettings = Readonly<{
  step: number;
  projection: 'orthant' | 'simplex' | 'desired';
  scaling: 'normalized' | 'second-derivative';
  assignment: 'deficiency' | 'fraction' | 'random';
}>;

type Specs<Settings> = readonly (ParameterSpec & { key: keyof Settings })[];

export function reportSeconds({ reportInterval, updateInterval }: CircuitSettings): number {
  return reportInterval || updateInterval;
}

export const CIRCUIT_PARAMETERS: Specs<CircuitSettings> = [
  {
    key: 'updateInterval',
    scope: 'router',
    label: 'Update interval',
    description:
      'How often an origin decides again where new circuits go. Asynchronous origins also decide whenever a report comes.',
    type: 'seconds',
    default: 10,
    min: 0.1,
    max: 3600,
  },
  {
    key: 'updates',
    scope: 'router',
    label: 'Updates',
    description:
      'Synchronous routers all report, and then all decide, at the same moments. Asynchronous ones report when a load has moved.',
    type: 'choice',
    default: 'sync',
    choices: [
      { value: 'sync', label: 'Synchronous' },
      { value: 'async', label: 'Asynchronous' },
    ],
  },
  {
    key: 'reportInterval',
    scope: 'router',
    label: 'Report interval',
    description:
      "The longest time between floods of a router's loads; 0 means the update interval. If it is longer, origins act on stale loads.",
    type: 'seconds',
    default: 0,
    min: 0,
    max: 3600,
  },
  {
    key: 'measurementPeriod',
    scope: 'router',
    label: 'Measurement period',
    description: 'A reported load is the moving average over this long. 0 reports the latest.',
    type: 'seconds',
    default: 10,
    min: 0,
    max: 120,
  },
  {
    key: 'threshold',
    scope: 'interface',
    label: 'Report threshold',
    description:
      'Asynchronous only: a router reports when a load has moved by this part of the capacity. It shrinks to nothing over the report interval.',
    type: 'number',
    default: 0.05,
    min: 0,
    max: 10,
  },
  {
    key: 'overloadTrigger',
    scope: 'interface',
    label: 'Overload trigger',
    description: 'Asynchronous only: above this utilization, a router reports as often as it may.',
    type: 'number',
    default: 0.88,
    min: 0,
    max: 100,
  },
  {
    key: 'minimumGap',
    scope: 'router',
    label: 'Minimum gap',
    description:
      "Asynchronous only: the least time between a router's reports of load. News of a failure never waits.",
    type: 'seconds',
    default: 2,
    min: 0,
    max: 3600,
  },
  {
    key: 'circuits',
    label: 'Circuits',
    description:
      'Random circuits open and close by chance, so traffic wanders about its mean. Fluid is the limit of very many small ones.',
    type: 'choice',
    default: 'random',
    choices: [
      { value: 'random', label: 'Random' },
      { value: 'fluid', label: 'Fluid' },
    ],
    fixed: true,
  },
  {
    key: 'start',
    label: 'Start',
    description:
      'A warm network starts with its usual number of circuits, spread by load but not yet at their best. An empty one fills over a few holding times.',
    type: 'choice',
    default: 'warm',
    choices: [
      { value: 'warm', label: 'Warm' },
      { value: 'empty', label: 'Empty' },
    ],
    fixed: true,
  },
  {
    key: 'circuitCount',
    label: 'Circuits for each demand',
    description: 'The mean number open, for demands that do not give their own.',
    type: 'integer',
    default: 1000,
    min: 1,
    max: 1e9,
    fixed: true,
  },
  {
    key: 'holdingTime',
    label: 'Holding time',
    description:
      'How long a circuit stays open on average, for demands that do not give their own. Routing can move traffic no faster than this.',
    type: 'seconds',
    default: 100,
    min: 0.1,
    max: 1e6,
  },
];

export const SHORTEST_PATH_PARAMETERS: Specs<ShortestPathSettings> = [
  {
    key: 'integerLengths',
    scope: 'router',
    label: 'Integer lengths',
    description:
      'Round each length to a whole number, the fastest link counting 1 when idle. Routing can then stick short of the optimum.',
    type: 'boolean',
    default: false,
  },
];

export const PROJECTION_PARAMETERS: Specs<ProjectionSettings> = [
  {
    key: 'step',
    scope: 'router',
    label: 'Step',
    description:
      'How much of the move that looks best an origin makes at each update. Too large a step oscillates; too small a one stagnates.',
    type: 'number',
    default: 0.5,
    min: 0.001,
    max: 100,
  },
  {
    key: 'projection',
    scope: 'router',
    label: 'Projection',
    description:
      'Orthant moves traffic from each path to the shortest. Simplex moves it among all paths. Desired starts from the last targets, not from the actual flows.',
    type: 'choice',
    default: 'orthant',
    choices: [
      { value: 'orthant', label: 'On the orthant (algorithm 1)' },
      { value: 'simplex', label: 'On the simplex' },
      { value: 'desired', label: 'From desired flows (algorithm 2)' },
    ],
  },
  {
    key: 'scaling',
    scope: 'router',
    label: 'Scaling',
    description:
      'By second derivatives alone, each path gives up traffic as if no other did. Normalized allows for the others on its links, for late or noisy loads, and for the slowness of random assignment, so one step suits any network.',
    type: 'choice',
    default: 'normalized',
    choices: [
      { value: 'normalized', label: 'Second derivatives, normalized' },
      { value: 'second-derivative', label: 'Second derivatives alone' },
    ],
  },
  {
    key: 'assignment',
    scope: 'router',
    label: 'Assignment',
    description:
      'A new circuit takes the path that is the most circuits short of its target, the one with the least fraction of it, or one drawn in proportion to the targets.',
    type: 'choice',
    default: 'deficiency',
    choices: [
      { value: 'deficiency', label: 'Deficiency' },
      { value: 'fraction', label: 'Fraction' },
      { value: 'random', label: 'Random' },
    ],
  },
];
