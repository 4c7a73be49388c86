// A comparison as tables for a spreadsheet: plain numbers, with their units in the headings.
import { linkOf } from '../../../../src-main/graph/direction.ts';
import { LOSS_CAUSES, LOSS_WORDS } from '../../../../src-main/model/loss.ts';
import { MEASURE_WORDS, type RankingColumn } from '../../../../src-main/wording/measures.ts';
import { stateAt } from '../../../../src-main/graph/network-state.ts';
import { latestBy } from '../../../workbench/run/moments.ts';
import { frameAt, incidentsOf, type Lane } from '../result/lanes.ts';

type Cell = string | number | null;

export interface CsvTable {
  id: string;
  title: string;
  /** The headings first. `at` is the moment on the clock. */
  rows: (lanes: readonly Lane[], at: number) => Cell[][];
}

/** In the order of the file's columns, which scripts may rely on. */
const UNITS = {
  lost: 'fraction',
  meanCost: 'packets',
  convergence: 's',
  delay: 's',
  peak: 'fraction',
  finalPeak: 'fraction',
  gap: 'fraction',
  loopSeconds: 's',
  controlBps: 'bit/s',
} satisfies Partial<Record<RankingColumn, string>>;
const MEASURES = Object.keys(UNITS) as (keyof typeof UNITS)[];

/** Empty where a figure does not apply. */
const figure = (value: number): Cell =>
  Number.isFinite(value) ? value : value === Infinity ? 'never' : null;

function figures(lanes: readonly Lane[]): Cell[][] {
  return [
    [
      ...['Rank', 'Contender', 'Strategy', 'Seed'],
      ...MEASURES.map((measure) => `${MEASURE_WORDS[measure].label} (${UNITS[measure]})`),
      'Offered (bits)',
      ...LOSS_CAUSES.map((cause) => `Lost: ${LOSS_WORDS[cause].label.toLowerCase()} (bits)`),
      ...['Final cost', 'Optimal cost', 'Control messages', 'Digest'],
      ...['Queued (fraction)', 'Excess traffic (fraction)'],
    ],
    ...lanes.flatMap(({ rank, label, strategy, trials }) =>
      trials.map(({ result: { seed, final, totals, digest }, measures, optimum, excess }) => [
        ...[rank, label, strategy, seed],
        ...MEASURES.map((measure) => figure(measures[measure])),
        totals.offeredBits,
        ...LOSS_CAUSES.map((cause) => totals.lostBits[cause]),
        ...[final.cost, optimum.cost, totals.controlMessages, digest],
        ...[measures.queued, excess],
      ]),
    ),
  ];
}

function incidents(lanes: readonly Lane[]): Cell[][] {
  const rowsOf = (lane: Lane): Cell[][] => {
    const met = incidentsOf([lane]);
    return lane.trials.flatMap(({ result }) =>
      met.flatMap(({ at, label }) => {
        const incident = result.incidents.find((each) => each.at === at);
        if (!incident) return [];
        const settled = figure(incident.convergenceTime ?? Infinity);
        return [[lane.label, result.seed, at, label, settled, incident.lostBits]];
      }),
    );
  };
  return [
    ['Contender', 'Seed', 'At (s)', 'Incident', 'Convergence (s)', 'Lost (bits)'],
    ...lanes.flatMap(rowsOf),
  ];
}

function series(lanes: readonly Lane[]): Cell[][] {
  return [
    [
      ...['Contender', 'At (s)', 'Offered (bit/s)', 'Delivered (bit/s)', 'Delay (s)'],
      ...['Peak load (fraction)', 'Cost', 'Optimal cost', 'Queued (bits)'],
    ],
    ...lanes.flatMap(({ label, recording: { frames, optima } }) =>
      frames.map(({ at, offered, delivered, meanDelay, maxUtilization, cost, queuedBits = 0 }) => [
        ...[label, at, offered, delivered, meanDelay],
        ...[maxUtilization, cost, latestBy(optima, at)?.cost ?? null, queuedBits],
      ]),
    ),
  ];
}

function loads(lanes: readonly Lane[], moment: number): Cell[][] {
  const rowsOf = (lane: Lane): Cell[][] => {
    const { network } = lane;
    const at = Math.min(moment, lane.end);
    const { capacityBps, downCauses } = stateAt(network, at, lane.actions);
    return Array.from(frameAt(lane, at).loadBps, (bps, dir) => [
      ...[lane.label, at, network.scenario.links[linkOf(dir)].id],
      ...[network.tail[dir], network.head[dir]].map((node) => network.nodeName(node)),
      ...[downCauses[linkOf(dir)] ? 'down' : 'up', bps, figure(bps / capacityBps[dir])],
    ]);
  };
  return [
    [
      'Contender',
      'At (s)',
      'Link',
      'From',
      'To',
      'State',
      'Load (bit/s)',
      'Utilization (fraction)',
    ],
    ...lanes.flatMap(rowsOf),
  ];
}

export const TABLES: readonly CsvTable[] = [
  { id: 'figures', title: 'Figures', rows: figures },
  { id: 'incidents', title: 'Incidents', rows: incidents },
  { id: 'series', title: 'Time series', rows: series },
  { id: 'loads', title: 'Link loads', rows: loads },
];
