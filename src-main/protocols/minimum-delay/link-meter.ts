import type { RouterContext } from '../../router/protocol.ts';
import { linkCurvature, linkMarginal } from '../../graph/link-cost.ts';
import type { Message } from './messages.ts';

/** A router's own links at one moment, by port. */
export interface Reading {
  readonly loadBps: readonly number[];
  /** D′ and D″ of each link's cost. */
  readonly marginal: readonly number[];
  readonly curvature: readonly number[];
}

export const NO_READING: Reading = { loadBps: [], marginal: [], curvature: [] };

/** What a router measures. It can hold one moment's values for all destinations to work from. */
export class LinkMeter {
  latest = NO_READING;
  held: { links: Reading; trafficBps: Float64Array } | undefined;

  private readonly context: RouterContext<Message>;
  private capacityBps: number[] = [];

  constructor(context: RouterContext<Message>) {
    this.context = context;
  }

  read(): Reading {
    const { context } = this;
    const { ports } = context;
    const unchanged = ports.every(
      ({ index, capacityBps }) =>
        capacityBps === this.capacityBps[index] &&
        context.loadBps(index) === this.latest.loadBps[index],
    );
    if (unchanged) return this.latest;
    const loadBps = ports.map(({ index }) => context.loadBps(index));
    this.capacityBps = ports.map((port) => port.capacityBps);
    return (this.latest = {
      loadBps,
      marginal: ports.map(
        (port) => linkMarginal(loadBps[port.index], port.capacityBps) + port.propagationCost,
      ),
      curvature: ports.map((port) => linkCurvature(loadBps[port.index], port.capacityBps)),
    });
  }

  hold(): void {
    const { context } = this;
    const trafficBps = new Float64Array(context.nodeCount).map((_, to) => context.trafficBps(to));
    this.held = { links: this.read(), trafficBps };
  }
}
