import type { Timer } from '../../router/protocol.ts';
import type { Adjacency } from './adjacency.ts';
import type { OspfContext } from './channel.ts';

/** One timer serves all the interfaces that have the same hello interval, which is its key. */
export class HelloTimers {
  private readonly context: OspfContext;
  private readonly adjacencies: readonly Adjacency[];
  private readonly timers = new Map<number, Timer>();

  constructor(context: OspfContext, adjacencies: readonly Adjacency[]) {
    this.context = context;
    this.adjacencies = adjacencies;
  }

  /** These send a hello at once, and from then on at a phase drawn afresh, as real routers drift apart. */
  restart(restarted: readonly Adjacency[]): void {
    const { context, timers, adjacencies } = this;
    const intervalOf = ({ settings }: Adjacency): number => settings.helloInterval;
    const inUse = new Set([context.settings.helloInterval, ...adjacencies.map(intervalOf)]);
    // An interface that goes on as it was keeps its timer, or its neighbour could time out.
    const kept = new Set(adjacencies.filter((each) => !restarted.includes(each)).map(intervalOf));
    for (const [seconds, timer] of timers) {
      if (kept.has(seconds)) continue;
      timer.cancel();
      timers.delete(seconds);
    }
    for (const adjacency of restarted) adjacency.sendHello();
    for (const seconds of inUse) {
      if (timers.has(seconds)) continue;
      timers.set(seconds, context.after(seconds * context.random.next(), 'hello', seconds));
    }
  }

  fired(intervalSeconds: number): void {
    for (const adjacency of this.adjacencies) {
      if (adjacency.settings.helloInterval === intervalSeconds) adjacency.sendHello();
    }
    this.timers.set(intervalSeconds, this.context.after(intervalSeconds, 'hello', intervalSeconds));
  }
}
