import { comparePrefixes, formatPrefix } from '../model/address.ts';
import type { EventType, NetworkEvent } from '../model/events.ts';
import { totalLost } from '../model/loss.ts';
import type { Protocol } from '../router/protocol.ts';
import type { ControlPlane } from './control-plane.ts';
import type { RouteChange } from './forwarding/forwarding.ts';
import { routingIsSound } from './forwarding/health.ts';
import type { Traffic, TrafficSetup } from './traffic.ts';

/** Routing has settled when it has been still this long, or for half the time to the next incident. */
const QUIET_SECONDS = 10;
/** An adaptive strategy is still moving while a utilization shifts by this part of the peak. */
const LOAD_TOLERANCE = 0.02;

export interface Incident {
  at: number;
  type: EventType;
  /** Seconds until routing last moved; null if it had not settled by the next incident or the end. */
  convergenceTime: number | null;
  /** Lost from every cause, until the next incident or the end. Incidents at one time share it. */
  lostBits: number;
  /** The part of that which was lost before routing settled. */
  convergenceLostBits: number;
}

interface Window {
  at: number;
  types: EventType[];
  movedAt: number;
  lostBitsAtStart: number;
  lostBitsWhenMoved: number;
  announced: boolean;
}

/** Measures how long routing takes to settle after each event, and what is lost meanwhile. */
export class IncidentWatch {
  private readonly setup: TrafficSetup;
  private readonly traffic: Traffic;
  private readonly control: ControlPlane;
  private readonly protocols: readonly Protocol<unknown>[];
  private readonly closed: Incident[] = [];
  private window: Window | undefined;
  private moved = false;
  private readonly restingBps: Float64Array;
  private loadsAreNew = true;

  constructor(
    setup: TrafficSetup,
    traffic: Traffic,
    control: ControlPlane,
    protocols: readonly Protocol<unknown>[],
  ) {
    const { state, forwarding } = setup;
    this.setup = setup;
    this.traffic = traffic;
    this.control = control;
    this.protocols = protocols;
    this.restingBps = new Float64Array(state.network.dirCount);
    forwarding.listen(this);
  }

  routeChanged({ critical }: RouteChange): void {
    // Traffic that goes into a dead link marks an adaptive strategy's changes as repairs.
    this.moved ||=
      critical || !this.control.adaptive || this.traffic.sample.rates.lost.deadLink > 0;
  }

  /** When the latest incident happened. */
  get latestAt(): number | undefined {
    return this.window?.at;
  }

  /** Called before the event takes effect. */
  begin({ at, type }: NetworkEvent): void {
    this.loadsAreNew = true;
    if (this.window?.at === at) {
      this.window.types.push(type);
      return;
    }
    this.closed.push(...this.evaluate());
    const lost = this.lostBits();
    this.window = {
      at,
      types: [type],
      movedAt: at,
      lostBitsAtStart: lost,
      lostBitsWhenMoved: lost,
      announced: false,
    };
  }

  endInstant(): void {
    if (this.loadsAreNew) this.restingBps.set(this.traffic.sample.loadBps);
    if (this.moved) this.noteMove();
    this.moved = this.loadsAreNew = false;
  }

  /** Called at each regular frame. Gives the convergence time when routing has come to rest. */
  frame(): number | undefined {
    const { window } = this;
    if (!window) return undefined;
    if (this.control.adaptive && this.loadsMoved()) {
      this.restingBps.set(this.traffic.sample.loadBps);
      this.noteMove();
    }
    const quiet = this.setup.clock.now - window.movedAt >= QUIET_SECONDS;
    if (window.announced || !quiet || !this.atRest(window)) return undefined;
    window.announced = true;
    return window.movedAt - window.at;
  }

  /** All incidents so far, the latest judged as if the run ended now. */
  list(): Incident[] {
    return [...this.closed, ...this.evaluate()];
  }

  /** The prefixes on which routing never settles, whether an event began that or not. */
  oscillating(): string[] {
    return this.protocols
      .flatMap((protocol) => protocol.oscillating?.(this.setup.clock.now) ?? [])
      .sort(comparePrefixes)
      .map(formatPrefix);
  }

  private loadsMoved(): boolean {
    const { loadBps, rates } = this.traffic.sample;
    const tolerance = LOAD_TOLERANCE * Math.min(1, rates.maxUtilization);
    return loadBps.some((bps, dir) => {
      const noiseBps = this.traffic.noiseBps(dir) + this.control.noiseBps(dir, bps);
      const allowedBps = tolerance * this.setup.state.capacityBps[dir] + noiseBps;
      return Math.abs(bps - this.restingBps[dir]) > allowedBps;
    });
  }

  private noteMove(): void {
    if (!this.window) return;
    this.window.movedAt = this.setup.clock.now;
    this.window.lostBitsWhenMoved = this.lostBits();
    // A slow timer can move routes again after a long quiet. Adaptive routes are never quite still.
    this.window.announced &&= this.control.adaptive;
  }

  /** Old routes can be sound after a repair or a new metric, so work in hand counts too. */
  private atRest({ at, movedAt }: Window): boolean {
    const { control, setup } = this;
    if (movedAt === at && control.detecting) return false;
    if (control.busy || this.oscillating().length > 0) return false;
    return routingIsSound(setup.state, setup.forwarding, control.refusedLinks());
  }

  private lostBits(): number {
    return totalLost(this.traffic.tally().lostBits);
  }

  private evaluate(): Incident[] {
    if (!this.window) return [];
    const { at, types, movedAt, lostBitsAtStart, lostBitsWhenMoved } = this.window;
    const { clock } = this.setup;
    const quiet = clock.now - movedAt >= Math.min(QUIET_SECONDS, (clock.now - at) / 2);
    const settled = quiet && this.atRest(this.window);
    const lostBits = this.lostBits() - lostBitsAtStart;
    return types.map((type) => ({
      at,
      type,
      convergenceTime: settled ? movedAt - at : null,
      lostBits,
      convergenceLostBits: settled ? lostBitsWhenMoved - lostBitsAtStart : lostBits,
    }));
  }
}
