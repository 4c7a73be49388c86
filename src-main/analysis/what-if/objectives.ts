// What tuning can be asked to lower.
import { KNEE, linkCost, maxUtilization } from '../../graph/link-cost.ts';
import type { SettledRouting } from './settled-routing.ts';

export const OBJECTIVE_NAMES = ['peak', 'cost'] as const;
export type ObjectiveName = (typeof OBJECTIVE_NAMES)[number];

/** A positive figure for the routing as it stands. Less is better. */
export type Measure = (routing: SettledRouting) => number;

/** One way to cool a search. */
interface Schedule {
  /** How much harm a move may do and still be taken, in the first stage and the last. */
  temperature: { first: number; last: number };
  /** A stand-in with lower walls between local minima, which nears the objective as `along` nears 1. */
  relaxed(along: number): Measure;
}

export interface Objective {
  exact: Measure;
  /** Where there is work for several descents, each schedule gets as many. Otherwise the first has it all. */
  schedules: readonly Schedule[];
  /** How much a direction calls for relief, where `peak` is the network's highest utilization. */
  congestion(loadBps: number, capacityBps: number, peak: number): number;
  /** The figures under failures are averaged in this power. The higher, the more the worst counts. */
  failurePower: number;
}

export function geometric(first: number, last: number, along: number): number {
  return first * (last / first) ** along;
}

/** `networkCost`, turning into its parabola at any knee. */
function costWithKnee(routing: SettledRouting, knee: number): number {
  const { loadBps, state } = routing;
  const { propagationCost } = state.network;
  const perSpare = 1 / (1 - knee);
  let cost = 0;
  for (let dir = 0; dir < loadBps.length; dir++) {
    const utilization = loadBps[dir] / state.capacityBps[dir];
    const past = (utilization - knee) * perSpare;
    cost += past <= 0 ? utilization / (1 - utilization) : (knee + past + past * past) * perSpare;
    cost += loadBps[dir] * propagationCost[dir];
  }
  routing.work += loadBps.length / 8;
  return cost;
}

const FIRST_KNEE = 0.7;

const cost: Objective = {
  exact: (routing) => costWithKnee(routing, KNEE),
  schedules: [
    {
      temperature: { first: 0.005, last: 0.0001 },
      relaxed(along) {
        const knee = 1 - geometric(1 - FIRST_KNEE, 1 - KNEE, along ** 2);
        return (routing) => costWithKnee(routing, knee);
      },
    },
  ],
  congestion: linkCost,
  failurePower: 1,
};

/** The p-norm of the utilizations, for p = 2^squarings. Unlike the peak, it feels the runners-up. */
function norm(routing: SettledRouting, squarings: number): number {
  const { loadBps, state } = routing;
  const peak = maxUtilization(state, loadBps);
  if (peak === 0) return 0;
  let sum = 0;
  for (let dir = 0; dir < loadBps.length; dir++) {
    let part = loadBps[dir] / (state.capacityBps[dir] * peak);
    for (let step = 0; step < squarings && part > 1e-9; step++) part *= part;
    sum += part;
  }
  routing.work += loadBps.length / 4;
  return peak * sum ** (2 ** -squarings);
}

function sharpening(first: number, last: number): Schedule['relaxed'] {
  return (along) => (routing) => norm(routing, Math.round(first + along * (last - first)));
}

/** Between routings of about one peak the cost decides: 1% off the peak is worth a third off it. */
const COST_POWER = 0.025;

const peak: Objective = {
  exact: (routing) =>
    maxUtilization(routing.state, routing.loadBps) *
    costWithKnee(routing, FIRST_KNEE) ** COST_POWER,
  // The first spreads the load well on a large network. The second finds what that smooths over.
  schedules: [
    { temperature: { first: 0.0015, last: 0.00005 }, relaxed: sharpening(3, 7) },
    { temperature: { first: 0.005, last: 0.0001 }, relaxed: sharpening(6, 8) },
  ],
  congestion: (loadBps, capacityBps, highest) => (loadBps / (capacityBps * highest)) ** 16,
  failurePower: 16,
};

export const OBJECTIVES: Record<ObjectiveName, Objective> = { peak, cost };
