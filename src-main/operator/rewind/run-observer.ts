import type { LogEntry } from '../../engine/narrator.ts';
import type { RouteChange, RouteListener } from '../../engine/forwarding/forwarding.ts';
import type { Frame } from '../../engine/frame.ts';
import type { Observer, Simulation } from '../../engine/simulation.ts';
import type { Dir } from '../../graph/direction.ts';
import type { Network } from '../../graph/network.ts';
import { Monitor } from '../monitor/monitor.ts';
import { MessageHistory } from '../../analysis/inspect/message-history.ts';
import type { RunRecorder } from '../../analysis/recording.ts';

const POLL_SECONDS = 10;

/** All that listens to a run in Operate. It is data, and is kept in the run's snapshots. */
export class RunObserver implements Observer, RouteListener {
  readonly messages = new MessageHistory();
  readonly monitor: Monitor;
  /** The pairs of routers whose next hops may have changed since the journal last took them down. */
  readonly rerouted = new Set<number>();
  private readonly nodeCount: number;
  /** A copy that is only looked at has none, which spares it solving the optimum. */
  private readonly recorder: RunRecorder | undefined;
  private nextWatchAt = 0;

  constructor(recorder: RunRecorder, network: Network, seed: number) {
    this.monitor = new Monitor(network, seed, POLL_SECONDS);
    this.recorder = recorder;
    this.nodeCount = network.nodeCount;
  }

  routeChanged(change: RouteChange): void {
    this.sourceChanged(change);
  }

  sourceChanged({ node, addressClass }: Pick<RouteChange, 'node' | 'addressClass'>): void {
    const { nodeCount } = this;
    if (this.recorder && addressClass < nodeCount)
      this.rerouted.add(node * nodeCount + addressClass);
  }

  onLog(entry: LogEntry): void {
    this.recorder?.onLog(entry);
    this.monitor.onLog(entry);
  }

  onNotice(dirs: readonly Dir[], up: boolean, simulation: Simulation): void {
    this.monitor.onNotice(dirs, up, simulation);
  }

  onFrame(frame: Frame, simulation: Simulation): void {
    this.recorder?.onFrame(frame, simulation);
    const { monitor } = this;
    monitor.onFrame(frame, simulation);
    if (frame.at < this.nextWatchAt) return;
    this.nextWatchAt = Math.floor(frame.at) + 1;
    monitor.watch(simulation);
    monitor.collect(simulation);
  }
}

export interface ObservedRun {
  simulation: Simulation;
  observer: RunObserver;
}
