// What a sweep finds, gathered failure by failure.
import { bothDirs, forwardDir } from '../../graph/direction.ts';
import type { NetworkState } from '../../graph/network-state.ts';
import type { Action } from '../../model/events.ts';
import { cutOffBy, type Failure } from './failures.ts';
import { NOISE, type Delivery, type Outcome } from './outcome.ts';

/** On a configured network it has the figures of its delivery too. */
export interface SweptFailure
  extends Outcome, Partial<Delivery>, Pick<Failure, 'kind' | 'id' | 'name'> {
  /** The events that bring it about. */
  actions: Action[];
  /** The ids of the routers that it separates from the rest. */
  cutOff: string[];
}

export interface WorstCase {
  link: string;
  /** The highest utilization under any failure or none, `[from→to, to→from]`. */
  utilization: [number, number];
  /** The failure that brings the higher of the two about. Null if none makes the link busier. */
  under: SweptFailure | null;
}

export interface Sweep {
  baseline: Outcome;
  /** Worst first. */
  failures: SweptFailure[];
  /** How many failures were examined, and of those how many cut sites off or overload a link. */
  counts: { examined: number; cuttingOff: number; overloading: number };
  /** For each link that is up. */
  worstCases: WorstCase[];
}

/** Keeps the totals, and each link's worst case. */
export class Tally {
  readonly counts = { examined: 0, cuttingOff: 0, overloading: 0 };
  private readonly state: NetworkState;
  /** By direction. */
  private readonly worstBps: Float64Array;
  private readonly worstUnder: WorstCase['under'][] = [];

  /** Of the network with nothing failed. */
  constructor(state: NetworkState, loadBps: Float64Array) {
    this.state = state;
    this.worstBps = loadBps.slice();
  }

  add(failure: Failure, outcome: Outcome, loadBps: Float64Array): SweptFailure {
    const { state, worstBps, counts } = this;
    const { kind, id, name, actions } = failure;
    const cutOff = cutOffBy(state, failure).map((node) => state.network.scenario.nodes[node].id);
    counts.examined++;
    if (cutOff.length > 0) counts.cuttingOff++;
    if (outcome.overload > 0) counts.overloading++;
    const swept = { kind, id, name, ...outcome, cutOff, actions };
    for (let dir = 0; dir < loadBps.length; dir++) {
      if (loadBps[dir] <= worstBps[dir] * (1 + NOISE)) continue;
      worstBps[dir] = loadBps[dir];
      this.worstUnder[dir] = swept;
    }
    return swept;
  }

  worstCases(): WorstCase[] {
    const { state } = this;
    return state.network.scenario.links.flatMap(({ id }, link): WorstCase[] => {
      if (!state.linkUp(link)) return [];
      const [forth, back] = bothDirs(link).map(
        (dir) => this.worstBps[dir] / state.capacityBps[dir],
      );
      const under = this.worstUnder[forwardDir(link) + Number(back > forth)] ?? null;
      return [{ link: id, utilization: [forth, back], under }];
    });
  }
}
