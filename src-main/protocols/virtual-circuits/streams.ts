// The traffic that circuits are opened for. A stream has one origin, and one group of circuits there.
import type { Leg } from '../../graph/handover.ts';
import type { Network } from '../../graph/network.ts';
import type { RouterContext, World } from '../../router/protocol.ts';
import type { PinnedRoute } from '../../router/routes.ts';
import type { CircuitSettings } from './settings.ts';

type Column = { readonly length: number; [stream: number]: number };

export interface Streams {
  /** All by stream. One that has ended has a mean count of 0. */
  readonly from: Column;
  readonly to: Column;
  readonly meanCount: Column;
  /** Its own holding time, or 0 if it gives none. */
  readonly ownHoldingSeconds: Column;
  readonly open: Column;
  startingAt(node: number): readonly number[];
  /** The long-term mean rate, and the same as its origin knows it. */
  bps(world: World, stream: number): number;
  offeredBps(context: RouterContext<unknown>, stream: number): number;
  pathsOf(world: World, stream: number): PinnedRoute;
  offer(context: RouterContext<unknown>, stream: number, route: PinnedRoute): void;
  /** Its origin is down. */
  strand?(world: World, stream: number): void;
  /** Catches up with the routes. Returns the streams that have begun or ended. */
  follow?(world: World, networkChanged: boolean): number[];
}

/** On a drawn network, each demand is a stream. */
export class DemandStreams implements Streams {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly meanCount: Float64Array;
  readonly ownHoldingSeconds: Float64Array;
  readonly open: Float64Array;

  private readonly byOrigin: readonly number[][];

  constructor(network: Network, settings: CircuitSettings) {
    const { demands } = network;
    this.from = network.demandFrom;
    this.to = network.demandTo;
    this.meanCount = Float64Array.from(
      demands,
      ({ circuits }) => circuits?.count ?? settings.circuitCount,
    );
    this.ownHoldingSeconds = Float64Array.from(
      demands,
      ({ circuits }) => circuits?.holdingTime ?? 0,
    );
    this.open = new Float64Array(demands.length);
    this.byOrigin = Array.from({ length: network.nodeCount }, (): number[] => []);
    network.demandFrom.forEach((node, demand) => this.byOrigin[node].push(demand));
  }

  startingAt(node: number): readonly number[] {
    return this.byOrigin[node];
  }

  bps(world: World, demand: number): number {
    return world.state.demands.admittedBps[demand];
  }

  offeredBps(context: RouterContext<unknown>, demand: number): number {
    return context.demandBps(demand);
  }

  pathsOf(world: World, demand: number): PinnedRoute {
    return world.pathsOf(demand);
  }

  offer(context: RouterContext<unknown>, demand: number, route: PinnedRoute): void {
    context.setPaths(demand, route);
  }

  strand(world: World, demand: number): void {
    world.setPaths(demand, { paths: [], unrouted: this.open[demand] / this.meanCount[demand] });
  }
}

/**
 * On a configured network, a stream is all that one router sends across the interior to one exit,
 * wherever it came from. Its circuits share that traffic among their paths, and do not make its rate.
 */
export class LegStreams implements Streams {
  readonly from: number[] = [];
  readonly to: number[] = [];
  readonly meanCount: number[] = [];
  readonly ownHoldingSeconds: number[] = [];
  readonly open: number[] = [];

  private readonly demands: DemandStreams;
  private readonly settings: CircuitSettings;
  private readonly rateBps: number[] = [];
  /** By `legKey`. */
  private readonly streamOf = new Map<number, number>();
  private exitChanges = -1;

  constructor(network: Network, settings: CircuitSettings) {
    this.demands = new DemandStreams(network, settings);
    this.settings = settings;
  }

  startingAt(node: number): readonly number[] {
    return this.from.flatMap((from, stream) =>
      from === node && this.meanCount[stream] > 0 ? stream : [],
    );
  }

  bps(_: World, stream: number): number {
    return this.rateBps[stream];
  }

  offeredBps(_: unknown, stream: number): number {
    return this.rateBps[stream];
  }

  pathsOf(world: World, stream: number): PinnedRoute {
    return world.tunnelPathsOf(this.from[stream], this.to[stream]);
  }

  offer(context: RouterContext<unknown>, stream: number, route: PinnedRoute): void {
    context.setTunnelPaths(this.to[stream], route);
  }

  follow(world: World, networkChanged: boolean): number[] {
    if (!networkChanged && world.exitChanges === this.exitChanges) return [];
    this.exitChanges = world.exitChanges;
    const { legs } = world.handover();
    for (const key of legs.keys()) {
      if (!this.streamOf.has(key)) this.streamOf.set(key, this.streamOf.size);
    }
    const changed: number[] = [];
    for (const [key, stream] of this.streamOf) {
      const leg = legs.get(key);
      this.rateBps[stream] = leg?.bps ?? 0;
      if (Boolean(leg) === this.meanCount[stream] > 0) continue;
      changed.push(stream);
      this.open[stream] = this.meanCount[stream] = 0;
      if (leg) this.begin(stream, leg);
    }
    return changed;
  }

  /** It has the circuits of the demands that take it now, and their mean holding time. */
  private begin(stream: number, { from, to, demands }: Leg): void {
    const { meanCount, ownHoldingSeconds } = this.demands;
    let circuitSeconds = 0;
    for (const [demand, part] of demands) {
      const count = part * meanCount[demand];
      this.meanCount[stream] += count;
      circuitSeconds += count * (ownHoldingSeconds[demand] || this.settings.holdingTime);
    }
    const hasOwn = [...demands.keys()].some((demand) => ownHoldingSeconds[demand] > 0);
    this.ownHoldingSeconds[stream] = hasOwn ? circuitSeconds / this.meanCount[stream] : 0;
    this.from[stream] = from;
    this.to[stream] = to;
  }
}
