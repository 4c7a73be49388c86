import type { LogEntry } from '../../engine/narrator.ts';
import type { Frame } from '../../engine/recorder.ts';
import type { Observer, Simulation } from '../../engine/simulation.ts';
import { MessageHistory } from '../inspect/message-history.ts';
import type { RunRecorder } from '../recording.ts';

/** All that listens to a run in Operate. It is data, and is kept in the run's snapshots. */
export class RunObserver implements Observer {
  readonly messages = new MessageHistory();
  /** A copy that is only looked at has none, which spares it solving the optimum. */
  private readonly recorder: RunRecorder | undefined;

  constructor(recorder: RunRecorder) {
    this.recorder = recorder;
  }

  onLog(entry: LogEntry): void {
    this.recorder?.onLog(entry);
  }

  onFrame(frame: Frame, simulation: Simulation): void {
    this.recorder?.onFrame(frame, simulation);
  }
}

export interface ObservedRun {
  simulation: Simulation;
  observer: RunObserver;
}
