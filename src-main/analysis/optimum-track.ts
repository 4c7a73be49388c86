import { sameHandover, type Handover } from '../graph/handover.ts';
import type { NetworkState } from '../graph/network-state.ts';
import type { Network } from '../graph/network.ts';
import { OptimumSolver, type Optimum } from '../optimum/solver.ts';

const MAX_REMEMBERED = 64;

type Figures = Pick<
  Optimum,
  'cost' | 'lowerBound' | 'maxUtilization' | 'meanDelay' | 'unroutable' | 'fits'
>;

/** The optimum from one moment until the next point. */
export interface OptimumPoint extends Figures {
  at: number;
}

/** Follows the optimum through a run. A flapping link keeps returning to states already solved. */
export class OptimumTrack {
  /** The optimum's loads at the latest point, by direction. */
  loadBps: Float64Array = new Float64Array(0);

  private readonly solver: OptimumSolver;
  private readonly solved = new Map<string, Optimum>();
  private lastKey: string | undefined;
  private ratesBps = new Float64Array(0);
  private ratesVersion = 0;
  private handover: Handover | undefined;

  constructor(network: Network) {
    this.solver = new OptimumSolver(network);
  }

  /** A new point, unless nothing that bears on the optimum has changed. See `SolveOptions.handover`. */
  update(at: number, state: NetworkState, handover?: Handover): OptimumPoint | undefined {
    const ratesBps = new Float64Array(state.capacityBps.length + state.network.demandCount);
    ratesBps.set(state.capacityBps);
    ratesBps.set(state.demands.admittedBps, state.capacityBps.length);
    if (ratesBps.some((bps, index) => bps !== this.ratesBps[index])) this.ratesVersion++;
    this.ratesBps = ratesBps;
    if (handover && !(this.handover && sameHandover(handover, this.handover))) {
      this.handover = handover;
      this.ratesVersion++;
    }
    const key = `${this.ratesVersion}/${state.downCauses.map((causes) => Number(causes > 0)).join('')}`;
    if (key === this.lastKey) return undefined;
    this.lastKey = key;

    if (this.solved.size >= MAX_REMEMBERED) this.solved.clear();
    const optimum = this.solved.get(key) ?? this.solver.solve(state, { handover });
    this.solved.set(key, optimum);
    this.loadBps = optimum.loadBps;
    return { at, ...figuresOf(optimum) };
  }
}

function figuresOf({
  cost,
  lowerBound,
  maxUtilization,
  meanDelay,
  unroutable,
  fits,
}: Optimum): Figures {
  return { cost, lowerBound, maxUtilization, meanDelay, unroutable, fits };
}
