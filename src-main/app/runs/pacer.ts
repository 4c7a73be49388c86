import type { Simulation } from '../../engine/simulation.ts';

type Paced = Pick<Simulation, 'now' | 'finished' | 'advanceTo'>;

const TICK_MS = 40;
/** The most work in one tick, so that the thread goes on answering. */
const BUDGET_MS = 60;

/** Moves a simulation along with the wall clock, or as fast as it can where that is too slow. */
export class Pacer {
  private readonly simulation: Paced;
  /** Gives where the simulation should be after so many wall seconds. */
  private readonly aim: (wallSeconds: number) => number;
  private readonly onTick: () => void;
  private timer: NodeJS.Timeout | undefined;
  private lastMs = 0;
  private strideSeconds = 1e-3;

  constructor(simulation: Paced, aim: (wallSeconds: number) => number, onTick: () => void) {
    this.simulation = simulation;
    this.aim = aim;
    this.onTick = onTick;
  }

  get playing(): boolean {
    return this.timer !== undefined;
  }

  play(): void {
    if (this.playing || this.simulation.finished) return;
    this.lastMs = performance.now();
    this.timer = setInterval(() => this.tick(), TICK_MS);
  }

  pause(): void {
    clearInterval(this.timer);
    this.timer = undefined;
  }

  private tick(): void {
    const { simulation } = this;
    const startMs = performance.now();
    // Time lost to a stall or a sleeping laptop is not made up.
    const target = this.aim(Math.min(startMs - this.lastMs, 4 * TICK_MS) / 1000);
    this.lastMs = startMs;
    let nowMs = startMs;
    do {
      const strideEnd = simulation.now + this.strideSeconds;
      simulation.advanceTo(Math.min(target, strideEnd));
      const tookMs = performance.now() - nowMs;
      nowMs += tookMs;
      if (tookMs > BUDGET_MS / 4) this.strideSeconds = Math.max(1e-6, this.strideSeconds / 2);
      else if (strideEnd < target) this.strideSeconds *= 2;
    } while (simulation.now < target && !simulation.finished && nowMs - startMs < BUDGET_MS);
    if (simulation.finished) this.pause();
    this.onTick();
  }
}
